import type { Worksheet } from '../worksheet.ts';
import { shearModulus } from './material.ts';

/** The length of a rectangular beam between two flexural cracks, under a torque. */
export interface CrackedBlock {
  readonly b: number;
  readonly h: number;
  /** Depth of the compression zone. */
  readonly x: number;
  /** The spacing of the cracks. */
  readonly length: number;
  /** Of the bar that acts as a dowel. */
  readonly diameter: number;
  readonly E: number;
  /** Of the uncracked section. */
  readonly J: number;
  /** Above zero. */
  readonly torque: number;
}

/** Between the faces of a crack, at the bar, with the bar cut. */
export interface Slip {
  readonly underTorque: number;
  readonly perDowelForce: number;
}

export interface FittedSlip extends Slip {
  /** x / h. */
  readonly xi: number;
  readonly kp: number;
}

export interface CrackedTorsion {
  readonly dowelForce: number;
  /** What remains of the slip: the bar crushes the concrete on both sides of the crack. */
  readonly crackSlip: number;
  /** Of the same point, from the twist of an uncracked block. */
  readonly elasticSlip: number;
  /** Uncracked over cracked stiffness. */
  readonly kt: number;
  readonly stiffness: number;
}

/** The dowel force, in N, at which the published method takes the crushing as linear. */
const LINEARISING_FORCE = 10;

/** A block that is wide for its length and depth also bends as a plate, which adds to the slip. */
function plateFactor({ b, h, length }: CrackedBlock): number {
  return Math.max(1, b / Math.sqrt(h * Math.min(length, h)));
}

/** A fit to three-dimensional elastic models. Nothing outside the range in which it was compared with them. */
export function fittedSlip(block: CrackedBlock): FittedSlip | undefined {
  const { b, h, x, length, E, torque } = block;
  const xi = x / h;
  if (!(5 * h >= b && h <= 4 * b && xi >= 0.03 && xi <= 0.5 && 20 * length >= h)) return undefined;
  const shape = (1 - xi) ** 2 * xi ** -0.2 * (1 + (0.047 * h) / (b * xi));
  const kp = plateFactor(block);
  const underTorque = (20.5 * torque * shape * kp) / (shearModulus(E) * b * b);
  return { underTorque, perDowelForce: (underTorque * h) / torque, xi, kp };
}

function writeFittedSlip(sheet: Worksheet, { xi, kp, underTorque }: FittedSlip): void {
  sheet.given('ξ', xi, '', 'Short-term compression zone over the depth');
  sheet.derived('k_p', kp, '', 'max(1, {b} / sqrt({h} * min({l}, {h})))', 'For a wide, short block');
  const formula = '20.5 * {k_p} * {T} / ({G} * {b}^2) * (1 - {ξ})^2 / {ξ}^0.2 * (1 + 0.047 * {h} / ({b} * {ξ}))';
  sheet.derived('Δ_M', underTorque, 'mm', formula, 'Slip of the crack with the bar cut, from a fit');
}

/** A dowel force Q crushes the concrete on one side by `quadratic` Q² + `linear` Q under short-term load. */
function crushing({ diameter, E }: CrackedBlock): { readonly quadratic: number; readonly linear: number } {
  return { quadratic: 1000 / (diameter ** 3 * E * E), linear: 1 / (diameter * E) };
}

/** The dowel force at which the slip left in the crack equals the crushing, and the stiffness that follows. */
function solve(block: CrackedBlock, slip: Slip | undefined, quadratic: number, linear: number): CrackedTorsion {
  const { h, length, E, J, torque } = block;
  let dowelForce = torque / h;
  if (slip) {
    const flexibility = slip.perDowelForce + 2 * linear;
    dowelForce =
      (2 * slip.underTorque) / (flexibility + Math.sqrt(flexibility ** 2 + 8 * quadratic * slip.underTorque));
  }
  const GJ = shearModulus(E) * J;
  const crackSlip = 2 * (quadratic * dowelForce + linear) * dowelForce;
  const elasticSlip = ((h / 2) * torque * length) / GJ;
  const kt = 1 + crackSlip / elasticSlip;
  return { dowelForce, crackSlip, elasticSlip, kt, stiffness: GJ / kt };
}

/** The sheet must hold the section, T, G, J and l. */
export function writeCrackedTorsion(sheet: Worksheet, torsion: CrackedTorsion, slip: FittedSlip | undefined): void {
  const { dowelForce } = torsion;
  if (slip) {
    writeFittedSlip(sheet, slip);
    sheet.given('Q', dowelForce, 'N', 'Dowel force at which the two slips below are equal');
    const left = slip.underTorque - slip.perDowelForce * dowelForce;
    sheet.derived('a_Q', left, 'mm', '{Δ_M} * (1 - {Q} * {h} / {T})', 'Slip that the dowel force leaves');
  } else {
    const meaning = "Dowel force at its upper bound, since the beam is outside the slip model's range";
    sheet.derived('Q', dowelForce, 'N', '{T} / {h}', meaning);
  }
  const crushed = '2 * (1000 * {Q}^2 / ({φ}^3 * {E_cm}^2) + {Q} / ({φ} * {E_cm}))';
  sheet.derived('a', torsion.crackSlip, 'mm', crushed, 'Slip from crushing on both sides of the crack');
  const uncracked = '{h} / 2 * {T} * {l} / ({G} * {J})';
  sheet.derived('a_e', torsion.elasticSlip, 'mm', uncracked, 'Movement of the same point without the crack');
  sheet.derived('k_t', torsion.kt, '', '1 + {a} / {a_e}');
  sheet.derived('GJ_cr', torsion.stiffness, 'Nmm2', '{G} * {J} / {k_t}', 'Cracked stiffness');
}

/** The dowel method. With no `slip` the dowel takes its greatest force, T/h, which gives the least stiffness. */
export function crackedTorsion(block: CrackedBlock, slip: Slip | undefined): CrackedTorsion {
  const { quadratic, linear } = crushing(block);
  return solve(block, slip, quadratic, linear);
}

/** As published, with the crushing taken as linear. It overstates the stiffness under any real torque. */
export function linearisedTorsion(block: CrackedBlock, slip: Slip | undefined): CrackedTorsion {
  const { quadratic, linear } = crushing(block);
  return solve(block, slip, 0, quadratic * LINEARISING_FORCE + linear);
}
