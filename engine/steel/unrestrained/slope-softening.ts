import { longestBay } from '../../beam/buckling/elements.ts';
import { fillBounds, zeroBounds } from '../../beam/buckling/force-bounds.ts';
import { fillDiagram } from '../../beam/buckling/piece-cases.ts';
import { scratchList } from '../../beam/zeros.ts';
import { slopeSoftening } from '../own/slope-softening.ts';
import { eccentricityOf, type UnrestrainedBeam, type UnrestrainedCase } from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';
import type { TwistedCase } from './warped-stress.ts';

/** Room for the error of the integration in `slopeSoftening`. */
const MARGIN = 1.1;

const sideways = scratchList();
const sidewaysBounds = zeroBounds();

/** The `slopeSoftening` of one case; 0 on a level beam. */
export function slopeSofteningOf(
  beam: UnrestrainedBeam,
  loads: UnrestrainedCase,
  { piece, section, twisted }: TwistedCase,
): number {
  if (!loads.downSlope) return 0;
  fillDiagram(sideways, loads.downSlope, section.weight);
  const eccentricity = eccentricityOf(beam, section);
  return slopeSoftening({ mesh: piece.mesh, section, twisted, sideways, sense: loads.sense, eccentricity });
}

/** Never below that, on a beam with no overhang and no point load: a half sine wave on the longest bay. */
export function slopeSofteningWithin(
  beam: UnrestrainedBeam,
  loads: UnrestrainedCase,
  section: UnrestrainedSection,
): number {
  if (!loads.downSlope) return 0;
  fillBounds(sidewaysBounds, loads.downSlope, section.weight);
  const k2 = (Math.PI / longestBay(beam.pieces[loads.piece].mesh)) ** 2;
  const push = Math.abs(eccentricityOf(beam, section)) * sidewaysBounds.load;
  const wagner = (2 * Math.abs(section.yj) * sidewaysBounds.moment) / section.cos;
  return (MARGIN * (wagner + push / k2)) / (section.EIw * k2 + section.GIt);
}
