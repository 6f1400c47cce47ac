// Sizes the same files here and in another checkout, and compares all that they write. Usage: unchanged.ts CHECKOUT
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { everyKindSchedule, OTHER_SHAPES } from './every-kind.ts';
import { inProject } from './measure.ts';

const ROWS = 12_000;
const ENGINE_VERSION = /(?<=engine version |"engine_version": ")\d+/g;

const other = process.argv.at(2);
if (!other || !existsSync(join(other, 'node_modules'))) throw new Error('give another checkout, after npm ci in it');

const scratch = mkdtempSync(join(tmpdir(), 'lightspan-unchanged-'));
const at = (...names: string[]): string => join(scratch, ...names);
writeFileSync(at('every-kind.csv'), everyKindSchedule(ROWS));
writeFileSync(at('shapes.csv'), OTHER_SHAPES);

const tables = inProject('examples/tables');
const jobs = [
  [
    'size',
    at('every-kind.csv'),
    '--catalogue',
    inProject('catalogue/data/pruszynski.csv'),
    '--catalogue',
    at('shapes.csv'),
  ],
  ...readdirSync(tables).map((name) => ['table', join(tables, name)]),
];

/** What a checkout writes, by the file's name. */
function outputsOf(checkout: string, folder: string): Map<string, string> {
  for (const job of jobs) {
    const command = [join(checkout, 'cli/main.ts'), ...job, '--out', at(folder, basename(job[1]))];
    const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    if (!stdout.includes('Saved in')) throw new Error(`${command.join(' ')}\n${stderr}`);
  }
  const names = readdirSync(at(folder), { recursive: true, encoding: 'utf8' });
  // A workbook holds the time at which it was written.
  const files = names.filter((name) => statSync(at(folder, name)).isFile() && !name.endsWith('.xlsx'));
  // The engine's version follows the code, and not its results.
  const textOf = (name: string): string => readFileSync(at(folder, name), 'latin1').replace(ENGINE_VERSION, '');
  return new Map(files.map((name) => [name, textOf(name)]));
}

const [before, after] = [outputsOf(other, 'before'), outputsOf(inProject('.'), 'after')];
const names = [...new Set([...before.keys(), ...after.keys()])];
const changed = names.filter((name) => before.get(name) !== after.get(name));
if (changed.length === 0) {
  console.log(`All ${names.length} files are the same, byte for byte, but for the engine's version.`);
  rmSync(scratch, { recursive: true });
} else {
  console.log(`${changed.length} of ${names.length} files differ, in ${scratch}:\n${changed.slice(0, 20).join('\n')}`);
  process.exitCode = 1;
}
