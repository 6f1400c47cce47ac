import { describe, expect, it } from 'vitest';
import { meshOf } from '../../engine/beam/layout.ts';
import { sheetWeb } from '../../engine/steel/en1993/5-effective-section/sheet-web.ts';
import { MomentZones } from '../../engine/steel/en1993/6.1-resistance/moment-zones.ts';
import { partiallyPlasticModulus } from '../../engine/steel/en1993/6.1-resistance/tension-reserve.ts';
import { layoutOf } from '../beam/support.ts';
import { expectSame } from './support.ts';

describe('the tension zone of a tee', () => {
  // A flange of 40 mm on a web of 100 mm, both 1 mm thick, at z = 0 and below.
  const depth = (100 * 50) / 140;
  const I = 100 ** 3 / 3 - 140 * depth ** 2;
  const tee = {
    strips: [
      { from: [-20, 0], to: [20, 0], thickness: 1 },
      { from: [0, 0], to: [0, -100], thickness: 1 },
    ],
    ...{ side: 'top', centroid: [0, -depth], compressedFibre: depth, curlingFactor: 1 },
    ...{ I, sharpI: I, Wcom: I / depth, Wten: I / (100 - depth) },
  };
  // The forces balance with the axis 30 mm down: the flange, an elastic core of 60 mm, and 40 mm at yield.
  const Wpp = 40 * 30 + 60 ** 2 / 6 + 40 * 50;

  // At ψ = -1, EN 1993-1-5 (4.2) takes width from λ = 0.874.
  it.each([
    ['yields', -1.05, 0.87, false],
    ['stays elastic', -1.05, 0.88, false],
    ['yields', -0.95, 0.88, false],
    ['yields', -1.05, 0.88, true],
  ])('%s beside a plate of ψ = %d and λ = %d, an outstand: %s', (state, psi, lambdaRed, outstand) => {
    const modulus = partiallyPlasticModulus({ ...tee, plates: [{ psi, lambdaRed, plate: { outstand } }] });
    expect(modulus).toEqual(state === 'yields' ? expect.closeTo(Wpp, 4) : undefined);
  });
});

describe('shear lag takes the length of EN 1993-1-5 Figure 3.1', () => {
  function lengthsAt(layout, places) {
    const mesh = meshOf(layout, []);
    const zones = new MomentZones(mesh);
    return places.map((x) => {
      const segment = mesh.segments.findLastIndex(({ start }) => start <= x);
      return Math.round(zones.lengths[zones.at(segment, x - mesh.segments[segment].start)]);
    });
  }

  it('for an inner support up to a quarter of the span from it', () => {
    const places = [10, 2990, 3010, 4990, 5010, 6990, 7010, 8990, 9010];
    const lengths = [3400, 3400, 2000, 2000, 2800, 2800, 2000, 2000, 3400];
    expect(lengthsAt(layoutOf([4000, 4000, 4000]), places)).toEqual(lengths);
  });

  it('for the nearer overhang, where those of both ends reach past midspan', () => {
    const layout = layoutOf([2000], { overhangLeft: 1500, overhangRight: 1200 });
    expect(lengthsAt(layout, [-1400, 990, 1010, 3100])).toEqual([3000, 3000, 2400, 2400]);
  });
});

describe("λe / λe0 of a flat in a sheet's web", () => {
  const [width, t, fyb] = [60, 1, 350];
  const seff0 = 0.76 * t * Math.sqrt(210_000 / fyb);

  function ratio(psi) {
    const web = { flats: [{ from: [0, 0], to: [0, width], width, outstand: false }], stiffeners: [] };
    const stressAt = ([, depth]) => 1 - ((1 - psi) * depth) / width;
    return sheetWeb(web, { t, fyb, stressAt }, width / (1 - psi)).flats[0].ratio;
  }

  it('in pure bending is its compressed length over the effective ones of EN 1993-1-3 (5.33)', () => {
    expectSame(ratio(-1), width / 2 / (seff0 + 1.5 * seff0));
  });

  it('in nearly even compression is that of a plate to EN 1993-1-5 4.4, which is more', () => {
    const lambda = width / t / (28.4 * Math.sqrt(235 / fyb) * Math.sqrt(8.2 / (1.05 + 0.7)));
    expectSame(ratio(0.7), lambda / (0.5 + Math.sqrt(0.085 - 0.055 * 0.7)));
  });
});
