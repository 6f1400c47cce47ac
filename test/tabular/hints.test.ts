import { expect, test } from 'vitest';
import { read, size } from './support.ts';

const member = (title) => `id;kind;length_m;${title}\npost;member;3;6\n`;
/** The refusal of the file, or else of its row. */
const faultOf = (file, options?) =>
  size(file, options).then(
    ([{ message }]) => message,
    ({ message }) => message,
  );
const columnsIn = (text) => [...new Set(text.replace(/"[^"]*"/g, '').match(/\b[a-z0-9]+(?:_[a-z0-9]+)+/g))];

const SIGN = /axial_kn is compression positive; most analysis programs write the opposite/;
const LENGTHS = ['lcr_y_m', 'lcr_z_m', 'lcr_t_m', 'l_ltb_m'];

test.each([
  ...['N [kN]', 'P [kN]', 'FX (kN)', 'Nmax', 'axal_kn', 'Axial force [kN]', 'Axial', 'Tension [kN]'].map((title) => [
    title,
    ['axial_kn'],
    SIGN,
  ]),
  ...['M3', 'M3 [kNm]', 'My', 'Major axis moment', 'Moment M3'].map((title) => [title, ['my_knm'], /major axis/]),
  ...['M2', 'M2 [kN-m]', 'Mz max'].map((title) => [title, ['mz_knm'], /minor axis/]),
  ...['Mmax', 'MEd [kNm]', 'Moment [kNm]'].map((title) => [title, ['my_knm', 'mz_knm'], /major axis.*minor axis/]),
  ...['V2', 'V2 [kN]', 'Shear [kN]', 'FZ (kN)'].map((title) => [title, ['vz_kn'], /along the web/]),
  ...['Vy', 'Vy [kN]', 'vy_kn', 'Vy,Ed [kN]', 'V3 [kN]', 'FY (kN)'].map((title) => [title, [], /does not check/]),
  ...['Mx [kNm]', 'MX (kNm)', 'mx_knm', 'T', 'T [kN-m]', 'MT [kNm]', 'Torque [kNm]'].map((title) => [
    title,
    [],
    /torque/,
  ]),
  ...['Le [m]', 'Buckling length [m]', 'Unbraced length', 'K', 'Lb [m]'].map((title) => [title, LENGTHS, /buckling/]),
  ...['Notch depth [mm]', 'web_opening_mm', 'min_frequency_hz', 'Deflection [mm]'].map((title) => [
    title,
    [],
    /does not check/,
  ]),
  ['hole_diamter_mm', ['hole_diameter_mm'], /did you mean/],
])('in a member, %s points to %j', async (title, columns, words) => {
  const fault = await faultOf(member(title));
  expect(columnsIn(fault)).toEqual(columns);
  expect(fault).toMatch(words);
});

test.each([
  ['wu', /a load; did you mean .*uls_kn_m/],
  ['Lb', /did you mean braces/],
  ['Mmax', /worked out from their loads/],
  ['max_deflection_mm', /deflection_limit\? .* a limit in mm.* is not checked/],
  ['N [kN]', SIGN],
])('in a beam, %s is answered with %s', async (title, words) => {
  expect(await faultOf(`id;spans_m;${title}\nP1;4;6\n`)).toMatch(words);
});

test('a misspelt setting gives the sign too', async () => {
  expect(await faultOf(member('my_knm'), { settings: { axial_k: '-60' } })).toMatch(SIGN);
});

test.each([
  ['My kN-m', /read as my_knm.*major axis.*STAAD's Mz/],
  ['Mz kN-m', /read as mz_knm.*minor axis.*STAAD's My/],
  ['Axial [kN]', SIGN],
  ['NEd [kN]', SIGN],
])('%s is read, with a warning of its sign or axis', async (title, words) => {
  expect((await read(member(title))).warnings).toEqual([expect.stringMatching(words)]);
});

test("lightspan's own names need no such warning", async () => {
  expect((await read('kind,length_m,axial_kn,MY_KNM,mz_knm,vz_kn\nmember,3,1,1,1,1\n')).warnings).toEqual([]);
});
