import { describe, expect, it } from 'vitest';
import { findProfile } from '../../catalogue/catalogue.ts';
import { nominalMass } from '../../engine/steel/section/gross.ts';
import { sheetCandidates, sheetColumns, steelCandidates, steelColumns } from '../../kinds/shared/steel-columns.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { readValues } from '../../tabular/read/row-reader.ts';
import { PRINTED_AREAS } from './printed-areas.ts';

const catalogues = await builtInCatalogues();
const [pruszynski, sheets] = [catalogues.get('pruszynski'), catalogues.get('sheets')];
const chosen = ({ profile, ...cells } = {}) =>
  steelCandidates(readValues(steelColumns, cells), { catalogues, profile });

describe('the built-in catalogues', () => {
  it('have 111 profiles, and each of the 40 channels also back to back', () => {
    const count = (shape) => pruszynski.profiles.filter((each) => each.shape === shape).length;
    expect(['Z', 'C', 'Sigma', '2C'].map(count)).toEqual([43, 40, 28, 40]);
    expect(findProfile(pruszynski, '2C200x60x2.0').mass).toBe(2 * 5.42);
    expect([...pruszynski.warnings, ...sheets.warnings]).toEqual([]);
  });

  it("have dimensions that give the maker's printed area within 2 %, and its mass within 3 %", () => {
    const printed = Object.entries(PRINTED_AREAS).flatMap(([series, areas]) =>
      Object.entries(areas).map(([t, area]) => [`${series}x${t}`, area]),
    );
    expect(printed).toHaveLength(111);
    for (const [name, area] of printed) {
      const profile = findProfile(pruszynski, name);
      expect(Math.abs(nominalMass(profile) / 0.785 / area - 1), name).toBeLessThan(0.02);
      expect(Math.abs(profile.mass / nominalMass(profile) - 1), name).toBeLessThan(0.03);
      const [h, b1, ...rest] = name.match(/[\d.]+/g).map(Number);
      expect([h, b1, rest.at(-1)], name).toEqual([profile.h, profile.b1, profile.t]);
    }
  });

  it('are ordered by mass, then depth, then name', () => {
    const { profiles } = pruszynski;
    const ties = profiles.slice(1).filter((b, index) => {
      const a = profiles[index];
      expect(a.mass < b.mass || (a.mass === b.mass && (a.h < b.h || (a.h === b.h && a.name < b.name))), b.name).toBe(
        true,
      );
      return a.mass === b.mass;
    });
    expect(ties.length).toBeGreaterThan(0);
  });

  it.each([
    ['c 200×60×2,0', 'C200x60x2.0'],
    ['C-200x60x2', 'C200x60x2.0'],
    ['С200х60х2.00', 'C200x60x2.0'],
    ['C 200 60 2', 'C200x60x2.0'],
    ['C200*60*2', 'C200x60x2.0'],
    ['2 C 200x60x2', '2C200x60x2.0'],
    ['Σ 200x70x3,2', 'Sigma200x70x3.2'],
    ['z200 x 68/60 x 2.50', 'Z200x68/60x2.5'],
    ['C200x60x20', undefined],
    ['C20x60x2', undefined],
    ['C200x60', undefined],
  ])('find %s as %s', (typed, name) => {
    expect(findProfile(pruszynski, typed)?.name).toBe(name);
  });
});

describe("a row's candidates", () => {
  it('are the single profiles in S350GD, unless the row narrows them', () => {
    expect(chosen()).toHaveLength(111);
    expect(new Set(chosen().map(({ steel }) => steel.grade))).toEqual(new Set(['S350GD']));
    const narrowed = chosen({ shapes: '2c, sigma', max_depth_mm: 140, grade: 'S280GD' });
    expect(new Set(narrowed.map(({ profile, steel }) => `${profile.shape} ${profile.h} ${steel.fyb}`))).toEqual(
      new Set(['2C 100 280', 'Sigma 140 280']),
    );
    expect(chosen({ profile: '2c200x60x2' }).map(({ name }) => name)).toEqual(['2C200x60x2.0']);
  });

  it('are one list for all limits between the same two depths', () => {
    const deepest = (max_depth_mm) => Math.max(...chosen({ max_depth_mm }).map(({ profile }) => profile.h));
    expect([149.9, 150, 150.1, 149].map(deepest)).toEqual([140, 150, 150, 140]);
    expect(chosen({ max_depth_mm: 151 })).toBe(chosen({ max_depth_mm: 152.5 }));
    expect(chosen({ max_depth_mm: 20 })).toEqual([]);
  });

  it("take a sheet's own grade, unless the row gives one", () => {
    const grades = (cells) =>
      new Set(sheetCandidates(readValues(sheetColumns, cells), { catalogues }).map(({ steel }) => steel.grade));
    expect(grades({})).toEqual(new Set(['S250GD', 'S320GD']));
    expect(grades({ grade: 'S280GD' })).toEqual(new Set(['S280GD']));
  });

  it.each([
    ['S350GD+Z', 'S350GD'],
    ['s 320 gd + z275', 'S320GD'],
    ['S280GD+AZ150', 'S280GD'],
    ['S250GD+ZA', 'S250GD'],
    ['S350', 'S350GD'],
    ['S355J2', 'S355'],
    ['S 355 MC', 'S355MC'],
    ['DX51D+Z', 'DX51D'],
  ])('read the grade %s', (grade, meant) => {
    expect(chosen({ grade })[0].steel.grade).toBe(meant);
  });

  it.each([
    [{ grade: 'S390GD' }, /grade: "S390GD" is not a known grade; give one of S220GD/],
    [{ shapes: 'C I' }, /shapes: .* not known/],
    [{ catalogue: 'other' }, /catalogue: "other" is not known/],
    [{ catalogue: 'sheets' }, /has only sheets/],
    [{ catalogue: 'sheets', profile: 'T92x0.88' }, /use the kind sheeting/],
    [{ profile: 'C200x60' }, /did you mean C200x60x1.5/],
    [{ profile: 'C200x60x2', shapes: 'Z' }, /is a C, but shapes is Z/],
    [{ profile: 'C200x60x2', max_depth_mm: 150 }, /200 mm deep, but max_depth_mm is 150/],
  ])('refuse %j', (cells, message) => {
    expect(() => chosen(cells)).toThrow(message);
  });
});
