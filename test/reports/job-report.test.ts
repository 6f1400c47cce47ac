import { describe, expect, it } from 'vitest';
import { partsOf } from '../../jobs/in-process.ts';
import { finishJob } from '../../jobs/steps/report.ts';
import { Tallier } from '../../jobs/schedule/tally.ts';
import { csvOf, filesOf, localJob, sectionOf, textOf } from './support.ts';

const BEAM = {
  spans_m: 5,
  uls_kn_m: 2,
  sls_kn_m: 1,
  restraint: 'full',
  bearing_mm: 'cleat',
  profile: 'Z200x68/60x2.0',
};
const ROWS = [
  { ...BEAM, id: 'good', quantity: 100 },
  { ...BEAM, id: 'weak', uls_kn_m: 50 },
  { ...BEAM, id: 'huge', uls_kn_m: 500, profile: '' },
  { ...BEAM, id: 'typo', spans_m: 'five' },
];

describe('report.html', () => {
  it('gives the counts, then the rows that need attention, then the totals', async () => {
    const html = (await filesOf(await localJob('schedules', csvOf(ROWS), { settings: { depth_m: '3' } })))[
      'report.html'
    ].toString();
    expect(textOf(html)).toContain('Rows 4 ok 1 fails 1 no_section 1 invalid 1');
    expect([...html.matchAll(/<h2>(.*?)<\/h2>/g)].map(([, heading]) => heading)).toEqual([
      'Rows needing attention',
      'Warnings',
      'Tonnage by profile',
      'Utilisation',
      'Governing checks',
      'Results',
      'Assumptions',
      'Defaults used',
      'Files',
    ]);
    const attention = textOf(sectionOf(html, 'Rows needing attention'));
    expect(attention).toMatch(/3 weak fails .+ 4 huge no_section .+ 5 typo invalid .*five/);
    expect(attention).not.toContain('good');
    // 100 pieces of 5 m at 5.6 kg/m.
    expect(textOf(sectionOf(html, 'Tonnage'))).toContain('Z200x68/60x2.0 beam 1 100 2.800');
    expect(textOf(sectionOf(html, 'Warnings'))).toContain('depth_m applies to no row');
    expect(textOf(sectionOf(html, 'Defaults used'))).toContain('an empty max_utilisation is 1');
  });

  it('gives a remark once, and lets no number of them hide a failure', async () => {
    const rows = [...new Array(300).fill({ ...ROWS[0], sls_kn_m: '' }), ROWS[1]];
    const html = (await filesOf(await localJob('schedules', csvOf(rows))))['report.html'].toString();
    expect(textOf(sectionOf(html, 'Rows needing attention'))).toMatch(/Why 302 weak fails/);
    const remarks = textOf(sectionOf(html, 'Rows that are ok, with a remark'));
    expect(remarks).toMatch(/Lines deflection is not checked\D+ 2, 3, 4, .* cut short/);
  });

  it('stays small for a million rows, with long ids, many profiles and many sheets', async () => {
    const rows = Array.from({ length: 100 }, (_, index) => ({ ...ROWS[index % 4], id: `${index}`.padEnd(2000, 'x') }));
    const job = await localJob('schedules', csvOf(rows));
    const part = new Tallier();
    for await (const { tally } of partsOf(job)()) part.addTally(tally);
    const tally = part.result();

    async function reportOf(copies) {
      const tallier = new Tallier();
      for (let copy = 0; copy < copies; copy++) {
        const profiles = tally.profiles.map((use) => ({ ...use, profile: `P${copy}` }));
        tallier.addTally({ ...tally, profiles, sheets: [{ id: rows[0].id, file: `sheets/${copy}.html` }] });
      }
      const files = {};
      const sink = { write: async (name, bytes) => void (files[name] = bytes) };
      await finishJob({ ...job.plan, rows: copies * rows.length }, job.catalogues, tallier.result(), [], sink);
      return new TextDecoder().decode(files['report.html']);
    }

    const [smaller, million] = [await reportOf(1000), await reportOf(10_000)];
    expect(textOf(million)).toContain('Rows 1 000 000 ok 250 000');
    expect(textOf(million)).toContain('The first 200 of 750 000');
    expect(million.length).toBeLessThan(500_000);
    expect(million.length - smaller.length).toBeLessThan(200);
  });
});
