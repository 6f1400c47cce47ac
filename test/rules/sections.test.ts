import { describe, expect, it } from 'vitest';
import { localBuckling } from '../../engine/steel/en1993/5-effective-section/local-buckling.ts';
import { expectWithin } from '../restraints/within.ts';
import { section, SHEET } from '../sections/support.ts';
import { expectSame } from './support.ts';

/* EN 1993-1-3 sections 3 and 5, as Semko's guide gives them. */

const E = 210_000;
const { sqrt } = Math;

describe('the average yield strength', () => {
  it.each([
    ['rolled', 10, 7],
    ['pressed', 10, 5],
    ['rolled', 10.1, 0],
  ])('of a %s C with bends of %d mm gains %d t² a bend', (forming, r, k) => {
    const { fya, gross } = section({ forming, r, coating: 0 });
    expectSame(fya, 350 + ((420 - 350) * k * 4 * 2 ** 2) / gross.A);
  });
});

describe('a plate', () => {
  const buckled = (outstand, start, end) =>
    localBuckling({ from: [0, 0], to: [400, 0], width: 400, outstand }, start, end, { t: 1, fyb: 350 });

  it.each([
    [false, 1, -0.95, 7.81 + 6.29 * 0.95 + 9.78 * 0.95 ** 2],
    [false, 1, -1.05, 5.98 * 2.05 ** 2],
    // Beyond the last column of its table, each factor is held.
    [false, 1, -4, 5.98 * 16],
    [true, -4, 1, 0.57 + 0.21 * 3 + 0.07 * 9],
    [true, 1, -2, 23.8],
  ])('outstand %s, stressed from %d to %d, has kσ = %d', (outstand, start, end, k) => {
    expectSame(buckled(outstand, start, end).kSigma, k);
  });

  it('is reduced beyond ψ = -3 as it is there', () => {
    const { rho, lambda } = buckled(false, 1, -4);
    expectSame(rho, 1 / lambda);
  });

  it.each([
    [false, 1, 0.5 + sqrt(0.25 - 0.055 * 4)],
    [false, -1, 0.5 + sqrt(0.25 - 0.055 * 2)],
    [false, -4, 1],
    [true, 1, 0.673],
  ])('outstand %s, at ψ = %d, has λe0 = %d', (outstand, psi, limit) => {
    const { lambda, ratio } = buckled(outstand, 1, psi);
    expectSame(lambda / ratio, limit);
  });
});

it('a lip below λd = 0.65 keeps all its thickness, and may set the slenderness of the section', () => {
  const { stiffeners, slendernessRatio } = section({ h: 100, b: 60, c: 16, t: 5, r: 4 }).compression;
  const [{ lambda, chi }] = stiffeners;
  expect([lambda < 0.65, chi]).toEqual([true, 1]);
  expectSame(slendernessRatio, lambda / 0.65);
});

it.each(['r', 'grooveRadius', 'foldRadius'])("a sheet's %s may be 0.04 t E / fyb", (radius) => {
  const sheet = { ...SHEET, t: 0.5, coating: 0 };
  expect(section({ ...sheet, [radius]: 12 }).exclusion).toBeUndefined();
  expect(section({ ...sheet, [radius]: 12.1 }).exclusion).toContain('r/t is');
});

const SHARP = { ...SHEET, coating: 0, r: 0, grooveRadius: 0, foldRadius: 0 };

/** Even a sharp corner has a radius of t / 2 on its centre line, which shortens each flat a little (Figure 5.1). */
const expectAsDrawn = (actual, expected) => expectWithin(0.25, actual, expected);

describe('grooves in a flange, 5.5.3.4.2', () => {
  const t = 0.75;
  /** Each groove is a V of two legs of 10 mm, 6 mm deep. */
  const grooved = (count, b1, changes = {}) => {
    const grooves1 = { count, width: 16, depth: 6, base: 0, spacing: b1 / (count + 1), ...changes };
    return section({ ...SHARP, h: 40, b1, pitch: b1 + 80, grooves1 }).bending('top').stiffeners[0].critical;
  };

  it.each([
    [160, 15 * t],
    [52, 9],
  ])('one in a flange of %d mm bends with %d mm of each flat', (b1, strip) => {
    const [groove, flats] = [20 * t, 2 * strip * t];
    const expected = (groove * 6 ** 2) / 12 + (flats * t ** 2) / 12 + ((groove * flats) / (groove + flats)) * 3 ** 2;
    expect(grooved(1, b1).Is / expected).toBeCloseTo(1, 2);
  });

  it('one that is wider than its flats takes bp = (3 bp + br) / 4', () => {
    expectAsDrawn(grooved(1, 100, { width: 60, base: 44 }).bp, (3 * 20 + 60) / 4);
  });

  it('one that buckles in waves over twice as long as the web has all of kwo', () => {
    const { lb, sw, kw } = grooved(1, 160);
    const bd = 2 * 72 + 20;
    expect(lb).toBeGreaterThan(2 * sw);
    expectAsDrawn(kw, sqrt((sw + 2 * bd) / (sw + 0.5 * bd)));
  });

  it('three buckle with the whole flange', () => {
    const [bo, be] = [160, 160 + 3 * 4];
    const Is = 60 * t * (6 ** 2 / 12 + (3 - (60 * 3) / be) ** 2);
    expectAsDrawn(grooved(3, bo).sigma, 1.8 * E * sqrt((Is * t) / (bo ** 2 * be ** 3)) + (3.6 * E * t ** 2) / bo ** 2);
  });
});

