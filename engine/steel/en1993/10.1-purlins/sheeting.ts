// What EN 1993-1-3 10.1 needs to know of the sheeting on a purlin.
import { OWN_RULE } from '../../../own-rule.ts';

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

/** The meaning of a line of working in which `share` is a half. */
export const FOR_EACH_CHANNEL = `For each channel. ${OWN_RULE}`;
