import type { Point } from '../../../figure.ts';
import type { Worksheet } from '../../../worksheet.ts';
import type { Extent } from './plate-strips.ts';
import type { Plate, PlateModel } from './plates.ts';

export interface LocalBuckling extends Extent {
  /** The greatest compression, as a share of fyb / γM0. Not positive in a plate that is all in tension. */
  readonly stress: number;
  readonly psi: number;
  readonly kSigma: number;
  /** λp at fyb, and λp,red at `stress`. */
  readonly lambda: number;
  readonly lambdaRed: number;
  readonly rho: number;
  /** The compressed width. */
  readonly bc: number;
  /** The effective part of it. */
  readonly beff: number;
  /** λe / λe0 of 6.1.3 and 6.1.4.1. */
  readonly ratio: number;
}

export interface Material {
  readonly t: number;
  readonly fyb: number;
}

/** A section under one distribution of stress. */
export interface Loading extends Material {
  readonly model: PlateModel;
  /** Under axial force alone. */
  readonly axial: boolean;
  /** As a share of the greatest compression, which is fyb / γM0. */
  stressAt(point: Point): number;
}

/** Below this share of the yield stress, compression is rounding noise. */
export const NO_STRESS = 1e-9;

/** kσ of EN 1993-1-5 Table 4.1. Beyond its last column the factor is held, which is safe. */
function internalFactor(psi: number): number {
  if (psi >= 0) return 8.2 / (1.05 + psi);
  // The table's formulas on either side of ψ = -1 give different values there, so rounding must not choose one.
  if (Math.abs(psi + 1) < NO_STRESS) return 23.9;
  return psi > -1 ? 7.81 - 6.29 * psi + 9.78 * psi ** 2 : 5.98 * (1 - Math.max(psi, -3)) ** 2;
}

/** kσ of EN 1993-1-5 Table 4.2, also held beyond its last column. */
function outstandFactor(psi: number, tipCompressedMost: boolean): number {
  const held = Math.max(psi, tipCompressedMost ? -3 : -1);
  if (tipCompressedMost) return 0.57 - 0.21 * held + 0.07 * held ** 2;
  return held > 0 ? 0.578 / (held + 0.34) : 1.7 - 5 * held + 17.1 * held ** 2;
}

/** EN 1993-1-5 (4.2). */
export function internalReduction(lambda: number, psi: number): number {
  return lambda <= 0.673 ? 1 : Math.min(1, (lambda - 0.055 * (3 + Math.max(psi, -3))) / lambda ** 2);
}

/** EN 1993-1-5 (4.3). */
function outstandReduction(lambda: number): number {
  return lambda <= 0.748 ? 1 : Math.min(1, (lambda - 0.188) / lambda ** 2);
}

/** be1 / beff of Tables 4.1 and 4.2: the share of the effective width at the more compressed edge. */
function shareAtPeak({ outstand }: Plate, psi: number, peakAtEnd: boolean): number {
  if (outstand) return peakAtEnd ? 0 : 1;
  return psi >= 0 ? 2 / (5 - psi) : 0.4;
}

/**
 * EN 1993-1-3 5.5.2 with EN 1993-1-5 4.4. The stresses at the plate's ends are shares of fyb / γM0, compression
 * positive.
 */
export function localBuckling(
  plate: Plate,
  start: number,
  end: number,
  { t, fyb }: Material,
  k?: number,
): LocalBuckling {
  const { width, outstand } = plate;
  const stress = Math.max(start, end);
  if (stress < NO_STRESS) {
    const half = width / 2;
    return {
      plate,
      head: half,
      tail: half,
      stress: 0,
      psi: 1,
      kSigma: 0,
      lambda: 0,
      lambdaRed: 0,
      rho: 1,
      bc: 0,
      beff: 0,
      ratio: 0,
    };
  }
  const peakAtEnd = end > start - NO_STRESS;
  const psi = Math.min(start, end) / stress;
  const kSigma = k ?? (outstand ? outstandFactor(psi, peakAtEnd) : internalFactor(psi));
  const lambda = width / t / (28.4 * Math.sqrt(235 / fyb) * Math.sqrt(kSigma));
  const lambdaRed = lambda * Math.sqrt(stress);
  const rho = outstand ? outstandReduction(lambdaRed) : internalReduction(lambdaRed, psi);
  const bc = psi < 0 ? width / (1 - psi) : width;
  const beff = rho * bc;
  const atPeak = beff * shareAtPeak(plate, psi, peakAtEnd);
  const opposite = beff - atPeak + (width - bc);
  const [head, tail] = peakAtEnd ? [opposite, atPeak] : [atPeak, opposite];
  const limit = outstand ? 0.673 : 0.5 + Math.sqrt(0.25 - 0.055 * (3 + Math.max(psi, -3)));
  return { plate, head, tail, stress, psi, kSigma, lambda, lambdaRed, rho, bc, beff, ratio: lambda / limit };
}

function reductionFormula({ plate, psi }: LocalBuckling, lambda: string): string {
  if (plate.outstand) return `(${lambda} - 0.188) / ${lambda}^2`;
  return `(${lambda} - 0.055 * (3 + ${psi < -3 ? 'max({ψ}, -3)' : '{ψ}'})) / ${lambda}^2`;
}

/** `name` describes the plate. The sheet must hold t and f_yb. */
export function writeLocalBuckling(sheet: Worksheet, buckling: LocalBuckling, name: string): void {
  const { plate, stress, psi, kSigma, lambda, lambdaRed, rho, beff } = buckling;
  const rule = sheet.under('EN 1993-1-5 4.4', { ψ: psi });
  const isBelowYield = Math.abs(stress - 1) > NO_STRESS;
  rule.given('b_p', plate.width, 'mm', `Width of ${name}`);
  if (psi < 1 - NO_STRESS) rule.given('ψ', psi, '', 'Stress ratio');
  rule.given('k_σ', kSigma, '', `Buckling factor of an ${plate.outstand ? 'outstand' : 'internal plate'}`);
  rule.derived('λ_p', lambda, '', '{b_p} / {t} / (28.4 * sqrt(235 / {f_yb}) * sqrt({k_σ}))', 'Plate slenderness');
  if (isBelowYield) {
    rule.given('s', stress, '', 'Its greatest compression over fyb / γM0');
    rule.derived('λ_p,red', lambdaRed, '', '{λ_p} * sqrt({s})');
  }
  const reduction = reductionFormula(buckling, isBelowYield ? '{λ_p,red}' : '{λ_p}');
  if (rho === 1) rule.given('ρ', rho, '', 'Nothing is lost');
  else rule.derived('ρ', rho, '', reduction, 'Share that is effective');
  if (psi < 0) rule.derived('b_eff', beff, 'mm', '{ρ} * {b_p} / (1 - {ψ})', 'Effective width of its compressed part');
  else rule.derived('b_eff', beff, 'mm', '{ρ} * {b_p}', 'Effective width');
}

/** `localBuckling` under the stresses of a loading, which the iteration of 5.5.3.2(10) lowers by `stressFactor`. */
export function plateBuckling(plate: Plate, loading: Loading, stressFactor = 1): LocalBuckling {
  return localBuckling(
    plate,
    stressFactor * loading.stressAt(plate.from),
    stressFactor * loading.stressAt(plate.to),
    loading,
  );
}
