import type { MaterialFactors } from '../../actions/annex.ts';
import type { Holes } from '../en1993/6.1-resistance/tension.ts';
import type { BucklingLengths } from '../en1993/6.2-buckling/critical-forces.ts';

export const COMBINATION = 'given forces';

/** A straight member under design forces, whose greatest values are taken to meet in one cross-section. */
export interface Member {
  /** Compression positive, at the gross centroid. */
  readonly N: number;
  /** About the axis along the flanges; positive where it compresses the top. */
  readonly My: number;
  /** About the axis along the web; positive where it compresses the side to which the top flange points. */
  readonly Mz: number;
  /** `Mz` may also act in the other sense. */
  readonly reversibleMz: boolean;
  readonly Vz: number;
  readonly length: number;
  readonly bucklingLengths: BucklingLengths;
  /** Between forks; 0 where the member is held sideways and against twist all along. */
  readonly ltbLength: number;
  readonly C1: number;
  readonly C2: number;
  /** Between the points of zero moment. */
  readonly shearLagLength: number;
  readonly webStiffened: boolean;
  readonly holes: Holes | undefined;
  readonly factors: MaterialFactors;
}

/** Only a sideways restraint makes a section with skew axes, such as a Z, bend about the axis along its flanges. */
export const bendsFreely = ({ ltbLength, Mz }: Member): boolean => ltbLength > 0 || Mz !== 0;

export const canBuckle = ({ bucklingLengths: { y, z, torsion } }: Member): boolean => y + z + torsion > 0;
