import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { profileDrawing } from '../../engine/steel/candidate/drawing.ts';
import { traceSection } from '../../engine/steel/candidate/working.ts';
import { expectSoundWorking } from '../support/working.ts';
import { anyDimensions, builtIn, section, sidesOf } from './support.ts';

/** Evaluates every formula of the section's working against its value. */
function workingOf(each, states = ['compression', ...sidesOf(each)]) {
  const assess = (_, trace) => {
    if (trace) traceSection(trace, each, states);
    return { checks: [] };
  };
  return expectSoundWorking({ assess }, each);
}

const valuesOf = (steps, name) => steps.filter(({ symbol }) => symbol === name).map(({ value }) => value);

describe("a section's working", () => {
  it('has finite values, formulas that give them, and ends in the properties that are used', () => {
    fc.assert(
      fc.property(anyDimensions, (dimensions) => {
        const each = section(dimensions);
        const { topics, figures } = workingOf(each);
        expect([...topics.values()].flat().filter(({ value }) => !Number.isFinite(value))).toEqual([]);
        expect(valuesOf(topics.get('Effective section in compression'), 'A_eff')).toEqual([each.compression.A]);
        const [, sagging] = [...topics].find(([topic]) => topic.includes('top'));
        expect(sagging.at(-1).value).toBe(each.bending('top').W);
        expect(figures).toHaveLength(topics.size);
      }),
      { numRuns: 60 },
    );
  });

  it('shows like flanges once, with the first pass and the settled stiffener of Example 3.2', () => {
    const steps = workingOf(section({ h: 250, c: 21, t: 1.5 })).topics.get('Effective section in compression');
    expect(valuesOf(steps, 'b_p')).toEqual([58.5, 20.25, 248.5]);
    expect(steps[0].meaning).toBe('Width of the top flange and bottom flange');
    expect([...valuesOf(steps, 'χ_d,1'), ...valuesOf(steps, 'χ_d')]).toEqual([
      expect.closeTo(0.642, 3),
      expect.closeTo(0.66, 3),
    ]);
  });

  it('shows the stiffeners of a sheet buckling together', async () => {
    const { topics } = workingOf(await builtIn('sheets', 'T92x0.88'), ['top']);
    const steps = topics.get('Effective section, top side compressed');
    expect(valuesOf(steps, 'σ_cr,mod')).toEqual([expect.closeTo(298, -0.5), expect.closeTo(298, -0.5)]);
  });

  it('says when a lip is ignored, and when the strengths are those of thin strip', () => {
    const meanings = workingOf(section({ c1: 10, grade: 'S235' }), [])
      .topics.get('Section properties')
      .map(({ meaning }) => meaning);
    expect(meanings.filter((meaning) => /ignored|0\.9/.test(meaning))).toHaveLength(2);
  });

  it('draws what is lost and what is thinned', () => {
    const materials = (each) => [
      ...new Set(workingOf(each, ['top']).figures[1].shapes.flatMap(({ material }) => material ?? [])),
    ];
    expect(materials(section({ t: 1.5 }))).toEqual(['ineffective', 'steel', 'thinned']);
    expect(materials(section({ h: 100, t: 4 }))).toEqual(['steel']);
  });
});

describe("a profile's drawing", () => {
  it("measures the catalogue's dimensions", () => {
    const KEYS = { h: 'h', b_1: 'b1', b_2: 'b2', c_1: 'c1', c_2: 'c2', c: 'c2', d: 'd', pitch: 'pitch' };
    fc.assert(
      fc.property(anyDimensions, (dimensions) => {
        const each = section(dimensions);
        const named = profileDrawing(each).dimensions.filter(({ symbol }) => symbol);
        expect(named.length).toBeGreaterThanOrEqual(3);
        for (const { symbol, from, to, side } of named) {
          const axis = side === 'above' || side === 'below' ? 0 : 1;
          expect(Math.abs(to[axis] - from[axis]), symbol).toBeCloseTo(each.profile[KEYS[symbol]], 9);
        }
      }),
    );
  });
});