describe('a web with one fold, 5.5.3.4.3 and 5.5.3.4.4', () => {
  const t = 0.5;
  // 200 mm deep. The fold runs from 50 to 56 mm below the top flange, and is 10 mm long.
  // prettier-ignore
  const sheet = { ...SHARP, t, h: 200 + t, b1: 160, b2: 100, pitch: 276, webFolds: [[0, 50], [8, 56]] };

  it('has effective widths that grow with their depth', () => {
    const { webs, hc: ec } = section(sheet).bending('top');
    const s0 = 0.76 * t * sqrt(E / 350);
    const [upper, lower] = webs[0].flats;
    expectAsDrawn(upper.head, s0);
    expectAsDrawn(upper.far, (1 + (0.5 * 50) / ec) * s0);
    expectAsDrawn(lower.head, (1 + (0.5 * 56) / ec) * s0);
    expectAsDrawn(lower.far, 1.5 * s0);
  });

  it('buckles over 0.9 of its developed length', () => {
    const { As, Is, sigma } = section(sheet).bending('top').stiffeners[0].critical;
    const s1 = 0.9 * (50 + 10 + 144);
    const s2 = s1 - 50 - 5;
    expectAsDrawn(sigma, (1.05 * E * sqrt(Is * t ** 3 * s1)) / (As * s2 * (s1 - s2)));
  });

  it('buckles together with a groove in the flange', () => {
    const grooves1 = { count: 1, width: 16, depth: 6, base: 0, spacing: 0 };
    const { stiffeners, hc: ec } = section({ ...sheet, grooves1 }).bending('top');
    const [flange, web] = ['flange', 'web'].map((role) => stiffeners.find(({ part }) => part.panel.role === role));
    expectAsDrawn(flange.interaction.beta, 1 - 53 / ec);
    const ratio = (flange.interaction.beta * flange.critical.sigma) / web.critical.sigma;
    expectSame(flange.sigma, flange.critical.sigma / (1 + ratio ** 4) ** 0.25);
  });
});

it('a curled flange moves inward by two thirds of its curling beyond 5 % of the depth', () => {
  const { strips, curling, curlingFactor } = section({
    ...SHARP,
    h: 25.7,
    b1: 40,
    b2: 160,
    t: 0.7,
    pitch: 240,
  }).bending('top');
  const rise = (2 / 3) * (curling.find(({ panel }) => panel === 'bottom flange').u - 0.05 * 25);
  const top = Math.max(...strips.map(({ from }) => from[1]));
  function modulus(lift) {
    const parts = strips.map(({ from, to, thickness, panel }) => ({
      area: thickness * Math.hypot(to[0] - from[0], to[1] - from[1]),
      level: (from[1] + to[1]) / 2 + (panel === 'bottom flange' ? lift : 0),
      height: to[1] - from[1] || thickness,
    }));
    const sum = (term) => parts.reduce((total, part) => total + part.area * term(part), 0);
    const axis = sum(({ level }) => level) / sum(() => 1);
    return sum(({ level, height }) => (level - axis) ** 2 + height ** 2 / 12) / (top - axis + 0.35);
  }
  expect(rise).toBeGreaterThan(0.1);
  expect(curlingFactor).toBeCloseTo(modulus(rise) / modulus(0), 4);
});

it('flanges curl under the moment of first yield, also where that is in tension', () => {
  const hat = section({ shape: 'hat', h: 100, b1: 100, b2: 22, c: 0, t: 4, r: 4, webAngle: 90, inverted: false });
  expect(hat.bending('top').curling.find(({ z }) => z < 0).sigma / 350).toBeCloseTo(1, 1);
});
