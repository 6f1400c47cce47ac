import type { Worksheet } from '../../worksheet.ts';
import { axisBending, lagFreeLength, laggingSection } from '../candidate/moment-resistances.ts';
import type { Side } from '../en1993/5-effective-section/effective.ts';
import type { AxisBending } from '../en1993/6.1-resistance/axis-bending.ts';
import { writeBending, type BendingConditions } from '../en1993/6.1-resistance/bending.ts';
import { writeLaggingSection, type LaggingSection } from '../en1993/6.1-resistance/lagging-flanges.ts';
import type { BucklingResistance } from '../en1993/6.2-buckling/curves.ts';
import {
  criticalMoment,
  lateralTorsionalResistance,
  writeCriticalMoment,
  writeLateralTorsional,
  type CriticalMoment,
} from '../en1993/6.2-buckling/lateral-torsional.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { E, G } from '../material.ts';
import { twistingMomentOf, writeTwistingMoment, type TwistingMoment } from '../own/minor-axis-twist.ts';
import { bendsFreely, type Member } from './member.ts';

export type Axis = 'y' | 'z';

/** Sizes of the moments that act together about one axis in one sense. */
export interface Demand {
  readonly applied: number;
  /** NEd eN. */
  readonly shift: number;
  /** The part of `applied` that My gives. */
  readonly fromMy: number;
}

type Critical = CriticalMoment | TwistingMoment;

/** What resists a moment about one axis in one sense, after shear lag. */
export interface MomentResistance extends Omit<AxisBending, 'Wcom' | 'Wten'> {
  readonly axis: Axis;
  /** Only where the member is short enough for it. */
  readonly lag: LaggingSection | undefined;
  /** Only where this moment can buckle the member. */
  readonly lateral: { readonly critical: Critical; readonly resistance: BucklingResistance } | undefined;
  readonly MbRd: number;
}

function conditionsOf({ N, My, Mz, ltbLength }: Member): BendingConditions {
  if (N !== 0 || (My !== 0 && Mz !== 0)) return 'combined';
  return ltbLength > 0 ? 'one axis' : 'stable';
}

/** The load stands on the top face. A hogging moment may come from a load in either direction, so on either face. */
function loadHeight({ gross, profile: { h, t } }: SteelSection, side: Side): number {
  const shearCentre = t / 2 + gross.centroid[1] + gross.zs;
  return Math.max(h - shearCentre, side === 'top' ? 0 : shearCentre);
}

/** C3 depends on the moment diagram, so monosymmetry counts in full where it harms and not at all where it helps. */
function criticalMomentOf(section: SteelSection, member: Member, side: Side, demand: Demand): CriticalMoment {
  const { ltbLength: length, C2 } = member;
  const { It, Iw, principal } = section.gross;
  const aboutY = side === 'top' || side === 'bottom';
  const sign = side === 'top' || side === 'right' ? 1 : -1;
  const zj = Math.min(0, sign * (aboutY ? principal.zj : principal.yj));
  const zg = aboutY && C2 > 0 ? loadHeight(section, side) : 0;
  const Iz = aboutY ? principal.Iz : principal.Iy;
  // C1 describes the diagram of My. The rest of the moment is taken as uniform, as a shift moment is.
  const shareOfMy = demand.fromMy / (demand.applied + demand.shift);
  const C1 = 1 / (shareOfMy / member.C1 + 1 - shareOfMy);
  return criticalMoment({ E, G, Iz, It, Iw, length, C1, C2, C3: 1, zg, zj });
}

function lagOf(section: SteelSection, { My, shearLagLength }: Member, side: Side): LaggingSection | undefined {
  if (My === 0 || (side !== 'top' && side !== 'bottom') || shearLagLength >= lagFreeLength(section)) return undefined;
  return laggingSection(section, side, My > 0 ? 'sagging' : 'hogging', shearLagLength);
}

function criticalOf(section: SteelSection, member: Member, side: Side, demand: Demand): Critical | undefined {
  if (member.ltbLength === 0) return undefined;
  const { Iy, Iz } = section.gross.principal;
  // A wide hat has its major axis along the webs.
  if (side === 'top' || side === 'bottom' || Iz > Iy) return criticalMomentOf(section, member, side, demand);
  return twistingMomentOf(section, member, side, demand);
}

export function momentResistanceOf(
  section: SteelSection,
  member: Member,
  side: Side,
  demand: Demand,
): MomentResistance {
  const { gammaM0, gammaM1 } = member.factors;
  const axis = side === 'top' || side === 'bottom' ? 'y' : 'z';
  const own = axisBending(section, side, conditionsOf(member), gammaM0, bendsFreely(member));
  const lag = lagOf(section, member, side);
  const kLag = lag?.factor ?? 1;
  const MRk = kLag * own.MRk;

  const critical = criticalOf(section, member, side, demand);
  const lateral = critical && { critical, resistance: lateralTorsionalResistance(MRk, critical.Mcr, gammaM1) };
  return {
    axis,
    bending: own.bending,
    skew: own.skew,
    lag,
    McRd: kLag * own.McRd,
    Mcom: kLag * own.Mcom,
    Mten: kLag * own.Mten,
    MRk,
    lateral,
    MbRd: lateral?.resistance.design ?? MRk / gammaM1,
  };
}

