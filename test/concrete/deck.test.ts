import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allPass } from '../../engine/check.ts';
import { analyseDeck, momentAt } from '../../engine/concrete/deck.ts';
import { ribbedDeckKind } from '../../kinds/ribbed-deck/kind.ts';
import { pose } from '../support/rows.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';

const whole = (min, max) => fc.integer({ min, max });
const rib = fc.record({
  EI: whole(1, 9).map((k) => k * 1e8),
  GJ: whole(1, 9).map((k) => k * 3e7),
  load: whole(-5, 20),
});
const decks = (maxLength) =>
  fc.record({
    span: whole(3000, 9000),
    spacing: whole(500, 1500),
    flangeRigidity: whole(3000, 80_000),
    ribs: fc.array(rib, { minLength: 1, maxLength }),
  });

const HOGS_NEAR_A_SUPPORT = {
  span: 3000,
  spacing: 500,
  flangeRigidity: 3000,
  ribs: [
    { EI: 4e8, GJ: 15e7, load: 13 },
    { EI: 3e8, GJ: 3e7, load: -5 },
    { EI: 7e8, GJ: 3e7, load: 12 },
    { EI: 1e8, GJ: 3e7, load: -4 },
    { EI: 1e8, GJ: 3e7, load: 0 },
  ],
};

function solve(rows) {
  rows.forEach((pivot, column) => {
    for (const row of rows) {
      if (row === pivot) continue;
      const ratio = row[column] / pivot[column];
      for (let index = column; index < row.length; index++) row[index] -= ratio * pivot[index];
    }
  });
  return rows.map((row, index) => row.at(-1) / row[index]);
}

/** No series: each hinge is a row of pins, and the beams' influence lines close the gap at each pin. */
function pinnedDeck({ span: L, spacing, flangeRigidity, ribs }, count = 30) {
  const e = spacing / 2;
  const pins = ribs
    .slice(1)
    .flatMap((_, hinge) => Array.from({ length: count }, (_, k) => ({ hinge, x: ((k + 0.5) * L) / count })));
  const side = ({ hinge }, index) => (index === hinge ? 1 : index === hinge + 1 ? -1 : 0);
  const sumOver = (items, term) => items.reduce((sum, item, index) => sum + term(item, index), 0);
  const equations = pins.map((p) => [
    ...pins.map((q) => {
      const [a, b] = [Math.min(p.x, q.x), L - Math.max(p.x, q.x)];
      const fromRibs = sumOver(ribs, ({ EI, GJ }, index) => {
        const sign = side(p, index) * side(q, index);
        return (sign * a * b * (L * L - a * a - b * b)) / (6 * L * EI) + (Math.abs(sign) * e * e * a * b) / (L * GJ);
      });
      return fromRibs + (p === q ? (2 * e ** 3 * count) / (3 * flangeRigidity * L) : 0);
    }),
    -sumOver(
      ribs,
      ({ EI, load }, index) => (side(p, index) * load * p.x * (L ** 3 - 2 * L * p.x ** 2 + p.x ** 3)) / (24 * EI),
    ),
  ]);
  const forces = solve(equations);
  return ribs.map(({ load }, index) => ({
    moment: (load * L * L) / 8 + sumOver(pins, (p, k) => (side(p, index) * forces[k] * Math.min(p.x, L - p.x)) / 2),
    torque: sumOver(pins, (p, k) => (Math.abs(side(p, index)) * forces[k] * e) / 2),
  }));
}

