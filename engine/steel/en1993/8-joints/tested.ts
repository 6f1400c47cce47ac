import type { Worksheet } from '../../../worksheet.ts';
import type { MechanicalFastener, Mode } from './fastener.ts';
import { isInShear, isInTension, type Joint } from './joint.ts';

/* The resistances that Tables 8.1 to 8.4 leave to tests. A tested value may also replace one of their formulas. */

/** A resistance that has to come from tests and is not given is nil. */
export const fromTests = (characteristic: number | undefined, { gammaM2 }: Joint): number =>
  (characteristic ?? 0) / gammaM2;

const MODES: Readonly<Record<Mode, readonly [subscript: string, meaning: string]>> = {
  bearing: ['b', 'Bearing resistance'],
  shear: ['v', 'Shear resistance'],
  pullThrough: ['p', 'Pull-through resistance'],
  pullOut: ['o', 'Pull-out resistance'],
  tension: ['t', 'Tension resistance'],
};

export function writeFromTests(
  sheet: Worksheet,
  { type, tested }: MechanicalFastener,
  mode: Mode,
  resistance: number,
): void {
  const [subscript, meaning] = MODES[mode];
  const isTypical = tested.typical === true && (mode === 'shear' || mode === 'tension');
  const source = isTypical ? "Typical value, from V. Semko's guide" : 'Characteristic value from tests';
  const isUnconfirmed = isTypical && type === 'rivet' && mode === 'tension';
  sheet.unconfirmed(isUnconfirmed).given(`F_${subscript},Rk`, tested[mode] ?? 0, 'N', source);
  sheet.derived(`F_${subscript},Rd`, resistance, 'N', `{F_${subscript},Rk} / {γ_M2}`, meaning);
}

/** The resistances that these forces call on and that come from a formula with a range of validity. */
export function calculatedModes({ type, tested }: MechanicalFastener, { forces }: Joint): Mode[] {
  const modes: Mode[] = isInShear(forces) ? ['bearing'] : [];
  if (isInTension(forces) && (type === 'screw' || type === 'pin')) modes.push('pullThrough');
  if (isInTension(forces) && type === 'screw') modes.push('pullOut');
  return modes.filter((mode) => tested[mode] === undefined);
}
