// EN 1993-1-3 10.1.5: the springs by which the sheeting holds the free flange.
import type { Worksheet } from '../../../worksheet.ts';
import type { PurlinSection } from './purlin-section.ts';
import {
  FOR_EACH_CHANNEL,
  type Connection,
  type Fixing,
  type Position,
  type SheetFixings,
  type Sheeting,
} from './sheeting.ts';

/** 10.1.5.2(7) needs the fastener this far from the web and from the edge. */
const FASTENER_CLEARANCE = 25;

/** (10.17) covers flanges up to this width. */
export const WIDEST_FLANGE = 200;

/** Table 10.3: C100 in Nmm/mm/rad, and bT,max. */
export interface ConnectionRow {
  readonly C100: number;
  readonly widest: number;
  readonly unconfirmed: boolean;
}

const row = (C100: number, widest: number, unconfirmed: boolean): ConnectionRow => ({ C100, widest, unconfirmed });

type Rows = Readonly<Record<Position, Partial<Record<Fixing, ConnectionRow>>>>;

const GRAVITY_ROWS: Rows = {
  positive: { troughs: row(5200, 40, false), alternate_troughs: row(3100, 40, true) },
  negative: {
    crests: row(10000, 40, true),
    alternate_crests: row(5200, 40, true),
    troughs: row(3100, 120, false),
    alternate_troughs: row(2000, 120, true),
  },
};

const UPLIFT_ROWS: Rows = {
  positive: { troughs: row(2600, 40, false), alternate_troughs: row(1700, 40, true) },
  negative: {},
};

export function connectionRow(position: Position, fixing: Fixing, isUplift: boolean): ConnectionRow | undefined {
  return (isUplift ? UPLIFT_ROWS : GRAVITY_ROWS)[position][fixing];
}

/** The factors of (10.17). */
export interface ConnectionFactors extends ConnectionRow {
  readonly kba: number;
  readonly kt: number;
  readonly kbR: number;
  readonly kA: number;
  readonly kbT: number;
}

/** kA rises with the load on the purlin. It is taken at no load, so that it holds in every combination. */
function connectionFactors(sheet: SheetFixings, ba: number, isUplift: boolean): ConnectionFactors | undefined {
  const { tNom, pitch, trough, position, fixing } = sheet;
  const found = connectionRow(position, fixing, isUplift);
  if (!found) return undefined;
  return {
    C100: found.C100,
    widest: found.widest,
    unconfirmed: found.unconfirmed,
    kba: ba < 125 ? (ba / 100) ** 2 : (1.25 * ba) / 100,
    kt: (tNom / 0.75) ** (tNom >= 0.75 && position === 'positive' ? 1.1 : 1.5),
    kbR: Math.min(1, 185 / pitch),
    kA: isUplift ? 1 : position === 'positive' ? 1 - 0.095 : 1 - 0.16,
    kbT: Math.min(1, Math.sqrt(found.widest / trough)),
  };
}

function writeConnectionFactors(sheet: Worksheet, factors: ConnectionFactors, CDA: number): void {
  const rule = sheet.unconfirmed(factors.unconfirmed);
  rule.given('C_100', factors.C100, 'Nmm/mm/rad', 'Table 10.3, for a flange of 100 mm');
  rule.given('k_ba', factors.kba, '', "For the purlin's flange width");
  rule.given('k_t', factors.kt, '', "For the sheet's thickness");
  rule.given('k_bR', factors.kbR, '', 'For the pitch of the ribs');
  rule.given('k_A', factors.kA, '', 'For the load, at its least');
  rule.given('k_bT', factors.kbT, '', "For the width of the sheet's flange");
  const product = '{C_100} * {k_ba} * {k_t} * {k_bR} * {k_A} * {k_bT}';
  rule.derived('C_D,A', CDA, 'Nmm/mm/rad', product, 'Stiffness of the connection');
}

export interface Springs {
  /** `default` also where the rule that was asked for does not cover this purlin or this direction of load. */
  readonly source: Connection['source'];
  readonly factors: ConnectionFactors | undefined;
  readonly CDA: number;
  readonly CDC: number;
  readonly CD: number;
  /** bmod is a, and not 2a + b. */
  readonly pivotsOnWeb: boolean;
  /** Of the free flange, in N/mm for each mm. */
  readonly K: number;
}

