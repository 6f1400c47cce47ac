import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** All that reads a file, checks a row or writes a result. The import rules keep such code within them. */
const RESULT_FOLDERS = ['engine', 'tabular', 'catalogue', 'reports', 'kinds', 'jobs'];

/** Only comments that begin a line, since it takes a parser to tell any other from the inside of a string. */
const COMMENT = /^[ \t]*(?:\/\/.*|\/\*\*[^]*?\*\/)\n?/gm;
const PACKAGE_IMPORT = /from '((?:@[\w-]+\/)?[\w-]+)[^']*';$/gm;

const DIGITS = 12;

interface Lockfile {
  readonly packages: Readonly<Record<string, { readonly version: string } | undefined>>;
}

function sourceFiles(root: string): string[] {
  const inFolder = (folder: string): string[] =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((name) => `${folder}/${name}`);
  const files = RESULT_FOLDERS.flatMap(inFolder).map((name) => name.replaceAll('\\', '/'));
  return files.filter((name) => /\/\w[^/]*\.(ts|csv)$/.test(name)).sort();
}

/**
 * A digest of the checkout's code that can change a result, with its built-in catalogues and the versions of the
 * packages that it imports. Line ends are left out, so it is the same on every system.
 */
export function sourceVersion(root: string): string {
  const hash = createHash('sha256');
  const packages = new Set<string>();
  for (const file of sourceFiles(root)) {
    const text = readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
    hash.update(`${file}\0${file.endsWith('.ts') ? text.replace(COMMENT, '') : text}\0`);
    for (const [, name] of text.matchAll(PACKAGE_IMPORT)) packages.add(name);
  }
  const lock = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')) as Lockfile;
  for (const name of packages) hash.update(`${name}@${lock.packages[`node_modules/${name}`]?.version}\0`);
  // Decimal digits with no leading zero, so that a program may go on reading the version as a number.
  const least = 10 ** (DIGITS - 1);
  return String(least + (hash.digest().readUIntBE(0, 6) % (9 * least)));
}
