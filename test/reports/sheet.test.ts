import { describe, expect, it } from 'vitest';
import { recorder } from '../../engine/trace.ts';
import { mixedReader } from '../../jobs/rows/mixed-reader.ts';
import { poseRow, readRow, scheduleColumns } from '../../jobs/schedule/row-poser.ts';
import { kinds } from '../../kinds/registry.ts';
import { checkTitle } from '../../reports/names.ts';
import { csvOf, filesOf, localJob, sectionOf, sheetsFor, textOf } from './support.ts';

const LISTED_REJECTIONS = 250;

/** From the four decimals of results.csv to the three of a sheet. */
const roundedUp = (utilisation) => (Math.ceil(Math.round(utilisation * 1e4) / 10) / 1000).toFixed(3);

describe.each(kinds)('the sheets of the template of $name', (kind) => {
  it('hold the inputs, figures, every check with its working, and the lighter candidates', async () => {
    const job = await localJob('schedules', kind.template);
    const [header, ...lines] = kind.template
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const sheets = await sheetsFor(job);
    expect(sheets).toHaveLength(lines.length);

    sheets.forEach(({ result, html }, row) => {
      const { problem } = poseRow(readRow(mixedReader(job.plan, scheduleColumns), lines[row]), job.catalogues);
      const chosen = problem.candidates.findIndex(({ name }) => name === result.profile);
      const { checks, assumptions = [] } = problem.assess(problem.candidates[chosen], recorder());
      const [inputs, summary, working, rejections] = ['Inputs', 'Checks', 'Working', 'Why each'].map((heading) =>
        sectionOf(html, heading),
      );
      expect(textOf(html)).toContain(
        `Status ok Profile ${result.profile} Utilisation ${roundedUp(result.utilisation)}`,
      );
      expect(textOf(html)).not.toMatch(/\b(NaN|undefined|null|Infinity)\b|\[object|[{}`]/);

      const given = header.filter((name, at) => lines[row][at] !== '' && name !== 'id' && name !== 'kind');
      for (const name of given) expect(inputs).toContain(`<td>${name}</td>`);
      expect(inputs).toContain('<td>default</td>');
      expect(sectionOf(html, 'Figures')).toMatch(/<svg[^>]+aria-label="[^"]*\[mm\]"/);
      for (const sentence of assumptions) expect(textOf(html)).toContain(sentence.replaceAll('`', ''));

      for (const { name, clause, requirement } of checks) {
        const utilisation = roundedUp(result[`u_${name}`]);
        const line = summary
          .split('<tr>')
          .map(textOf)
          .find((text) => text.startsWith(` ${checkTitle(name)} ${clause}`));
        expect(line, name).toContain(`${utilisation} ${requirement ?? 'ok'}`);
        const topic = working.split('<h3>').find((part) => part.startsWith(`${checkTitle(name)} <small>`));
        expect(textOf(topic), name).toMatch(new RegExp(` u = .+ = ${utilisation} `));
      }
      const lighter = problem.candidates.slice(0, chosen).slice(-LISTED_REJECTIONS);
      const rejected = textOf(rejections);
      for (const { name } of lighter) expect(rejected).toContain(name);
    });
  });
});

describe("a beam's sheet", () => {
  const BEAM = { id: 'B', spans_m: 6, uls_kn_m: 2, sls_kn_m: 1, restraint: 'full', bearing_mm: 'cleat', shapes: 'C' };
  const sheetOf = async (...rows) => (await sheetsFor(await localJob('schedules', csvOf(rows))))[0];

  it('draws the effective section, the loads and the three envelopes', async () => {
    const figures = textOf(sectionOf((await sheetOf({ ...BEAM, profile: 'C200x48x2.0' })).html, 'Figures'));
    for (const part of ['h = 200', 'ineffective', 'thinned', '2 kN/m', 'Shear [kN]', 'Deflection [mm]']) {
      expect(figures).toContain(part);
    }
    // q L² / 8 and q L / 2.
    expect(figures).toMatch(/Moment \[kNm\].+?\(0 to 9\).+\(−6 to 6\)/);
  });

  it('spells out the actions in its combinations', async () => {
    const { html } = await sheetOf({ id: 'B', spans_m: 6, snow_kn_m: 1, restraint: 'full' });
    expect(textOf(sectionOf(html, 'Checks'))).toContain('G: dead load with self-weight; S: snow.');
    expect(textOf((await sheetOf(BEAM)).html)).not.toContain('S: snow');
  });

  it('substitutes the numbers', async () => {
    const { html } = await sheetOf(BEAM);
    expect(textOf(sectionOf(html, 'Working'))).toMatch(/u = [^=]+ = 9×10⁶ \/ \([\d.]+×10⁶\) = 0\.\d{3}/);
  });

  it('says why a lighter profile fails, or is outside the range', async () => {
    const rejections = textOf(sectionOf((await sheetOf(BEAM)).html, 'Why each lighter'));
    expect(rejections).toMatch(/Outside the method's range: b\/t[^]*?C100x60x1\.0/);
    expect(rejections).toMatch(/\(EN 1993-1-3 [\d.]+\) C\S+ [\d.]+ kg\/m 1\.\d{3}/);
  });

  it('shows a given profile that fails, and tries no other', async () => {
    const { html } = await sheetOf({ ...BEAM, profile: 'C200x48x2.0', uls_kn_m: 20 });
    expect(textOf(sectionOf(html, 'Checks'))).toMatch(/Bending .*?90 kNm .*? fails/);
    expect(html).not.toContain('Why each');
  });

  it('works through the nearest miss where nothing passes', async () => {
    const text = textOf((await sheetOf({ ...BEAM, uls_kn_m: 200 })).html);
    expect(text).toMatch(/Status no_section Nearest miss C\d+/);
    expect(text).toContain('Why each candidate fails');
  });

  it('blames the group for a profile that passes the row alone', async () => {
    const { html } = await sheetOf({ ...BEAM, group: 'roof' }, { ...BEAM, id: 'C', group: 'roof', uls_kn_m: 4 });
    expect(textOf(html)).toContain('Passes this row, but not all of group roof');
  });

  it('is written by a job for each row that asks, and linked from the report', async () => {
    const files = await filesOf(await localJob('schedules', csvOf([{ ...BEAM, id: '../B 1', explain: 'yes' }, BEAM])));
    expect(Object.keys(files).filter((name) => name.startsWith('sheets/'))).toEqual(['sheets/2-_B_1.html']);
    expect(files['report.html'].toString()).toContain('href="sheets/2-_B_1.html"');
  });
});
