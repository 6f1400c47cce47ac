import type { Worksheet } from '../../../worksheet.ts';
import { inMm, isBelow, plies, writePlies, type Joint, type Plies } from './joint.ts';

export const FILLET_CLAUSE = 'EN 1993-1-3 8.5.2';

/** Effective lengths of each of two side fillets and of the end fillet; 0 where there is none. */
export interface Fillets {
  readonly side: number;
  readonly end: number;
}

export interface FilletResistance extends Fillets {
  /** Width of the connected part. */
  readonly b: number;
  readonly sheets: Plies;
  /** Of one side fillet. */
  readonly FwSide: number;
  readonly FwEnd: number;
  /** The end fillet under a force along itself. */
  readonly FwEndLengthwise: number;
  /** Of all the welds, under a force along the parts. */
  readonly total: number;
}

/** EN 1993-1-3 8.5.2: Fw,Rd of the fillet welds of a lap joint. */
export function filletResistance({ side, end }: Fillets, joint: Joint, b: number): FilletResistance {
  const sheets = plies(joint);
  const perLength = (sheets.t * sheets.fu) / joint.gammaM2;
  // At L = b the formula for a short side fillet reaches the 0.45 t b fu of a longer one.
  const lengthwise = (L: number): number => perLength * Math.min(L, b) * (0.9 - (0.45 * Math.min(L, b)) / b);
  const FwSide = lengthwise(side);
  const FwEnd = perLength * end * (1 - (0.3 * end) / b);
  return { side, end, b, sheets, FwSide, FwEnd, FwEndLengthwise: lengthwise(end), total: 2 * FwSide + FwEnd };
}

export function writeFilletResistance(sheet: Worksheet, welds: FilletResistance, { forces }: Joint): void {
  const { side, end, b } = welds;
  const rule = sheet.under(undefined, { b, 'L_w,s': side, 'L_w,e': end });
  const over = (length: string): string => `{t} * ${length} * {f_u} / {γ_M2}`;
  const lengthwise = (L: string): string => over(`{${L}} * (0.9 - 0.45 * {${L}} / {b})`);
  writePlies(rule, welds.sheets);
  rule.derived('F_w,s', welds.FwSide, 'N', side > b ? over('0.45 * {b}') : lengthwise('L_w,s'), {
    meaning: 'One side fillet',
    unconfirmed: side > b,
  });
  rule.derived('F_w,e', welds.FwEnd, 'N', over('{L_w,e} * (1 - 0.3 * {L_w,e} / {b})'), 'The end fillet');
  if (forces.transverse > 0) {
    rule.derived('F_w,q', welds.FwEndLengthwise, 'N', lengthwise('L_w,e'), 'The end fillet, along itself');
  }
  rule.derived('F_w,Rd', welds.total, 'N', '2 * {F_w,s} + {F_w,e}', 'All the welds');
}

export const shortestFillet = (joint: Joint): number => 8 * plies(joint).t;

export function filletFault({ side, end }: Fillets, joint: Joint, b: number): string | undefined {
  if (isBelow(b, end)) return `the end fillet is longer than the part's width of ${inMm(b)}`;
  const least = shortestFillet(joint);
  const isShort = (L: number): boolean => L > 0 && isBelow(L, least);
  return isShort(side) || isShort(end) ? `a fillet weld must be at least 8 t = ${inMm(least)} long` : undefined;
}
