import type { Worksheet } from '../../../worksheet.ts';
import { boltedNetFactor } from '../6.1-resistance/tension.ts';
import type { Joint, Part } from './joint.ts';

/** The first row of holes. */
export interface RowOfHoles {
  readonly across: number;
  readonly d0: number;
  /** Of the fasteners' centroid from the middle of the connected part. */
  readonly offset: number;
  /** For Table 8.4: the share of the bolts in that row, and the width between the outer ones. */
  readonly bolts?: { readonly r: number; readonly p2: number; readonly rowWidth: number };
}

/** The resistances of a part, as a flat strip in tension. */
export interface StripResistance {
  readonly part: Part;
  readonly b: number;
  readonly holes: RowOfHoles;
  readonly Anet: number;
  /** The width that one bolt draws on. */
  readonly u: number | undefined;
  readonly netFactor: number;
  /** Fn,Rd. */
  readonly net: number;
  /** Nt,Rd. */
  readonly gross: number;
}

/**
 * The net section of Tables 8.1 to 8.5, and the gross section of 6.1.2 at fyb. `offset` is from the middle of this
 * strip to the centroid of the fasteners.
 */
export function stripResistance(
  part: Part,
  b: number,
  holes: RowOfHoles,
  offset: number,
  joint: Joint,
): StripResistance {
  const { across, d0, bolts } = holes;
  const Anet = Math.max(0, b - across * d0) * part.t;
  const u = bolts && Math.min(b - bolts.rowWidth - 2 * offset, across > 1 ? bolts.p2 : Infinity);
  const netFactor = bolts && u ? boltedNetFactor(bolts.r, d0, u) : 1;
  const net = (netFactor * Anet * part.fu) / joint.gammaM2;
  const gross = (b * part.t * part.fyb) / joint.gammaM0;
  return { part, b, holes, Anet, u, netFactor, net, gross };
}

export function writeStripNetSection(
  sheet: Worksheet,
  { part, b, holes, Anet, u, netFactor, net }: StripResistance,
): void {
  const { across, d0, bolts } = holes;
  const rule = sheet.under(undefined, { b, t: part.t, f_u: part.fu, n_2: across, d_0: d0 });
  rule.derived('A_net', Anet, 'mm2', across > 0 ? 'max(0, {b} - {n_2} * {d_0}) * {t}' : '{b} * {t}', 'Net area');
  const isBolted = bolts !== undefined && u !== undefined;
  if (isBolted) {
    rule.given('r', bolts.r, '', 'Share of the bolts at the section');
    rule.given('u_b', u, 'mm', 'Twice the edge distance, at most the pitch across');
    rule.derived('k_n', netFactor, '', 'min(1, 1 + 3 * {r} * ({d_0} / {u_b} - 0.3))', 'Net-section factor');
  }
  rule.derived('F_n,Rd', net, 'N', `${isBolted ? '{k_n} * ' : ''}{A_net} * {f_u} / {γ_M2}`, 'Net-section resistance');
}

export function writeStripYield(sheet: Worksheet, { part, b, gross }: StripResistance, { gammaM0 }: Joint): void {
  const rule = sheet.under(undefined, { b, t: part.t, f_yb: part.fyb, γ_M0: gammaM0 });
  rule.derived('N_t,Rd', gross, 'N', '{b} * {t} * {f_yb} / {γ_M0}', 'Yield of the gross section');
}
