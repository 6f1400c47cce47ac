// Usage: handlers.js FOLDER. Writes NAME.mjs for each Lambda function, what they share, and the built-in catalogues.
import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import process from 'node:process';
import { bundle, FOR_NODE } from './bundle.js';

const HANDLERS = 'functions/handlers';
const dir = process.argv[2];
const files = readdirSync(HANDLERS).filter((file) => file.endsWith('.ts'));

await bundle({
  ...FOR_NODE,
  input: Object.fromEntries(files.map((file) => [basename(file, '.ts'), join(HANDLERS, file)])),
  output: { dir, entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
});
cpSync('catalogue/data', join(dir, 'data'), { recursive: true });
