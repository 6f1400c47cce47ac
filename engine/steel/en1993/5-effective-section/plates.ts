import { coreThickness, type Profile } from '../../profile.ts';
import { bendsOf, type Bend } from '../../section/centre-line.ts';
import { chordOf, lengthOf, pointAlong, sumOf, type Segment } from '../../section/geometry.ts';
import { repeatsOf } from '../../section/gross.ts';
import { inwards, outlineOf, type Leg, type Role } from '../../section/outline.ts';
import { cornerFactor, tightBendCount, type CornerFactor } from './corners.ts';

export interface Plate extends Segment {
  readonly panel: string;
  readonly role: Role;
  /** The notional flat width bp. */
  readonly width: number;
  /** Its edge at `to` is free. */
  readonly outstand: boolean;
}

/** A flange or a web. Stiffener `i` follows flat `i`; one that no flat follows is an edge stiffener. */
export interface Panel {
  readonly name: string;
  readonly role: Role;
  /** Which channel of a 2C. */
  readonly piece: number;
  readonly flats: readonly Plate[];
  readonly stiffeners: readonly (readonly Plate[])[];
}

/** Every shape as plates and stiffeners, for the effective sections. */
export interface PlateModel extends CornerFactor {
  readonly panels: readonly Panel[];
  readonly t: number;
  /** Trapezoidal sheeting, which has the rules of 5.5.3.4. */
  readonly sheet: boolean;
  /** The pitches in a metre of sheet, else 1. */
  readonly repeats: number;
  /** The straight and the developed slant height of a web. */
  readonly webChord: number;
  readonly webLength: number;
  /** n of (3.1): the bends with r ≤ 5t, in right angles. */
  readonly tightBends: number;
}

export function platesOf({ flats, stiffeners }: Panel): Plate[] {
  return flats.flatMap((flat, index) => [flat, ...(stiffeners.at(index) ?? [])]);
}

export function hasEdgeStiffener({ flats, stiffeners }: Panel): boolean {
  return stiffeners.length === flats.length;
}

/** Of a panel without an edge stiffener: the same, walked from its other end. */
export function reversedPanel(panel: Panel): Panel {
  const back = (plates: readonly Plate[]): Plate[] =>
    plates.map((plate) => ({ ...plate, from: plate.to, to: plate.from })).reverse();
  return { ...panel, flats: back(panel.flats), stiffeners: panel.stiffeners.map(back).reverse() };
}

function panelOf(legs: readonly Leg[], piece: number, freeEdge: boolean): Panel {
  const flats: Plate[] = [];
  const stiffeners: Plate[][] = [];
  for (const [index, { from, to, panel, role, stiffens }] of legs.entries()) {
    const plate = {
      from,
      to,
      panel,
      role,
      width: lengthOf({ from, to }),
      outstand: freeEdge && index === legs.length - 1,
    };
    if (stiffens) (stiffeners[flats.length - 1] ??= []).push(plate);
    else flats.push(plate);
  }
  return { name: flats[0].panel, role: flats[0].role, piece, flats, stiffeners };
}

/**
 * Widths run between the sharp corners, as in V. Semko's guide to EN 1993-1-3. A sheet takes the notional flat widths
 * of Figure 5.1, which are shorter by gr at each end.
 */
function piecePanels(profile: Profile, outline: readonly Leg[], piece: number): Panel[] {
  const open = profile.shape !== 'sheet';
  const bends = bendsOf(profile, outline);
  const legs = outline.map((leg, index) => {
    const trim = ({ gr }: Bend, neighbour?: Leg): number => (leg.stiffens && neighbour?.stiffens ? 0 : gr);
    const [start, end] = [
      trim(bends[index].start, outline.at(index - 1)),
      trim(bends[index].end, outline.at(index + 1)),
    ];
    return open ? leg : { ...leg, from: pointAlong(leg, start), to: pointAlong(leg, lengthOf(leg) - end) };
  });
  const names = [...new Set(legs.map(({ panel }) => panel))];
  return names.map((name, index) => {
    const own = legs.filter(({ panel }) => panel === name);
    if (!open || index > 0) return panelOf(own, piece, open && index === names.length - 1);
    return panelOf(inwards(own), piece, true);
  });
}

export function plateModel(profile: Profile): PlateModel {
  const pieces = outlineOf(profile);
  const t = coreThickness(profile);
  const panels = pieces.flatMap((legs, piece) => piecePanels(profile, legs, piece));
  const bends = pieces.flatMap((legs) => bendsOf(profile, legs).map(({ end }) => end));
  const { bendSum, widthSum, delta } = cornerFactor(bends, panels.flatMap(platesOf));
  const web = platesOf(panels.filter(({ role }) => role === 'web')[0]);
  return {
    panels,
    t,
    sheet: profile.shape === 'sheet',
    repeats: repeatsOf(profile),
    webChord: lengthOf(chordOf(web)),
    webLength: sumOf(web, ({ width }) => width),
    bendSum,
    widthSum,
    delta,
    tightBends: tightBendCount(bends, t),
  };
}
