import type { Worksheet } from '../../../worksheet.ts';

export type MomentZone = 'sagging' | 'hogging';

export interface ShearLag {
  readonly zone: MomentZone;
  /** Width of an outstand, or half that of an internal flange. */
  readonly b0: number;
  /** Length between points of zero moment. */
  readonly Le: number;
  readonly alpha0: number;
  readonly kappa: number;
  /** On the flange's width while it is elastic. */
  readonly beta: number;
  /** On the flange's effective area at the ultimate limit state. */
  readonly ultimate: number;
}

/** Up to this κ a flange has no shear lag. */
export const NO_LAG_KAPPA = 0.02;

/** EN 1993-1-5 Table 3.1. `sagging` stands for any span, `hogging` for an inner support or a cantilever. */
function widthFactor(zone: MomentZone, kappa: number): number {
  if (kappa <= NO_LAG_KAPPA) return 1;
  if (zone === 'sagging') return kappa <= 0.7 ? 1 / (1 + 6.4 * kappa ** 2) : 1 / (5.9 * kappa);
  return kappa <= 0.7 ? 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa ** 2) : 1 / (8.6 * kappa);
}

function widthFormula({ zone, kappa }: ShearLag): string {
  if (zone === 'sagging') return kappa <= 0.7 ? '1 / (1 + 6.4 * {κ}^2)' : '1 / (5.9 * {κ})';
  return kappa <= 0.7 ? '1 / (1 + 6 * ({κ} - 1 / (2500 * {κ})) + 1.6 * {κ}^2)' : '1 / (8.6 * {κ})';
}

/** EN 1993-1-3 6.1.4.3 with EN 1993-1-5 3.2 and (3.5). `alpha0` is √(1 + Asl / (b0 t)). */
export function shearLag(zone: MomentZone, b0: number, Le: number, alpha0 = 1): ShearLag {
  const kappa = (alpha0 * b0) / Le;
  const beta = widthFactor(zone, kappa);
  return { zone, b0, Le, alpha0, kappa, beta, ultimate: Math.max(beta ** kappa, beta) };
}

export function writeShearLag(sheet: Worksheet, lag: ShearLag, flange: string): void {
  if (lag.beta === 1) return;
  const rule = sheet.under('EN 1993-1-5 3.2, 3.3');
  rule.given('b_0', lag.b0, 'mm', 'An outstand, or half the distance between webs');
  rule.given('L_e', lag.Le, 'mm', 'Between the points of zero moment');
  rule.given('α_0', lag.alpha0, '', 'Factor for stiffeners in the flange');
  rule.derived('κ', lag.kappa, '', '{α_0} * {b_0} / {L_e}', `Shear lag in the ${flange} flange`);
  rule.derived('β', lag.beta, '', widthFormula(lag));
  rule.derived('β_ult', lag.ultimate, '', 'max({β}^{κ}, {β})', 'Share of its effective area that counts');
}
