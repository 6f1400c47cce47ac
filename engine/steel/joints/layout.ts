import type { Point } from '../../figure.ts';
import type { DistancesAhead } from '../en1993/8-joints/fastener.ts';
import { inMm, isBelow, loadsEdges, type Joint } from '../en1993/8-joints/joint.ts';
import type { Distance } from '../en1993/8-joints/range.ts';
import type { DistanceLimits, Spacing } from './spacing.ts';

/** What the user has fixed. */
export interface Detailing extends Partial<Readonly<Record<Distance, number>>> {
  readonly across?: number;
  /** The row describes one joint, so a pitch that it gives shows how the fasteners stand. */
  readonly isBuilt?: boolean;
}

/** Rows of `across` fasteners; the last row holds the remainder, centred. */
export interface Layout extends Readonly<Record<Distance, number>> {
  readonly count: number;
  readonly across: number;
  readonly rows: number;
}

/** Distances that the row does not give are rounded up to a multiple of this, in mm. */
const STEP = 5;

const usual = (limit: DistanceLimits): number => Math.min(STEP * Math.ceil(limit.usual / STEP - 1e-9), limit.max);

/** Spreads a row evenly over the width, in whole millimetres, as far as the limits let it. */
function pitchInWidth(across: number, b: number, { e2, p2 }: Spacing, edge: number | undefined): number {
  const widest = (b - 2 * (edge ?? e2.min)) / (across - 1);
  const even = edge === undefined ? Math.min(b / across, widest) : widest;
  return Math.max(p2.min, Math.floor(Math.min(even, p2.max) + 1e-9));
}

export function layoutOf(count: number, across: number, spacing: Spacing, given: Detailing, b?: number): Layout {
  const spreads = b !== undefined && across > 1;
  const p2 = given.p2 ?? (spreads ? pitchInWidth(across, b, spacing, given.e2) : usual(spacing.p2));
  return {
    count,
    across,
    rows: Math.ceil(count / across),
    e1: given.e1 ?? usual(spacing.e1),
    e2: given.e2 ?? (b === undefined ? usual(spacing.e2) : (b - (across - 1) * p2) / 2),
    p1: given.p1 ?? usual(spacing.p1),
    p2,
  };
}

/** The fewest and the most in a row for the layout to have each pitch that is given, where `count` allows that. */
function acrossRange(count: number, { p1, p2 }: Detailing): readonly [number, number] {
  const [fewest, most] = [p2 === undefined ? 1 : 2, p1 === undefined ? count : count - 1];
  return fewest <= most ? [fewest, most] : [1, count];
}

/** The numbers of fasteners in a row that are worth trying, the squarest layout first. */
export function acrossChoices(count: number, spacing: Spacing, given: Detailing, b?: number): number[] {
  if (given.across !== undefined) return [given.across];
  const [fewest, most] = given.isBuilt ? acrossRange(count, given) : [1, count];
  const square = Math.max(fewest, Math.floor(Math.sqrt(count)));
  if (b === undefined) return [square];
  const fitting = Math.floor((b - 2 * (given.e2 ?? spacing.e2.min)) / (given.p2 ?? spacing.p2.min) + 1e-9) + 1;
  const choices: number[] = [];
  for (let across = Math.max(fewest, Math.min(square, fitting)); across >= fewest; across--) choices.push(across);
  for (let across = square + 1; across <= Math.min(most, fitting); across++) choices.push(across);
  return choices;
}

/** Names the pitches that are given and that this layout does not have. */
export function unusedPitches({ rows, across }: Layout, { p1, p2 }: Detailing): string | undefined {
  const notes = [
    ...(p1 !== undefined && rows === 1 ? ['p1_mm is not used, as there is one row'] : []),
    ...(p2 !== undefined && across === 1 ? ['p2_mm is not used, as a row has one fastener'] : []),
  ];
  return notes.length > 0 ? notes.join('; ') : undefined;
}

function limitFault(name: Distance, value: number, { min, max }: DistanceLimits): string | undefined {
  if (isBelow(value, min)) return `${name} is ${inMm(value)} and must be at least ${inMm(min)}`;
  return isBelow(max, value) ? `${name} is ${inMm(value)} and must be at most ${inMm(max)}` : undefined;
}

export const rowWidth = ({ across, p2 }: Layout): number => (across - 1) * p2;
export const jointLength = ({ rows, p1 }: Layout): number => (rows - 1) * p1;

function widthFault(layout: Layout, { e2 }: Spacing, b: number): string | undefined {
  const needed = rowWidth(layout) + 2 * Math.max(layout.e2, e2.min);
  if (isBelow(b, needed)) return `a row of ${layout.across} needs a width of ${inMm(needed)} and has ${inMm(b)}`;
  return limitFault('e2', b - rowWidth(layout) - layout.e2, e2);
}

export function layoutFault(layout: Layout, spacing: Spacing, b?: number): string | undefined {
  return (
    limitFault('e1', layout.e1, spacing.e1) ??
    (layout.rows > 1 ? limitFault('p1', layout.p1, spacing.p1) : undefined) ??
    (layout.across > 1 ? limitFault('p2', layout.p2, spacing.p2) : undefined) ??
    (b === undefined ? undefined : widthFault(layout, spacing, b)) ??
    limitFault('e2', layout.e2, spacing.e2)
  );
}

/** x runs along the parts from the first row, y across them from the middle of the rows. */
export function positionsOf({ count, across, p1, p2 }: Layout): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const row = Math.floor(index / across);
    const inRow = Math.min(across, count - row * across);
    return [row * p1, ((index % across) - (inRow - 1) / 2) * p2];
  });
}

/** The least that any fastener has. A force across the parts, or a moment, also points at a side edge. */
export function distancesAhead({ forces }: Joint, { e1, e2, p1, p2, rows, across }: Layout): DistancesAhead {
  if (!loadsEdges(forces)) return { e: e1, p: rows > 1 ? p1 : undefined };
  return { e: Math.min(e1, e2), p: rows > 1 && across > 1 ? Math.min(p1, p2) : undefined };
}
