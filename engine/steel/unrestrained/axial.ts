import { criticalFactor } from '../../beam/buckling/eigenvalue.ts';
import { longestBay } from '../../beam/buckling/elements.ts';
import { barOnFoundation, foundationGrids } from '../../beam/buckling/foundation.ts';
import type { Piece } from '../../beam/buckling/pieces.ts';
import { compressedSectionOf, compressionResistance, shiftStress } from '../en1993/6.1-resistance/compression.ts';
import { tensionResistance } from '../en1993/6.1-resistance/tension.ts';
import { strutResistance, type StrutResistance } from '../en1993/6.2-buckling/strut.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { bowStressOf, type AxialSoftening } from '../own/ltb-torsion.ts';
import type { UnrestrainedBeam } from './unrestrained-beam.ts';

/** What an axial force adds to the checks of an unrestrained beam. */
export interface AxialEffects extends AxialSoftening {
  /** Of the cross-section. */
  readonly NRd: number;
  /** The moments from the shift of the centroid, as shares of Weff fyb. */
  readonly majorShift: number;
  readonly minorShift: number;
  /** Only under compression. */
  readonly strut: StrutResistance | undefined;
}

const NO_AXIAL_FORCE: AxialEffects = {
  stress: { uniform: 0, shift: 0 },
  NRd: Infinity,
  majorShift: 0,
  minorShift: 0,
  criticalShare: 0,
  bowStress: 0,
  strut: undefined,
};

/** The longest length between forks; more where a free overhang, which only that length holds, makes it so. */
function lateralLength({ mesh }: Piece): number {
  const longest = longestBay(mesh);
  if (!mesh.bays.some(({ isOverhang }) => isOverhang)) return longest;
  const limit = barOnFoundation(foundationGrids(mesh)(1), { EI: 1, K: 0 });
  const unloaded = mesh.segments.flatMap(() => [0, 0, 0, 0, 0]);
  limit.compress(unloaded, 0, (Math.PI / longest) ** 2);
  return longest * Math.max(1, 1 / Math.sqrt(criticalFactor(limit.eigenproblem)));
}

export function axialEffects({ analysed, pieces }: UnrestrainedBeam): (section: SteelSection) => AxialEffects {
  const { axialForce: N, material, inPlaneLength } = analysed;
  if (N === 0) return () => NO_AXIAL_FORCE;
  if (N < 0) {
    return ({ gross: { A }, fya }) => {
      const NRd = tensionResistance(A, fya, material.gammaM0).NtRd;
      return { ...NO_AXIAL_FORCE, stress: { uniform: -N / A, shift: 0 }, NRd };
    };
  }
  const length = Math.max(...pieces.map(lateralLength));
  const lengths = { y: inPlaneLength, z: length, torsion: length };
  return (section) => {
    const compressed = compressedSectionOf(section);
    const minor = N * shiftStress(section, 0);
    const major = N * shiftStress(section, 1);
    const strut = strutResistance(section, lengths, material.gammaM1);
    return {
      stress: { uniform: -N / compressed.Aeff, shift: major + minor },
      NRd: compressionResistance(compressed, material.gammaM0).NcRd,
      majorShift: major / compressed.fyb,
      minorShift: minor / compressed.fyb,
      criticalShare: N / Math.min(strut.forces.NcrZ, strut.forces.NcrTF),
      bowStress: bowStressOf(N, strut, material.gammaM1),
      strut,
    };
  };
}
