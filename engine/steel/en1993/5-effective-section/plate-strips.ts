import { pointAlong } from '../../section/geometry.ts';
import type { Strip } from '../../section/strips.ts';
import type { Plate } from './plates.ts';

/** The effective parts of a plate: the length `head` next to its end `from`, and `tail` next to `to`. */
export interface Extent {
  readonly plate: Plate;
  readonly head: number;
  readonly tail: number;
}

/** The part of a plate between two distances from its start; nothing if it has no length. */
export function stripsBetween(plate: Plate, start: number, end: number, thickness: number): Strip[] {
  if (end - start < 1e-9) return [];
  return [
    { from: pointAlong(plate, start), to: pointAlong(plate, end), thickness, role: plate.role, panel: plate.panel },
  ];
}

export function headStrips({ plate, head }: Extent, thickness: number): Strip[] {
  return stripsBetween(plate, 0, head, thickness);
}

export function tailStrips({ plate, tail }: Extent, thickness: number): Strip[] {
  return stripsBetween(plate, plate.width - tail, plate.width, thickness);
}
