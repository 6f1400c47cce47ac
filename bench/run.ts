// Prints the tables of docs/performance.md. Usage: run.ts [throughput | scaling]
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { runOnBundles } from './lambdas.ts';
import { canPin, inProject, measure, measureInTurn, type Measured } from './measure.ts';
import { scaling } from './scaling.ts';
import { writeMixedSchedule, writeSimpleSchedule, writeTableRequest } from './schedules.ts';

const HEADER = '\n| Work | Measured | Target |\n| --- | --- | --- |';

const scratch = await mkdtemp(join(tmpdir(), 'lightspan-bench-'));
const at = (name: string): string => join(scratch, name);
const cliArguments = (command: string, file: string, threads = 1): string[] => [
  inProject('dist/main.js'),
  ...[command, at(file), '--out', at('out'), '--threads', String(threads)],
];
const cli = (command: string, file: string, threads = 1, runs = 3): Measured =>
  measure(cliArguments(command, file, threads), { isPinned: threads === 1, runs });
const print = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const s = (seconds: number): string => `${seconds.toFixed(2)} s`;
const times = (ratio: number): string => `${ratio.toFixed(1)} times`;
const mb = ({ megabytes }: { readonly megabytes: number }): string => `${megabytes.toFixed(0)} MB`;

function benchCommands(): void {
  const [floor, million, tenth, mixed] = measureInTurn([
    [inProject('bench/floor.ts'), at('million.csv'), at('floor.csv')],
    ...['million.csv', 'tenth.csv', 'mixed.csv'].map((file) => cliArguments('size', file)),
  ]);
  print('Floor, 1,000,000 rows', s(floor.seconds), '');
  print(
    '1,000,000 restrained single spans',
    `${s(million.seconds)}, ${times(million.seconds / floor.seconds)} the floor`,
    '5 times',
  );
  print('100,000 of them', s(tenth.seconds), 'linear');
  print(
    '100,000 mixed rows',
    `${s(mixed.seconds)}, ${times((10 * mixed.seconds) / floor.seconds)} the floor a row`,
    '80 times',
  );
  print('Tables: 111 profiles, 25 spans, 6 systems', s(cli('table', 'tables.csv').seconds), '5 s');
  print('Ten rows', s(cli('size', 'ten.csv', 1, 9).seconds), '0.4 s');
  print('Ten rows, not pinned', s(cli('size', 'ten.csv', 2, 9).seconds), '');
  print('Peak memory at 1,000,000 rows', mb(million), '300 MB');
  const embedded = Number(measure([inProject('bench/embedded.ts'), at('tenth.csv'), at('out')]).lastLine);
  print(
    'Embedded pipeline, 100,000 single spans',
    `${s(embedded)}, ${times(embedded / tenth.seconds)} the CLI`,
    '3 times',
  );
  const threads = Math.min(availableParallelism(), 2);
  for (const [label, file] of [
    ['1,000,000 single spans', 'million.csv'],
    ['100,000 mixed rows', 'mixed.csv'],
  ]) {
    const shared = cli('size', file, threads);
    print(`${label} on ${threads} threads`, `${s(shared.seconds)}, ${mb(shared)}`, '');
  }
}

async function benchLambdas(): Promise<void> {
  const simple = await runOnBundles(at('million.csv'));
  for (const [name, { coldSeconds, usage }] of Object.entries(simple.functions)) {
    print(`${name}: cold start; peak memory at 1,000,000 rows`, `${s(coldSeconds)}; ${mb(usage)}`, '0.4 s; 300 MB');
  }
  console.log('\n| Job | Invocations | Function time | S3 writes and listings | S3 reads | SQS requests | Cost |');
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  const runs = { '1,000,000 single spans': simple, '100,000 mixed rows': await runOnBundles(at('mixed.csv')) };
  for (const [label, { invocations, seconds, requests, dollars }] of Object.entries(runs)) {
    const counts = [requests.write, requests.read, requests.sqs].map(String);
    print(label, String(invocations), `${seconds.toFixed(0)} s`, ...counts, `$${dollars.toFixed(4)}`);
  }
}

async function benchThroughput(): Promise<void> {
  for (const [file, rows] of Object.entries({ 'ten.csv': 10, 'tenth.csv': 100_000, 'million.csv': 1_000_000 })) {
    await writeSimpleSchedule(at(file), rows);
  }
  await writeMixedSchedule(at('mixed.csv'), 100_000);
  await writeTableRequest(at('tables.csv'));
  console.log(HEADER);
  benchCommands();
  await benchLambdas();
}

try {
  const cores = canPin ? 'pinned to one core' : 'not pinned, since taskset is missing';
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}; ${cores}`);
  if (process.argv[2] !== 'throughput') {
    console.log(HEADER);
    for await (const line of scaling(scratch)) print(...line);
  }
  if (process.argv[2] !== 'scaling') await benchThroughput();
} finally {
  await rm(scratch, { recursive: true, force: true });
}
