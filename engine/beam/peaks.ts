import type { Analysis } from './analysis.ts';
import type { ForceTable } from './envelope.ts';
import { resistingSections } from './layout.ts';

/** The rows of a table of section forces with the greatest force on one section. */
export interface Peaks {
  readonly sagging: number;
  readonly hogging: number;
  readonly shear: number;
}

/** How many sections share the forces of a row. */
export const sectionsAt = (table: ForceTable, row: number, { mesh }: Analysis): number =>
  resistingSections(mesh, table.place[row], table.offset[row]);

export const combinationAt = (table: ForceTable, row: number, { ultimate }: Analysis): string =>
  ultimate[table.state[row]].loading.label;

export function peaksOf(table: ForceTable, analysis: Analysis): Peaks {
  const peaks = { sagging: 0, hogging: 0, shear: 0 };
  const isLapped = analysis.mesh.layout.lap > 0;
  let greatestM = -Infinity;
  let leastM = Infinity;
  let greatestV = -Infinity;
  for (let row = 0; row < table.count; row++) {
    const share = isLapped ? 1 / sectionsAt(table, row, analysis) : 1;
    const M = share * table.M[row];
    const V = share * Math.abs(table.V[row]);
    if (M > greatestM) {
      greatestM = M;
      peaks.sagging = row;
    }
    if (M < leastM) {
      leastM = M;
      peaks.hogging = row;
    }
    if (V > greatestV) {
      greatestV = V;
      peaks.shear = row;
    }
  }
  return peaks;
}

/** The moment on one section. */
export const momentOn = (table: ForceTable, row: number, analysis: Analysis): number =>
  table.M[row] / sectionsAt(table, row, analysis);

export const shearOn = (table: ForceTable, row: number, analysis: Analysis): number =>
  Math.abs(table.V[row]) / sectionsAt(table, row, analysis);
