import type { Worksheet } from '../worksheet.ts';
import { SNIP } from './sources.ts';

export const TIMBER_GRADES = ['1', '2', '3'] as const;
export type TimberGrade = (typeof TIMBER_GRADES)[number];

/** Design values for pine and spruce under snow-like durations, before the factors for conditions of work. */
export interface TimberValues {
  /** Also for compression along the grain. */
  readonly bending: number;
  /** Grade 3 has none. */
  readonly tension: number | undefined;
  readonly shear: number;
  readonly compression90: number;
  readonly tension90: number;
  readonly bearing: number;
}

export interface Timber {
  /** For a least side up to 110 mm, up to 130 mm, and more. */
  readonly bySide: readonly [TimberValues, TimberValues, TimberValues];
  /** The values that the user gave. */
  readonly given: Partial<TimberValues>;
  readonly E: number;
}

/** SNiP II-25-80 Table 3. */
const GRADES = {
  1: { bending: [14, 15, 16], tension: 12, shear: 1.6, tension90: 0.35 },
  2: { bending: [13, 14, 15], tension: 9, shear: 1.5, tension90: 0.3 },
  3: { bending: [8.5, 10, 11], tension: undefined, shear: 1.5, tension90: 0.25 },
} as const;

export const TIMBER_E = 10_000;
export const TIMBER_E_OVER_G = 20;

/** kg/m for each mm² of section: 500 and 700 kg/m³. */
export const TIMBER_MASS = 500e-6;
export const PLYWOOD_MASS = 700e-6;

export function timberOf(grade: TimberGrade, given: Partial<TimberValues> = {}, E = TIMBER_E): Timber {
  const table = GRADES[grade];
  const values = (side: number): TimberValues => ({
    bending: given.bending ?? table.bending[side],
    tension: given.tension ?? table.tension,
    shear: given.shear ?? table.shear,
    compression90: given.compression90 ?? 1.8,
    tension90: given.tension90 ?? table.tension90,
    bearing: given.bearing ?? 3,
  });
  return { bySide: [values(0), values(1), values(2)], given, E };
}

export function valuesFor({ bySide }: Timber, leastSide: number): TimberValues {
  return bySide[leastSide <= 110 ? 0 : leastSide <= 130 ? 1 : 2];
}

function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= xs[0]) return ys[0];
  for (let at = 1; at < xs.length; at++) {
    if (x <= xs[at]) return ys[at] + ((ys[at - 1] - ys[at]) * (xs[at] - x)) / (xs[at] - xs[at - 1]);
  }
  return ys[ys.length - 1];
}

const DEPTHS = [500, 600, 700, 800, 1000, 1200];
const DEPTH_FACTORS = [1, 0.96, 0.93, 0.9, 0.85, 0.8];
const LAMINATIONS = [19, 26, 33, 42];
const LAMINATION_FACTORS = [1.1, 1.05, 1, 0.95];

/** m_b of SNiP II-25-80 Table 7, on the bending strength of a glued rectangle. */
export const depthFactor = (h: number): number => interpolate(DEPTHS, DEPTH_FACTORS, h);

/** m_sl of SNiP II-25-80 Table 8, on its bending and shear strengths. */
export const laminationFactor = (thickness: number): number => interpolate(LAMINATIONS, LAMINATION_FACTORS, thickness);

/** Design values with the face grain along the beam. */
export interface PlywoodValues {
  readonly tension: number;
  /** The least for any angle to the grain. */
  readonly tension45: number;
  readonly panelShear: number;
  /** Between the veneers, as under a glue line. */
  readonly glueShear: number;
  readonly scarfFactor: number;
  readonly G: number;
}

export interface Plywood extends PlywoodValues {
  readonly given: Partial<PlywoodValues>;
}

/** 9000 N/mm², times 1.2 for a web. */
export const PLYWOOD_E = 10_800;

/** Birch FSF of 8 mm or more, SNiP II-25-80 Tables 10 and 11. */
export function plywoodOf(given: Partial<PlywoodValues> = {}): Plywood {
  return {
    tension: given.tension ?? 14,
    tension45: given.tension45 ?? 4.5,
    panelShear: given.panelShear ?? 6,
    glueShear: given.glueShear ?? 0.8,
    scarfFactor: given.scarfFactor ?? 0.6,
    G: given.G ?? 750,
    given,
  };
}

/** A strength times m. Unless the user gave it or a source confirms it, it is marked unconfirmed. */
export function writeStrength(
  sheet: Worksheet,
  symbol: string,
  [value, conditions]: readonly [value: number, conditions: number],
  meaning: string,
  isConfirmed: boolean,
): void {
  sheet.derived(symbol, value * conditions, 'N/mm2', `${value} * {m}`, { meaning, unconfirmed: !isConfirmed });
}

type TimberStrength = readonly [key: keyof TimberValues, symbol: string, meaning: string];

/** All but the bearing strength reproduce Pinchuk's Table 6.1. */
const TIMBER_STRENGTHS: readonly TimberStrength[] = [
  ['bending', 'R_u', 'Timber in bending, and in compression along the grain'],
  ['shear', 'R_v', 'Timber in shear'],
  ['compression90', 'R_c90', 'Timber in compression across the grain'],
  ['tension90', 'R_t90', 'Timber in tension across the grain'],
  ['bearing', 'R_b', 'Timber bearing on a support'],
];

export function writeTimber(sheet: Worksheet, timber: Timber, values: TimberValues, conditions: number): void {
  sheet.given('E', timber.E, 'N/mm2', 'Modulus of the timber');
  sheet.given('m', conditions, '', 'Factor for the conditions of work', `${SNIP} 3.2`);
  for (const [key, symbol, meaning] of TIMBER_STRENGTHS) {
    const isConfirmed = key !== 'bearing' || timber.given.bearing !== undefined;
    writeStrength(sheet, symbol, [values[key] ?? 0, conditions], meaning, isConfirmed);
  }
}
