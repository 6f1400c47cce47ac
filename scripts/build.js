// Plain JavaScript, so that an install from git can run it on Node 20.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { build } from 'rolldown';

const { resolve } = createRequire(import.meta.url);
const tsc = resolve('typescript/bin/tsc');
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A test builds into a folder of its own. */
const dist = join(process.argv[2] ?? '.', 'dist');
/** Loading a package's modules one by one would take longer than sizing a short schedule. Zod has a hundred. */
const BUNDLED = ['zod', '@noble/hashes', 'papaparse'];
const EXTERNAL = Object.keys(dependencies).filter((name) => !BUNDLED.includes(name));

const external = (id) => EXTERNAL.some((name) => id === name || id.startsWith(`${name}/`));
const output = {
  dir: dist,
  format: 'esm',
  minify: { compress: false, mangle: false },
  comments: { legal: true, annotation: false, jsdoc: false },
};

rmSync(dist, { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', join(dist, 'types')], {
  stdio: 'inherit',
});

// Rolldown keeps a module's `const`, which V8 folds into the engine's loops. esbuild writes `var`, which is 4 % slower.
await build({
  input: { index: 'index.ts', main: 'cli/launch.ts', worker: 'cli/worker.ts' },
  platform: 'node',
  external,
  output,
});
await build({
  input: { browser: 'index.ts' },
  platform: 'browser',
  moduleTypes: { '.csv': 'text' },
  external,
  output: { ...output, codeSplitting: false },
});

for (const name of BUNDLED)
  cpSync(join(dirname(resolve(name)), 'LICENSE'), join(dist, `LICENSE.${name.replace('@', '').replace('/', '-')}`));
cpSync('catalogue/data', join(dist, 'data'), { recursive: true });
chmodSync(join(dist, 'main.js'), 0o755);
