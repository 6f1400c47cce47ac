import { STRESS_AREAS } from '../../engine/steel/en1993/8-joints/bolts.ts';
import type { Fastener, Mode, Tested } from '../../engine/steel/en1993/8-joints/fastener.ts';
import { isBelow, isInShear, isInTension, plies, type Joint } from '../../engine/steel/en1993/8-joints/joint.ts';
import { spotDiameter } from '../../engine/steel/en1993/8-joints/spot-welds.ts';
import { typicalStrengths } from '../../engine/steel/joints/typical-strengths.ts';
import { RowError } from '../../tabular/errors.ts';
import type { JointRow } from './columns.ts';
import { needed } from './parts.ts';

export const TESTED_COLUMNS = {
  shear: 'tested_shear_kn',
  tension: 'tested_tension_kn',
  bearing: 'tested_bearing_kn',
  pullThrough: 'tested_pull_through_kn',
  pullOut: 'tested_pull_out_kn',
} as const satisfies Record<Mode, keyof JointRow>;

const SEARCHED_BOLTS = [6, 8, 10, 12, 16, 20];
const SEARCHED_ARC_SPOTS = [20, 25, 30];

type MechanicalType = 'rivet' | 'screw' | 'pin' | 'bolt';

/** The resistances for which the standard has no formula. */
const TESTED_IN_TENSION: Readonly<Record<MechanicalType, readonly Mode[]>> = {
  rivet: ['tension', 'pullThrough'],
  screw: ['tension'],
  pin: ['tension', 'pullOut'],
  bolt: ['pullThrough'],
};

function requireTests(row: JointRow, type: MechanicalType, { forces }: Joint): void {
  const modes: Mode[] = isInShear(forces) && type !== 'bolt' ? ['shear'] : [];
  if (isInTension(forces)) modes.push(...TESTED_IN_TENSION[type]);
  for (const mode of modes) {
    const hasTypical = (type === 'rivet' || type === 'screw') && (mode === 'shear' || mode === 'tension');
    if (hasTypical && row.typical_strength !== undefined) continue;
    const other = hasTypical ? ', or use typical_strength in place of the tested shear and tension' : '';
    needed(
      row,
      TESTED_COLUMNS[mode],
      `the standard takes it from tests, so give the maker's characteristic value${other}`,
    );
  }
}

/** What one column says of each diameter that it covers. */
type Source = readonly [column: string, values: ReadonlyMap<number, Tested>];

/** In kN: above the strength of an 8 mm shank, and of a bolt's bearing on 4 mm of steel. */
const STRONGEST = { rivet: 50, screw: 50, pin: 50, bolt: 300 };

/** A weak fastener's resistance in N or daN would otherwise pass for kN. */
function refuseTooStrong(column: string, type: MechanicalType, kN: number): void {
  if (kN > STRONGEST[type])
    throw new RowError(
      column,
      `${kN} is more than any ${type} bears; give at most ${STRONGEST[type]} kN, not N or daN`,
    );
}

function sourcesOf(row: JointRow, type: MechanicalType, chosen: number | undefined): Source[] {
  const sources: Source[] = [];
  if (row.typical_strength !== undefined && (type === 'rivet' || type === 'screw')) {
    const values = typicalStrengths(type, row.typical_strength);
    if (values.size === 0) {
      throw new RowError('typical_strength', `${row.typical_strength} is for rivets; give steel or stainless`);
    }
    sources.push(['typical_strength', values]);
  }
  for (const [mode, column] of Object.entries(TESTED_COLUMNS)) {
    const cell = row[column];
    if (cell === undefined) continue;
    const entries = typeof cell === 'number' ? [[ownDiameter(column, cell, chosen), cell]] : [...cell];
    for (const [, kN] of entries) refuseTooStrong(column, type, kN);
    sources.push([column, new Map(entries.map(([d, kN]) => [d, { [mode]: kN * 1e3 }]))]);
  }
  return sources;
}

