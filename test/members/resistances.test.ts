import { describe, expect, it } from 'vitest';
import { compressionResistance, writeCompression } from '../../engine/steel/en1993/6.1-resistance/compression.ts';
import { axialBending, bendingCrippling, shearTerm } from '../../engine/steel/en1993/6.1-resistance/interaction.ts';
import { shearLag } from '../../engine/steel/en1993/6.1-resistance/shear-lag.ts';
import { shearBucklingStrength, shearResistance, writeShear } from '../../engine/steel/en1993/6.1-resistance/shear.ts';
import { tensionResistance, writeTension } from '../../engine/steel/en1993/6.1-resistance/tension.ts';
import { fictitiousInertia } from '../../engine/steel/en1993/7-serviceability.ts';
import { expectSoundSteps, folds, web } from './support.ts';

describe('axial resistance', () => {
  it.each([
    [undefined, 180_000],
    [{ Anet: 500, fu: 510, gammaM2: 1.25, boltFactor: 1 }, 180_000],
    [{ Anet: 400, fu: 420, gammaM2: 1.25, boltFactor: 1 }, 134_400],
    [{ Anet: 400, fu: 420, gammaM2: 1.25, boltFactor: 0.5 }, 67_200],
  ])('in tension is the lesser of yield and fracture, with %o', (net, expected) => {
    const tension = tensionResistance(500, 360, 1, net);
    expect(tension.NtRd).toBeCloseTo(expected, 6);
    expectSoundSteps(writeTension, tension);
  });

  it.each([
    [1.5, 300],
    [1, 300],
    [0.9, 316],
    [0.75, 340],
    [0.5, 340],
  ])('in compression, at a slenderness ratio of %d, reaches %d N/mm2', (slendernessRatio, stress) => {
    const compression = compressionResistance({ Aeff: 110, slendernessRatio, fyb: 300, fya: 340 }, 1.1);
    expect(compression.NcRd).toBeCloseTo(100 * stress, 6);
    expectSoundSteps(writeCompression, compression);
  });
});

describe('shear resistance', () => {
  it.each([
    [0.83, false, 58],
    [0.84, false, 57.142857],
    [1.39, false, 34.532374],
    [1.4, false, 34.183673],
    [1.4, true, 34.285714],
    [2, false, 16.75],
    [2, true, 24],
  ])('at a slenderness of %d, stiffened %s, is %d per cent of fyb', (lambda, stiffened, expected) => {
    expect(shearBucklingStrength(lambda, 100, stiffened)).toBeCloseTo(expected, 5);
  });

  it('adds up sloping webs', () => {
    const shear = shearResistance(web({ hw: 30, sw: 40, phi: 30, count: 4 }), false, 1.25);
    expect(shear.VbRd).toBeCloseTo((4 * 60 * 2 * 0.58 * 228) / 1.25, 6);
    expectSoundSteps(writeShear, shear);
  });

  it.each([
    [50, 128.16],
    [150, 150],
  ])('with stiffeners and a largest flat of %d mm buckles like a plain web of %d mm', (sp, width) => {
    // kτ = 5.34 + 1.05 · 4 = 9.54, so the whole web counts as 171.3 · √(5.34 / 9.54).
    const shear = shearResistance(web({ folds: folds({ Is: 64 * 171.3, sd: 171.3, sp }) }), false, 1);
    expect(shear.lambdaW).toBeCloseTo(shearResistance(web({ sw: width }), false, 1).lambdaW, 4);
    expectSoundSteps(writeShear, shear);
  });
});

describe('interactions', () => {
  it.each([
    [0, 0],
    [50, 0],
    [-75, 0.1],
    [100, 0.4],
  ])('a shear force of %d per cent adds %d', (VEd, expected) => {
    expect(shearTerm(VEd, 100, 0.6)).toBeCloseTo(expected, 12);
  });

  it('adds bending and a local force whatever their signs', () => {
    expect(bendingCrippling(-3, 4, 1, 2)).toBe(1.25);
  });

  it('takes the worse of the two extreme fibres', () => {
    expect(axialBending(0.25, 0.5, 0.5)).toBe(0.75);
    expect(axialBending(0.125, 0.25, 1)).toBe(0.875);
  });
});

describe('shear lag', () => {
  it.each([
    ['sagging', 0.02, 1],
    ['hogging', 0.02, 1],
    ['sagging', 0.25, 1 / 1.4],
    ['hogging', 0.1, 1 / 1.592],
    ['sagging', 0.7, 1 / 4.136],
    ['sagging', 1, 1 / 5.9],
    ['hogging', 1, 1 / 8.6],
  ])('in %s at kappa %d', (zone, kappa, beta) => {
    expect(shearLag(zone, 1000 * kappa, 1000).beta).toBeCloseTo(beta, 9);
  });

  it('eases at the ultimate limit state, but never falls below the elastic factor', () => {
    expect(shearLag('sagging', 250, 1000).ultimate).toBeCloseTo(1.4 ** -0.25, 12);
    expect(shearLag('sagging', 2000, 1000).ultimate).toBeCloseTo(1 / 11.8, 12);
  });
});

it.each([
  [0, 100],
  [175, 90],
  [350, 80],
  [700, 80],
])('the inertia for deflection at %d N/mm2 is %d', (sigma, expected) => {
  expect(fictitiousInertia(100, 80, sigma, 350)).toBe(expected);
});
