import { expect } from 'vitest';
import { jointKind } from '../../kinds/joint/kind.ts';
import { pose } from '../support/rows.ts';

/** Bare S320GD (fu 390 MPa), so that each thickness is a core and fu / gamma M2 is 312 MPa. */
const BARE = { grade: 'S320GD', coating_mm: 0 };

export function poseJoint(cells) {
  const filled = Object.entries({ ...BARE, ...cells }).filter(([, value]) => value !== undefined);
  return pose(jointKind, Object.fromEntries(filled.map(([name, value]) => [name, String(value)])));
}

/** The checks by name and the outputs of the row's `profile`. */
export async function checked(cells) {
  const problem = await poseJoint(cells);
  const { checks, outputs, assumptions } = problem.assess(problem.candidates[0]);
  return { ...Object.fromEntries(checks.map((each) => [each.name, each])), checks, outputs, assumptions };
}

export async function exclusionOf(cells) {
  const problem = await poseJoint(cells);
  return problem.exclusion(problem.candidates[0]);
}

// prettier-ignore
/** A row of each type that is within range and leaves every choice open. */
export const ROWS = {
  rivet: { fastener: 'rivet', t_mm: 0.8, support_t_mm: 1.5, shear_kn: 6, typical_strength: 'stainless' },
  screw: { fastener: 'screw', t_mm: 1, support_t_mm: 2, shear_kn: 9, typical_strength: 'steel' },
  pin: { fastener: 'pin', t_mm: 0.75, support_t_mm: 8, shear_kn: 9, tested_shear_kn: '12@3.7 16@4.5' },
  bolt: { fastener: 'bolt', t_mm: 2, support_t_mm: 2, shear_kn: 40 },
  spot_fusion: { fastener: 'spot_fusion', t_mm: 1, support_t_mm: 2, shear_kn: 15 },
  spot_resistance: { fastener: 'spot_resistance', t_mm: 1, support_t_mm: 3, shear_kn: 15 },
  arc_spot: { fastener: 'arc_spot', t_mm: 1, support_t_mm: 6, shear_kn: 15, electrode_fu_mpa: 490 },
  fillet: { fastener: 'fillet', t_mm: 1.5, support_t_mm: 3, shear_kn: 28, width_mm: 80 },
};

/** What each type needs besides to carry tension. */
export const IN_TENSION = {
  rivet: { tension_kn: 1, tested_pull_through_kn: '1.5@4 1.8@4.8' },
  screw: { tension_kn: 2, washer_mm: 14, thread_pitch_mm: 1.8 },
  pin: { tension_kn: 2, washer_mm: 15, tested_tension_kn: '14@3.7 18@4.5', tested_pull_out_kn: '6@3.7 8@4.5' },
  bolt: { tension_kn: 8, tested_pull_through_kn: '12@M10 15@M12' },
};

export const SPLICE = { splice_chi: 0.5, splice_buckling: 'in_plane', splice_w_over_a_mm: 10, splice_lcr_m: 3 };

/** fu / gamma M2 of the usual steel here. */
export const FUD = 312;

export const near = (value) => expect.closeTo(value, 6);
