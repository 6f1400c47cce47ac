import type { Worksheet } from '../../../worksheet.ts';
import type { SteelSection } from '../steel-section.ts';

export interface Tension {
  readonly Ag: number;
  readonly fya: number;
  readonly gammaM0: number;
  readonly net: NetSection | undefined;
  readonly NtRd: number;
}

export interface NetSection {
  readonly Anet: number;
  readonly fu: number;
  readonly gammaM2: number;
  /** The factor of Table 8.4 for bolts; 1 for other fasteners. */
  readonly boltFactor: number;
}

/** The holes in the weakest cross-section of a tie. */
export interface Holes {
  readonly count: number;
  readonly d0: number;
  /** For Table 8.4: the share of the joint's bolts in that cross-section, and the width that one bolt draws on. */
  readonly bolts: { readonly r: number; readonly u: number } | undefined;
}

/** EN 1993-1-3 Table 8.4. `r` is the share of the bolts that stand in the section, and `u` the width for each. */
export function boltedNetFactor(r: number, d0: number, u: number): number {
  return Math.min(1, 1 + 3 * r * (d0 / u - 0.3));
}

/** A 2C has the holes in each of its channels. */
export const holeCount = ({ profile }: SteelSection, { count }: Holes): number =>
  profile.shape === '2C' ? 2 * count : count;

export function netSectionOf(section: SteelSection, holes: Holes, gammaM2: number): NetSection {
  const { d0, bolts } = holes;
  const Anet = section.gross.A - holeCount(section, holes) * d0 * section.t;
  return { Anet, fu: section.steel.fu, gammaM2, boltFactor: bolts ? boltedNetFactor(bolts.r, d0, bolts.u) : 1 };
}

export function writeNetSection(sheet: Worksheet, section: SteelSection, holes: Holes, net: NetSection): void {
  const values = { A_g: section.gross.A, n: holeCount(section, holes), d_0: holes.d0, t: section.t, ...holes.bolts };
  const rule = sheet.under('EN 1993-1-3 Table 8.4', values);
  const meaning = 'Factor on the net section; below 1 only for bolts';
  rule.derived('A_net', net.Anet, 'mm2', '{A_g} - {n} * {d_0} * {t}', 'Net area');
  if (holes.bolts) rule.derived('k_n', net.boltFactor, '', 'min(1, 1 + 3 * {r} * ({d_0} / {u} - 0.3))', meaning);
  else rule.given('k_n', net.boltFactor, '', meaning);
}

/** Fn,Rd of Table 8.4. */
export function netSectionResistance({ Anet, fu, gammaM2, boltFactor }: NetSection): number {
  return (boltFactor * Anet * fu) / gammaM2;
}

/** EN 1993-1-3 (6.1). */
export function tensionResistance(Ag: number, fya: number, gammaM0: number, net?: NetSection): Tension {
  const yielding = (fya * Ag) / gammaM0;
  return { Ag, fya, gammaM0, net, NtRd: net ? Math.min(yielding, netSectionResistance(net)) : yielding };
}

export function writeTension(sheet: Worksheet, { Ag, fya, gammaM0, net, NtRd }: Tension): void {
  const rule = sheet.under('EN 1993-1-3 6.1.2', { A_g: Ag, f_ya: fya, γ_M0: gammaM0 });
  const yielding = '{f_ya} * {A_g} / {γ_M0}';
  if (net) {
    rule
      .under('EN 1993-1-3 6.1.2', { A_net: net.Anet, k_n: net.boltFactor, f_u: net.fu, γ_M2: net.gammaM2 })
      .derived('F_n,Rd', netSectionResistance(net), 'N', '{k_n} * {A_net} * {f_u} / {γ_M2}', 'Net-section resistance');
  }
  rule.derived('N_t,Rd', NtRd, 'N', net ? `min(${yielding}, {F_n,Rd})` : yielding, 'Tension resistance');
}