/** EN 1993-1-3 10.1.5. Where in doubt it takes the softer choice: an edge purlin, and bmod = 2a + b. */
export function springsOf(sheeting: Sheeting, purlin: PurlinSection, isUplift: boolean, isStrut = false): Springs {
  const { connection, bending, defaultSpring, share } = sheeting;
  const { E, nu, t, h, hd, a, b } = purlin;
  const factors = connection.source === 'fixings' ? connectionFactors(connection, b, isUplift) : undefined;
  let CDA = defaultSpring;
  let { source } = connection;
  if (factors) CDA = factors.C100 * factors.kba * factors.kt * factors.kbR * factors.kA * factors.kbT;
  else if (connection.source === 'given') CDA = connection.CD;
  else if (connection.source === 'count' && b >= 2 * FASTENER_CLEARANCE) CDA = 130 * connection.perMetre;
  else source = 'default';
  const CDC = bending ? (2 * E * bending.I) / bending.spacing : Infinity;
  const CD = share / (1 / CDA + 1 / CDC);
  // An axial force can buckle the flange against the twist that gravity gives it.
  const pivotsOnWeb = purlin.pivotsOnWeb && !isUplift && !isStrut;
  const bmod = pivotsOnWeb ? a : 2 * a + b;
  const K = 1 / ((4 * (1 - nu * nu) * h * h * (hd + bmod)) / (E * t * t * t) + (h * h) / CD);
  return { source, factors, CDA, CDC, CD, pivotsOnWeb, K };
}

export function writeSprings(
  sheet: Worksheet,
  { connection, bending, share }: Sheeting,
  purlin: PurlinSection,
  springs: Springs,
): void {
  const { E, nu, t, h, hd, a, b } = purlin;
  const { source, factors, CDA, CDC, CD, pivotsOnWeb, K } = springs;
  const [rotational, lateral] = ['EN 1993-1-3 10.1.5.2', 'EN 1993-1-3 10.1.5.1'];
  const unit = 'Nmm/mm/rad';
  if (factors) writeConnectionFactors(sheet.under(rotational), factors, CDA);
  else if (source === 'count' && connection.source === 'count') {
    sheet
      .under(rotational, { p: connection.perMetre })
      .derived('C_D,A', CDA, unit, '130 * {p}', 'With p fasteners a metre');
  } else
    sheet.given('C_D,A', CDA, unit, source === 'given' ? 'Rotational spring, as given' : 'Default; not a lower bound');

  const rule = sheet.under(lateral, { E, ν: nu, t, C_D: CD });
  if (bending) {
    const series = sheet.under(rotational, { I_eff: bending.I, s: bending.spacing }).unconfirmed();
    series.derived('C_D,C', CDC, unit, '2 * {E} * {I_eff} / {s}', 'Bending of the sheet, at an edge purlin');
    series.derived(
      'C_D',
      CD,
      unit,
      `${share} / (1 / {C_D,A} + 1 / {C_D,C})`,
      share < 1 ? FOR_EACH_CHANNEL : 'Rotational spring',
    );
  } else if (share < 1) rule.derived('C_D', CD, unit, `${share} * {C_D,A}`, FOR_EACH_CHANNEL);

  rule.given('h', h, 'mm', 'Overall depth');
  rule.given('h_d', hd, 'mm', 'Developed depth of the web');
  rule.given('b', b, 'mm', 'Width of the sheeted flange');
  rule.derived('a', a, 'mm', '{b} / 2', 'From the web to the fastener');
  if (pivotsOnWeb) rule.derived('b_mod', a, 'mm', '{a}', 'The sheet bears at the web');
  else rule.derived('b_mod', 2 * a + b, 'mm', '2 * {a} + {b}', "The sheet may bear at the flange's tip");
  const formula = '1 / (4 * (1 - {ν}^2) * {h}^2 * ({h_d} + {b_mod}) / ({E} * {t}^3) + {h}^2 / {C_D})';
  rule.derived('K', K, 'N/mm2', formula, 'Lateral spring of the free flange');
}
