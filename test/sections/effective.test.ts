import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { localBuckling } from '../../engine/steel/en1993/5-effective-section/local-buckling.ts';
import { areaOf } from '../../engine/steel/section/strips.ts';
import { anyDimensions, anyOpen, section, SHEET, sidesOf } from './support.ts';

const winter = (lambda, term) => Math.min(1, (lambda - term) / lambda ** 2);
const slenderness = (b, t, k, fyb = 350) => b / t / (28.4 * Math.sqrt((235 / fyb) * k));
const expectSame = (actual, expected, digits = 7) => expect(actual / expected).toBeCloseTo(1, digits);

/** Of `[area, centre, own length]` along one axis. */
function inertia(parts) {
  const sum = (term) => parts.reduce((total, part) => total + term(part), 0);
  const axis = sum(([area, at]) => area * at) / sum(([area]) => area);
  return { axis, I: sum(([area, at, length]) => area * ((at - axis) ** 2 + length ** 2 / 12)) };
}

describe('a plate (EN 1993-1-5 Tables 4.1 and 4.2)', () => {
  const buckled = (outstand, start, end) =>
    localBuckling({ from: [0, 0], to: [300, 0], width: 300, outstand }, start, end, { t: 1, fyb: 350 });

  it.each([
    [1, 4],
    [0.5, 5.29],
    [0, 7.81],
    [-0.5, 13.4],
    [-1, 23.9],
    [-2, 53.8],
  ])('internal, ψ = %d', (psi, k) => {
    const { kSigma, head, tail } = buckled(false, 1, psi);
    expectSame(kSigma, k, 2);
    const bc = psi < 0 ? 300 / (1 - psi) : 300;
    const beff = winter(slenderness(300, 1, kSigma), 0.055 * (3 + psi)) * bc;
    expectSame(head, (psi < 0 ? 0.4 : 2 / (5 - psi)) * beff);
    expectSame(head + tail, beff + 300 - bc);
    expectSame(buckled(false, psi, 1).tail, head);
  });

  it.each([
    [1, 0.43],
    [0, 0.57],
    [-1, 0.85],
    [-3, 1.83],
  ])('outstand with its tip compressed most, ψ = %d', (psi, k) => {
    const { kSigma, head, tail } = buckled(true, psi, 1);
    const bc = psi < 0 ? 300 / (1 - psi) : 300;
    expectSame(kSigma, k);
    expectSame(head, 300 - bc + winter(slenderness(300, 1, k), 0.188) * bc);
    expect(tail).toBe(0);
  });

  it.each([
    [0.5, 0.688],
    [0, 1.7],
    [-1, 23.8],
  ])('outstand with its root compressed most, ψ = %d', (psi, k) => {
    const { kSigma, head, tail } = buckled(true, 1, psi);
    const bc = psi < 0 ? 300 / (1 - psi) : 300;
    expectSame(kSigma, k, 3);
    expectSame(head, winter(slenderness(300, 1, kSigma), 0.188) * bc);
    expect(tail).toBeCloseTo(300 - bc, 9);
  });
});

