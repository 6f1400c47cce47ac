// Usage: handlers.js FOLDER. Writes the Lambda functions' index.mjs, what it loads, and the built-in catalogues.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { bundle, FOR_NODE } from './bundle.js';

const dir = process.argv[2];

await bundle({
  ...FOR_NODE,
  input: { index: 'functions/lambda.ts' },
  output: { dir, entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
});
cpSync('catalogue/data', join(dir, 'data'), { recursive: true });