function ownDiameter(column: string, value: number, chosen: number | undefined): number {
  if (chosen !== undefined) return chosen;
  throw new RowError(column, `${value} holds for one diameter; fill diameter_mm, or write it as ${value}@DIAMETER`);
}

/** A tested value belongs to one diameter, so only the diameters that every source covers are offered. */
function testedSizes(sources: readonly Source[], chosen: number | undefined): (readonly [number, Tested])[] {
  let diameters = chosen === undefined ? (sources.length > 0 ? [...sources[0][1].keys()] : SEARCHED_BOLTS) : [chosen];
  for (const [column, values] of sources) {
    const covered = diameters.filter((d) => values.has(d));
    if (covered.length === 0) {
      const has = [...values.keys()].join(', ');
      throw new RowError(column, `has no value for a diameter of ${diameters.join(' or ')} mm, only for ${has}`);
    }
    diameters = covered;
  }
  const merged = (d: number): Tested => sources.reduce((all, [, values]) => ({ ...all, ...values.get(d) }), {});
  return diameters.toSorted((a, b) => a - b).map((d) => [d, merged(d)]);
}

function mechanical(row: JointRow, type: MechanicalType, d: number, tested: Tested, joint: Joint): Fastener {
  if (type === 'rivet') return { type, d, tested };
  if (type === 'bolt') {
    if (d in STRESS_AREAS) return { type, d, tested, boltClass: row.bolt_class, clearance: row.hole_clearance_mm };
    const sizes = Object.keys(STRESS_AREAS).join(', ');
    const listing = Object.values(TESTED_COLUMNS).find((column) => typeof row[column] === 'object');
    throw new RowError(
      row.diameter_mm === d ? 'diameter_mm' : (listing ?? 'profile'),
      `M${d} is not known; give a bolt of ${sizes} mm`,
    );
  }
  const needsWasher = isInTension(joint.forces) && tested.pullThrough === undefined;
  return {
    type,
    d,
    tested,
    dw: needsWasher
      ? needed(row, 'washer_mm', 'give the diameter of the washer or head, or tested_pull_through_kn')
      : undefined,
    threadPitch: row.thread_pitch_mm,
    underWind: row.tension_load === 'wind',
    position: row.trough_position,
  };
}

function arcSpots(row: JointRow, { part }: Joint, chosen: number | undefined): Fastener[] {
  const fuw = needed(row, 'electrode_fu_mpa', 'give the ultimate strength of the electrodes');
  if (isBelow(part.t, 0.7) && !row.weld_washer) {
    throw new RowError('weld_washer', 'a core under 0.7 mm must be welded through a washer; give yes');
  }
  if (!isBelow(part.t, 0.7) && row.weld_washer) {
    throw new RowError('weld_washer', 'yes changes nothing for a core of 0.7 mm or more; leave it empty');
  }
  const Lw = row.weld_length_mm ?? 0;
  return (chosen === undefined ? SEARCHED_ARC_SPOTS : [chosen]).map((d) => ({ type: 'arc_spot', d, Lw, fuw }));
}

/** The sizes to try, smallest first: at least one. `chosen` is the diameter that the row fixes. */
export function fastenersOf(
  row: JointRow,
  type: Exclude<JointRow['fastener'], 'fillet'>,
  joint: Joint,
  chosen: number | undefined,
): Fastener[] {
  if (type === 'arc_spot') return arcSpots(row, joint, chosen);
  if (type === 'spot_fusion' || type === 'spot_resistance') {
    const process = type === 'spot_fusion' ? 'fusion' : 'resistance';
    return [{ type: 'spot', process, d: chosen ?? spotDiameter(process, plies(joint).t) }];
  }
  requireTests(row, type, joint);
  return testedSizes(sourcesOf(row, type, chosen), chosen).map(([d, tested]) =>
    mechanical(row, type, d, tested, joint),
  );
}