describe('worked by hand', () => {
  const U = { shape: 'U', h: 202, b: 61, c: 0, coating: 0, r: 0 };
  const [hw, b, t] = [200, 60, 2];
  const web = winter(slenderness(hw, t, 4), 0.22) * hw;

  it('a U in compression', () => {
    const flange = winter(slenderness(b, t, 0.43), 0.188) * b;
    const { A, shift } = section(U).compression;
    expectSame(A, t * (web + 2 * flange));
    expectSame(shift[0], flange ** 2 / (web + 2 * flange) - b ** 2 / (hw + 2 * b));
    expect(shift[1]).toBe(0);
  });

  it('a U with its web compressed', () => {
    const { axis, I } = inertia([
      [web * t, 0, t],
      [2 * b * t, b / 2, b],
    ]);
    const bent = section(U).bending('left');
    expectSame(bent.sharpI, I);
    expectSame(bent.compressedFibre, axis);
    expectSame(bent.tensionFibre, b - axis);
  });

  it('a U with its tips compressed', () => {
    const tension = b ** 2 / (hw + 2 * b);
    const psi = -tension / (b - tension);
    const kept = tension + (b - tension) * winter(slenderness(b, t, 0.57 - 0.21 * psi + 0.07 * psi ** 2), 0.188);
    const { axis, I } = inertia([
      [hw * t, 0, t],
      [2 * kept * t, kept / 2, kept],
    ]);
    expectSame(section(U).bending('right').W, I / (kept - axis));
  });

  it('a hat with its crown compressed, then its brims', () => {
    const hat = section({ ...U, shape: 'hat', h: 62, b1: 202, b2: 61, webAngle: 90, inverted: false });
    const sagging = inertia([
      [web * t, 0, t],
      [2 * 60 * t, 30, 60],
      [2 * b * t, 60, t],
    ]);
    expectSame(hat.bending('top').W, sagging.I / sagging.axis);
    const brim = winter(slenderness(b, t, 0.43), 0.188) * b;
    const hogging = inertia([
      [2 * brim * t, 0, t],
      [2 * 60 * t, 30, 60],
      [hw * t, 60, t],
    ]);
    expectSame(hat.bending('bottom').sharpI, hogging.I);
  });

  it('a stocky section loses nothing', () => {
    const stocky = section({ h: 100, b: 50, c: 20, t: 4, r: 4 });
    for (const each of [stocky.compression, ...sidesOf(stocky).map((side) => stocky.bending(side))]) {
      expect(each.fullyEffective).toBe(true);
      expect(each.slendernessRatio).toBeLessThan(1);
    }
    expect(stocky.compression.shift).toEqual([0, 0]);
  });

  it('a 2C is two channels, and a Z has the effective section of the same C', () => {
    const [single, pair, zed] = ['C', '2C', 'Z'].map((shape) => section({ shape, t: 1.5 }));
    expectSame(pair.compression.A, 2 * single.compression.A);
    expectSame(pair.bending('top').W, 2 * single.bending('top').W);
    expectSame(zed.compression.A, single.compression.A);
    expectSame(zed.bending('top').W, single.bending('top').W);
    expect(pair.compression.shift).toEqual([0, 0]);
  });
});

describe('against a separate program, written from the guide and EN 1993-1-5', () => {
  // Aeff, then Weff with the top, bottom, left and right compressed.
  // prettier-ignore
  it.each([
    [{ shape: 'C', c1: 20, c2: 20, h: 200, b1: 60, b2: 60, t: 1.5, r: 2.25 }, [257.67, 23769, 23769, 5173, 4535.7]],
    [{ shape: 'C', c1: 20, c2: 12, h: 200, b1: 80, b2: 40, t: 1.5, r: 2 }, [227.91, 22771, 19989, 4411.6, 3569.9]],
    [{ shape: 'C', c1: 25, c2: 25, d: 10, h: 250, b1: 80, b2: 80, t: 1, r: 2 }, [131.02, 15734, 15734, 5372.3, 4116.5]],
    [{ shape: 'Z', c1: 19, c2: 19, h: 200, b1: 68, b2: 60, t: 1.5, r: 2.25 }, [252.06, 23342, 23615, 6216.4, 5469]],
    [{ shape: 'Sigma', c1: 25, c2: 25, h: 400, b1: 100, b2: 100, t: 1.8, r: 3, webOuter: 60, webSlope: 10, webOffset: 8 }, [468.28, 83870, 83870, 15455, 9201.1]],
    [{ shape: 'hat', c1: 0, c2: 15, h: 120, b1: 150, b2: 40, t: 1, r: 2, webAngle: 90 }, [195.29, 8667.8, 12792, 14750, 14750]],
  ])('%j', (dimensions, expected) => {
    const each = section(dimensions);
    const ours = [each.compression.A, ...['top', 'bottom', 'left', 'right'].map((side) => each.bending(side).W)];
    for (const [at, value] of expected.entries()) expectSame(ours[at], value, 3);
  });
});

describe('grooves in a flange, against plate theory', () => {
  const [E, t] = [210000, 0.71];
  const D = (E * t ** 3) / (12 * 0.91);
  const grooved = (count) =>
    section({
      ...SHEET,
      h: 40,
      b1: 160,
      pitch: 240,
      grooves1: { count, width: 16, depth: 6, base: 0, spacing: 160 / (count + 1) },
    });
  const critical = ({ stiffeners }) => stiffeners[0].critical;

  it('two are struts on a strip that is loaded at both, and that the webs restrain', () => {
    const { b1, be, sw, As, Is, lb, kwo, sigma } = critical(grooved(2).compression);
    const hinged = (b1 ** 2 * (3 * be - 4 * b1)) / (6 * D);
    const endRotation = (b1 * (be - b1)) / (2 * D);
    const restrained = hinged - (D * endRotation ** 2) / (be / 2 + sw / 4);
    expectSame(sigma, (2 * Math.sqrt((E * Is) / hinged)) / As, 2);
    expectSame(lb, Math.PI * (E * Is * hinged) ** 0.25, 2);
    expectSame(kwo, Math.sqrt(hinged / restrained));
    expectSame(be, 160 + 2 * (20 - 16), 1);
  });

  it('three stay below the orthotropic plate, and leave the flange ρ be t', () => {
    const bent = grooved(3).bending('top');
    const { bo, be, Is, sigma } = critical(bent);
    expect(sigma).toBeLessThan((2 * Math.PI ** 2 * (Math.sqrt((E * Is * D) / be) + D)) / (bo * be * t));
    const flange = bent.strips.filter(({ panel }) => panel === 'top flange');
    expectSame(areaOf(flange), winter(Math.sqrt(350 / sigma), 0.22) * be * t);
  });
});

