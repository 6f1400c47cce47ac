import { eulerForce } from './critical-forces.ts';
import { bucklingResistance, type BucklingResistance } from './curves.ts';

/** A length between fork supports, bent about its major axis. */
export interface ForkedBeam {
  readonly E: number;
  readonly G: number;
  /** About the minor principal axis. */
  readonly Iz: number;
  readonly It: number;
  readonly Iw: number;
  readonly length: number;
  readonly C1: number;
  readonly C2: number;
  readonly C3: number;
  /** Of the load from the shear centre; positive where it destabilises, as a downward load above it does. */
  readonly zg: number;
  /** Monosymmetry; positive where the stiffer flange is compressed. */
  readonly zj: number;
}

export interface CriticalMoment {
  readonly beam: ForkedBeam;
  readonly NcrZ: number;
  /** C2 zg - C3 zj. */
  readonly lever: number;
  readonly Mcr: number;
}

/** The three-factor formula, the guide's (5.13), with kz = kw = 1. */
export function criticalMoment(beam: ForkedBeam): CriticalMoment {
  const { E, G, Iz, It, Iw, length, C1, C2, C3, zg, zj } = beam;
  const NcrZ = eulerForce(E * Iz, length);
  const lever = C2 * zg - C3 * zj;
  return { beam, NcrZ, lever, Mcr: C1 * NcrZ * (Math.sqrt(Iw / Iz + (G * It) / NcrZ + lever * lever) - lever) };
}

/** EN 1993-1-3 6.2.4: curve b. `characteristic` is Weff fyb. */
export function lateralTorsionalResistance(characteristic: number, Mcr: number, gammaM1: number): BucklingResistance {
  return bucklingResistance(characteristic, Mcr, 'b', gammaM1);
}
