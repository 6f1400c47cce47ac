import { describe, expect, it } from 'vitest';
import { effectiveBearing } from '../../engine/steel/en1993/6.1-resistance/crippling-several-webs.ts';
import { cripplingFactors } from '../../engine/steel/en1993/6.1-resistance/crippling-single-web.ts';
import {
  cripplingExclusion,
  cripplingResistance,
  writeCrippling,
} from '../../engine/steel/en1993/6.1-resistance/crippling.ts';
import { isClose, shearImbalance } from '../../engine/steel/en1993/6.1-resistance/local-force.ts';
import { expectSoundSteps, folds, web } from './support.ts';

const plain = { stiffenedFlanges: false };
const held = { rotationPrevented: true };

describe('a single web', () => {
  // Worked by hand for hw/t = 60 and t = 2, as Rw / (t² fyb).
  it.each([
    ['end', {}, 50, true, false, 10.05],
    ['end, long bearing', {}, 200, true, false, 16.08],
    ['end, no lips', plain, 120, true, false, 8.74473],
    ['end, no lips, long bearing', plain, 122, true, false, 8.88136],
    ['interior', {}, 120, false, false, 19.15279],
    ['interior, long bearing', {}, 122, false, false, 19.16628],
    ['opposed at an end', {}, 50, true, true, 7.15313],
    ['opposed inside', {}, 50, false, true, 17.88189],
    ['held at an end', held, 50, true, false, 15.444],
    ['held inside', held, 50, false, false, 19.93344],
    ['held, opposed at an end', held, 50, true, true, 12.58345],
    ['held, opposed inside', held, 50, false, true, 26.941],
  ])('%s', (_, changes, bearing, nearEnd, opposed, coefficient) => {
    const crippling = cripplingResistance(web({ ...changes, count: 2 }), { bearing, nearEnd, opposed }, 1.1);
    expect((1.1 * crippling.RwRd) / (2 * 4 * 228)).toBeCloseTo(coefficient, 4);
    expectSoundSteps(writeCrippling, crippling);
  });

  it.each([
    ['k2', { r: 1 }, 1],
    ['k2', { r: 8 }, 0.55],
    ['k2', { r: 10 }, 0.5],
    ['k3', { phi: 45 }, 0.775],
    ['k5', { r: 1 }, 1],
    ['k5', { r: 6 }, 0.88],
    ['k1', { fyb: 456 }, 0.67],
    ['k4', { fyb: 456 }, 0.78],
    ['k5star', { fyb: 342 }, 0.695],
    ['k5star', { fyb: 456 }, 0.6],
    ['k7', { hw: 270 }, 1.18],
    ['k7', { hw: 360 }, 1.2],
    ['k8', { hw: 130, fyb: 456 }, 0.5],
    ['k8', { hw: 266, fyb: 456 }, 0.45],
    ['k10', { hw: 173, fyb: 456 }, 0.44],
  ])('%s with %o is %d', (name, changes, expected) => {
    expect(cripplingFactors(web(changes))[name]).toBeCloseTo(expected, 12);
  });
});

describe('several webs', () => {
  // t = 0.5 and r = 2: t² √(fyb E) = 0.25 · 7000, and the factors of radius and slope are 0.8 and 3.4.
  const thin = { t: 0.5, hw: 50, fyb: 700 / 3 };
  const common = 1750 * 0.8 * 3.4;
  it.each([
    ['sheet', { nearEnd: true, opposed: false }, 0.075 * (0.5 + Math.sqrt(0.4))],
    ['sheet', { nearEnd: false, opposed: true, betaV: 0 }, 0.075 * (0.5 + Math.sqrt(0.4))],
    ['sheet', { nearEnd: false, opposed: false, betaV: 0 }, 0.15 * 2.5],
    ['hat', { nearEnd: true, opposed: false }, 0.057 * (0.5 + Math.sqrt(0.4))],
    ['hat', { nearEnd: false, opposed: false, betaV: 0.1 }, 0.115 * 2.5],
  ])('of a %s under %o', (family, force, factor) => {
    const crippling = cripplingResistance(web({ ...thin, family }), { bearing: 100, ...force }, 1);
    expect(crippling.RwRd).toBeCloseTo(common * factor, 8);
    expectSoundSteps(writeCrippling, crippling);
  });

  it.each([
    [100, 0.2, 100],
    [100, 0.25, 55],
    [100, 0.3, 10],
    [100, undefined, 10],
    [250, 0, 200],
    [6, 1, 6],
  ])('a bearing of %d mm at betaV %s counts as %d mm', (bearing, betaV, expected) => {
    expect(effectiveBearing({ bearing, nearEnd: false, opposed: false, betaV })).toBeCloseTo(expected, 9);
  });

  it('compares the sizes of the shear forces', () => {
    expect([shearImbalance(-3, 5), shearImbalance(5, -3), shearImbalance(4, 0), shearImbalance(0, 0)]).toEqual([
      0.25, 0.25, 1, 0,
    ]);
  });
});

it.each([
  ['top', 1.25],
  ['bottom', 0.985],
  [undefined, 0.985],
])('a stiffened web loaded on flange %s is %d times as strong', (flange, kappa) => {
  const force = { bearing: 50, nearEnd: true, opposed: false, flange };
  const stiffened = cripplingResistance(web({ folds: folds() }), force, 1);
  expect(stiffened.RwRd / cripplingResistance(web(), force, 1).RwRd).toBeCloseTo(kappa, 12);
  expectSoundSteps(writeCrippling, stiffened);
});

it('counts a distance up to 1.5 hw as close', () => {
  expect([isClose(web(), 180), isClose(web(), 181)]).toEqual([true, false]);
});

describe('the range of the rules', () => {
  it.each([
    [{ hw: 400 }, { hw: 402 }, /hw\/t is 201.*at most 200/],
    [{ r: 12 }, { r: 12.2 }, /r\/t is 6.1.*at most 6/],
    [{ phi: 45 }, { phi: 44 }, /slope is 44/],
    [{ phi: 90 }, { phi: 91 }, /slope is 91/],
    [{ family: 'sheet', r: 20 }, { family: 'sheet', r: 21 }, /r\/t is 10.5.*6\.1\.7\.3/],
    [{ family: 'hat', phi: 60, hw: 346 }, { family: 'hat', phi: 60, hw: 348 }, /hw\/t is 174.*173\.2/],
    [{ folds: folds({ eMax: 4.2 }) }, { folds: folds({ eMax: 4 }) }, /emax\/t is 2,/],
    [{ folds: folds({ eMax: 23.8 }) }, { folds: folds({ eMax: 24 }) }, /emax\/t is 12,/],
    [{ folds: folds() }, { folds: folds({ straddle: false }) }, /needs cleats/],
  ])('ends between %o and %o', (inside, outside, reason) => {
    expect(cripplingExclusion(web(inside))).toBeUndefined();
    expect(cripplingExclusion(web(outside))).toMatch(reason);
  });
});
