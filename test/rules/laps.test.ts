import { describe, expect, it } from 'vitest';
import { visitLapForces } from '../../engine/beam/laps.ts';
import { meshOf, resistingSections } from '../../engine/beam/layout.ts';
import { loadCasesOf } from '../../engine/beam/load-cases.ts';
import { check } from '../../engine/check.ts';
import { hasLoadInLap, lapExcessOf, raisedForLoadInLap } from '../../engine/steel/own/load-in-lap.ts';
import { analysed, layoutOf, loadsOf } from '../beam/support.ts';
import { beamOf, expectSame, workingOf } from './support.ts';

/* Our own rules for laps, on two equal spans. The forces come from statics. */

describe('a lap of 1 m on spans of 6 m', () => {
  const layout = layoutOf([6000, 6000], { joint: 'lapped', lap: 1000 });

  it.each([
    [4980, 1],
    [5020, 1.02],
    [6020, 1.98],
    [6980, 1.02],
    [7020, 1],
  ])('has, under a load at %d mm, %d sections', (x, sections) => {
    const mesh = meshOf(layout, [x]);
    const [node] = mesh.loadNodes;
    const within = mesh.segments.filter((each) => each.sections === 2);
    expectSame(resistingSections(mesh, node, 0), sections);
    expect(hasLoadInLap(mesh)).toBe(sections > 1);
    expect([within[0].start, within.at(-1).start + within.at(-1).length]).toEqual([5000, 7000]);
  });

  it('has no load inside it where one stands on the support', () => {
    expect(hasLoadInLap(meshOf(layout, [6000]))).toBe(false);
  });

  /** The places and moments of the piece that runs on into the second span, the beam being prismatic. */
  function runningPiece(line, points) {
    const analysis = analysed(layout, loadsOf(line, points));
    const { mesh } = analysis;
    const { diagram } = loadCasesOf(analysis, undefined).find(({ stiffLaps }) => !stiffLaps);
    const found = [];
    visitLapForces(mesh, diagram, (segment, offset, M, _, isTail) => {
      const { start, bay } = mesh.segments[segment];
      if (bay === 1 && !isTail) found.push({ x: start + offset - 6000, M });
    });
    return found;
  }

  it.each([6980, 7020])('is checked up to its end and no further, with a load at %d mm', (at) => {
    const places = runningPiece({}, [{ action: 'dead', force: 1000, at }]).map(({ x }) => x);
    expect([Math.min(...places), Math.max(...places)]).toEqual([0, 1000]);
  });

  it.each([
    [950, 950],
    [1050, 1000],
  ])('whose running piece has no shear at %d mm is checked for its moment at %d mm', (level, x) => {
    // Under q = 1 and a support moment Ms, that piece's shear is 3000 - x + Ms / 2000 - Ms / 6000.
    const Ms = 3000 * (level - 3000);
    const force = (-Ms - 6000 ** 2 / 8) / ((3 * 6000) / 32);
    const moments = runningPiece({ dead: 1 }, [{ action: 'dead', force, at: 3000 }]).map(({ M }) => M);
    expectSame(Math.max(...moments), Ms / 2 + level * x - x ** 2 / 2);
  });
});

