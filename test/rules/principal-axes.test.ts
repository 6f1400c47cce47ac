import { describe, expect, it } from 'vitest';
import { principalBending } from '../../engine/steel/en1993/6.1-resistance/biaxial.ts';
import { principalFactors } from '../../engine/steel/en1993/6.1-resistance/principal.ts';
import { section } from '../sections/support.ts';
import { beamOf, expectSame, workingOf } from './support.ts';

/** A plain Z whose centre line has sharp corners, with its properties in closed form. */
function plainZ(h, b, t) {
  const [Iy, Iz, Iyz] = [(t * h ** 3) / 12 + (b * t * h ** 2) / 2, (2 * t * b ** 3) / 3, (t * h * b ** 2) / 2];
  const angle = Math.atan((2 * Iyz) / (Iy - Iz)) / 2;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const [Iu, Iv] = [Iy + Iyz * Math.tan(angle), Iz - Iyz * Math.tan(angle)];
  // From the minor axis to a corner, and to a tip.
  const [corner, tip] = [(h / 2) * sin, b * cos - (h / 2) * sin];
  return {
    made: section({ shape: 'Z', h: h + t, b: b + t / 2, c: 0, t, r: -t / 2, coating: 0 }),
    top: { along: Iy / (h / 2), principal: Iu / ((h / 2) * cos + b * sin) },
    right: { along: Iz / b, principal: Iv / tip },
    ...{ Iv, sin, cos, corner, tip },
  };
}

/** The shares of the principal modulus that the fibres keep, given those that they keep about y or z. */
function principalShares(z, side, com, ten) {
  const { along, principal } = z[side];
  const [Wcom, Wten] = [com * along, ten * along];
  const factors = principalFactors(z.made, { side, Wcom, Wten, fullyEffective: false });
  return [(factors.com * Wcom) / principal, (factors.ten * Wten) / principal];
}

const near = (shares) => shares.map((each) => expect.closeTo(each, 6));

describe('about a principal axis, a Z', () => {
  it.each(['top', 'right'])('with its %s compressed loses the same share as about y or z, and gains none', (side) => {
    const z = plainZ(100, 30, 3);
    expect(principalShares(z, side, 0.8, 1.1)).toEqual(near([0.8, 1]));
    expect(principalShares(z, side, 1.1, 0.7)).toEqual(near([1, 0.7]));
  });

  it('loses part of a slender web, which a moment about z leaves unstressed', () => {
    const [h, b] = [480, 13];
    const z = plainZ(h, b, 1);
    const { Iv, sin, cos, corner, tip } = z;
    // EN 1993-1-5 Table 4.1 at ψ = -1. The gap starts 0.4 beff from the compressed corner.
    const lambda = (h / (28.4 * Math.sqrt((235 / 350) * 23.9))) * Math.sqrt(corner / tip);
    const rho = (lambda - 0.11) / lambda ** 2;
    const gap = ((1 - rho) * h) / 2;
    const [from, to] = [corner * (1 - 0.4 * rho), corner * 0.6 * rho];
    const area = h + 2 * b - gap;
    const shift = (gap * (from + to)) / 2 / area;
    // The walls also bend about their own middle planes.
    const whole = Iv + (h * cos ** 2 + 2 * b * sin ** 2) / 12;
    const I = whole - gap * ((from ** 2 + from * to + to ** 2) / 3 + cos ** 2 / 12) - area * shift ** 2;
    const shares = [tip + shift, tip - shift].map((fibre) => I / fibre / (whole / tip));
    expect(Math.max(...shares)).toBeLessThan(0.995);
    expect(principalShares(z, 'right', 1, 1)).toEqual(near(shares));
  });
});

it.each([
  [8000, 12_000, 8000, 12_000],
  [9000, 7000, 9000, 7000],
  [11_000, 12_000, 10_000, 12_000],
  [8000, 16_000, 8000, 15_000],
])('of gross moduli of 10000 and 15000, effective ones of %d and %d count as %d and %d', (Wcom, Wten, com, ten) => {
  const fibres = [60, -40].map((z) => ({ y: 0, z }));
  const gross = { principal: { Iy: 600_000, fibres } };
  const { amplifier, drift, Weff } = principalBending({ gross }, 'top', { Wcom, Wten });
  expectSame(amplifier / 10_000 - drift, 1 / com);
  expectSame(amplifier / 15_000 + drift, 1 / ten);
  expectSame(Weff, Math.min(com, ten));
});

describe('the web of an unrestrained Z', () => {
  const checked = async (cells) => workingOf(await beamOf({ shape: 'Z', t: 1.2 }, { restraint: 'none', ...cells }));

  it('loses to shear from half its resistance, EN 1993-1-3 (6.27)', async () => {
    const { resistance } = (await checked({ spans_m: '2x2', uls_kn_m: 1 })).check.shear;
    // Beside the middle support of two spans, V = 5 q L / 8.
    const { value } = await checked({ spans_m: '2x2', uls_kn_m: (0.53 * resistance) / 1250 });
    const [sum, moments, flanges] = ['u', 'u_M', 'm_f'].map((symbol) => value(symbol, 'bending_shear'));
    expectSame(sum, moments + (1 - flanges) * (2 * 0.53 - 1) ** 2);
  });

  it.each([
    ['2.05+2+2', 2050],
    ['2+2+2.05', 4000],
  ])('on spans of %s m is worst at %d mm, beside the longer', async (spans_m, x) => {
    const { check, value } = await checked({ spans_m, uls_kn_m: 10, bearing_mm: 100 });
    for (const name of ['bending_shear', 'bending_crippling']) {
      expect(check[name].clause).toMatch(/^Own rule/);
      expectSame(value('x', name), x);
    }
  });
});
