import type { Point } from '../../figure.ts';
import { webRun, type Grooves, type HatProfile, type Profile, type SheetProfile } from '../profile.ts';

export type Role = 'flange' | 'web' | 'lip';

/** A straight run of the centre line, between sharp corners. */
export interface Leg {
  readonly from: Point;
  readonly to: Point;
  /** Inner radius of the bend at `to`. */
  readonly r: number;
  /** The flange or web that it belongs to, as in `top flange`. */
  readonly panel: string;
  readonly role: Role;
  /** It is part of a lip, a fold or a groove. */
  readonly stiffens: boolean;
}

/** A leg without its start, which is where the one before it ends. */
type Stop = Omit<Leg, 'from'>;

function stop(panel: string, role: Role, to: Point, r: number, stiffens = role === 'lip'): Stop {
  return { panel, role, to, r, stiffens };
}

/** Every leg is made here, so that all have one shape in V8. */
function legBetween(from: Point, to: Point, { r, panel, role, stiffens }: Stop): Leg {
  return { from, to, r, panel, role, stiffens };
}

function joined(start: Point, stops: readonly Stop[]): Leg[] {
  return stops.map((each, index) => legBetween(index === 0 ? start : stops[index - 1].to, each.to, each));
}

export function moved(legs: readonly Leg[], move: (point: Point) => Point): Leg[] {
  return legs.map((leg) => legBetween(move(leg.from), move(leg.to), leg));
}

interface Flange {
  readonly panel: string;
  readonly root: Point;
  /** From the root to the outer face. */
  readonly reach: number;
  readonly c: number;
  /** The signs of the flange's direction in y and of its lip's in z. */
  readonly towards: Point;
}

/** From the web to the free edge. */
function flangeLegs({ t, d, r }: Profile, { panel, root, reach, c, towards: [dy, dz] }: Flange): Leg[] {
  const tip = root[0] + dy * (c > 0 ? reach - t / 2 : reach);
  const lipEnd = root[1] + dz * (d > 0 ? c - t : c - t / 2);
  const stops = [stop(panel, 'flange', [tip, root[1]], r)];
  if (c > 0) stops.push(stop(panel, 'lip', [tip, lipEnd], r));
  if (c > 0 && d > 0) stops.push(stop(panel, 'lip', [tip - dy * (d - t / 2), lipEnd], r));
  return joined(root, stops);
}

export function inwards(legs: readonly Leg[]): Leg[] {
  return legs.map((leg) => legBetween(leg.to, leg.from, leg)).reverse();
}

function singleWebOutline(profile: Profile): Leg[] {
  const { h, b1, b2, c1, c2, t, r } = profile;
  const hw = h - t;
  const web: Stop[] = [];
  if (profile.shape === 'Sigma') {
    const { webSlope, webOffset } = profile;
    const outer = profile.webOuter - t / 2;
    web.push(
      stop('web', 'web', [0, hw - outer], r),
      stop('web', 'web', [webOffset, hw - outer - webSlope], r, true),
      stop('web', 'web', [webOffset, outer + webSlope], r),
      stop('web', 'web', [0, outer], r, true),
    );
  }
  const bottom: Point = [profile.shape === 'Z' ? -1 : 1, 1];
  return [
    ...inwards(flangeLegs(profile, { panel: 'top flange', root: [0, hw], reach: b1 - t / 2, c: c1, towards: [1, -1] })),
    ...joined([0, hw], [...web, stop('web', 'web', [0, 0], r)]),
    ...flangeLegs(profile, { panel: 'bottom flange', root: [0, 0], reach: b2 - t / 2, c: c2, towards: bottom }),
  ];
}

function hatOutline(profile: HatProfile): Leg[] {
  const { h, b1, b2, c2, t, r } = profile;
  const [hw, phi] = [h - t, (profile.webAngle * Math.PI) / 180];
  const inset = (t / 2) * Math.tan(phi / 2);
  const crown = b1 / 2 - inset;
  const foot = profile.webAngle === 90 ? crown : crown + hw / Math.tan(phi);
  const brim = (panel: string, side: number): Leg[] =>
    flangeLegs(profile, { panel, root: [side * foot, 0], reach: b2 - inset, c: c2, towards: [side, 1] });
  const body = [
    stop('left web', 'web', [-crown, hw], r),
    stop('crown', 'flange', [crown, hw], r),
    stop('right web', 'web', [foot, 0], r),
  ];
  const legs = [...inwards(brim('left brim', -1)), ...joined([-foot, 0], body), ...brim('right brim', 1)];
  return profile.inverted ? moved(legs, ([y, z]) => [y, hw - z]) : legs;
}

function groovedFlange(sheet: SheetProfile, panel: string, [y, z]: Point, b: number, grooves?: Grooves): Stop[] {
  const stops: Stop[] = [];
  for (let index = 0; grooves && index < grooves.count; index++) {
    const { count, width, depth, base, spacing } = grooves;
    const centre = y + b / 2 + (index - (count - 1) / 2) * spacing;
    const bottom = z === 0 ? depth : z - depth;
    const bend = (offset: number, level: number, stiffens: boolean): void =>
      void stops.push(stop(panel, 'flange', [centre + offset, level], sheet.grooveRadius, stiffens));
    bend(-width / 2, z, false);
    bend(-base / 2, bottom, true);
    if (base > 0) bend(base / 2, bottom, true);
    bend(width / 2, z, true);
  }
  return [...stops, stop(panel, 'flange', [y + b, z], sheet.r)];
}

function sheetOutline(sheet: SheetProfile): Leg[] {
  const { b1, b2, r, webFolds, foldRadius } = sheet;
  const [hw, foot] = [sheet.h - sheet.t, b1 / 2 + webRun(sheet)];
  const web = (panel: string, side: number, folds: readonly Point[]): Stop[] =>
    folds.map(([across, down], index) =>
      stop(panel, 'web', [side * (b1 / 2 + across), hw - down], foldRadius, index % 2 === 1),
    );
  return joined(
    [-foot, 0],
    [
      ...web('left web', -1, webFolds.toReversed()),
      stop('left web', 'web', [-b1 / 2, hw], r),
      ...groovedFlange(sheet, 'top flange', [-b1 / 2, hw], b1, sheet.grooves1),
      ...web('right web', 1, webFolds),
      stop('right web', 'web', [foot, 0], r),
      ...groovedFlange(sheet, 'bottom flange', [foot, 0], b2, sheet.grooves2),
    ],
  );
}

/**
 * The sharp-cornered centre line of each piece: two for a 2C, else one, which for a sheet is one pitch.
 * z runs up from the bottom flange. y runs from the web towards the top flange's edge, or from the axis of symmetry.
 */
export function outlineOf(profile: Profile): Leg[][] {
  if (profile.shape === 'sheet') return [sheetOutline(profile)];
  if (profile.shape === 'hat') return [hatOutline(profile)];
  const legs = singleWebOutline(profile);
  if (profile.shape !== '2C') return [legs];
  return [1, -1].map((side) => moved(legs, ([y, z]) => [side * (y + profile.t / 2), z]));
}
