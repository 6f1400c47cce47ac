import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { ENGINE_VERSION } from '../../index.ts';
import { startBundle } from '../../local/bundled-function.ts';
import { contextOf, eventOf } from '../../local/event-source.ts';
import { startPipeline } from '../../local/pipeline.ts';
import { deployment } from '../pipeline/deployment.ts';
import { folderWith, jsonLines, run } from '../support/cli.ts';

const OLDEST_NODE = 'node@20.19';
const scratch = mkdtempSync(join(tmpdir(), 'lightspan-'));
const env = { PATH: [join(scratch, 'node_modules/.bin'), process.env.PATH].join(delimiter) };
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, cwd, env);
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

beforeAll(async () => {
  writeFileSync(join(scratch, 'package.json'), '{"allowScripts":{"node":true}}');
  await succeed(scratch, 'npm', 'install', OLDEST_NODE);
  expect(await succeed(scratch, 'node', '--version')).toMatch(/^v20\.19\./);
});

async function packed() {
  await succeed(resolve('.'), 'npm', 'pack', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith('.tgz')),
  );
}

it.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL('.').href}`],
])('installed from %s, the command and the library run on Node 20', async (_, source) => {
  const folder = folderWith({
    'package.json': '{"type":"module"}',
    'use.mts': `import { size, type Result } from 'lightspan';
      const results: Result[] = (await size('examples/schedule.csv')).results;
      export const masses: (number | null)[] = results.map((result) => result.total_mass_kg);`,
  });
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  await succeed(folder, 'npm', 'install', await source());
  const lightspan = (...args) => succeed(folder, join(folder, 'node_modules/.bin/lightspan'), ...args);

  const results = jsonLines(await lightspan('size', 'examples/schedule.csv', '--json'));
  expect(await lightspan('size', 'examples/schedule.csv', '--threads', '2')).toContain(`${results.length} ok`);
  expect(await lightspan('table', 'examples/tables/struts.csv')).toContain('table.xlsx');
  const status = await run(
    'node_modules/.bin/lightspan',
    ['status', '--bucket', 'b', '--endpoint', 'here'],
    folder,
    env,
  );
  expect(status.stderr).toContain('"here" is not an address');

  const pipeline = await startPipeline();
  onTestFinished(pipeline.stop);
  const submit = ['submit', 'examples/schedule.csv', '--bucket', 'lightspan', '--endpoint', pipeline.endpoint];
  expect(await run('node_modules/.bin/lightspan', submit, folder, env)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`${results.length} ok`),
    stderr: expect.not.stringMatching(/Warning/),
  });
  expect(await lightspan('--version')).toContain(`engine ${ENGINE_VERSION}`);
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => /aws|constructs/.test(name))).toEqual([]);

  const script = "import { size } from 'lightspan'; console.log((await size('examples/schedule.csv')).results.length)";
  expect(Number(await succeed(folder, 'node', '--input-type=module', '--eval', script))).toBe(results.length);
  const types = ['--types', 'node', '--typeRoots', resolve('node_modules/@types'), '--module', 'nodenext', '--strict'];
  await succeed(folder, 'node', resolve('node_modules/typescript/bin/tsc'), '--noEmit', ...types, 'use.mts');
});

/** The manual's own example, which a team would start from. */
const [APP] = /(?<=```ts\n)[^]*?(?=```)/.exec(readFileSync('docs/deployment.md', 'utf8'));
const NAG = `import { Validations } from 'aws-cdk-lib';
  import { AwsSolutionsChecks } from 'cdk-nag';
  new Lightspan(stack, 'Second');
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  app.synth();`;

it('an app outside the checkout compiles with the construct, and synthesises on Node 20 with cdk-nag passing', async () => {
  const folder = folderWith({ 'package.json': '{}', 'app.mts': APP + NAG, 'app.cts': APP + NAG });
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const peers = ['aws-cdk-lib', 'constructs', 'cdk-nag'].map((name) => `${name}@${devDependencies[name]}`);
  await succeed(folder, 'npm', 'install', await packed(), ...peers);
  const types = ['--types', 'node', '--typeRoots', resolve('node_modules/@types'), '--module', 'nodenext', '--strict'];
  await succeed(
    folder,
    'node',
    resolve('node_modules/typescript/bin/tsc'),
    '--skipLibCheck',
    ...types,
    'app.mts',
    'app.cts',
  );

  for (const app of ['app.mjs', 'app.cjs']) {
    const { status, stderr } = await run('node', [app], folder, { ...env, CDK_OUTDIR: `${app}.out` });
    expect([status, stderr]).toEqual([0, expect.not.stringMatching(/AwsSolutions/)]);
  }
  const out = join(folder, 'app.cjs.out');
  const { Resources } = JSON.parse(readFileSync(join(out, 'design-office.template.json'), 'utf8'));
  const splits = Object.values(Resources).filter(({ Properties }) => Properties?.Description === 'lightspan split');
  expect(splits).toHaveLength(2);

  const aws = await deployment();
  const file = join(out, `asset.${splits[0].Properties.Code.S3Key.replace('.zip', '')}`, 'index.mjs');
  const split = await startBundle(file, aws.endpoint, { ...aws.environment, FUNCTION: 'split' });
  onTestFinished(split.stop);
  await aws.put('inbox/schedules/a.csv', readFileSync('examples/schedule.csv'));
  await split.handler(eventOf(await aws.receive('split')), contextOf('split'));
  await aws.drain();
  expect(await aws.status('a.csv')).toMatchObject({ state: 'done', engine_version: ENGINE_VERSION });
});
