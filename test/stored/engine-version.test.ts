import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ENGINE_VERSION } from '../../index.ts';
import { sourceVersion } from '../../node/source-version.ts';
import { folderWith } from '../support/cli.ts';

const COPIED = ['engine', 'tabular', 'catalogue', 'reports', 'kinds', 'jobs', 'cli', 'package-lock.json'];

/** The version of a copy of this checkout, after each edit on its own. */
function versionsAfter(edits) {
  const root = folderWith();
  for (const name of COPIED) cpSync(name, join(root, name), { recursive: true });
  return edits.map(([file, edit]) => {
    const text = readFileSync(file, 'utf8');
    expect(edit(text), file).not.toBe(text);
    writeFileSync(join(root, file), edit(text));
    const version = sourceVersion(root);
    writeFileSync(join(root, file), text);
    return version;
  });
}

const nextDigit = (text) => text.replace(/(?<=^[^/]*\d\.)\d/m, (digit) => (Number(digit) + 1) % 10);
const withVersion = (name) => (text) => text.replace(new RegExp(`(?<="node_modules/${name}": {\\s+"version": ")`), '1');
const withLine = (text) => `${text}export const added = 1;\n`;

it('is text, as it always was', () => {
  expect(ENGINE_VERSION).toMatch(/^[1-9]\d{11}$/);
});

it('changes with any code, data or package that can change a result', () => {
  const versions = versionsAfter([
    ['engine/steel/en1993/6.1-resistance/shear.ts', (text) => text.replaceAll('0.346', '0.345')],
    ['catalogue/data/pruszynski.csv', nextDigit],
    ['package-lock.json', withVersion('papaparse')],
    ['package-lock.json', withVersion('@noble/hashes')],
    ...['tabular/limits', 'kinds/kind', 'catalogue/read', 'jobs/job', 'reports/page'].map((name) => [
      `${name}.ts`,
      withLine,
    ]),
  ]);
  expect(new Set([ENGINE_VERSION, ...versions]).size).toBe(versions.length + 1);
});

it('does not change with comments, line ends, the front ends or the tools', () => {
  const versions = versionsAfter([
    ['engine/check.ts', (text) => `// A remark.\n/**\n * Another.\n */\n${text}`],
    ['engine/check.ts', (text) => text.replaceAll('\n', '\r\n')],
    ['engine/README.md', withLine],
    ['cli/main.ts', withLine],
    ['package-lock.json', withVersion('vitest')],
  ]);
  expect(new Set(versions)).toEqual(new Set([ENGINE_VERSION]));
});
