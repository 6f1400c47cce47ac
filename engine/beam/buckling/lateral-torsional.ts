import { lineLoadOn, type Diagram } from '../diagram.ts';
import type { Mesh } from '../layout.ts';
import { emptyEigenproblem, type Eigenproblem } from './eigenvalue.ts';
import { addForms, addMomentForm, gridsOf, longestBay, type Grid } from './elements.ts';
import { forceAt } from './pieces.ts';
import { CURVATURE_CURVATURE, SLOPE_SLOPE, VALUE_CURVATURE, VALUE_VALUE } from './shapes.ts';

/*
 * With v the sideways movement of the shear centre and φ the twist, a beam under α times its load is stable while
 *   ∫ (EIz v''² + EIw φ''² + GIt φ'²) dx  >  α [∫ (2 M φ v'' - 2 zj M φ'² + q zg φ²) dx + Σ P zg φ²]
 * for every shape that its forks allow. Laps are given the stiffness of one section.
 */

/** About the principal axes. */
export interface Rigidities {
  readonly EIz: number;
  readonly EIw: number;
  readonly GIt: number;
}

export interface Heights {
  /** Of the load above the shear centre. */
  readonly zg: number;
  /** Monosymmetry; positive where the top flange is the stiffer. */
  readonly zj: number;
}

export const lateralTorsionalGrids = (mesh: Mesh): ((divisions: number) => Grid) => gridsOf(mesh, 2);

/** One element misses the mode beside an overhang or a much shorter bay, and in an inner span that has no brace. */
function hasShortWaves(mesh: Mesh, braces: number): boolean {
  if (braces === 0 && mesh.bays.length > 2) return true;
  const longest = longestBay(mesh);
  return mesh.bays.some(({ length, isOverhang }) => isOverhang || 2 * length < longest);
}

/**
 * Warping dies away over the length √(EIw/GIt), and an element can follow about twelve such lengths.
 * Marked monosymmetry takes torsional stiffness from part of a span, which shortens the waves there. So does a load
 * that steadies the beam from far off its shear centre.
 */
export function divisionsFor(mesh: Mesh, braces: number, { EIz, EIw, GIt, zg, zj }: Rigidities & Heights): number {
  const perHeight = Math.sqrt(EIz / EIw);
  const forTwist = (longestBay(mesh) * Math.sqrt(GIt / EIw)) / 12 + 2 * Math.abs(zj) * perHeight;
  const needed = Math.max(forTwist, (Math.abs(zg) * perHeight) / 3);
  return Math.max(hasShortWaves(mesh, braces) ? 2 : 1, Math.min(24, Math.ceil(needed)) || 1);
}

/** The unloaded beam. */
export function lateralTorsionalEigenproblem({ band, elements }: Grid, { EIz, EIw, GIt }: Rigidities): Eigenproblem {
  const eigenproblem = emptyEigenproblem(band);
  for (const { length, fields } of elements) {
    const v = fields[0];
    const phi = fields[1];
    const cube = length * length * length;
    addForms(eigenproblem.K, band, v, CURVATURE_CURVATURE, EIz / cube, SLOPE_SLOPE, 0);
    addForms(eigenproblem.K, band, phi, CURVATURE_CURVATURE, EIw / cube, SLOPE_SLOPE, GIt / length);
  }
  return eigenproblem;
}

/** Replaces the load. `moments` is about the major axis; `loads` gives the loads that act at the height zg. */
export function applyLoad(
  { G }: Eigenproblem,
  grid: Grid,
  moments: Diagram,
  loads: Diagram,
  { zg, zj }: Heights,
): void {
  const { band, elements, loadPoints, mesh } = grid;
  G.fill(0, 0, band.entries);
  for (const element of elements) {
    const { length, segment, fields } = element;
    const phi = fields[1];
    addMomentForm(G, band, element, phi, fields[0], VALUE_CURVATURE, moments, 1 / length, 0);
    if (zj !== 0) addMomentForm(G, band, element, phi, phi, SLOPE_SLOPE, moments, (-2 * zj) / length, 0);
    if (zg !== 0) addForms(G, band, phi, VALUE_VALUE, lineLoadOn(loads, segment) * zg * length, SLOPE_SLOPE, 0);
  }
  for (const { node, unknown } of loadPoints) G[band.base[unknown] + unknown] += forceAt(mesh, loads, node) * zg;
}
