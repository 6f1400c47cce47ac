/*
 * Changes each coefficient, cap and threshold in the given files, and lists the changes that fail no test.
 *   npm run mutate -- FILE... [--tests PATTERN] [--only EARLIER_LIST]
 * The list goes to standard output, and the test that caught each other change to standard error.
 * Changes are tried together, so one can hide another: try a doubtful one again with its file alone.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { instrument, type Mutant } from './instrument.ts';
import { bundleSuite } from './suite.ts';
import { Switches } from './switches.ts';

/** The tests whose expected values do not come from the code. */
const FOLDERS =
  /^test\/(actions|back-to-back|beam|concrete|joints|members|restraints|rules|sections|sheeting|steel-beams|timber|trench|validation)\//;
const NOT_INDEPENDENT = /\/(search|screens|properties|working|command|profile-cards)\.test\.ts$/;
/** Tests that a column has some effect, or that a check can fail: a change fails them only by luck. */
const INCIDENTAL = /every column|^can fail|moves the result|^uses %s|^narrows the search|sound working|exhaustive/;
/** Slower tests are surveys, which bound a result and pin no coefficient. */
const SLOWEST_MS = 1000;

const { positionals, values: options } = parseArgs({
  allowPositionals: true,
  options: { tests: { type: 'string', default: 'test' }, only: { type: 'string' } },
});
fc.configureGlobal({ seed: 1993, endOnFailure: true });

const mutants: Mutant[] = [];
const paths = positionals.map((path) => relative('.', path));
const sources = new Map(paths.map((path) => [path, instrument(path, readFileSync(path, 'utf8'), mutants)]));
const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((name) => join('test', name))
  .filter((file) => file.endsWith('.test.ts') && FOLDERS.test(file) && !NOT_INDEPENDENT.test(file))
  .filter((file) => new RegExp(options.tests).test(file));
const suite = await bundleSuite(files, sources);
const switches = new Switches(mutants.length);

const earlier = options.only === undefined ? undefined : readFileSync(options.only, 'utf8');
const alive = new Set([...mutants.keys()].filter((each) => earlier?.includes(`${mutants[each].name}\t`) ?? true));
const tried = alive.size;

interface Probe {
  readonly file: string;
  readonly index: number;
  readonly title: string;
  /** Of the run with no change. */
  readonly turns: number;
  readonly milliseconds: number;
  readonly felt: readonly number[];
}

async function failureOf(file: string, index: number, on: readonly number[], mostTurns: number): Promise<unknown> {
  switches.reset(on, mostTurns);
  try {
    await (await suite(file, switches))[index].run();
    return undefined;
  } catch (error) {
    return error;
  }
}

/** Few mutants fail any one test, so many are tried at once, and a set that fails is halved. */
async function hunt(probe: Probe, suspects: readonly number[]): Promise<void> {
  const { file, index, title, turns } = probe;
  if (suspects.length === 0 || !(await failureOf(file, index, suspects, 10 * turns + 1e6))) return;
  if (suspects.length === 1) {
    alive.delete(suspects[0]);
    console.error(`caught ${mutants[suspects[0]].name}\t${file}: ${title}`);
    return;
  }
  await hunt(probe, suspects.slice(0, suspects.length >> 1));
  await hunt(probe, suspects.slice(suspects.length >> 1));
}

const probes: Probe[] = [];
for (const file of files) {
  switches.reset([], Infinity);
  for (const [index, { title }] of (await suite(file, switches)).entries()) {
    if (INCIDENTAL.test(title)) continue;
    const start = process.cpuUsage();
    const failure = await failureOf(file, index, [], Infinity);
    const milliseconds = process.cpuUsage(start).user / 1000;
    const felt = [...alive].filter((each) => switches.felt[each]);
    if (failure) console.error(`skipped ${file}: ${title}: ${String(failure).split('\n')[0]}`);
    else if (milliseconds < SLOWEST_MS) probes.push({ file, index, title, turns: switches.turns, milliseconds, felt });
  }
}

for (const probe of probes.sort((a, b) => a.milliseconds - b.milliseconds)) {
  // Alternatives exclude each other, and neighbours could hide each other, so they go in different sets.
  const sets: number[][] = [];
  probe.felt
    .filter((each) => alive.has(each))
    .forEach((each) => (sets[(mutants[each].site % 2) + mutants[each].variant] ??= []).push(each));
  for (const suspects of sets) await hunt(probe, suspects ?? []);
}

for (const each of alive) console.log(`${mutants[each].name}\t${mutants[each].line}`);
console.error(`${tried - alive.size} of ${tried} changes fail a test.`);
process.exitCode = alive.size > 0 ? 1 : 0;
