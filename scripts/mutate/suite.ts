import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { withCountedLoops } from './instrument.ts';
import type { Switches } from './switches.ts';

export interface Test {
  readonly title: string;
  run(): unknown;
}

/** Loads a test file afresh, with all that it imports, so that no constant or cache outlives a mutant. */
export type Suite = (file: string, switches: Switches) => Promise<Test[]>;

/** These compare the code with itself, so here they assert nothing. */
const SELF_CHECKS = /^test\/support\/(working|search)\.ts$/;

const anything: unknown = new Proxy(() => undefined, { get: () => anything, apply: () => anything });

type Body = (...cells: unknown[]) => unknown;

/** As much of Vitest as the rules' tests use. A run of Vitest itself costs a hundred times more. */
function collector(tests: Test[], pending: unknown[]): object {
  const withEach = (add: (title: string, body: Body) => unknown): object =>
    Object.assign(add, {
      each: (rows: unknown[]) => (title: string, body: Body) =>
        rows.forEach((row, index) =>
          add(`${title} [${index}]`, () => (rows.every(Array.isArray) ? body(...(row as unknown[])) : body(row))),
        ),
    });
  const it = withEach((title, run) => tests.push({ title, run }));
  return {
    it,
    test: it,
    describe: withEach((_, body) => pending.push(body())),
    expect: new Proxy(expect, { get: (target, key) => (key === 'soft' ? target : Reflect.get(target, key)) }),
    mutedExpect: anything,
  };
}

/** `sources` replaces the text of those files. */
export async function bundleSuite(files: readonly string[], sources: ReadonlyMap<string, string>): Promise<Suite> {
  function contentsOf(path: string): string {
    const name = relative('.', path);
    const text = sources.get(name) ?? readFileSync(path, 'utf8');
    const located = (name.startsWith('engine/') ? withCountedLoops(text) : text).replaceAll(
      'import.meta.url',
      JSON.stringify(pathToFileURL(path)),
    );
    return SELF_CHECKS.test(name) ? located.replace('{ expect }', '{ mutedExpect as expect }') : located;
  }
  const loaders = files.map((file) => `'${file}': () => import('./${file}')`);
  const { outputFiles } = await build({
    stdin: { contents: `$loaded({ ${loaders.join()} })`, resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    plugins: [
      {
        name: 'mutants',
        setup(plugin) {
          plugin.onResolve({ filter: /^[^.]/ }, ({ path }) => ({ path, namespace: 'package' }));
          plugin.onLoad({ filter: /./, namespace: 'package' }, ({ path }) => ({
            contents: `module.exports = $require('${path}')`,
          }));
          plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: contentsOf(path), loader: 'ts' }));
        },
      },
    ],
  });
  const instantiate = compileFunction(`'use strict';${outputFiles[0].text}`, ['$switches', '$require', '$loaded']);
  const require = createRequire(import.meta.url);

  return async (file, switches) => {
    const tests: Test[] = [];
    const pending: unknown[] = [];
    const packageOf = (name: string): unknown => (name === 'vitest' ? collector(tests, pending) : require(name));
    const loaded = await new Promise<Record<string, Body>>((done) => instantiate(switches, packageOf, done));
    await loaded[file]();
    await Promise.all(pending);
    return tests;
  };
}
