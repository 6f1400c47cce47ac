// EN 1993-1-3 10.1.4.1: sideways bending of the free flange.
import type { Worksheet } from '../../../worksheet.ts';

/** EN 1993-1-3 (10.6), for the length La between anti-sag bars or supports. */
export function springParameter(K: number, La: number, EIfz: number): number {
  return (K * La * La * La * La) / (Math.PI ** 4 * EIfz);
}

/** After the lines of `K` and `I_fz`. */
export function writeSpringParameter(sheet: Worksheet, La: number, R: number): void {
  sheet.given('L_a', La, 'mm', 'Between anti-sag bars or supports');
  sheet.under('EN 1993-1-3 10.1.4.1').derived('R', R, '', '{K} * {L_a}^4 / (pi^4 * {E} * {I_fz})', 'Spring parameter');
}

/** Table 10.1 holds up to this R. */
export const MOMENT_TABLE_LIMIT = 40;

/** M0,fz = share qh La², and κR = (1 + above R) / (1 + below R). */
export interface MomentRow {
  readonly share: number;
  readonly above: number;
  readonly below: number;
  readonly unconfirmed: boolean;
}

/** Table 10.1, by the number of ends of La at which the flange is continuous. */
export const MOMENT_WITHIN: readonly MomentRow[] = [
  { share: 1 / 8, above: -0.0225, below: 1.013, unconfirmed: false },
  { share: 9 / 128, above: -0.0141, below: 0.416, unconfirmed: true },
  { share: 1 / 24, above: -0.0125, below: 0.198, unconfirmed: true },
];

export const MOMENT_AT_END: readonly MomentRow[] = [
  MOMENT_WITHIN[0],
  { share: 1 / 8, above: 0.0314, below: 0.396, unconfirmed: false },
  { share: 1 / 12, above: 0.0178, below: 0.191, unconfirmed: true },
];

export const springCorrection = ({ above, below }: MomentRow, R: number): number => (1 + above * R) / (1 + below * R);

/** The size of Mfz, (10.5). */
export function lateralMoment(row: MomentRow, qh: number, La: number, R: number): number {
  return springCorrection(row, R) * row.share * Math.abs(qh) * La * La;
}

/** Without a row of the table, `Mfz` is from the model that the table was fitted to. `q` is the purlin's load. */
export function writeLateralMoment(
  sheet: Worksheet,
  row: MomentRow | undefined,
  q: number,
  R: number,
  Mfz: number,
): void {
  if (!row) return sheet.given('M_fz,Ed', Mfz, 'Nmm', 'From the flange as a beam on an elastic foundation');
  const rule = sheet.under('EN 1993-1-3 Table 10.1').unconfirmed(row.unconfirmed);
  const correction = `(1 ${row.above < 0 ? '-' : '+'} ${Math.abs(row.above)} * {R}) / (1 + ${row.below} * {R})`;
  const share = row.share === 9 / 128 ? '9 / 128' : `1 / ${Math.round(1 / row.share)}`;
  rule.given('q_Ed', Math.abs(q), 'N/mm', 'Design load');
  rule.derived('κ_R', springCorrection(row, R), '', correction, 'Relief by the spring');
  rule.derived(
    'M_fz,Ed',
    Mfz,
    'Nmm',
    `{κ_R} * ${share} * {k_h} * {q_Ed} * {L_a}^2`,
    'Lateral moment in the free flange',
  );
}
