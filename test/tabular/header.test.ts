import { expect, test } from 'vitest';
import { catalogueColumns } from '../../catalogue/columns.ts';
import { kinds } from '../../kinds/registry.ts';
import { scheduleColumns } from '../../jobs/schedule/row-poser.ts';
import { requestColumns } from '../../jobs/tables/request-columns.ts';
import { suggest } from '../../tabular/titles/suggest.ts';
import { vocabularyOf } from '../../tabular/titles/vocabulary.ts';
import { read } from './support.ts';

const withTitle = (title) => read(`id;kind;${title}\nP1;beam;1\n`);

test.each([
  ['Span [m]', 'spans_m', 1],
  ['SPANS_M', 'spans_m', 1],
  ['spansM', 'spans_m', 1],
  ['spans_m [m]', 'spans_m', 1],
  ['Span [mm]', 'spans_m', 0.001],
  ['span_mm', 'spans_m', 0.001],
  ['Span, cm', 'spans_m', 0.01],
  ['\u00a0Spacing\u00a0( mm ) ', 'spacing_m', 0.001],
  ['Dead (kN/m²)', 'dead_kn_m2', 1],
  ['Dead [kN/m]', 'dead_kn_m', 1],
  ['Dead [N/mm]', 'dead_kn_m', 1],
  ['Dead load kN/m^2', 'dead_kn_m2', 1],
  ['dead-kn-m2', 'dead_kn_m2', 1],
  ['"Dead\n[kg/m²]"', 'dead_kn_m2', 0.00981],
  ['dead_kg_m', 'dead_kn_m', 0.00981],
  ['Snow (kPa)', 'snow_kn_m2', 1],
  ['snow_pa', 'snow_kn_m2', 0.001],
  ['Wind (up) [kN/m2]', 'wind_up_kn_m2', 1],
  ['Overhang (left) m', 'overhang_left_m', 1],
  ['My [kN·m]', 'my_knm', 1],
  ['My kN-m', 'my_knm', 1],
  ['Axial [N]', 'axial_kn', 0.001],
  ['Slope [°]', 'slope_deg', 1],
  ['γM0', 'gamma_m0', 1],
  ['ψ0 snow', 'psi0_snow', 1],
  ['DL [kPa]', 'dead_kn_m2', 1],
  ['LL (kN/m)', 'imposed_kn_m', 1],
  ['Lateral restraint', 'restraint', 1],
  ['Deflection limit (L/x)', 'deflection_limit', 1],
  ['Qty [pcs]', 'quantity', 1],
  ['Max utilization [%]', 'max_utilisation', 0.01],
  ['Span L [m]', 'spans_m', 1],
  ['Span in mm', 'spans_m', 0.001],
  ['Spacing c/c [mm]', 'spacing_m', 0.001],
  ['Dead load gk [kN/m2]', 'dead_kn_m2', 1],
  ['Dead (G) [kN/m]', 'dead_kn_m', 1],
  ['Roof snow load in kPa', 'snow_kn_m2', 1],
  ['Bearing length [cm]', 'bearing_mm', 10],
  ['Width [mm]', 'width_mm', 1],
  ['Width [m]', 'width_m', 1],
])('%s is %s', async (title, column, scale) => {
  expect((await withTitle(title)).headings[2]).toMatchObject({ column, scale });
});

test.each([
  ['schedules', kinds.map(scheduleColumns)],
  ['table requests', kinds.map(requestColumns)],
  ['catalogues', [catalogueColumns]],
])('every column of %s is found by its name, also with spaces and in capitals', (_, sets) => {
  const { match } = vocabularyOf(sets);
  for (const name of sets.flatMap(Object.keys)) {
    for (const title of [name, name.toUpperCase().replaceAll('_', ' ')])
      expect(match(title), title).toMatchObject({ name, scale: 1 });
  }
});

test.each([
  ['snwo_kn_m2', 'did you mean snow_kn_m2?'],
  ['Snwo [kN/m]', 'did you mean snow_kn_m?'],
  ['snwo', 'snow_kn_m2 or snow_kn_m'],
  ['restrant', 'did you mean restraint?'],
  ['spacng_m', 'spacing_m'],
  ['snow_kn_m22', 'snow_kn_m2'],
  ['Dead', 'needs a unit; did you mean dead_kn_m2 or dead_kn_m?'],
  ['Dead [kN]', 'has a unit that does not fit'],
  ['Dead [kN/m?]', 'has the unit "kN/m?", which is not known'],
  ['Dead kN/m?', 'dead_kn_m2 or dead_kn_m'],
  ['ULS [kNm]', 'uls_kn_m'],
  ['Span [yd]', 'has the unit "yd"'],
  ['Slope [%]', 'slope_deg'],
  ['spans_m [mm]', 'names two different units'],
  ['Span 2 [m]', 'spans_m'],
  ['Width [cm]', 'fits two columns'],
  ['overhang_m', 'overhang_left_m or overhang_right_m'],
  ['No. of braces', 'braces'],
  ['cantilever_m', 'overhang_left_m or overhang_right_m'],
  ['Defl. limit', 'deflection_limit'],
  ['max_util', 'max_utilisation'],
  ['c/c [mm]', 'spacing_m'],
  ['Sag rods', 'braces'],
  ['Max height [mm]', 'max_depth_mm'],
  ['Roof live load [kPa]', 'imposed_kn_m2'],
  ['psi0', 'psi0_imposed'],
  ['Wind', 'wind_down_kn_m2'],
  ['Suction', 'names a load'],
  ['Load width [m]', 'did you mean spacing_m?'],
  ['L [m]', 'did you mean spans_m?'],
  ['deflection', 'deflection_limit'],
  ['wind_kn_m2', 'wind_down_kn_m2 or wind_up_kn_m2'],
  ['services_kn_m2', 'has a unit of force; did you mean dead_kn_m2'],
  ['Śnieg [kPa]', 'has a unit of force'],
  ['Solar panels (kg/m²)', 'has a unit of force'],
  ['Hoist kN at midspan', 'has a unit of force'],
  ['kN/m2', 'has a unit of force'],
  ['Crane load', 'names a load'],
  ['Point load [kg]', 'point_loads'],
  ['ID', 'repeats id of column A'],
])('%s is refused', async (title, message) => {
  await expect(withTitle(title)).rejects.toThrow(`line 1: column C, "${title}"`);
  await expect(withTitle(title)).rejects.toThrow(message);
});

