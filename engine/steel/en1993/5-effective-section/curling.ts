import { E } from '../../material.ts';
import { chordOf, lengthOf } from '../../section/geometry.ts';
import { hasEdgeStiffener, type PlateModel } from './plates.ts';

/** The inward movement of a flange at the section's elastic resistance. */
export interface FlangeCurling {
  readonly panel: string;
  /** Mean stress on the gross flange. */
  readonly sigma: number;
  /** An outstand, or half the distance between webs. */
  readonly bs: number;
  /** From the neutral axis; positive above it. */
  readonly z: number;
  readonly u: number;
}

/** EN 1993-1-3 5.4(1): curling of less than this share of the depth has no effect. */
export const CURLING_LIMIT = 0.05;

/** (5.3a) for each flange. `gradient` is M / I of the gross section, whose neutral axis is at `level`. */
export function flangeCurling({ panels, t }: PlateModel, gradient: number, level: number): FlangeCurling[] {
  return panels
    .filter(({ role }) => role === 'flange')
    .map((panel) => {
      const width = lengthOf(chordOf(panel.flats));
      const bs = hasEdgeStiffener(panel) || panel.flats[0].outstand ? width : width / 2;
      const z = panel.flats[0].from[1] - level;
      const sigma = gradient * Math.abs(z);
      return { panel: panel.name, sigma, bs, z, u: (2 * sigma ** 2 * bs ** 4) / (E ** 2 * t ** 2 * Math.abs(z)) };
    });
}