export type ResistanceName = 'McRd' | 'Mcom' | 'Mten' | 'MbRd';

/** The principal axes are u and v where they are skew to y and z. */
export const axisName = ({ axis, skew }: MomentResistance): string => (skew ? { y: 'u', z: 'v' }[axis] : axis);

export function resistanceSymbol(resisting: MomentResistance, resistance: ResistanceName): string {
  const axis = axisName(resisting);
  const subscripts = { McRd: `c${axis},Rd`, Mcom: `c${axis},Rd,com`, Mten: `c${axis},Rd,ten`, MbRd: `b${axis},Rd` };
  return `M_${subscripts[resistance]}`;
}

/** The printed moduli at the two fibres, each with the factors that stand before it. */
function printedModuli({ skew, lag }: MomentResistance): { com: string; ten: string } {
  const at = (fibre: string): string => `${lag ? '{k_lag} * ' : ''}${skew ? `{k_${fibre}} * ` : ''}{W_eff,${fibre}}`;
  return { com: at('com'), ten: at('ten') };
}

function writeFactors(sheet: Worksheet, { skew, lag }: MomentResistance): void {
  if (lag) writeLaggingSection(sheet, lag);
  if (!skew) return;
  const meaning = (fibre: string): string => `Modulus at the ${fibre} fibre: principal axis over geometric axis`;
  sheet.given('k_com', skew.com, '', meaning('compressed'));
  sheet.given('k_ten', skew.ten, '', meaning('stretched'));
}

/** Those that `formula` names. */
function writeModuli(sheet: Worksheet, { bending: { effective } }: MomentResistance, formula: string): void {
  if (formula.includes('{W_eff,com}'))
    sheet.given('W_eff,com', effective.Wcom, 'mm3', 'Effective modulus at the compressed fibre');
  if (formula.includes('{W_eff,ten}'))
    sheet.given('W_eff,ten', effective.Wten, 'mm3', 'Effective modulus at the stretched fibre');
}

function writeBucklingMoment(sheet: Worksheet, resisting: MomentResistance, symbol: string, gammaM1: number): void {
  const { bending, MRk, MbRd, lateral, skew, lag } = resisting;
  const { com, ten } = printedModuli(resisting);
  const rule = sheet.under('EN 1993-1-3 6.2.4', { W_eff: bending.effective.W, f_yb: bending.fyb, γ_M1: gammaM1 });
  const modulus = skew ? `min(${com}, ${ten})` : `${lag ? '{k_lag} * ' : ''}{W_eff}`;
  writeFactors(rule, resisting);
  writeModuli(rule, resisting, modulus);
  rule.derived('M_Rk', MRk, 'Nmm', `{f_yb} * ${modulus}`, 'First yield of the effective section');
  if (!lateral) return rule.derived(symbol, MbRd, 'Nmm', '{M_Rk} / {γ_M1}', 'This moment does not buckle the member');
  if ('minor' in lateral.critical) writeTwistingMoment(sheet, lateral.critical);
  else writeCriticalMoment(sheet, lateral.critical);
  writeLateralTorsional(sheet, lateral.resistance, symbol);
}

/** Ends in the `resistanceSymbol`. */
export function writeMomentResistance(
  sheet: Worksheet,
  resisting: MomentResistance,
  resistance: ResistanceName,
  gammaM1: number,
): void {
  const symbol = resistanceSymbol(resisting, resistance);
  if (resistance === 'MbRd') return writeBucklingMoment(sheet, resisting, symbol, gammaM1);
  const { bending, skew, lag } = resisting;
  const { effective, fyb, gammaM0 } = bending;
  const rule = sheet.under('EN 1993-1-3 6.1.4', { f_yb: fyb, γ_M0: gammaM0 });
  if (resistance === 'McRd' && !skew) {
    writeBending(sheet, bending, lag ? 'M_c,Rd' : symbol);
    writeFactors(sheet, resisting);
    if (lag) rule.derived(symbol, resisting.McRd, 'Nmm', '{k_lag} * {M_c,Rd}', 'With shear lag');
    return;
  }
  const { com, ten } = printedModuli(resisting);
  const modulus = { McRd: `min(${com}, ${ten})`, Mcom: com, Mten: ten }[resistance];
  const fibre = { McRd: 'first', Mcom: 'compressed', Mten: 'stretched' }[resistance];
  const isStocky = bending.rule !== 'effective' && effective.fullyEffective;
  writeFactors(sheet, resisting);
  if (isStocky) {
    const fy = (bending.Mcom * gammaM0) / effective.Wcom;
    rule.unconfirmed().given('f_y', fy, 'N/mm2', 'Up to fya, as the section is fully effective');
  }
  const formula = `${modulus} * {${isStocky ? 'f_y' : 'f_yb'}} / {γ_M0}`;
  writeModuli(rule, resisting, formula);
  rule.derived(symbol, resisting[resistance], 'Nmm', formula, `Moment at which the ${fibre} fibre yields`);
}