describe('the deck analysis', () => {
  it('agrees with a model of beams joined by pins', () => {
    fc.assert(
      fc.property(decks(4), (deck) => {
        const expected = pinnedDeck(deck);
        analyseDeck(deck).ribs.forEach(({ midspanMoment, torque }, index) => {
          expect(Math.abs(midspanMoment - expected[index].moment)).toBeLessThan((0.002 * 20 * deck.span ** 2) / 8);
          expect(Math.abs(torque - expected[index].torque)).toBeLessThan((0.002 * 20 * deck.span * deck.spacing) / 4);
        });
      }),
      { numRuns: 25 },
    );
  });

  it('keeps equilibrium, bounds what it leaves out, and finds the extremes along the span', () => {
    fc.assert(
      fc.property(decks(12), (deck) => {
        const { ribs, remainder } = analyseDeck(deck, 100);
        const total = deck.ribs.reduce((sum, { load }) => sum + (load * deck.span ** 2) / 8, 0);
        const found = ribs.reduce((sum, { midspanMoment }) => sum + midspanMoment, 0);
        expect(Math.abs(found - total)).toBeLessThanOrEqual(ribs.length * remainder);
        const short = analyseDeck(deck, 5);
        ribs.forEach(({ momentSeries, sagging, hogging }, index) => {
          const moments = Array.from({ length: 501 }, (_, step) => momentAt(momentSeries, step / 1000));
          expect(Math.abs(Math.max(...moments) - sagging)).toBeLessThan(2e-5 * 2.5 * deck.span ** 2);
          expect(Math.abs(Math.min(...moments) + hogging)).toBeLessThan(2e-5 * 2.5 * deck.span ** 2);
          expect(Math.abs(short.ribs[index].sagging - sagging)).toBeLessThanOrEqual(short.remainder);
        });
      }),
      { numRuns: 30, examples: [[HOGS_NEAR_A_SUPPORT]] },
    );
  });
});

describe('a ribbed_deck row', () => {
  // prettier-ignore
  const base = {
    spans_m: '5', rib_count: '5', spacing_m: '1', b_mm: '250', h_mm: '250', slab_mm: '50', rib_loads_kn_m: '0 0 10 0 0',
  };
  async function assess(cells) {
    const problem = await pose(ribbedDeckKind, { ...base, ...cells });
    expectSoundWorking(problem, problem.candidates[0]);
    expectSearchIsExhaustive(problem);
    const assessment = problem.assess(problem.candidates[0]);
    return { ...assessment, passes: allPass(assessment.checks, 1) };
  }

  it('says that no strength was checked where it has no resistance', async () => {
    const { passes, assumptions, checks } = await assess({});
    expect(passes).toBe(true);
    expect(assumptions.join()).toContain('no strength was checked');
    expect(checks.map(({ combination }) => combination)).toEqual(['given loads; no strength checked']);
    expect((await assess({ series_terms: '2' })).passes).toBe(false);
  });

  it('holds each rib to its own resistance', async () => {
    const resistances = { rib_hogging_resistance_knm: '1' };
    expect((await assess({ ...resistances, rib_resistance_knm: '4 7 12 7 4' })).passes).toBe(true);
    const { passes, checks } = await assess({ ...resistances, rib_resistance_knm: '4 7 12 6 4' });
    expect([passes, checks[0].combination]).toEqual([false, 'rib 4']);
  });

  it('does not let a sagging resistance carry a hogging moment', async () => {
    const lifted = { rib_loads_kn_m: '-10', rib_resistance_knm: '100' };
    expect((await assess(lifted)).passes).toBe(false);
    expect((await assess({ ...lifted, rib_hogging_resistance_knm: '32' })).passes).toBe(true);
  });

  it('answers to every column', async () => {
    const full = { rib_resistance_knm: '20' };
    // prettier-ignore
    const changes = {
      spans_m: '6', spacing_m: '1.2', b_mm: '200', h_mm: '300', slab_mm: '60', rib_loads_kn_m: '10', rib_k_t: '2',
      rib_k_b: '1 1 2 1 1', rib_resistance_knm: '21', rib_hogging_resistance_knm: '5', series_terms: '5',
    };
    expect([...Object.keys(changes), 'rib_count'].sort()).toEqual(Object.keys(ribbedDeckKind.columns).sort());
    for (const [name, value] of Object.entries(changes)) {
      expect(await assess({ ...full, [name]: value }), name).not.toEqual(await assess(full));
    }
    expect((await assess({ rib_count: '7', rib_loads_kn_m: '1' })).outputs.midspanMoments).toHaveLength(7);
  });

  it.each([
    [{ rib_count: '4' }, /^rib_loads_kn_m: .*each of the 4 ribs/],
    [{ rib_loads_kn_m: '0' }, /^rib_loads_kn_m: /],
    [{ rib_k_t: '1 1 0.5 1 1' }, /^rib_k_t: /],
    [{ b_mm: '1100' }, /^b_mm: 1100/],
    [{ slab_mm: '300' }, /^slab_mm: 300/],
    [{ rib_hogging_resistance_knm: '5' }, /^rib_resistance_knm: /],
    [{ profile: '3x20' }, /^profile: .*5x250x250/],
  ])('refuses %o', async (cells, message) => {
    await expect(pose(ribbedDeckKind, { ...base, ...cells })).rejects.toThrow(message);
  });
});
