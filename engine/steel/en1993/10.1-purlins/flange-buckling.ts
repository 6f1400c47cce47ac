// EN 1993-1-3 10.1.4.2: buckling of the free flange.
import type { Worksheet } from '../../../worksheet.ts';
import type { Reduction } from '../6.2-buckling/curves.ts';
import type { CurveForm } from '../6.2-buckling/critical-factor.ts';
import type { PurlinSection } from './purlin-section.ts';

/** Tables 10.2a and 10.2b hold up to this R, and for this many anti-sag bars. */
export const LENGTH_TABLE_LIMIT = 200;

export const MOST_TABULATED_BARS = 4;

export type SpanKind = 'simple' | 'end' | 'inner';

/** η1 to η4 of (10.9). */
export type Eta = readonly [number, number, number, number];

/** Rows for 0 to 4 anti-sag bars. */
type EtaTable = Readonly<Record<SpanKind, readonly Eta[]>>;

/** Table 10.2a. It has no simple span, whose free flange gravity stretches; under an axial force that takes the last row. */
const GRAVITY: EtaTable = {
  simple: new Array<Eta>(5).fill([0.694, 5.45, 1.27, -0.168]),
  end: [
    [0.414, 1.72, 1.11, -0.178],
    [0.515, 1.26, 0.868, -0.242],
    [0.596, 2.33, 1.15, -0.192],
    [0.694, 5.45, 1.27, -0.168],
    [0.694, 5.45, 1.27, -0.168],
  ],
  inner: [
    [0.657, 8.17, 2.22, -0.107],
    [0.596, 2.33, 1.15, -0.192],
    [0.596, 2.33, 1.15, -0.192],
    [0.694, 5.45, 1.27, -0.168],
    [0.694, 5.45, 1.27, -0.168],
  ],
};

/** Table 10.2b. */
const UPLIFT: EtaTable = {
  simple: [
    [0.694, 5.45, 1.27, -0.168],
    [0.8, 6.75, 1.49, -0.155],
    [0.902, 8.55, 2.18, -0.111],
    [0.902, 8.55, 2.18, -0.111],
    [0.902, 8.55, 2.18, -0.111],
  ],
  end: [
    [0.515, 1.26, 0.868, -0.242],
    [0.8, 6.75, 1.49, -0.155],
    [0.8, 6.75, 1.49, -0.155],
    [0.902, 8.55, 2.18, -0.111],
    [0.902, 8.55, 2.18, -0.111],
  ],
  inner: [
    [0.306, 0.232, 0.742, -0.279],
    [0.515, 1.26, 0.868, -0.242],
    [0.8, 6.75, 1.49, -0.155],
    [0.8, 6.75, 1.49, -0.155],
    [0.8, 6.75, 1.49, -0.155],
  ],
};

export const etaOf = (span: SpanKind, bars: number, isUplift: boolean): Eta =>
  (isUplift ? UPLIFT : GRAVITY)[span][bars];

export const isEtaUnconfirmed = (bars: number, isUplift: boolean): boolean => bars > (isUplift ? 2 : 3);

/** (10.9). */
export function bucklingLength(eta: Eta, La: number, R: number): number {
  return eta[0] * La * (1 + eta[1] * R ** eta[2]) ** eta[3];
}

/** The buckling length whose relative slenderness (10.8) is 1. */
export const unitLength = ({ Ifz, Afz, E, fyb }: PurlinSection): number => Math.PI * Math.sqrt((Ifz * E) / (Afz * fyb));

export function writeTabulatedSlenderness(sheet: Worksheet, eta: Eta, lambda: number, purlin: PurlinSection): void {
  const length = `${eta[0]} * {L_a} * (1 + ${eta[1]} * {R}^${eta[2]})^(${eta[3]})`;
  sheet.derived('l_fz', lambda * unitLength(purlin), 'mm', length, 'Buckling length, from Table 10.2');
  sheet.derived(
    'λ_fz',
    lambda,
    '',
    '{l_fz} / (sqrt({I_fz} / {A_fz}) * pi * sqrt({E} / {f_yb}))',
    'Relative slenderness',
  );
}

/** Outside the tables' range, the slenderness is from the critical factor; see `reductionAt`. */
export function writeModelledSlenderness(sheet: Worksheet, alphaCr: number, peakStress: number, lambda: number): void {
  sheet.given('α_cr', alphaCr, '', 'Critical load factor of the flange on its elastic foundation');
  sheet.given('σ_max', peakStress, 'N/mm2', 'Greatest compression of the flange in this span');
  sheet.derived('λ_fz', lambda, '', 'sqrt({f_yb} / ({α_cr} * {σ_max}))', 'Relative slenderness');
}

/** EN 1993-1-3 10.1.4.2(1), with EN 1993-1-1 6.3.2.3. */
export const FLANGE_CURVE: CurveForm = { plateau: 0.4, beta: 0.75 };

export function writeFlangeReduction(sheet: Worksheet, { phi, chi }: Reduction): void {
  sheet.derived('Φ', phi, '', '0.5 * (1 + 0.34 * ({λ_fz} - 0.4) + 0.75 * {λ_fz}^2)', 'Buckling curve b');
  const formula = 'min(1 / {λ_fz}^2, 1 / ({Φ} + sqrt({Φ}^2 - 0.75 * {λ_fz}^2)))';
  if (chi === 1) sheet.given('χ_LT', chi, '', 'Reduction factor');
  else sheet.derived('χ_LT', chi, '', formula, 'Reduction factor');
}