describe('a point load halfway along a lap', () => {
  const [L, lap, x, McRd] = [6000, 1000, 5500, 1e7];

  /** P stands in the lap, and Q in the middle of the other span. The beam is prismatic. */
  function loaded(P, Q) {
    const points = [
      { action: 'dead', force: P, at: x },
      { action: 'dead', force: Q, at: 1.5 * L },
    ];
    const analysis = analysed(layoutOf([L, L], { joint: 'lapped', lap }), loadsOf({}, points));
    const cases = loadCasesOf(analysis, undefined).filter(({ stiffLaps }) => !stiffLaps);
    const support = (-P * x * (L ** 2 - x ** 2)) / (4 * L ** 2) - (3 * Q * L) / 32;
    const M = (P * x * (L - x)) / L + (support * x) / L;
    return {
      ...lapExcessOf(analysis.mesh, cases, 0, { at: () => ({ McRd }) }),
      shared: M / 1.5,
      piece: M - support / 4,
      atLapEnd: (M * (L - lap)) / x,
      inOtherSpan: (Q * L) / 4 + support / 2,
    };
  }

  it("sets the piece that runs on against the span's greatest shared moment", () => {
    const { factor, piece, atLapEnd } = loaded(10_000, 0);
    expectSame(factor, piece / atLapEnd);
  });

  it("or, where the span hardly sags, against a quarter of the beam's greatest", () => {
    const { factor, piece, inOtherSpan } = loaded(22_000, 10_000);
    expectSame(factor, piece / (inOtherSpan / 4));
  });

  it('adds what that piece carries beyond its share', () => {
    const { underLoad, piece, shared } = loaded(10_000, 0);
    expectSame(underLoad, (piece - shared) / McRd);
  });

  it('adds nothing where that piece carries less than its share', () => {
    const { underLoad, piece, shared } = loaded(8000, 10_000);
    expect(Math.abs(piece)).toBeLessThan(Math.abs(shared));
    expect(underLoad).toBe(0);
  });
});

it.each([
  ['bending_crippling', '', 0.3, 0.8 + 0.3],
  ['bending_crippling', '', 0.01, 0.8 * 1.05],
  ['bending_shear', '', 0.3, 0.8 * 1.05],
  ['lap_bending_shear', '', 0.3, 0.8],
  ['shear', 'N', 0.3, 0.8],
])('%s, of unit "%s", under a factor of 1.05 and a further moment of %d', (name, unit, underLoad, sum) => {
  const [raised] = raisedForLoadInLap([check(name, '', 0.8, 1.25, unit, '')], { factor: 1.05, underLoad });
  expectSame(raised.utilisation, sum / 1.25);
});

describe('within a lap, an unrestrained Z meets its moments with', () => {
  /** Over the middle support under a line load, by virtual work, the lap being twice as stiff. */
  function hogging(L, lap, q) {
    const along = (integral) => (integral(1 - lap / L) + integral(1)) / 2;
    return (q * L ** 2 * along((x) => x ** 3 / 6 - x ** 4 / 8)) / along((x) => x ** 3 / 3);
  }

  async function shear(L, lap, loads) {
    const cells = { restraint: 'none', spans_m: `2x${L / 1000}`, joint: 'lapped', lap_m: lap / 1000, ...loads };
    const { check, value } = workingOf(await beamOf({ shape: 'Z', t: 1.2, mass: 1e-12 }, cells));
    const [sum, moments, flanges] = ['u', 'u_NM', 'm_f'].map((symbol) => value(symbol, 'bending_shear'));
    // EN 1993-1-3 (6.27), solved for the shear.
    return (check.shear.resistance * (1 + Math.sqrt((sum - moments) / (1 - flanges)))) / 2;
  }

  it("the tail's shear, where the lap is short", async () => {
    const [L, lap, q] = [4000, 300, 6];
    const M = hogging(L, lap, q);
    expectSame(await shear(L, lap, { uls_kn_m: q }), M / (2 * lap));
  });

  it("the beam's shear less the tail's, where the lap is long", async () => {
    const [L, lap, q] = [2000, 800, 18];
    const M = hogging(L, lap, q);
    expectSame(await shear(L, lap, { uls_kn_m: q }), (q * L) / 2 + M / L - M / (2 * lap));
  });

  it("the share of 1.1 sections, under a load a tenth of the lap from the lap's end", async () => {
    const [L, lap, at, P] = [2000, 500, 1550, 1.35 * 24_000];
    // The prismatic beam governs, as it sags more there.
    const M = (P * at * (L ** 2 - at ** 2)) / (2 * L ** 2);
    expectSame(await shear(L, lap, { point_loads: 'dead:24@1.55 dead:24@2.45' }), (P * at + M) / L / 1.1);
  });
});
