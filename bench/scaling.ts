// How the time grows with the catalogue, groups, repeats and spans, and what a cold start costs. Each is a ratio.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { inProject, measureInTurn, type Measured } from './measure.ts';
import { writeCatalogue, writeMixedSchedule, writeRepeated, writeSimpleSchedule } from './schedules.ts';

export type Line = readonly [work: string, measured: string, target: string];

const ROUNDS = 5;

/** The Node that started npm, unless `BENCH_NODE` names another. npm's scripts themselves run on Node 24. */
const USERS_NODE = process.env.BENCH_NODE ?? process.env.npm_node_execpath ?? process.execPath;

const ratio = (slow: number, quick: number): string => `${(slow / quick).toFixed(1)} times`;
const against = (slow: Measured, quick: Measured): string =>
  `${ratio(slow.seconds, quick.seconds)} (${slow.seconds.toFixed(1)} s and ${quick.seconds.toFixed(1)} s)`;

export async function* scaling(scratch: string): AsyncIterable<Line> {
  const at = (name: string): string => join(scratch, `${name}.csv`);
  const size = (name: string, catalogue?: string): string[] => [
    ...[inProject('dist/main.js'), 'size', at(name), '--out', join(scratch, 'out'), '--threads', '1'],
    ...(catalogue ? ['--catalogue', at(catalogue)] : []),
  ];
  const compare = (slow: string[], quick: string[]): string => {
    const [first, second] = measureInTurn([slow, quick], ROUNDS);
    return against(first, second);
  };

  await writeSimpleSchedule(at('singles'), 60_000);
  for (const profiles of [100, 1500, 2000]) await writeCatalogue(at(`profiles-${profiles}`), profiles);
  yield [
    '60,000 single spans: 2,000 profiles against 100',
    compare(size('singles', 'profiles-2000'), size('singles', 'profiles-100')),
    '2',
  ];

  const threeSpans = { spanCounts: [3], restraints: ['full'] };
  await writeMixedSchedule(at('alone'), 10_000, threeSpans);
  await writeMixedSchedule(at('pairs'), 10_000, { ...threeSpans, extra: ['group', (index) => `G${index >> 1}`] });
  yield [
    '10,000 restrained three-span rows: in groups of two against alone',
    compare(size('pairs'), size('alone')),
    '2.5',
  ];

  await writeMixedSchedule(at('once'), 1000, { restraints: ['none'] });
  await writeRepeated(at('repeated'), at('once'), 10);
  yield ['1,000 unrestrained rows: each ten times against once', compare(size('repeated'), size('once')), '1.5'];

  for (const lengths of [1, 300]) {
    await writeMixedSchedule(at(`bearings-${lengths}`), 1800, {
      restraints: ['full'],
      extra: ['bearing_mm', (index) => String(200 - (lengths >> 1) + (index % lengths))],
    });
  }
  const [many, one] = measureInTurn([size('bearings-300', 'profiles-1500'), size('bearings-1', 'profiles-1500')]);
  yield [
    '1,800 rows and 1,500 profiles: 300 bearing lengths against one',
    `${against(many, one)}, ${many.megabytes.toFixed(0)} MB`,
    '300 MB',
  ];

  for (const restraint of ['sheeting', 'none']) {
    const runs = [
      [30, 300],
      [10, 300],
      [30, 900],
      [10, 3300],
    ];
    for (const [spans, rows] of runs)
      await writeMixedSchedule(at(`${spans}x${rows}`), rows, { spanCounts: [spans], restraints: [restraint] });
    const [long, short, moreLong, moreShort] = measureInTurn(runs.map(([spans, rows]) => size(`${spans}x${rows}`)));
    yield [`300 rows with \`${restraint}\`: 30 spans against 10`, against(long, short), '4'];
    const further = ratio((moreLong.seconds - long.seconds) / 600, (moreShort.seconds - short.seconds) / 3000);
    yield ['Each further row of them', further, '4'];
  }

  await writeSimpleSchedule(at('simple'), 300_000);
  await writeMixedSchedule(at('mixed-cold'), 20_000);
  // Node 20 does not run TypeScript.
  const floorScript = join(scratch, 'floor.mjs');
  buildSync({ entryPoints: [inProject('bench/floor.ts')], outfile: floorScript, format: 'esm' });
  const programs = [[floorScript, at('simple'), at('floor')], size('simple'), size('mixed-cold')];
  const [floor, simple, mixed] = measureInTurn(programs, ROUNDS, USERS_NODE);
  const version = spawnSync(USERS_NODE, ['--version'], { encoding: 'utf8' }).stdout.trim();
  yield [`300,000 single spans against the floor, on Node ${version}`, against(simple, floor), '5'];
  const perRow = ratio(mixed.seconds / 20_000, floor.seconds / 300_000);
  yield ['20,000 mixed rows, likewise, row for row', `${perRow} (${mixed.seconds.toFixed(1)} s)`, '80'];
}
