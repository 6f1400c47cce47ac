import type { PurlinSection } from './purlin-section.ts';

export const FIXINGS = ['troughs', 'alternate_troughs', 'crests', 'alternate_crests'] as const;
export type Fixing = (typeof FIXINGS)[number];

/** Positive: the sheet's narrow flanges lie on the purlin. */
export const POSITIONS = ['positive', 'negative'] as const;
export type Position = (typeof POSITIONS)[number];

/** A trapezoidal sheet and how it is screwed down. */
export interface SheetFixings {
  readonly source: 'fixings';
  readonly tNom: number;
  /** bR, and the width bT of the flange that lies on the purlin. */
  readonly pitch: number;
  readonly trough: number;
  readonly position: Position;
  readonly fixing: Fixing;
}

/** What gives the rotational spring. */
export type Connection =
  | { readonly source: 'given'; readonly CD: number }
  | { readonly source: 'count'; readonly perMetre: number }
  | { readonly source: 'default' }
  | SheetFixings;

export interface Diaphragm {
  readonly t: number;
  readonly depth: number;
  readonly roofWidth: number;
  readonly spacing: number;
  readonly isEveryRibFixed: boolean;
}

export interface Sheeting {
  readonly connection: Connection;
  /** The sheet's second moment of area for each mm of width, and its span. */
  readonly bending: { readonly I: number; readonly spacing: number } | undefined;
  /** Its shear stiffness S for each purlin, or what gives that. */
  readonly shear: number | Diaphragm | undefined;
  /** CD,A where neither the row nor a rule gives one. */
  readonly defaultSpring: number;
  /** The part of the sheeting's spring and shear stiffness that holds this section: a half for each of two channels. */
  readonly share: number;
}

/** Nmm/mm/rad. Low, but no lower bound: Table 10.3 gives less for a thin sheet of wide pitch, and a panel may give none. */
export const DEFAULT_SPRING = 200;
/** 10.1.5.2(7) needs the fastener this far from the web and from the edge. */
const FASTENER_CLEARANCE = 25;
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
    ...found,
    kba: ba < 125 ? (ba / 100) ** 2 : (1.25 * ba) / 100,
    kt: (tNom / 0.75) ** (tNom >= 0.75 && position === 'positive' ? 1.1 : 1.5),
    kbR: Math.min(1, 185 / pitch),
    kA: isUplift ? 1 : position === 'positive' ? 1 - 0.095 : 1 - 0.16,
    kbT: Math.min(1, Math.sqrt(found.widest / trough)),
  };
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

/** (10.1a): the shear stiffness at which the sheeting holds the top flange. */
export function shearStiffnessNeeded({ E, G, Iz, It, Iw, h }: PurlinSection, span: number): number {
  const euler = (Math.PI ** 2 * E) / span ** 2;
  return ((euler * Iw + G * It + euler * Iz * 0.25 * h * h) * 70) / (h * h);
}

/** (10.1b). */
export function shearStiffness(shear: number | Diaphragm): number {
  if (typeof shear === 'number') return shear;
  const { t, depth, roofWidth, spacing, isEveryRibFixed } = shear;
  return ((isEveryRibFixed ? 1 : 0.2) * 1000 * t ** 1.5 * (50 + 10 * Math.cbrt(roofWidth)) * spacing) / depth;
}
