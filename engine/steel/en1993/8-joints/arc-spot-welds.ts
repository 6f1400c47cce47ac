import type { Worksheet } from '../../../worksheet.ts';
import type { ArcSpotWeld, ShearResistance } from './fastener.ts';
import { inMm, isBelow, type Joint } from './joint.ts';
import { atLeast, type DistanceRanges, type RangeFault } from './range.ts';

/* EN 1993-1-3 8.5.3: arc spot welds, circular or elongated. */

export interface ArcSpot extends ShearResistance {
  readonly rule: 'arc_spot';
  readonly weld: ArcSpotWeld;
  /** Of all the sheets that are welded through. */
  readonly sumT: number;
  /** Interface diameter. */
  readonly ds: number;
  /** Effective peripheral diameter. */
  readonly dp: number;
  /** From the weld's centre to an end, or to the edge of the next weld. */
  readonly eMin: number;
}

/** The three ranges of dp / sum t in 8.5.3 meet at 18 and 30 times sqrt(420 / fu), so one expression covers them. */
function circularPeriphery(dp: number, sumT: number, fu: number): number {
  return Math.max(0.9 * dp, Math.min(1.5 * dp, 27 * Math.sqrt(420 / fu) * sumT));
}

/**
 * Two readings are safer than those of V. Semko's guide to EN 1993-1-3. Here 0.55 dw is an upper limit of ds, and eMin
 * takes the factor 2.1 for every steel, where that guide allows 1.8 for the less ductile ones.
 */
export function arcSpot(weld: ArcSpotWeld, { part, sheets, gammaM2 }: Joint): ArcSpot {
  const { d: dw, Lw, fuw } = weld;
  const { t, fu } = part;
  const sumT = sheets * t;
  const ds = Math.min(0.7 * dw - 1.5 * sumT, 0.55 * dw);
  const dp = sheets === 1 ? dw - t : dw - 2 * sumT;
  const shear = (((Math.PI / 4) * ds ** 2 + Lw * ds) * 0.625 * fuw) / gammaM2;
  const periphery = Lw > 0 ? 0.5 * Lw + 1.67 * dp : circularPeriphery(dp, sumT, fu);
  const bearing = (periphery * sumT * fu) / gammaM2;
  return {
    rule: 'arc_spot',
    weld,
    sumT,
    ds,
    dp,
    shear,
    bearing,
    eMin: (2.1 * Math.min(shear, bearing)) / ((t * fu) / gammaM2),
  };
}

export function writeArcSpotBearing(sheet: Worksheet, { weld, sumT, dp, bearing }: ArcSpot, joint: Joint): void {
  const rule = sheet.under(undefined, { d_w: weld.d, L_w: weld.Lw, Σt: sumT, f_u: joint.part.fu });
  rule.derived('d_p', dp, 'mm', joint.sheets === 1 ? '{d_w} - {Σt}' : '{d_w} - 2 * {Σt}', 'Peripheral diameter');
  const periphery =
    weld.Lw > 0 ? '(0.5 * {L_w} + 1.67 * {d_p})' : 'max(0.9 * {d_p}, min(1.5 * {d_p}, 27 * sqrt(420 / {f_u}) * {Σt}))';
  rule.derived('F_b,Rd', bearing, 'N', `${periphery} * {Σt} * {f_u} / {γ_M2}`, {
    meaning: 'Resistance of the sheet',
    unconfirmed: weld.Lw > 0,
  });
}

export function writeArcSpotShear(sheet: Worksheet, { weld, sumT, ds, shear }: ArcSpot): void {
  const rule = sheet.under(undefined, { d_w: weld.d, L_w: weld.Lw, Σt: sumT, f_uw: weld.fuw });
  rule.derived('d_s', ds, 'mm', 'min(0.7 * {d_w} - 1.5 * {Σt}, 0.55 * {d_w})', {
    meaning: 'Interface diameter',
    unconfirmed: true,
  });
  const area = weld.Lw > 0 ? '(pi / 4 * {d_s} ^ 2 + {L_w} * {d_s})' : 'pi / 4 * {d_s} ^ 2';
  rule.derived('F_w,Rd', shear, 'N', `${area} * 0.625 * {f_uw} / {γ_M2}`, 'Shear resistance');
}

/** From the centre of a weld. The clause sets no least p2. */
export function arcSpotDistances({ weld: { d, Lw }, eMin }: ArcSpot): DistanceRanges {
  return {
    e1: atLeast(Math.max(eMin, 1.5 * d) + Lw / 2),
    e2: atLeast(1.5 * d),
    p1: atLeast(Math.max(eMin, d) + d / 2 + Lw),
    p2: atLeast(0),
  };
}

export function arcSpotThicknessFault({ part, support, sheets }: Joint): RangeFault | undefined {
  const sumT = sheets * part.t;
  if (isBelow(4, sumT)) {
    return { of: 'part', property: 't', reason: `arc spot welds go through 4 mm at most, not ${inMm(sumT)}` };
  }
  if (!isBelow(support.t, sumT) && !isBelow(support.t * support.fu, sumT * part.fu)) return undefined;
  return { of: 'support', property: 't', reason: 'it must be as thick and as strong as the sheets welded to it' };
}

export function arcSpotSizeFault(weld: ArcSpotWeld, joint: Joint): string | undefined {
  const { ds } = arcSpot(weld, joint);
  if (isBelow(ds, 10)) return `the interface diameter is ${inMm(ds)} and must be at least 10 mm`;
  return weld.Lw > 0 && weld.Lw < weld.d ? 'an elongated weld must have a length Lw of at least its width' : undefined;
}