describe('flange curling (5.4)', () => {
  const tray = { ...SHEET, h: 25, b1: 40, b2: 300, t: 0.7, pitch: 380 };

  it('follows (5.3a), and lowers the modulus beyond 5 % of the depth', () => {
    const { gross, t } = section(tray);
    const bent = section(tray).bending('top');
    const z = gross.centroid[1];
    const sigma = ((350 * bent.I) / bent.compressedFibre / gross.Iy) * z;
    const wide = bent.curling.find(({ panel }) => panel === 'bottom flange');
    expectSame(wide.u, (2 * sigma ** 2 * wide.bs ** 4) / (210000 ** 2 * t ** 2 * z));
    expectSame(wide.bs, 150, 2);
    expect(wide.u).toBeGreaterThan(0.05 * 25);
    expect(bent.W).toBeLessThan(bent.I / bent.compressedFibre);
  });

  it('has no effect on a purlin', () => {
    expect(section().bending('top').curlingFactor).toBe(1);
  });
});

describe('any section within range', () => {
  it('has effective properties above zero and at most the gross ones', () => {
    fc.assert(
      fc.property(anyDimensions, (dimensions) => {
        const each = section(dimensions);
        const { gross, compression, steel, fya } = each;
        expect(compression.A).toBeGreaterThan(0);
        expect(compression.A).toBeLessThanOrEqual(gross.A);
        expect(fya).toBeGreaterThanOrEqual(steel.fyb);
        expect(fya).toBeLessThanOrEqual((steel.fyb + steel.fu) / 2);
        for (const side of sidesOf(each)) {
          const { I, W, fullyEffective, slendernessRatio } = each.bending(side);
          const [Igr, Wel] = side === 'top' || side === 'bottom' ? [gross.Iy, gross.WelY] : [gross.Iz, gross.WelZ];
          expect(I).toBeLessThanOrEqual(Igr);
          expect(W).toBeGreaterThan(0);
          expect(W, side).toBeLessThanOrEqual(Wel * (1 + 1e-9));
          if (!fullyEffective) expect(slendernessRatio).toBeGreaterThanOrEqual(1);
        }
      }),
      { numRuns: 400 },
    );
  });

  it('is in hogging what it is upside down in sagging', () => {
    fc.assert(
      fc.property(anyDimensions, (dimensions) => {
        const each = section(dimensions);
        expectSame(each.flipped.bending('top').W, each.bending('bottom').W);
        expectSame(each.flipped.bending('bottom').W, each.bending('top').W);
        expectSame(each.flipped.compression.A, each.compression.A);
        expectSame(each.flipped.web.folds?.Is ?? 1, each.web.folds?.Is ?? 1);
        expect(each.flipped.compression.shift[1] + each.compression.shift[1]).toBeCloseTo(0, 6);
      }),
      { numRuns: 200 },
    );
  });

  it('keeps its effective share when scaled', () => {
    const LENGTHS = ['h', 'b1', 'b2', 'c1', 'c2', 'd', 't', 'r', 'webOuter', 'webSlope', 'webOffset'];
    fc.assert(
      fc.property(anyOpen, (dimensions) => {
        const scaled = Object.fromEntries(LENGTHS.map((key) => [key, 2 * dimensions[key]]));
        const [small, large] = [section(dimensions), section({ ...dimensions, ...scaled, coating: 0.08 })];
        expectSame(large.compression.A, 4 * small.compression.A);
        for (const side of sidesOf(small)) expectSame(large.bending(side).W, 8 * small.bending(side).W);
      }),
    );
  });

  it('keeps no more of its area in a stronger steel', () => {
    fc.assert(
      fc.property(anyDimensions, (dimensions) => {
        const [weak, strong] = ['S220GD', 'S350GD'].map((grade) => section({ ...dimensions, grade }).compression.A);
        expect(strong).toBeLessThanOrEqual(weak * (1 + 1e-9));
      }),
    );
  });
});
