import { describe, expect, it } from 'vitest';
import { coatingThickness, GRADES, steelOf } from '../../engine/steel/material.ts';
import { sectionIn } from '../../kinds/shared/steel-columns.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { section, SHEET } from './support.ts';

const bare = { t: 1, coating: 0, r: 1 };
const hat = { shape: 'hat', b1: 100, b2: 40, c: 0, webAngle: 90, inverted: false };
const groove = (depth) => ({ count: 1, width: 15, depth, base: 0, spacing: 0 });
/** In a web at 45°, so it is `step` / √2 deep. */
const fold = (step) => [
  [20, 20],
  [25 + step, 25],
];

describe("the standard's range", () => {
  it.each([
    ['b/t is', { b: 60 }, { b: 60.1 }],
    ['b/t is', { b: 90, c: 25, d: 12 }, { b2: 90.1 }],
    ['b/t of a flange without a lip', { shape: 'U', b: 50, c: 0 }, { b1: 50.1 }],
    ['b/t of a flange without a lip', { b: 60, c: 12 }, { c2: 11.9 }],
    ['b/t is', { b: 80, c: 25, d: 8 }, { d: 7.9 }],
    ['c/b is', { c: 36 }, { c1: 36.1 }],
    ['d/b is', { d: 18 }, { d: 18.1 }],
    ['h/t is', { h: 500 }, { h: 501 }],
    ['h/t is', { ...hat, webAngle: 60, h: 433 }, { h: 434 }],
    ['b/t is', { ...hat, b1: 500 }, { b1: 501 }],
    ['b/t is', { ...SHEET, ...bare, b1: 500, pitch: 600 }, { b1: 501 }],
    ['slope', { ...hat, webAngle: 45 }, { webAngle: 44.9 }],
    ['slope', { ...SHEET, ...bare, pitch: 160 + 2 * 59 }, { pitch: 279 }],
    ['fold or groove', { shape: 'Sigma', webOuter: 40, webSlope: 20, webOffset: 1 }, { webOffset: 0.9 }],
    ['fold or groove', { ...SHEET, ...bare, grooves2: groove(1) }, { grooves2: groove(0.9) }],
    ['fold or groove', { ...SHEET, ...bare, pitch: 160 + 2 * 59, webFolds: fold(1.42) }, { webFolds: fold(1.41) }],
    ['r/t is', { r: 24, c: 30 }, { r: 24.1 }],
    ['core thickness', { t: 0.49, coating: 0.04, b: 25, c: 8 }, { t: 0.48 }],
    ['core thickness', { t: 15, b: 100, c: 40 }, { t: 15.1 }],
  ])('%s: %j is the last that is covered', (reason, atLimit, beyond) => {
    expect(section({ ...bare, ...atLimit }).exclusion).toBeUndefined();
    expect(section({ ...bare, ...atLimit, ...beyond }).exclusion).toContain(reason);
  });

  it('leaves out two of the built-in profiles', async () => {
    const singles = (await builtInCatalogues()).get('pruszynski').profiles.filter(({ shape }) => shape !== '2C');
    const excluded = singles.map((each) => sectionIn(each, undefined)).filter(({ exclusion }) => exclusion);
    expect(excluded.map(({ name, exclusion }) => [name, exclusion])).toEqual(
      ['C100x60x1.0', 'C150x60x1.0'].map((name) => [
        name,
        'b/t is 62.5, above the limit of 60 (EN 1993-1-3 Table 5.1)',
      ]),
    );
  });

  it('takes a lip too short to count as absent', () => {
    const numbers = (each) => [
      each.gross.A,
      each.gross.Iw,
      each.compression.A,
      each.bending('top').W,
      each.web.stiffenedFlanges,
    ];
    expect(numbers(section({ c: 11.9 }))).toEqual(numbers(section({ shape: 'U', c: 0 })));
    expect(numbers(section({ d: 5.9 }))).toEqual(numbers(section()));
    expect(section({ c: 12 }).bending('top').W).toBeGreaterThan(1.2 * section({ c: 11.9 }).bending('top').W);
  });
});

describe('steels (Tables 3.1a and 3.1b)', () => {
  const TENSILE = {
    '': { 235: 360, 275: 430, 355: 510 },
    GD: { 220: 300, 250: 330, 280: 360, 320: 390, 350: 420 },
    'N NL': { 275: 370, 355: 470, 420: 520, 460: 550 },
    'M ML': { 275: 360, 355: 450, 420: 500, 460: 530 },
    MC: { 315: 390, 355: 430, 420: 480, 460: 520, 500: 550, 550: 600, 600: 650, 650: 700, 700: 750 },
    NC: { 260: 370, 315: 430, 355: 470, 420: 530 },
  };
  const LA = [
    [240, 340],
    [280, 370],
    [320, 400],
    [360, 430],
    [400, 460],
  ];
  const TABLE = [
    ...Object.entries(TENSILE).flatMap(([endings, steels]) =>
      endings
        .split(' ')
        .flatMap((ending) => Object.entries(steels).map(([fyb, fu]) => [`S${fyb}${ending}`, Number(fyb), fu])),
    ),
    ...[
      [220, 300],
      [250, 330],
      [320, 400],
    ].map(([fyb, fu]) => [`CR${fyb}`, fyb, fu]),
    ...LA.flatMap(([fyb, fu]) => [
      [`H${fyb}LA`, fyb, fu],
      [`H${fyb + 20}LAD`, fyb, fu],
    ]),
    ...[51, 52, 53].map((number) => [`DX${number}D`, 140, 270]),
  ];

  it('has every grade with its strengths', () => {
    expect(GRADES.map((grade) => Object.values(steelOf(grade, 3))).sort()).toEqual(TABLE.toSorted());
  });

  it('takes 0.9 of them for hot-rolled structural strip under 3 mm only', () => {
    expect(steelOf('S355', 2.9)).toMatchObject({ fyb: 319.5, fu: 459 });
    expect(['S355MC', 'S355NC', 'S350GD'].map((grade) => steelOf(grade, 1).fyb)).toEqual([355, 355, 350]);
  });

  it('raises the yield strength by the tight bends alone', () => {
    const { fya, gross } = section();
    expect(fya).toBeCloseTo(350 + (70 * 7 * 4 * 1.96 ** 2) / gross.A, 9);
    expect(section({ r: 9.9 }).fya).toBe(350);
  });

  // The usual thickness of one face in µm, from the guide's Table 2.3.
  it.each([
    ['Z', { 100: 7, 140: 10, 200: 14, 225: 16, 275: 20, 350: 25, 450: 32, 600: 42 }],
    ['ZF', { 100: 7, 140: 10 }],
    ['ZA', { 95: 7, 130: 10, 185: 14, 200: 15, 255: 20, 300: 23 }],
    ['AZ', { 100: 13, 150: 20, 185: 25 }],
    ['AS', { 80: 14, 100: 17, 120: 20, 150: 25 }],
  ])('gives the %s coatings to a micrometre', (metal, table) => {
    for (const [mass, face] of Object.entries(table))
      expect(Math.abs(500 * coatingThickness(metal, Number(mass)) - face), mass).toBeLessThan(1);
  });
});
