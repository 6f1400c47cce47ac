import { IMPOSED_CATEGORIES } from '../../engine/actions/annex.ts';
import type { Action, CharacteristicLoads, Loads, PointLoad } from '../../engine/actions/loads.ts';
import { lengthBetweenEndSupports, SAME_PLACE, type Layout } from '../../engine/beam/layout.ts';
import {
  choiceColumn,
  customColumn,
  inRange,
  numberColumn,
  withDefault,
  type Column,
  type NumberReader,
  type RowOf,
} from '../../tabular/column.ts';
import { RowError, ValueError } from '../../tabular/errors.ts';

export { deflectionLimitColumn, overhangColumns, slopeColumn, spanColumns } from './span-columns.ts';

const areaLoad = (what: string, aliases?: readonly string[]): Column<number | undefined> =>
  numberColumn({
    meaning: `Characteristic ${what}, on an area`,
    unit: 'kN/m2',
    aliases,
    min: 0,
    max: 100,
    doubt: { below: 0.01, mayBe: 'in N/mm2' },
  });

const lineLoad = (what: string, aliases?: readonly string[]): Column<number | undefined> =>
  numberColumn({
    meaning: `Characteristic ${what}, on a line; it adds to the area load`,
    unit: 'kN/m',
    aliases,
    min: 0,
    max: 500,
    doubt: { below: 0.01, mayBe: 'in kN/mm' },
  });

/** The header's unit tells an area load from a line load. */
const ALIASES = {
  dead: ['permanent'],
  imposed: ['live'],
  windDown: ['wind pressure'],
  windUp: ['wind suction', 'wind uplift', 'uplift'],
};

export const areaLoadColumns = {
  dead_kn_m2: areaLoad("dead load without the member's own weight", ALIASES.dead),
  imposed_kn_m2: areaLoad('imposed load', ALIASES.imposed),
  snow_kn_m2: areaLoad('snow load'),
  wind_down_kn_m2: areaLoad('wind pressure', ALIASES.windDown),
  wind_up_kn_m2: areaLoad('wind suction as a positive number', ALIASES.windUp),
};

export const lineLoadColumns = {
  dead_kn_m: lineLoad("dead load without the member's own weight", ALIASES.dead),
  imposed_kn_m: lineLoad('imposed load', ALIASES.imposed),
  snow_kn_m: lineLoad('snow load'),
  wind_down_kn_m: lineLoad('wind pressure', ALIASES.windDown),
  wind_up_kn_m: lineLoad('wind suction as a positive number', ALIASES.windUp),
};

export const spacingColumn = {
  spacing_m: numberColumn({
    meaning: 'Width of the area that loads the member, measured along any slope. Needed with area loads',
    unit: 'm',
    aliases: ['centres', 'centers', 'purlin spacing', 'tributary width'],
    min: 0.05,
    max: 30,
  }),
};

export const categoryColumn = {
  imposed_category: withDefault(
    'A',
    choiceColumn({
      meaning: 'Category of the imposed load in EN 1991-1-1. H, a roof, is not combined with snow or wind',
      choices: IMPOSED_CATEGORIES,
    }),
  ),
};

const ACTION_NAMES = new Map<string, Action>([
  ['dead', 'dead'],
  ['imposed', 'imposed'],
  ['snow', 'snow'],
  ['wind_down', 'windDown'],
  ['wind_up', 'windUp'],
]);
const MOST_POINT_LOADS = 100;

function parsePointLoads(text: string, numbers: NumberReader): PointLoad[] {
  const items = text
    .replace(/\s*([:@])\s*/g, '$1')
    .split(/[\s;,]+(?=[a-z]|$)/i)
    .filter((item) => item !== '');
  if (items.length > MOST_POINT_LOADS) throw new ValueError(`has more than ${MOST_POINT_LOADS} loads`);
  return items.map((item) => {
    const parts = /^([^:@\s]+):([^:@\s]+)@([^:@\s]+)$/.exec(item);
    if (!parts) throw new ValueError('is not a list of action:force@position');
    const action = ACTION_NAMES.get(parts[1].toLowerCase());
    if (!action) throw new ValueError('names an action that is not known');
    const force = inRange(numbers.plain(parts[2]), { min: 0, max: 5000 });
    return { action, force: 1000 * force, at: 1000 * numbers.plain(parts[3]) };
  });
}

/** Its value is already in N and mm. */
export const pointLoadColumn = {
  point_loads: customColumn({
    meaning: 'Characteristic point loads, in kN at m from the first support; a left overhang has negative positions',
    accepts: `loads as in dead:2@1.5 imposed:3@4, each ${[...ACTION_NAMES.keys()].join(', ')} and at most 5000 kN`,
    listSeparator: ' ',
    parse: parsePointLoads,
  }),
};

