import { OWN_RULE } from '../../../own-rule.ts';
import { E, type Steel } from '../../material.ts';
import { coreThickness, webRun, type Profile } from '../../profile.ts';
import { relativeTo, type Segment } from '../../section/geometry.ts';

/** Keeps a ratio that is exactly at its limit from failing by rounding. */
const SLACK = 1e-9;

/** EN 1993-1-3 5.2(2): a lip with c/b < 0.2 or a return lip with d/b < 0.1 is ignored. The profile itself if none is. */
export function withCountedLips(profile: Profile): Profile {
  const counted = (lip: number, b: number, least: number): number => (lip / b < least - SLACK ? 0 : lip);
  const [c1, c2] = [counted(profile.c1, profile.b1, 0.2), counted(profile.c2, profile.b2, 0.2)];
  const widest = Math.max(c1 > 0 ? profile.b1 : 0, c2 > 0 ? profile.b2 : 0);
  const d = widest > 0 ? counted(profile.d, widest, 0.1) : 0;
  return c1 === profile.c1 && c2 === profile.c2 && d === profile.d ? profile : { ...profile, c1, c2, d };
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

/** How far each fold or groove steps out of its plate. */
function stiffenerDepths(profile: Profile): number[] {
  if (profile.shape === 'Sigma') return [profile.webOffset];
  if (profile.shape !== 'sheet') return [];
  const { grooves1, grooves2, webFolds } = profile;
  const web: Segment = { from: [0, 0], to: [webRun(profile), profile.h - profile.t] };
  const offsets = webFolds.map((bend) => relativeTo(web, bend)[1]);
  return [
    ...[grooves1, grooves2].flatMap((grooves) => grooves?.depth ?? []),
    ...offsets.flatMap((offset, at) => (at % 2 === 1 ? Math.abs(offset - offsets[at - 1]) : [])),
  ];
}

/** Why EN 1993-1-3 gives no design by calculation for this profile, whose lips all count. */
export function rangeFault(profile: Profile, { fyb }: Steel): string | undefined {
  const { shape, h, b1, b2, c1, c2, d } = profile;
  const [t, phi] = [coreThickness(profile), webAngleOf(profile)];
  const shown = (value: number): number => Number(value.toPrecision(4));
  if (!(t >= 0.45 - SLACK && t <= 15))
    return `the core thickness of ${shown(t)} mm is outside 0.45 to 15 mm (EN 1993-1-3 3.2.4)`;
  if (!(phi >= 45 - SLACK && phi <= 90))
    return `the web's slope of ${shown(phi)} degrees is outside 45 to 90 (EN 1993-1-3 Table 5.1)`;
  // A limit of our own: 5.5.3 would credit a mere crease with a tenth more strength than the flat plate has.
  const depth = Math.min(...stiffenerDepths(profile));
  if (depth < t)
    return `a fold or groove ${shown(depth)} mm deep is shallower than the thickness (${OWN_RULE.toLowerCase()}); leave it out`;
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