test('two titles for one column are refused', async () => {
  await expect(read('id,Snow [kPa],snow_kn_m2\nP1,1,1')).rejects.toThrow('repeats snow_kn_m2 of column B');
});

const OWN =
  'note|notes|sheet|level|Level [m]|mark|zone|grid|gridline|comment|description|name|type|ref|drawing|Drawing no|rev|date|' +
  'phase|status|line|location|building|bay|roof|floor|storey|project|client|checked by|cost_eur|Area [m2]|Weight [kg]|' +
  'Snow zone|Load case|Member ID|position|tag|label|colour|finish|supplier|Uwagi|Примечание|constructor|__proto__|' +
  'note: reaction [kN]|Joist|Cut length [mm]|Roof area|Last revision|Schneezone|Ceiling height [m]|N';

test.each(OWN.split('|'))("%s is the user's own, and a warning names it", async (title) => {
  const { headings, warnings } = await withTitle(title);
  expect(headings[2]).toEqual({ title, index: 2, scale: 1 });
  expect(warnings).toEqual([expect.stringContaining(`"${title}"`)]);
});

test('a length without its unit is read in the unit of the column, with a warning', async () => {
  expect((await withTitle('Span')).warnings).toEqual(['"Span" names no unit and is read in m.']);
});

test.each([',mm,kN/m²,kN/m,m', '[-],[mm],(kPa),[N/mm],[m]', 'text,mm,kN/m2,kN/m,m'])(
  'units in a row: %s',
  async (units) => {
    const { headings, rows } = await read(`id,Span,Dead,Dead,Level\n${units}\nP1,6000,1,2,3\n`);
    expect(headings.map(({ column, title, scale }) => [column ?? title, scale])).toEqual([
      ['id', 1],
      ['spans_m', 0.001],
      ['dead_kn_m2', 1],
      ['dead_kn_m', 1],
      ['Level [m]', 1],
    ]);
    expect(rows.map(({ line }) => line)).toEqual([3]);
  },
);

test.each([
  ['id,spans_m,Dead\n,mm,kPa', '"spans_m [mm]"'],
  ['id,spans_m,dead_kn_m2\n,mm,kN/m', '"spans_m [mm]"'],
  ['id,spans_m,dead_kn_m2\n,,kg/m2', '"dead_kn_m2 [kg/m2]"'],
  ['id,Span,Dead\n,yd,kPa', '"yd"'],
  ['id,Span,dead_kn_m2\n,yd,', '"yd"'],
  ['id,Span,Ceiling\n,m,kPa', 'has a unit of force'],
])('a row of units that cannot be followed is refused: %j', async (header, message) => {
  await expect(read(`${header}\nP1,6,1\n`)).rejects.toThrow(message);
});

test('title rows are passed over, with a warning', async () => {
  const { rows, warnings } = await read('Hall A; roof, rev. 2\nGrade,S350GD\n\n,,\nid,spans_m\nP1,6\n');
  expect(rows).toEqual([{ line: 6, cells: ['P1', '6'] }]);
  expect(warnings).toEqual(['The header is on line 5; the lines above it are not read.']);
});

test('a load above the header is refused', async () => {
  await expect(read('Snow [kN/m2],0.8\nid,spans_m\nP1,6\n')).rejects.toThrow('line 1: "Snow [kN/m2]" stands above');
});

test('a file without a header is refused', async () => {
  await expect(read('P1,6,1.5\n')).rejects.toThrow('line 1: "P1 6 1.5" names no known column');
  await expect(read('P1,beam,6,1.5\nP2,joint,,\n')).rejects.toThrow('line 1: this looks like a row of values');
});

test('rows sorted above the header are refused, and numbers of columns are not', async () => {
  await expect(read('A1,6,2\nid,spans_m,uls_kn_m\nP1,6,2\n')).rejects.toThrow('the header is below it, on line 2');
  expect((await read('1,2,3\nid,spans_m,uls_kn_m\nP1,6,2\n')).rows).toHaveLength(1);
});

test('a suggestion is near, or there is none', () => {
  const known = ['snow', 'slow_mode', 'grade'];
  expect(['SNWO', 'grde', 'abc', ''].map((text) => suggest(text, known))).toEqual([
    'snow',
    'grade',
    undefined,
    undefined,
  ]);
});
