import type { Worksheet } from '../worksheet.ts';
import type { Member } from './beam.ts';
import type { TimberValues } from './material.ts';
import { PINCHUK } from './sources.ts';

const crossGrainStrength = (values: TimberValues, isCompressed: boolean): number =>
  isCompressed ? values.compression90 : values.tension90;

/** K_τ and K_90 of Pinchuk's (6.6): the weights of shear and of cross-grain stress on a sloping edge. */
export function norrisWeights(values: TimberValues, isCompressed: boolean): { shear: number; crossGrain: number } {
  return {
    shear: (values.bending / values.shear) ** 2,
    crossGrain: (values.bending / crossGrainStrength(values, isCompressed)) ** 2,
  };
}

/** K_α of (6.8): the share of the bending strength that is left on an edge of this slope. */
export function norrisFactor(values: TimberValues, slope: number, isCompressed: boolean): number {
  const { shear, crossGrain } = norrisWeights(values, isCompressed);
  const squared = slope * slope;
  return 1 / Math.sqrt(1 + shear * squared + crossGrain * squared * squared);
}

export function writeNorris(sheet: Worksheet, { taper, values }: Member, isCompressed: boolean): void {
  sheet.derived(
    'K_α',
    norrisFactor(values, taper.slope, isCompressed),
    '',
    `1 / sqrt(1 + ({R_u} * {t} / {R_v})^2 + ({R_u} * {t}^2 / {${isCompressed ? 'R_c90' : 'R_t90'}})^2)`,
    {
      meaning: `Norris factor of a sloping edge in ${isCompressed ? 'compression' : 'tension'}`,
      clause: `${PINCHUK} (6.8)`,
    },
  );
}
