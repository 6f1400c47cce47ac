import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ValueError } from '../../tabular/errors.ts';
import { decimalMarksIn, numberReader } from '../../tabular/cells/numbers.ts';
import { conversion, findUnit } from '../../tabular/cells/units.ts';

describe.each(['.', ',', undefined])('where the proven decimal mark is %s', (mark) => {
  const { plain } = numberReader(mark);

  test.each([
    ['0.85', 0.85],
    ['0,85', 0.85],
    [',5', 0.5],
    ['6.', 6],
    ['0,125', 0.125],
    ['1234,567', 1234.567],
    ['1,5000', 1.5],
    ['+2', 2],
    ['−1,5', -1.5],
    ['– 1.5', -1.5],
    ['-0', 0],
    ['\u00a01.5\u200b', 1.5],
    ['6\u00a0000', 6000],
    ['1\u202f234,5', 1234.5],
    ["1'234.5", 1234.5],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1.234.567', 1234567],
    ['8,5E-01', 0.85],
    ['1.500e3', 1500],
  ])('%s is %d', (text, value) => expect(plain(text)).toBe(value));

  test.each([
    '',
    '.',
    '-',
    'n/a',
    'NaN',
    'Infinity',
    '0x10',
    '1_000',
    '1 5',
    '1,2,3',
    '1,23.4',
    '(2)',
    '2-',
    '1/2',
    '10²',
  ])('"%s" is refused', (text) => expect(() => plain(text)).toThrow(ValueError));

  test.each(['07.05.2026', '2026-05-07', '7/5/26', '7-May', '07.maj', 'May-06'])('%s is a date', (text) =>
    expect(() => plain(text)).toThrow('date'),
  );

  test.each([',', '.'])('1%s500 is read only with that mark', (used) => {
    if (used === mark) expect(plain(`1${used}500`)).toBe(1.5);
    else expect(() => plain(`1${used}500`)).toThrow('could mean 1.5 or 1500');
  });
});

test('the fast path gives exactly what Number gives', () => {
  const digits = fc.stringMatching(/^[0-9]{1,9}$/);
  fc.assert(
    fc.property(digits, digits, fc.constantFrom('.', ','), (whole, part, mark) => {
      expect(numberReader(mark).plain(whole + mark + part)).toBe(Number(`${whole}.${part}`));
    }),
    { numRuns: 3000 },
  );
});

test("a quantity is converted from the cell's unit, else from the header's", () => {
  const { quantity, plain } = numberReader('.', 'm', 0.001);
  expect(['6100', '6.1 m', '610cm', '6 100 mm', '6.1e3'].map(quantity)).toEqual([6.1, 6.1, 6.1, 6.1, 6.1]);
  expect(plain('4')).toBe(4);
  expect(() => quantity('6 kN')).toThrow('is not in a unit like m');
  expect(() => quantity('6,100 mm')).toThrow('could mean');
});

test('a percentage is a ratio, never an angle', () => {
  expect(numberReader('.').quantity('90 %')).toBe(0.9);
  expect(() => numberReader('.', 'deg').quantity('10%')).toThrow(ValueError);
});

test.each([
  ['kPa', 'kN/m2', 1],
  ['KN/M^2', 'kN/m2', 1],
  ['kN m-2', 'kN/m2', 1],
  ['kN·m⁻²', 'kN/m2', 1],
  ['кН/м²', 'kN/m2', 1],
  ['daN/m²', 'kN/m2', 0.01],
  ['kg/m²', 'kN/m2', 0.00981],
  ['N/mm', 'kN/m', 1],
  ['N/mm²', 'MPa', 1],
  ['kNcm', 'kNm', 0.01],
  ['tonf-m', 'kNm', 9.80665],
  ['ft', 'm', 0.3048],
  ['mm4/m', 'cm4/m', 1e-4],
  ['kN/m', 'kN/m2', undefined],
  ['kNm', 'kN/m', undefined],
])('%s to %s is %d', (from, to, factor) => expect(conversion(findUnit(from), to)).toBe(factor));

test('only a mark that cannot group thousands is evidence', () => {
  const marks = ['6+7,5', '0.125', '1,500', '1.234,5', '07.05.2026', '3..9/0.5'].map(decimalMarksIn);
  expect(marks).toEqual([[','], ['.'], [], [','], [], ['.']]);
});
