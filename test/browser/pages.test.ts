import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { cutChunks, openJob } from '../../jobs/job.ts';
import { kinds } from '../../kinds/registry.ts';
import { launchChromium } from '../../scripts/chromium.ts';
import { memorySource } from '../../tabular/source.ts';
import { csvOf, filesOf, HOSTILE, localJob, sheetsFor } from '../reports/support.ts';
import { pagesOf, printFaults } from './printed.ts';
import { screenFaults } from './screen.ts';

const TABLES = new URL('../../examples/tables/', import.meta.url);
/** The width between the margins of A4, in CSS pixels. */
const PRINTED_WIDTH = 703;
const LONG = 'W'.repeat(300);

let browser, page;
const events = [];
beforeAll(async () => {
  browser = await launchChromium();
  page = await (await browser.newContext({ offline: true })).newPage();
  page.on('request', (request) => events.push(`requests ${request.url()}`));
  page.on('console', (message) => events.push(`logs ${message.text()}`));
});
afterAll(() => browser?.close());

async function faultsOf(html) {
  await page.emulateMedia({ media: 'screen' });
  await page.setViewportSize({ width: 1200, height: 900 });
  await page.setContent(html.toString());
  const faults = await page.evaluate(screenFaults);
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: PRINTED_WIDTH, height: 900 });
  faults.push(...(await page.evaluate(screenFaults)).map((fault) => `in print, ${fault}`));
  const printed = pagesOf(await page.pdf({ preferCSSPageSize: true }));
  expect(printed.at(-1).words.map(({ text }) => text)).toContain('lightspan,');
  return [...faults, ...printFaults(printed, await page.locator('h2, h3').allTextContents()), ...events.splice(0)];
}

async function expectSoundSheets(csv) {
  for (const { result, html } of await sheetsFor(await localJob('schedules', csv))) {
    expect(result.status, result.message).not.toBe('invalid');
    expect.soft(await faultsOf(html), result.id).toEqual([]);
  }
}

describe('calculation sheets', () => {
  it.each(kinds)('of the template of $name', ({ template }) => expectSoundSheets(template));

  it('of crowded beams, and of a row that nothing passes', () =>
    expectSoundSheets(
      csvOf([
        {
          id: LONG,
          spans_m: '6+0.8+7.5+0.8+6',
          overhang_left_m: 0.2,
          overhang_right_m: 1.2,
          point_loads: 'dead:1@-0.2 imposed:2@3 imposed:2@3.1 snow:1@3.2 wind_up:1@22.3',
          dead_kn_m: 0.3,
          imposed_kn_m: 0.5,
          slope_deg: 8,
          axial_kn: 3,
          braces: 2,
        },
        {
          id: 'lapped',
          spans_m: '30x6',
          joint: 'lapped',
          lap_m: 0.6,
          snow_kn_m: 1,
          restraint: 'sheeting',
          shapes: 'Z',
        },
        { id: HOSTILE, spans_m: 12, uls_kn_m: 900, shapes: '2C' },
      ]),
    ));
});

describe('job reports', () => {
  it('of a re-run that changed some rows', async () => {
    const rows = (uls_kn_m) =>
      [3, 4, 5, 30].map((spans_m) => ({ id: `P${spans_m}`, spans_m, uls_kn_m, restraint: 'full' }));
    const earlier = (await filesOf(await localJob('schedules', csvOf(rows(1)))))['results.csv'];
    const job = await localJob('schedules', csvOf(rows(3)));
    async function* parts() {
      for await (const chunk of cutChunks(job.plan, job.source, {
        earlier: { results: memorySource('results.csv', earlier), isSameInput: true },
      })) {
        yield openJob(job.plan, job.catalogues).run(chunk);
      }
    }
    const html = (await filesOf(job, parts))['report.html'].toString();
    expect(html).toContain('Earlier choices that no longer pass');
    expect(await faultsOf(html)).toEqual([]);
  });

  it('of a job with every status and long texts', async () => {
    const beam = { spans_m: 5, restraint: 'full' };
    const rows = Array.from({ length: 90 }, (_, index) => ({ ...beam, id: `P${index}`, uls_kn_m: 0.2 + index / 4 }));
    const faulty = [
      { ...beam, id: LONG, spans_m: LONG },
      { ...beam, id: HOSTILE, uls_kn_m: 30, profile: 'Z200x68/60x2.0' },
    ];
    const files = await filesOf(await localJob('schedules', csvOf([...faulty, ...rows]), { name: LONG }));
    expect(await faultsOf(files['report.html'])).toEqual([]);
  });
});

describe('catalogues', () => {
  it.each(readdirSync(TABLES))('of the example %s', async (name) => {
    const files = await filesOf(await localJob('tables', readFileSync(new URL(name, TABLES)), { name }));
    expect(await faultsOf(files['catalogue.html'])).toEqual([]);
    expect(await faultsOf(files['report.html'])).toEqual([]);
  });

  it('of very small and very great loads, at many spans', async () => {
    const request = { id: LONG, spans_m: '0.25..1/0.125 3..60/3', shapes: 'Z', max_depth_mm: 100, spacing_m: 30 };
    const files = await filesOf(await localJob('tables', csvOf([request])));
    expect(await faultsOf(files['catalogue.html'])).toEqual([]);
  });
});

it('the checks of this file do find faults', async () => {
  const [{ html }] = await sheetsFor(await localJob('schedules', kinds[0].template));
  const faults = await faultsOf(html.replace('</style>', 'svg { font-size: 40px } td { white-space: nowrap }</style>'));
  for (const fault of ['overlaps', 'clips', 'beyond the page']) expect(faults.join()).toContain(fault);
});
