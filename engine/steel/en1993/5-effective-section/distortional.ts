import type { Worksheet } from '../../../worksheet.ts';
import { groovedFlangeThinning } from './flange-grooves.ts';
import { internalReduction, NO_STRESS, type Loading } from './local-buckling.ts';
import type { Extent } from './plate-strips.ts';
import type { CriticalStress, StiffenerPart } from './stiffener.ts';

/** The critical stresses of the flange's stiffener and of the web's, and βs. */
export type StiffenerInteraction = Readonly<Record<'flange' | 'web' | 'beta', number>>;

/** The distortional buckling of one stiffener. */
export interface Distortion<X extends Extent = Extent> {
  readonly part: StiffenerPart<X>;
  readonly critical: CriticalStress;
  /** Where flange and web stiffeners buckle together: the terms of 5.5.3.4.4. */
  readonly interaction?: StiffenerInteraction;
  /** σcr,s, or σcr,mod. */
  readonly sigma: number;
  /** At the stiffener, as a share of fyb / γM0. */
  readonly stress: number;
  readonly lambda: number;
  /** χd; for three or more grooves, the flange's ρ. */
  readonly chi: number;
  /** tred / t. */
  readonly thinning: number;
  readonly tRed: number;
}

/** EN 1993-1-3 (5.12). */
function distortionalReduction(lambda: number): number {
  return lambda < 1.38 ? Math.min(1, 1.47 - 0.723 * lambda) : 0.66 / lambda;
}

/**
 * The slenderness (5.12d) and the reduced thickness (5.17). Three or more grooves buckle with their flange, as one
 * plate.
 */
export function distortion<X extends Extent>(
  part: StiffenerPart<X>,
  critical: CriticalStress,
  stress: number,
  loading: Loading,
  sigma = critical.sigma,
): Distortion<X> {
  const lambda = Math.sqrt(loading.fyb / sigma);
  const isPlate = critical.model === 'many grooves';
  const chi = isPlate ? internalReduction(lambda, 1) : distortionalReduction(lambda);
  const thinning = isPlate ? groovedFlangeThinning(part, chi * critical.be, loading) : Math.min(1, chi / stress);
  return { part, critical, sigma, stress, lambda, chi, thinning, tRed: thinning * loading.t };
}

export function writeDistortion(
  sheet: Worksheet,
  { critical, interaction, stress, lambda, chi, tRed }: Distortion,
): void {
  const slenderness = `sqrt({f_yb} / ${interaction ? '{σ_cr,mod}' : '{σ_cr,s}'})`;
  sheet.derived('λ_d', lambda, '', slenderness, 'Slenderness of the stiffener');
  if (critical.model === 'many grooves') {
    const meaning = 'Effective share of the whole flange';
    if (chi < 1) sheet.derived('ρ', chi, '', '({λ_d} - 0.22) / {λ_d}^2', meaning);
    else sheet.given('ρ', chi, '', meaning);
    sheet.given('t_red', tRed, 'mm', 'Thickness of its grooved part that leaves this share');
    return;
  }
  const reduction = lambda < 1.38 ? 'min(1, 1.47 - 0.723 * {λ_d})' : '0.66 / {λ_d}';
  sheet.derived('χ_d', chi, '', reduction, 'Reduction for distortional buckling');
  const isBelowYield = Math.abs(stress - 1) > NO_STRESS;
  if (isBelowYield) sheet.given('s', stress, '', 'Compression at the stiffener over fyb / γM0');
  sheet.derived(
    't_red',
    tRed,
    'mm',
    isBelowYield ? '{t} * min(1, {χ_d} / {s})' : '{χ_d} * {t}',
    'Its reduced thickness',
  );
}
