import type { Problem } from '../../search/problem.ts';
import type { Beam } from '../beam/beam.ts';
import type { Bearing } from '../beam/bearing.ts';
import { beamSections, detailingOf } from '../beam/candidates.ts';
import { beamProblem } from '../beam/problem.ts';
import type { BeamSection } from '../beam/section.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { laidWith, type Face } from './face.ts';

/** A strip of sheeting one metre wide, in N and mm. Its layout has no laps. */
export interface Sheeting extends Pick<
  Beam,
  'layout' | 'loads' | 'factors' | 'slope' | 'holdDown' | 'deflectionLimit' | 'material'
> {
  readonly bearing: Bearing;
  /** Under point loads. */
  readonly loadBearing: Bearing;
  readonly faceUp: Face;
}

/** Neighbouring ribs hold each other sideways and against twist, so a sheet is a fully restrained beam. */
export function sheetingProblem(sheeting: Sheeting, sheets: readonly SteelSection[]): Problem<BeamSection> {
  const { layout, loads, factors, slope, holdDown, deflectionLimit, material, bearing, loadBearing } = sheeting;
  const { gammaM0, gammaM1 } = material;
  const detailing = detailingOf({
    gammaM0,
    cleated: bearing === 'cleat',
    webHeld: false,
    lapped: false,
    restrained: true,
  });
  const beam: Beam = {
    layout,
    loads,
    factors,
    slope,
    axialForce: 0,
    braces: 0,
    restraint: undefined,
    material,
    detailing,
    seating: { support: bearing, load: loadBearing, gammaM1 },
    holdDown,
    deflectionLimit,
  };
  return beamProblem(beam, beamSections(laidWith(sheets, sheeting.faceUp), detailing));
}
