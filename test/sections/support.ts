import fc from 'fast-check';
import { findProfile } from '../../catalogue/catalogue.ts';
import { geometryFault } from '../../engine/steel/candidate/feasibility.ts';
import { steelSection } from '../../engine/steel/candidate/steel-section.ts';
import { steelOf } from '../../engine/steel/material.ts';
import { builtInCatalogues } from '../../node/built-in.ts';

/** A 200x60x20 C of 2 mm, but for `changes`. `b` and `c` set both flanges. */
export function profile({ b = 60, c = 20, ...changes } = {}) {
  const usual = { name: 'test', shape: 'C', mass: 1, h: 200, b1: b, b2: b, c1: c, c2: c, d: 0, t: 2, r: 3 };
  return { ...usual, coating: 0.04, forming: 'rolled', ...changes };
}

export function section({ grade = 'S350GD', ...changes } = {}) {
  const made = profile(changes);
  return steelSection(made, steelOf(grade, made.t));
}

export async function builtIn(catalogue, name) {
  const found = findProfile((await builtInCatalogues()).get(catalogue), name);
  return steelSection(found, steelOf(found.grade ?? 'S350GD', found.t));
}

export const SHEET = {
  ...{ shape: 'sheet', h: 60, b1: 120, b2: 40, c: 0, t: 0.75, r: 4, pitch: 220, grooveRadius: 2, foldRadius: 2 },
  ...{ grooves1: undefined, grooves2: undefined, webFolds: [] },
};

const between = (min, max) =>
  fc.integer({ min: Math.round(min * 100), max: Math.round(max * 100) }).map((value) => value / 100);
const grade = fc.constantFrom('S220GD', 'S280GD', 'S350GD', 'S460MC', 'S700MC', 'DX51D');

const openDimensions = fc
  .record({
    shape: fc.constantFrom('C', 'Z', 'Sigma', 'U', 'hat', '2C'),
    ...{ grade, h: between(60, 400), t: between(0.8, 6), bOverT: between(12, 55), narrowing: between(0.8, 1) },
    ...{ cOverB: between(0.15, 0.55), returnLip: fc.constantFrom(0, 0, 0.2), rOverT: between(0.5, 2.5) },
    ...{ webAngle: fc.constantFrom(90, 75, 60), inverted: fc.boolean(), even: fc.boolean() },
  })
  .map(({ bOverT, narrowing, cOverB, returnLip, rOverT, even, ...rest }) => {
    const { shape, h, t } = rest;
    const b1 = bOverT * t;
    const [b2, c] = [even ? b1 : b1 * narrowing, shape === 'U' ? 0 : cOverB * b1];
    const web = { webOuter: 0.16 * h, webSlope: 0.08 * h, webOffset: 0.3 * b2 };
    return { ...rest, ...web, b1, b2, c1: shape === 'hat' ? 0 : c, c2: c, d: c && returnLip * b1, r: rOverT * t };
  });

const sheetDimensions = fc
  .record({
    ...{ grade, h: between(30, 160), t: between(0.5, 1.5), b1: between(60, 200), b2: between(35, 120) },
    ...{ slope: between(0.1, 0.9), top: fc.nat(4), bottom: fc.nat(1), folds: fc.nat(2) },
  })
  .map(({ slope, top, bottom, folds, ...rest }) => {
    const [hw, { b1, b2 }] = [rest.h - rest.t, rest];
    const grooves = (count, b) =>
      count === 0 ? undefined : { count, width: b / (3 * count), depth: 5, base: 0, spacing: b / (count + 1) };
    const run = slope * hw;
    const points = [
      [0.12, 0.2],
      [0.34, 0.27],
      [0.66, 0.73],
      [0.88, 0.8],
    ].slice(0, 2 * folds);
    const webFolds = points.map(([across, down]) => [across * run, down * hw]);
    return {
      ...SHEET,
      ...rest,
      pitch: b1 + b2 + 2 * run,
      grooves1: grooves(top, b1),
      grooves2: grooves(bottom, b2),
      webFolds,
    };
  });

const covered = (dimensions) => geometryFault(profile(dimensions)) === undefined && !section(dimensions).exclusion;

/** Dimensions and a grade that can be formed, within the standard's range. */
export const anyOpen = openDimensions.filter(covered);
export const anySheet = sheetDimensions.filter(covered);
export const anyDimensions = fc.oneof({ arbitrary: anyOpen, weight: 3 }, { arbitrary: anySheet, weight: 1 });

export const sidesOf = ({ model }) => (model.sheet ? ['top', 'bottom'] : ['top', 'bottom', 'left', 'right']);
