import type { Point } from '../figure.ts';
import type { Candidate } from '../search/problem.ts';
import type { Forming, Grade } from './material.ts';

export const SHAPES = ['C', 'Z', 'Sigma', 'U', 'hat', '2C', 'sheet'] as const;

export type ProfileShape = (typeof SHAPES)[number];

/** Outside dimensions in mm. Flange 1 is on top. A lip of 0 is no lip. */
interface Dimensions extends Candidate {
  /** kg/m; for a sheet, of a strip one metre wide. */
  readonly mass: number;
  readonly h: number;
  readonly b1: number;
  readonly b2: number;
  readonly c1: number;
  readonly c2: number;
  /** Return lip, on every lip. */
  readonly d: number;
  /** Nominal, with the coating. */
  readonly t: number;
  readonly coating: number;
  /** Inner radius of the corners. */
  readonly r: number;
  readonly forming: Forming;
  /** The catalogue's, where it names one. */
  readonly grade?: Grade;
}

/** The dimensions of a `2C` are those of one channel; its mass is that of both. */
export interface PlainWebProfile extends Dimensions {
  readonly shape: 'C' | 'Z' | 'U' | '2C';
}

export interface SigmaProfile extends Dimensions {
  readonly shape: 'Sigma';
  /** From the outer face of a flange to the start of the fold. */
  readonly webOuter: number;
  /** The height that each fold takes. */
  readonly webSlope: number;
  /** How far the middle of the web is set in. */
  readonly webOffset: number;
}

/** `b1` is the crown, `b2` each brim and `c2` its lip. */
export interface HatProfile extends Dimensions {
  readonly shape: 'hat';
  /** Of the webs to the flanges, in degrees. */
  readonly webAngle: number;
  /** The crown is at the bottom. */
  readonly inverted: boolean;
}

/** Equal stiffeners pressed into a flange, placed symmetrically. */
export interface Grooves {
  readonly count: number;
  readonly width: number;
  readonly depth: number;
  /** The flat at the bottom; 0 for a V. */
  readonly base: number;
  /** Centre to centre. */
  readonly spacing: number;
}

/** But for `h`, a sheet is measured between the intersections of its centre lines. */
export interface SheetProfile extends Dimensions {
  readonly shape: 'sheet';
  readonly pitch: number;
  readonly grooves1: Grooves | undefined;
  readonly grooves2: Grooves | undefined;
  readonly grooveRadius: number;
  /** Two bends for each web stiffener: across and down from the top corner of the web. */
  readonly webFolds: readonly Point[];
  readonly foldRadius: number;
}

export type Profile = PlainWebProfile | SigmaProfile | HatProfile | SheetProfile;

/** EN 1993-1-3 3.2.4(3): the design thickness. */
export function coreThickness({ t, coating }: Profile): number {
  return t - coating;
}

/** The horizontal distance that one web covers. */
export function webRun({ pitch, b1, b2 }: SheetProfile): number {
  return (pitch - b1 - b2) / 2;
}

/** The other way up, under the same name. The profile itself where that changes nothing. */
export function upsideDown(profile: Profile): Profile {
  if (profile.shape === 'hat') return { ...profile, inverted: !profile.inverted };
  const { b1, b2, c1, c2, h, t } = profile;
  const swapped = { b1: b2, b2: b1, c1: c2, c2: c1 };
  if (profile.shape !== 'sheet') return b1 === b2 && c1 === c2 ? profile : { ...profile, ...swapped };
  const webFolds = profile.webFolds.map(([across, down]): Point => [webRun(profile) - across, h - t - down]).reverse();
  return { ...profile, ...swapped, grooves1: profile.grooves2, grooves2: profile.grooves1, webFolds };
}

export function backToBack(channel: PlainWebProfile): Profile {
  const name = /^c/i.test(channel.name) ? `2${channel.name}` : `2C${channel.name}`;
  return { ...channel, shape: '2C', name, mass: 2 * channel.mass };
}
