import { isPair } from '../../engine/steel/back-to-back/fastening.ts';
import { materialFactorsOf } from '../../kinds/shared/annex-columns.ts';
import type { SheetInput } from '../../reports/inputs.ts';
import { unitLabel } from '../../reports/numbers.ts';
import type { Table } from './assemble.ts';
import { listedSections } from './profile-cards.ts';
import type { TableRequest } from './request.ts';

const RESTRAINTS: Readonly<Record<string, string>> = {
  full: 'every compressed flange held',
  sheeting: 'top flange held by sheeting',
  none: 'no lateral restraint between supports and braces',
};

const FACES: Readonly<Record<string, string>> = {
  flange1: 'flange 1 up',
  flange2: 'flange 2 up',
  narrow: 'narrow flanges up',
  wide: 'wide flanges up',
};

const NAMES: Readonly<Record<string, string>> = {
  glulam: 'A name reads width × depth at the support / greatest depth, in mm.',
  plyweb:
    "A name reads I or Box, then a flange's timber width × its depth × one sheet × depth at the support / greatest depth, in mm.",
};

/** Columns that only choose what a table lists, and change no load in it. */
const SELECTING =
  /^(profile|catalogue|shapes|table_spacings_m|m(in|ax)_(depth|slope)_\w+|\w*(widths|depths|thicknesses)_mm|\w*step_\w+)$/;

/** The columns that a phrase accounts for, and the phrase if there is anything to say. */
type Phrase = readonly [columns: readonly string[], text: string | false | undefined];

function bearingsText(bearing: unknown): string {
  if (bearing === undefined) return 'bearings as long as the reaction needs';
  return Number.isFinite(bearing) ? `${bearing} mm bearings` : 'cleats at the supports';
}

function systemPhrases({ kind, values }: TableRequest): Phrase[] {
  const { span_count: count, joint, lap_m: lap, braces, bearing_mm: bearing } = values;
  const joints = joint === 'lapped' ? `lapped ${lap} m on each side of a support` : joint;
  return [
    [['span_count', 'joint', 'lap_m'], count === 1 ? 'One span' : `${count} equal spans, ${joints}`],
    ...['left', 'right'].map((side): Phrase => {
      const column = `overhang_${side}_m`;
      return [[column], Boolean(values[column]) && `${values[column]} m overhang on the ${side}`];
    }),
    [['face_up'], FACES[values.face_up as string]],
    [['restraint'], kind.name === 'beam' && RESTRAINTS[values.restraint as string]],
    [['braces'], Boolean(braces) && `${braces} ${braces === 1 ? 'brace' : 'braces'} in each span`],
    [['bearing_mm'], bearingsText(bearing)],
    [['hold_down'], values.hold_down === 'fixings' && 'held down by fixings'],
    [['deflection_limit'], `deflection limit L/${values.deflection_limit}`],
  ];
}

function materialPhrases(table: Table): Phrase[] {
  const { values } = table.request;
  if (values.timber_grade) return [[['timber_grade'], `timber grade ${values.timber_grade}`]];
  const grades = [...new Set(listedSections(table).map(({ steel }) => steel.grade))];
  const steels = grades.length > 1 ? `each profile in its own steel (${grades.join(', ')})` : `steel ${grades[0]}`;
  const { gammaM0, gammaM1 } = materialFactorsOf(values as Parameters<typeof materialFactorsOf>[0]);
  return [[['grade', 'gamma_m0', 'gamma_m1'], `${steels}, γM0 = ${gammaM0}, γM1 = ${gammaM1}`]];
}

function pairPhrases(table: Table): Phrase[] {
  if (!listedSections(table).some(isPair)) return [];
  const spacing = table.request.values.fastener_spacing_mm;
  const how = spacing
    ? `bolted or welded together every ${spacing} mm`
    : 'not fastened, so that each buckles on its own';
  return [[['fastener_spacing_mm'], `channels back to back ${how}`]];
}

/** What the loads hold for. It leaves out nothing given that changes a load. */
export function conditionsOf(table: Table, inputs: readonly SheetInput[]): string {
  const { request } = table;
  const phrases: Phrase[] = [
    ...(request.form === 'spans' ? systemPhrases(request) : [[[], 'Compression at the gross centroid'] as const]),
    ...materialPhrases(table),
    ...pairPhrases(table),
    [['max_utilisation'], request.limit < 1 && `utilisation at most ${request.limit}`],
  ];
  const worded = new Set(phrases.flatMap(([columns]) => columns));
  const others = inputs
    .filter(({ column, isDefault }) => !isDefault && !worded.has(column) && !SELECTING.test(column))
    .map(({ column, value, unit }) => `${column} = ${value} ${unitLabel(unit)}`.trim());
  const sentence = phrases.flatMap(([, text]) => text || []).join(', ');
  return others.length > 0 ? `${sentence}. Also given: ${others.join(', ')}.` : `${sentence}.`;
}

/** Whether load on one bay adds to the moment or the deflection of another. */
function baysInteract({ values }: TableRequest): boolean {
  const isContinuous = (values.span_count as number) > 1 && values.joint !== 'butted';
  return isContinuous || Boolean(values.overhang_left_m || values.overhang_right_m);
}

/** What a reader must know before taking a load from the table. */
export function readingNotes({ request, profiles }: Table): string[] {
  const entries = profiles.flatMap(({ loads }) => Object.values(loads).flat());
  const onSpans = request.form === 'spans';
  return [
    onSpans && 'Loads are uniform and in the plane of bending, with nothing down a slope. Self-weight is not deducted.',
    onSpans &&
      baysInteract(request) &&
      'The whole length is loaded. The table does not hold for a load that can stand on some spans only, such as imposed load.',
    onSpans &&
      'Design loads are limited by strength alone, and the load at the deflection limit, which is downward, by deflection alone. A member must meet both.',
    !onSpans && 'Buckling lengths are the length shown, unless given above.',
    'Loads are rounded down to three figures.',
    entries.some((entry) => entry?.load === 0) && 'A 0 means that a check fails under any load.',
    entries.includes(null) && 'Where a load is missing, "Not covered" gives the reason.',
    NAMES[request.kind.name],
  ].filter((note) => typeof note === 'string');
}
