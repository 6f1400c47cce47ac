import type { LateralShare } from '../../../beam/buckling/foundation.ts';
import type { Worksheet } from '../../../worksheet.ts';
import { E, G, POISSON } from '../../material.ts';
import { flangeProperties } from '../../section/gross.ts';
import type { SteelSection } from '../steel-section.ts';

/** A C, Z, Sigma, U or 2C, one way up, with sheeting screwed to the middle of its top flange. */
export interface PurlinSection {
  readonly isInverted: boolean;
  readonly isZ: boolean;
  readonly weight: number;
  readonly E: number;
  readonly G: number;
  readonly nu: number;
  readonly fyb: number;
  /** Core thickness, overall depth and developed depth of the web. */
  readonly t: number;
  readonly h: number;
  readonly hd: number;
  /** The top flange's width, and the distance from the web to the fastener. */
  readonly b: number;
  readonly a: number;
  readonly Iy: number;
  readonly Iz: number;
  readonly Iyz: number;
  readonly It: number;
  readonly Iw: number;
  /** From the shear centre up to the top flange, across to the web, and across to the fastener. */
  readonly gs: number;
  readonly e: number;
  readonly f: number;
  readonly kh0: number;
  /** kh of Figure 10.3, positive where a downward load pushes the free flange as it does a plain Z's. */
  readonly kh: LateralShare;
  /** Gravity turns the top flange's tip away from the sheet, so that only the width `a` of it bends. */
  readonly pivotsOnWeb: boolean;
  /** The free flange with its lip and the part of the web that bends with it: 10.1.4.1(2). */
  readonly webShare: number;
  readonly Afz: number;
  readonly Ifz: number;
  readonly Wfz: number;
  /** To the free flange, when that is compressed. */
  readonly Weff: number;
}

/**
 * Figure 10.3. Uplift pulls at the fastener. Gravity twists a channel tip down, away from the sheet, which then bears
 * on it at the web.
 */
function lateralShares(isZ: boolean, kh0: number, a: number, e: number, f: number, h: number): LateralShare {
  if (isZ) return { gravity: kh0, uplift: kh0 - a / h };
  return { gravity: -(Math.abs(kh0) + Math.abs(e) / h), uplift: -(Math.abs(kh0) + Math.abs(f) / h) };
}

export function writeLateralShare(sheet: Worksheet, purlin: PurlinSection, isUplift: boolean): void {
  const { isZ, Iy, Iyz, gs, h, a, e, f, kh0, kh } = purlin;
  const rule = sheet.under('EN 1993-1-3 10.1.4.1', { I_y: Iy, I_yz: Iyz, h, a });
  rule.given('g_s', gs, 'mm', 'From the shear centre up to the sheeted flange');
  if (!isZ && isUplift) rule.given('f', f, 'mm', 'From the shear centre across to the fastener');
  if (!isZ && !isUplift) rule.given('e', e, 'mm', 'From the shear centre across to the web, where the sheet bears');
  rule.derived('k_h0', kh0, '', '{I_yz} / {I_y} * {g_s} / {h}', 'From the skew principal axes');
  const ofZ = isUplift ? 'abs({k_h0} - {a} / {h})' : 'abs({k_h0})';
  const formula = isZ ? ofZ : `abs({k_h0}) + abs({${isUplift ? 'f' : 'e'}}) / {h}`;
  const meaning = `Lateral load on the free flange for each unit of ${isUplift ? 'uplift' : 'gravity load'}`;
  rule.derived('k_h', Math.abs(isUplift ? kh.uplift : kh.gravity), '', formula, meaning);
}

/** EN 1993-1-3 10.1.1(1). */
export function purlinExclusion({ counted: { shape, h, c1, c2, d }, t }: SteelSection): string | undefined {
  if (shape === 'hat' || shape === 'sheet') return `a ${shape} has no single free flange; give restraint none or full`;
  const [name, ratio] = d > 0 ? ['d/t', d / t] : ['c/t', Math.max(c1, c2) / t];
  const fault = (what: string, value: number, most: number): string =>
    `${what} is ${Number(value.toPrecision(4))}, above the limit of ${most} for restraint by sheeting (EN 1993-1-3 10.1.1)`;
  if (h / t > 233) return fault('h/t', h / t, 233);
  return ratio > 20 + 1e-9 ? fault(name, ratio, 20) : undefined;
}

/** The two bottom flanges of a 2C bend sideways each on its own, held by the one web whose flange is screwed down. */
export function purlinSectionOf(section: SteelSection, weight: number, isInverted: boolean): PurlinSection {
  const { counted, gross, web, t } = section;
  const { shape, h, b1: b } = counted;
  const { Iy, Iz, Iyz, It, Iw, centroid } = gross;
  const isZ = shape === 'Z';
  const webShare = shape === 'Sigma' ? 1 / 6 : 1 / 5;
  const flange = flangeProperties(counted, 'bottom', webShare);
  const a = b / 2;
  const gs = h - counted.t / 2 - (centroid[1] + gross.zs);
  const e = -(centroid[0] + gross.ys);
  const f = e + a - (shape === '2C' ? 0 : counted.t / 2);
  const kh0 = ((Iyz / Iy) * gs) / h;
  return {
    isInverted,
    isZ,
    weight,
    E,
    G,
    nu: POISSON,
    fyb: section.steel.fyb,
    t,
    h,
    hd: h + (web.folds ? web.folds.sd - web.sw : 0),
    b,
    a,
    Iy,
    Iz,
    Iyz,
    It,
    Iw,
    gs,
    e,
    f,
    kh0,
    kh: lateralShares(isZ, kh0, a, e, f, h),
    // The shear centre of a Sigma or a 2C is at or near the web, so either may turn both ways.
    pivotsOnWeb: (shape === 'C' || shape === 'U') && e / h > Math.abs(kh0),
    webShare,
    Afz: web.count * flange.A,
    Ifz: web.count * flange.Iz,
    Wfz: web.count * flange.WelZ,
    Weff: section.bending('bottom').Wcom,
  };
}

export function writeFreeFlange(sheet: Worksheet, { webShare, Afz, Ifz, Wfz, isInverted }: PurlinSection): void {
  const part = `Free flange with 1/${Math.round(1 / webShare)} of the web${isInverted ? ', the purlin upside down' : ''}`;
  const rule = sheet.unconfirmed(webShare < 1 / 5);
  rule.given('A_fz', Afz, 'mm2', part);
  rule.given('I_fz', Ifz, 'mm4', 'Its second moment of area about z');
  rule.given('W_fz', Wfz, 'mm3', 'Its least modulus about z');
}
