import type { Worksheet } from '../../../worksheet.ts';
import { plasticModulusOf } from '../../section/strips.ts';
import { NORMALS, type EffectiveBending } from '../5-effective-section/effective.ts';
import { grossStrips } from '../5-effective-section/reduction.ts';
import type { SteelSection } from '../steel-section.ts';
import { reserveShare } from './compression.ts';
import { partiallyPlasticModulus } from './tension-reserve.ts';

/**
 * What the member is subject to, which decides the reserves that it may use. `one axis`: a moment about one axis and
 * no axial force, for 6.1.4.2. `stable`: also no torsion and no buckling of the member, for (6.5).
 */
export type BendingConditions = 'combined' | 'one axis' | 'stable';

/** The equations (6.4), (6.5) and (6.6), and clause 6.1.4.2. */
export type BendingRule = 'effective' | 'inelastic' | 'average yield' | 'tension reserve';

export interface Bending {
  readonly effective: EffectiveBending;
  readonly rule: BendingRule;
  readonly fyb: number;
  readonly fya: number;
  readonly gammaM0: number;
  readonly Wpl: number;
  /** Only under the rule `tension reserve`. */
  readonly Wpp: number | undefined;
  readonly McRd: number;
  /** For 6.1.8 and 6.1.9: at the compressed fibre and at the stretched one, with neither reserve. */
  readonly Mcom: number;
  readonly Mten: number;
  /** Mf,Rd / Mpl,Rd of 6.1.10. */
  readonly flangeShare: number;
}

/** Plastic moduli of the sharp-cornered effective flanges, alone and with the whole of the webs. */
export function flangePlasticModuli(
  { model }: SteelSection,
  { strips, side }: EffectiveBending,
): { Wf: number; Wpl: number } {
  const flanges = strips.filter(({ role }) => role !== 'web');
  const webs = grossStrips(model.panels, model.t).filter(({ role }) => role === 'web');
  return { Wf: plasticModulusOf(flanges, NORMALS[side]), Wpl: plasticModulusOf([...flanges, ...webs], NORMALS[side]) };
}

export type BendingByConditions = Readonly<Record<BendingConditions, Bending>>;

/** EN 1993-1-3 6.1.4.1 and 6.1.4.2, with the neutral axis along or across the flanges. */
export function bendingResistances(
  section: SteelSection,
  effective: EffectiveBending,
  gammaM0: number,
): BendingByConditions {
  const { gross, steel, fya, web } = section;
  const { fyb } = steel;
  const { W, Wcom, Wten, fullyEffective, slendernessRatio, side } = effective;
  const Wpl = side === 'top' || side === 'bottom' ? gross.WplY : gross.WplZ;
  const inelastic = fyb * (W + (Wpl - W) * reserveShare(slendernessRatio));
  // (6.6) is the fallback of (6.5), so it is not allowed to give more.
  const strength = fullyEffective ? Math.min(fya, inelastic / W) : fyb;
  const moduli = flangePlasticModuli(section, effective);
  const combined: Bending = {
    effective,
    fyb,
    fya,
    gammaM0,
    Wpl,
    Wpp: undefined,
    flangeShare: moduli.Wf / moduli.Wpl,
    rule: fullyEffective ? 'average yield' : 'effective',
    McRd: (W * strength) / gammaM0,
    Mcom: (Wcom * strength) / gammaM0,
    Mten: (Wten * strength) / gammaM0,
  };
  // Both reserves need a principal axis, and those of a Z are skew to its flanges.
  if (gross.Iyz !== 0) return { combined, 'one axis': combined, stable: combined };

  const better = (a: Bending, b: Bending): Bending => (b.McRd >= a.McRd ? b : a);
  const Wpp = partiallyPlasticModulus(effective);
  const oneAxis = Wpp
    ? better(combined, { ...combined, rule: 'tension reserve', Wpp, McRd: (Wpp * fyb) / gammaM0 })
    : combined;
  const yields = fullyEffective && web.phi > 60;
  const stable = yields ? better(oneAxis, { ...combined, rule: 'inelastic', McRd: inelastic / gammaM0 }) : oneAxis;
  return { combined, 'one axis': oneAxis, stable };
}

const INELASTIC = '{f_yb} * ({W_el} + ({W_pl} - {W_el}) * min(1, max(0, 4 * (1 - {ρ_λ}))))';

const RULES: Record<BendingRule, readonly [formula: string, meaning: string]> = {
  effective: ['{W_eff} * {f_yb} / {γ_M0}', 'first yield of the effective section'],
  inelastic: [`${INELASTIC} / {γ_M0}`, 'with the inelastic reserve'],
  'average yield': [`min({W_el} * {f_ya}, ${INELASTIC}) / {γ_M0}`, 'fully effective, without the inelastic reserve'],
  'tension reserve': ['{W_pp,eff} * {f_yb} / {γ_M0}', 'the tension zone yielding'],
};

/** Ends in `symbol`, the value of `McRd`. */
export function writeBending(sheet: Worksheet, bending: Bending, symbol = 'M_c,Rd'): void {
  const { effective, rule, fyb, fya, gammaM0, Wpl, Wpp, McRd } = bending;
  const { W, slendernessRatio, side } = effective;
  const [formula, meaning] = RULES[rule];
  const uses = (name: string): boolean => formula.includes(`{${name}}`);
  if (uses('W_eff')) sheet.given('W_eff', W, 'mm3', 'Effective section modulus');
  if (uses('W_el')) {
    sheet.given('W_el', W, 'mm3', 'Elastic section modulus');
    sheet.given('W_pl', Wpl, 'mm3', 'Plastic section modulus');
    sheet.given('ρ_λ', slendernessRatio, '', 'Greatest λe / λe0 of the plates and stiffeners');
  }
  if (uses('W_pp,eff')) sheet.given('W_pp,eff', Wpp ?? W, 'mm3', 'Effective modulus with the tension zone at yield');
  const clause = rule === 'tension reserve' ? 'EN 1993-1-3 6.1.4.2' : 'EN 1993-1-3 6.1.4.1';
  sheet
    .under(clause, { f_yb: fyb, f_ya: fya, γ_M0: gammaM0 })
    // The factor 4 of (6.5) is illegible in our source, V. Semko's guide to the standard.
    .unconfirmed(formula.includes(INELASTIC))
    .derived(symbol, McRd, 'Nmm', formula, `Moment resistance, ${side} side compressed: ${meaning}`);
}
