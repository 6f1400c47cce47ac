// Plain JavaScript, so that an install from git can run it on Node 20.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';
import { bundle, FOR_NODE } from './bundling/bundle.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A test builds into a folder of its own. */
const dir = join(process.argv[2] ?? '.', 'dist');
/** Loading a package's modules one by one would take longer than sizing a short schedule. Zod has a hundred. */
const BUNDLED = ['zod', '@noble/hashes', 'papaparse'];
/**
 * The AWS SDK is not among them. Its packages follow each other by ranges that we cannot pin, and are about to leave
 * Node 20, so the tested versions are bundled.
 */
const EXTERNAL = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !BUNDLED.includes(name));

const external = (id) => EXTERNAL.some((name) => id === name || id.startsWith(`${name}/`));
const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

rmSync(dir, { recursive: true, force: true });
node(tsc, '-p', 'tsconfig.build.json', '--outDir', join(dir, 'types'));
node('scripts/bundling/handlers.js', join(dir, 'handlers'));
await bundle({
  ...FOR_NODE,
  input: { index: 'index.ts', main: 'cli/launch.ts', worker: 'cli/worker.ts' },
  external,
  output: { dir },
});
await bundle({ ...FOR_NODE, input: { cdk: 'infra/lightspan.ts' }, external, output: { dir } });
await bundle({
  input: { browser: 'index.ts' },
  platform: 'browser',
  moduleTypes: { '.csv': 'text' },
  external,
  output: { dir, codeSplitting: false },
});

cpSync('catalogue/data', join(dir, 'data'), { recursive: true });
chmodSync(join(dir, 'main.js'), 0o755);
