import type { Mesh } from '../../../beam/layout.ts';

/** Le over the support before a bay. Infinite where no moment passes there. */
function lengthOverSupport({ bays, layout }: Mesh, bay: number): number {
  if (bay === 0 || bay === bays.length) return Infinity;
  const before = bays[bay - 1];
  const after = bays[bay];
  if (before.isOverhang || after.isOverhang) return 2 * (before.isOverhang ? before : after).length;
  return layout.joint === 'butted' ? Infinity : (before.length + after.length) / 4;
}

/**
 * The stretches between points of zero moment, as EN 1993-1-5 Figure 3.1 gives them. Zone 2i lies over the support
 * before bay i, and reaches half its length to either side. Zone 2i + 1 is the rest of that bay.
 */
export class MomentZones {
  /** Le of each zone; infinite for one that does not exist. */
  readonly lengths: number[] = [Infinity];
  readonly shortest: number;
  readonly #mesh: Mesh;

  constructor(mesh: Mesh) {
    let shortest = Infinity;
    for (let bay = 0; bay < mesh.bays.length; bay++) {
      const { length, isOverhang } = mesh.bays[bay];
      const after = lengthOverSupport(mesh, bay + 1);
      const continuousEnds = Number(this.lengths[2 * bay] < Infinity) + Number(after < Infinity);
      const within = isOverhang ? Infinity : (1 - 0.15 * continuousEnds) * length;
      this.lengths.push(within, after);
      shortest = Math.min(shortest, within, after);
    }
    this.shortest = shortest;
    this.#mesh = mesh;
  }

  at(segment: number, offset: number): number {
    const { bay, start } = this.#mesh.segments[segment];
    const { length, isOverhang, start: origin } = this.#mesh.bays[bay];
    if (isOverhang) return bay === 0 ? 2 : 2 * bay;
    const x = start + offset - origin;
    const isLeft = 2 * x < length;
    const overSupport = isLeft ? 2 * bay : 2 * bay + 2;
    const Le = this.lengths[overSupport];
    return Le < Infinity && 2 * (isLeft ? x : length - x) < Le ? overSupport : 2 * bay + 1;
  }
}

export const isInSpan = (zone: number): boolean => zone % 2 === 1;
