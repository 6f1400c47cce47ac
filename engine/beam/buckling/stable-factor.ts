import { lineLoadOn, type Diagram } from '../diagram.ts';
import type { Mesh } from '../layout.ts';
import { longestBay } from './elements.ts';
import type { Heights, Rigidities } from './lateral-torsional.ts';
import { forceAt, peakSize } from './pieces.ts';
import { meanMoment, type ForceBounds } from './force-bounds.ts';

// A lower bound on the critical factor of lateral-torsional buckling, which spares most cases the eigenvalue.

/** Under a uniform moment the bound is exact, while the eigenvalue is found to a tolerance and from below. */
const MARGIN = 1 - 1e-8;

/** The least positive α at which  quadratic α² + linear α  reaches 1. */
function firstRoot(quadratic: number, linear: number): number {
  const radical = Math.sqrt(linear * linear + 4 * quadratic);
  const root = linear >= 0 ? 2 / (linear + radical) : (radical - linear) / (2 * quadratic);
  return root > 0 ? root : 0;
}

/** What acts on one bay: its greatest and its mean moment, q zg, and the sum of P zg. The record is reused. */
const bay = { length: NaN, peak: NaN, mean: NaN, height: NaN, points: NaN };

/**
 * Alone between its forks, the bay is stable while  ∫ (EIw φ''² + GIt φ'²) dx  exceeds the work of the load's height
 * and ∫ α² M² φ² / EIz dx. Of a sine series for φ, the first term and all the rest each use a share of that reserve.
 * A point load does no more work than P zg (L/4) ∫ φ'² dx. Gives that α, or `ceiling` if it is lower.
 */
function stableFactorOfBay({ EIz, EIw, GIt, zj }: Rigidities & Heights, ceiling: number): number {
  const { length, peak, mean, height, points } = bay;
  const k2 = (Math.PI * Math.PI) / (length * length);
  const perFirst = 1 / ((EIw * k2 + GIt) * k2);
  const softening = (2 * Math.abs(zj) * peak + (points * length) / 4) * k2;
  const ofFirst = (softening + height) * perFirst;
  // Beyond this, more waves would not need more energy.
  const most = softening === 0 ? ceiling : Math.min(ceiling, 1 / (softening * perFirst));
  const uniform = (peak * peak * perFirst) / EIz;
  if (most * (uniform * most + ofFirst) < 1) return most;
  const perRest = 1 / (4 * (4 * EIw * k2 + GIt) * k2);
  const varying = (mean * mean * perFirst + peak * peak * perRest) / EIz;
  const ofEither = Math.max(ofFirst, (4 * softening + height) * perRest);
  return Math.min(most, Math.max(firstRoot(uniform, ofFirst), firstRoot(varying, ofEither)));
}

const hasOverhang = ({ bays }: Mesh): boolean => bays[0].isOverhang || bays[bays.length - 1].isOverhang;

/** Below every critical factor of `applyLoad`; 0 where none is known. Continuity, which only helps, is left out. */
export function stableFactor(mesh: Mesh, moments: Diagram, loads: Diagram, section: Rigidities & Heights): number {
  if (hasOverhang(mesh)) return 0;
  let least = Infinity;
  for (const { first, end, length } of mesh.bays) {
    bay.length = length;
    bay.peak = bay.points = 0;
    for (let index = first; index < end; index++) {
      bay.peak = Math.max(bay.peak, peakSize(moments, index, mesh.segments[index].length));
      if (index > first) bay.points += Math.max(0, forceAt(mesh, loads, index) * section.zg);
    }
    bay.mean = end === first + 1 ? meanMoment(moments, first, length) : bay.peak;
    bay.height = lineLoadOn(loads, first) * section.zg;
    least = stableFactorOfBay(section, least);
  }
  return MARGIN * least;
}

/** The same for any moments and line loads within these bounds, by the longest bay. */
export function stableFactorWithin(
  mesh: Mesh,
  moments: Readonly<ForceBounds>,
  loads: Readonly<ForceBounds>,
  section: Rigidities & Heights,
): number {
  if (mesh.loadNodes.length > 0 || hasOverhang(mesh)) return 0;
  bay.length = longestBay(mesh);
  bay.peak = moments.moment;
  bay.mean = moments.mean;
  bay.height = loads.load * Math.abs(section.zg);
  bay.points = 0;
  return MARGIN * stableFactorOfBay(section, Infinity);
}
