import { longestBay } from '../../beam/buckling/elements.ts';
import { fillSizes, noSizes } from '../../beam/buckling/force-bounds.ts';
import { fillDiagram } from '../../beam/buckling/piece-cases.ts';
import { slopeSoftening } from '../own/slope-softening.ts';
import { eccentricityOf, type FreeBeam, type FreeCase } from './unrestrained-beam.ts';
import type { FreeSection } from './unrestrained-section.ts';
import type { TwistedCase } from './warped-stress.ts';

/** Room for the error of the integration in `slopeSoftening`. */
const MARGIN = 1.1;

const sideways = [0.5];
const sidewaysSizes = noSizes();

/** The `slopeSoftening` of one case; 0 on a level beam. */
export function slopeSofteningOf(beam: FreeBeam, loads: FreeCase, { piece, section, twisted }: TwistedCase): number {
  if (!loads.downSlope) return 0;
  fillDiagram(sideways, loads.downSlope, section.weight);
  const eccentricity = eccentricityOf(beam, section);
  return slopeSoftening({ mesh: piece.mesh, section, twisted, sideways, sense: loads.sense, eccentricity });
}

/** Never below that, on a beam with no overhang and no point load: a half sine wave on the longest bay. */
export function slopeSofteningWithin(beam: FreeBeam, loads: FreeCase, section: FreeSection): number {
  if (!loads.downSlope) return 0;
  fillSizes(sidewaysSizes, loads.downSlope, section.weight);
  const k2 = (Math.PI / longestBay(beam.pieces[loads.piece].mesh)) ** 2;
  const push = Math.abs(eccentricityOf(beam, section)) * sidewaysSizes.load;
  const wagner = (2 * Math.abs(section.yj) * sidewaysSizes.moment) / section.cos;
  return (MARGIN * (wagner + push / k2)) / (section.EIw * k2 + section.GIt);
}
