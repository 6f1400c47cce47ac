import type { Worksheet } from '../../../worksheet.ts';
import { E, type Steel } from '../../material.ts';
import { coreThickness, webRun, type Profile } from '../../profile.ts';

/** Keeps a ratio that is exactly at its limit from failing by rounding. */
const SLACK = 1e-9;

/**
 * EN 1993-1-3 5.2(2): a lip with c/b < 0.2 or a return lip with d/b < 0.1 is ignored. The profile itself if none is.
 */
export function withCountedLips(profile: Profile): Profile {
  const counted = (lip: number, b: number, least: number): number => (lip / b < least - SLACK ? 0 : lip);
  const [c1, c2] = [counted(profile.c1, profile.b1, 0.2), counted(profile.c2, profile.b2, 0.2)];
  const widest = Math.max(c1 > 0 ? profile.b1 : 0, c2 > 0 ? profile.b2 : 0);
  const d = widest > 0 ? counted(profile.d, widest, 0.1) : 0;
  return c1 === profile.c1 && c2 === profile.c2 && d === profile.d ? profile : { ...profile, c1, c2, d };
}

export function writeIgnoredLips(sheet: Worksheet, profile: Profile, counted: Profile): void {
  const ignored = (lip: string, ratio: string): string => `${lip}, ignored since ${ratio} (EN 1993-1-3 5.2(2))`;
  if (counted.c1 !== profile.c1) sheet.given('c_1', profile.c1, 'mm', ignored('Top lip', 'c/b < 0.2'));
  if (counted.c2 !== profile.c2) sheet.given('c_2', profile.c2, 'mm', ignored('Bottom lip', 'c/b < 0.2'));
  if (counted.d !== profile.d) sheet.given('d', profile.d, 'mm', ignored('Return lip', 'd/b < 0.1'));
}

/** Of the webs to the flanges, in degrees. */
export function webAngleOf(profile: Profile): number {
  if (profile.shape === 'sheet') return (Math.atan2(profile.h - profile.t, webRun(profile)) * 180) / Math.PI;
  return profile.shape === 'hat' ? profile.webAngle : 90;
}

type Limit = readonly [name: string, value: number, most: number, clause: string];

function edgeFlangeLimits(b: number, c: number, d: number, t: number): Limit[] {
  if (c === 0) return [['b/t of a flange without a lip that counts', b / t, 50, 'Table 5.1']];
  return [
    ['b/t', b / t, d > 0 ? 90 : 60, 'Table 5.1'],
    ['c/t', c / t, d > 0 ? 60 : 50, 'Table 5.1'],
    ['d/t', d / t, 50, 'Table 5.1'],
    ['c/b', c / b, 0.6, '5.2(2)'],
    ['d/b', d / b, 0.3, '5.2(2)'],
  ];
}

const shown = (value: number): number => Number(value.toPrecision(4));

/** The range of core thicknesses in 3.2.4(1), and that of web slopes in Table 5.1. */
export function thicknessOrSlopeFault(profile: Profile): string | undefined {
  const [t, phi] = [coreThickness(profile), webAngleOf(profile)];
  if (!(t >= 0.45 - SLACK && t <= 15))
    return `the core thickness of ${shown(t)} mm is outside 0.45 to 15 mm (EN 1993-1-3 3.2.4)`;
  if (!(phi >= 45 - SLACK && phi <= 90))
    return `the web's slope of ${shown(phi)} degrees is outside 45 to 90 (EN 1993-1-3 Table 5.1)`;
  return undefined;
}

/** The first limit of Table 5.1, 5.2(2) or 5.1(6) that the profile breaks. Its lips must all count. */
export function proportionFault(profile: Profile, { fyb }: Steel): string | undefined {
  const { shape, h, b1, b2, c1, c2, d } = profile;
  const [t, phi] = [coreThickness(profile), webAngleOf(profile)];
  const internal = (b: number): Limit[] => [['b/t', b / t, 500, 'Table 5.1']];
  const r = shape === 'sheet' ? Math.max(profile.r, profile.grooveRadius, profile.foldRadius) : profile.r;
  const limits: Limit[] = [
    ...(shape === 'sheet' || shape === 'hat' ? internal(b1) : edgeFlangeLimits(b1, c1, d, t)),
    ...(shape === 'sheet' ? internal(b2) : edgeFlangeLimits(b2, c2, d, t)),
    ['h/t', h / t, 500 * Math.sin((phi * Math.PI) / 180), 'Table 5.1'],
    ['r/t', r / t, (0.04 * E) / fyb, '5.1(6)'],
  ];
  const broken = limits.find(([, value, most]) => !(value <= most + SLACK));
  return (
    broken && `${broken[0]} is ${shown(broken[1])}, above the limit of ${shown(broken[2])} (EN 1993-1-3 ${broken[3]})`
  );
}