const combinedLoad = (meaning: string): Column<number | undefined> =>
  numberColumn({
    meaning: `${meaning}, in place of characteristic loads: combined, self-weight included, on all spans, negative upward`,
    unit: 'kN/m',
    min: -1000,
    max: 1000,
  });

export const combinedLoadColumns = {
  uls_kn_m: combinedLoad('Design load for strength'),
  sls_kn_m: combinedLoad('Service load for deflection'),
};

const characteristicColumns = { ...areaLoadColumns, ...lineLoadColumns, ...pointLoadColumn };

export const loadColumns = { ...spacingColumn, ...characteristicColumns, ...categoryColumn, ...combinedLoadColumns };

/** A kind may have only some of the load columns. */
type LoadRow = Partial<RowOf<typeof loadColumns>>;

/** For a column that means nothing beside loads that are already combined. */
export const WITH_CHARACTERISTIC_LOADS: NonNullable<Column['only']> = {
  where: 'with characteristic loads, not with uls_kn_m or sls_kn_m',
  holds: (row) => !row.uls_kn_m && !row.sls_kn_m,
};

const NO_POINTS: readonly PointLoad[] = [];

function pointsOn(layout: Layout, points: readonly PointLoad[]): readonly PointLoad[] {
  const start = -layout.overhangLeft;
  const end = lengthBetweenEndSupports(layout) + layout.overhangRight;
  const outside = points.find(({ at }) => at < start - SAME_PLACE || at > end + SAME_PLACE);
  if (!outside) return points.filter(({ force }) => force > 0);
  const metres = (mm: number): number => Number((mm / 1000).toFixed(6));
  throw new RowError(
    'point_loads',
    `the position ${metres(outside.at)} m is off the member; give one from ${metres(start)} to ${metres(end)} m`,
  );
}

export const hasAreaLoad = (row: LoadRow): boolean =>
  Boolean(row.dead_kn_m2 || row.imposed_kn_m2 || row.snow_kn_m2 || row.wind_down_kn_m2 || row.wind_up_kn_m2);

/** `width` is that of the area that loads the member, in m. */
export function characteristicLoadsOf(row: LoadRow, layout: Layout, width = row.spacing_m): CharacteristicLoads {
  if (width === undefined && hasAreaLoad(row)) {
    throw new RowError('spacing_m', `is empty, but area loads need it; give ${spacingColumn.spacing_m.accepts}`);
  }
  const spacing = width ?? 0;
  return {
    line: {
      dead: (row.dead_kn_m ?? 0) + (row.dead_kn_m2 ?? 0) * spacing,
      imposed: (row.imposed_kn_m ?? 0) + (row.imposed_kn_m2 ?? 0) * spacing,
      snow: (row.snow_kn_m ?? 0) + (row.snow_kn_m2 ?? 0) * spacing,
      windDown: (row.wind_down_kn_m ?? 0) + (row.wind_down_kn_m2 ?? 0) * spacing,
      windUp: (row.wind_up_kn_m ?? 0) + (row.wind_up_kn_m2 ?? 0) * spacing,
    },
    points: row.point_loads ? pointsOn(layout, row.point_loads) : NO_POINTS,
    roofImposed: row.imposed_category === 'H',
  };
}

/** Refuses a row without load, and one that has both sorts. A load of 0 counts as an empty cell. */
export function loadsOf(row: LoadRow, layout: Layout, width = row.spacing_m): Loads {
  const loads = characteristicLoadsOf(row, layout, width);
  const { dead, imposed, snow, windDown, windUp } = loads.line;
  const isLoaded = dead + imposed + snow + windDown + windUp > 0 || loads.points.length > 0;
  if (!row.uls_kn_m && !row.sls_kn_m) {
    if (isLoaded) return loads;
    throw new RowError(undefined, 'the row has no load; give at least one, such as dead_kn_m2, snow_kn_m2 or uls_kn_m');
  }
  if (!isLoaded) return { ultimate: row.uls_kn_m || undefined, service: row.sls_kn_m || undefined };
  const combined = row.uls_kn_m ? 'uls_kn_m' : 'sls_kn_m';
  const other = Object.entries(row).find(([name, value]) => name in characteristicColumns && value)?.[0];
  throw new RowError(
    combined,
    `${row[combined]} is already combined and cannot be mixed with ${other}; give characteristic loads or combined ones`,
  );
}
