import { ownRuleOn } from '../../../own-rule.ts';
import type { Worksheet } from '../../../worksheet.ts';

/** A gross section in its principal axes: y is the one nearer to the flanges' direction. */
export interface PrincipalSection {
  readonly E: number;
  readonly G: number;
  readonly Iy: number;
  readonly Iz: number;
  readonly It: number;
  readonly Iw: number;
}

export interface Strut extends PrincipalSection {
  /** The shear centre, from the centroid. */
  readonly y0: number;
  readonly z0: number;
  /** Polar radius of gyration about the shear centre. */
  readonly i0: number;
}

/** Buckling lengths about y, about z and in torsion. A length of 0 means that the mode is prevented. */
export interface BucklingLengths {
  readonly y: number;
  readonly z: number;
  readonly torsion: number;
}

export interface CriticalForces {
  readonly strut: Strut;
  readonly lengths: BucklingLengths;
  readonly NcrY: number;
  readonly NcrZ: number;
  readonly NcrT: number;
  /** The axes whose flexure joins the twist, since the shear centre lies off the centroid along them. */
  readonly coupling: 'none' | 'y' | 'z' | 'both';
  /** The lowest mode that involves twist; `NcrT` where nothing couples. */
  readonly NcrTF: number;
}

export function eulerForce(EI: number, length: number): number {
  return (Math.PI ** 2 * EI) / length ** 2;
}

/**
 * The lowest root of the stability cubic, of which EN 1993-1-3 (6.35) is the case with one axis of symmetry.
 * With x, y, z and t the reciprocals of N, NcrY, NcrZ and NcrT, ay = (y0/i0)² and az = (z0/i0)², it reads
 * (x - y)(x - z)(x - t) = ay y t (x - z) + az z t (x - y).
 */
function lowestCoupledForce(NcrY: number, NcrZ: number, NcrT: number, ay: number, az: number): number {
  const [y, z, t] = [1 / NcrY, 1 / NcrZ, 1 / NcrT];
  if (az === 0) return 2 / (y + t + Math.sqrt((y - t) ** 2 + 4 * ay * y * t));
  if (ay === 0) return lowestCoupledForce(NcrZ, NcrY, NcrT, az, 0);
  // All roots are real and positive, so Newton's method falls monotonically from their sum to the greatest.
  let x = y + z + t;
  for (let turn = 0; turn < 200; turn++) {
    const value = (x - y) * (x - z) * (x - t) - t * (ay * y * (x - z) + az * z * (x - y));
    const slope = (x - y) * (x - z) + (x - y) * (x - t) + (x - z) * (x - t) - t * (ay * y + az * z);
    const step = value / slope;
    if (!(step > 1e-14 * x)) break;
    x -= step;
  }
  return 1 / x;
}

/** An offset of the shear centre below a millionth of i0 is rounding in a symmetric section. */
const couplingShare = (offset: number, i0Squared: number): number =>
  offset * offset > 1e-12 * i0Squared ? (offset * offset) / i0Squared : 0;

/** EN 1993-1-3 6.2.2 and 6.2.3. */
export function criticalForces(strut: Strut, lengths: BucklingLengths): CriticalForces {
  const { E, G, Iy, Iz, It, Iw, y0, z0, i0 } = strut;
  const i0Squared = i0 * i0;
  const NcrY = eulerForce(E * Iy, lengths.y);
  const NcrZ = eulerForce(E * Iz, lengths.z);
  const NcrT = lengths.torsion > 0 ? (G * It + eulerForce(E * Iw, lengths.torsion)) / i0Squared : Infinity;
  const twists = lengths.torsion > 0;
  const ay = twists && lengths.y > 0 ? couplingShare(y0, i0Squared) : 0;
  const az = twists && lengths.z > 0 ? couplingShare(z0, i0Squared) : 0;
  const coupling = ay > 0 ? (az > 0 ? 'both' : 'y') : az > 0 ? 'z' : 'none';
  const NcrTF = coupling === 'none' ? NcrT : lowestCoupledForce(NcrY, NcrZ, NcrT, ay, az);
  return { strut, lengths, NcrY, NcrZ, NcrT, coupling, NcrTF };
}

/** (6.35). */
function writeCoupledForce(sheet: Worksheet, { coupling, NcrTF }: CriticalForces): void {
  if (coupling === 'none') return;
  if (coupling === 'both')
    return sheet.given('N_cr,TF', NcrTF, 'N', 'Torsional-flexural: lowest root of the stability cubic');
  const [N, offset] = [`{N_cr,${coupling}}`, `{${coupling}_0}`];
  const ratio = `{N_cr,T} / ${N}`;
  const share = `(${offset} / {i_0})^2`;
  const formula = `${N} / (2 * (1 - ${share})) * (1 + ${ratio} - sqrt((1 - ${ratio})^2 + 4 * ${share} * ${ratio}))`;
  sheet.derived('N_cr,TF', NcrTF, 'N', formula, 'Torsional-flexural critical force');
}

/** Modes that are prevented are left out. `isOwnIy` says that Iy is not the principal one, by our own rule. */
export function writeCriticalForces(sheet: Worksheet, forces: CriticalForces, isOwnIy = false): void {
  const clause = 'EN 1993-1-3 6.2.3';
  const { strut, lengths, NcrY, NcrZ, NcrT } = forces;
  const { E, G, Iy, Iz, It, Iw, y0, z0, i0 } = strut;
  const section = { E, G, I_y: Iy, I_z: Iz, I_t: It, I_w: Iw, y_0: y0, z_0: z0 };
  const rule = sheet.under(clause, { ...section, 'L_cr,y': lengths.y, 'L_cr,z': lengths.z });
  if (NcrY < Infinity) {
    const meaning = 'Flexural critical force about y';
    const own = { meaning: `${meaning}, with Iy in place of the greater Iu`, clause: ownRuleOn(clause) };
    rule.derived('N_cr,y', NcrY, 'N', 'pi^2 * {E} * {I_y} / {L_cr,y}^2', isOwnIy ? own : meaning);
  }
  if (NcrZ < Infinity)
    rule.derived('N_cr,z', NcrZ, 'N', 'pi^2 * {E} * {I_z} / {L_cr,z}^2', 'Flexural critical force about z');
  if (NcrT === Infinity) return;
  rule.given('i_0', i0, 'mm', 'Polar radius of gyration about the shear centre');
  rule.given('l_T', lengths.torsion, 'mm', 'Length for torsional buckling');
  rule.derived(
    'N_cr,T',
    NcrT,
    'N',
    '({G} * {I_t} + pi^2 * {E} * {I_w} / {l_T}^2) / {i_0}^2',
    'Torsional critical force',
  );
  writeCoupledForce(rule, forces);
}
