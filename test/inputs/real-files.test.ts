import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { size } from '../../index.ts';

// Each expected profile is that of the same member written with lightspan's own column names.
const path = (name) => `test/inputs/files/${name}`;
const refusal = (name, options?) =>
  size(path(name), options).then(
    () => 'accepted',
    ({ message }) => message,
  );
const edited = (name, from, to) => size({ name, content: readFileSync(path(name), 'utf8').replace(from, to) });

test('N [kN] is refused with the sign, and as a strut needs a Sigma', async () => {
  expect(await refusal('01-sign-hint.csv')).toMatch(/axial_kn is compression positive; most .* write the opposite/);
  const { results } = await edited('01-sign-hint.csv', /N \[kN\]([^]*)-60/, 'axial_kn$160');
  expect(results[0].profile).toBe('Sigma140x70x2.5');
});

test.each([
  ['03-force-symbol.csv', 'Nmax', 'axial_kn', 'Sigma140x70x3.2'],
  ['04-moment-symbol.csv', 'M3', 'my_knm', 'Sigma300x70x2.5'],
])('%s is refused for %s, and the hint at %s leads to %s', async (name, title, column, profile) => {
  expect(await refusal(name)).toMatch(new RegExp(`column E, "${title}".* did you mean ${column}\\?`));
  expect((await edited(name, title, column)).results[0].profile).toBe(profile);
});

test('a buckling length is pointed to the lcr_ columns', async () => {
  expect(await refusal('05-buckling-length.csv')).toMatch(/"Le \[m\]".* lcr_y_m, lcr_z_m, lcr_t_m/);
});

test('two load cases get a warning, whose recipe counts the studs once', async () => {
  const { warnings } = await size(path('06-load-cases-mass.csv'));
  expect(warnings).toEqual([expect.stringMatching(/^Lines 2, 3 look like load cases.* quantity 0/)]);
  const mended = await edited('06-load-cases-mass.csv', '1,10', '1,0');
  expect(mended.results.map((row) => row.total_mass_kg)).toEqual([expect.closeTo(123.3, 1), 0]);
  expect(mended.warnings).toEqual([]);
});

test('a load shown in kN/m² is not read in kN/m', async () => {
  expect((await size(path('07-unit-in-format.xlsx'))).results).toMatchObject([
    { status: 'invalid', message: expect.stringContaining('"0.2 kN/m²" is not in a unit like kN/m') },
  ]);
});

test.each(['08-two-tier-header.xlsx', '09-merged-unit.xlsx'])('%s is read', async (name) => {
  expect(await size(path(name))).toMatchObject({
    results: [{ id: 'P1', status: 'ok', profile: 'C250x48x2.0', utilisation: 0.7718 }],
    warnings: [],
  });
});

test("a maker's table with one flange and one lip is read", async () => {
  const { results, warnings } = await size(path('10-schedule.csv'), { catalogues: [path('10-maker-one-flange.csv')] });
  expect(results).toMatchObject([{ profile: 'C200-20', utilisation: 0.5315 }]);
  expect(warnings.join()).toMatch(/"B" is read as both b1_mm and b2_mm.*"C" is read as both c1_mm and c2_mm/);
});

test.each([
  ['11-saf.xlsx', undefined, /sheet "\w+": .* SAF .* "ResultInternalForce1D" .* compression as negative/],
  ['12-etabs.xlsx', undefined, /sheet "Material List.* ETABS .* "Element Forces - Columns" .* compression as negative/],
  ['12-etabs.xlsx', 'Element Forces - Columns', /sheet "Element Forces - Columns": .*"T \[kN-m\]".* torque/],
  ['13-robot.csv', undefined, /Robot.* compression as positive, so the sign is kept/],
])('%s (sheet %s) is refused for what it is', async (name, sheet, words) => {
  const message = await refusal(name, { sheet });
  expect(message).toMatch(words);
  expect(message).not.toContain('t_mm');
  for (const fault of message.split(' Also, ').filter((each) => /^column \w, "(Vy|V3|FY|Mx|MX|T) /.test(each)))
    expect(fault).not.toContain('did you mean');
});

test('a subheading and a total are passed over, each by name', async () => {
  expect(await size(path('14-total-row.csv'))).toMatchObject({
    results: [{ id: 'P1', status: 'ok', profile: 'C250x48x2.0', line: 3 }],
    warnings: [
      'Taken for subheadings, and not sized: line 2 ("Roof A").',
      'Taken for totals, and not sized: line 4 ("Total").',
    ],
  });
});

test('a hidden row still raises its group, and a warning names it', async () => {
  expect(await size(path('15-hidden-row.xlsx'))).toMatchObject({
    results: [{ profile: 'C300x60x3.0', profile_alone: 'C200x48x1.5' }, { profile: 'C300x60x3.0' }],
    warnings: [expect.stringMatching(/^Hidden rows .* line 3 \("P2 old"\)/)],
  });
});
