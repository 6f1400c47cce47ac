import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const sources = globSync('**/*.ts', { exclude: ['node_modules', 'dist', 'cdk.out', 'test'] });
const folders = [...new Set(sources.map(dirname))].filter((folder) => folder !== '.');
const pathsIn = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/`([\w./-]+(?:\.[tj]s|\.md|\/))`/g)].map(([, path]) => path);

it.each(folders)('%s says which file to read first, and names only files that exist', (folder) => {
  const page = join(folder, 'README.md');
  expect(readFileSync(page, 'utf8')).toMatch(/(read|start with)\s`|to read first/i);
  expect(pathsIn(page).filter((path) => !existsSync(join(folder, path)) && !existsSync(path))).toEqual([]);
});

it('the page for developers names only files that exist', () => {
  const inProject = pathsIn('docs/development.md').filter((path) => /\/./.test(path));
  expect(inProject.length).toBeGreaterThan(10);
  expect(inProject.filter((path) => !existsSync(path))).toEqual([]);
});
