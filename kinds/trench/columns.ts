import { flagColumn, numberColumn, required, withDefault, type Values } from '../../tabular/column.ts';
import { listColumn } from '../shared/list-column.ts';

/** In kN/m3. */
export const SLURRY_WEIGHTS = { min: 10, max: 25 };
export const USUAL_SLURRY_WEIGHTS = { min: 10.2, max: 15 };

/** In m. */
export const ASSUMED_GUIDE_WALL = 1.5;

const onInclinedWalls = { where: 'with wall_angle_deg', holds: (row: Values) => Boolean(row.wall_angle_deg) };

const groundColumns = {
  layers_m: listColumn({
    meaning: "Thickness of each layer from the top, as in `2 5 8`. The soil's columns then take a value for each.",
    unit: 'm',
    min: 0.01,
    max: 500,
    doubt: { above: 100, mayBe: 'in cm' },
    whenEmpty: 'one soil throughout',
  }),
  phi_deg: required(listColumn({ meaning: 'Angle of friction.', unit: 'deg', min: 0, max: 50 })),
  cohesion_kn_m2: withDefault('0', listColumn({ meaning: 'Cohesion.', unit: 'kN/m2', min: 0, max: 500 })),
  soil_kn_m3: required(listColumn({ meaning: 'Unit weight above the water table.', unit: 'kN/m3', min: 8, max: 30 })),
  buoyant_kn_m3: listColumn({
    meaning: 'Buoyant unit weight below the water table; needed where the trench reaches it.',
    unit: 'kN/m3',
    min: 0.5,
    max: 16,
  }),
  water_depth_m: numberColumn({
    meaning: 'Depth of the water table, at its highest.',
    unit: 'm',
    min: 0,
    max: 1000,
    doubt: { above: 100, mayBe: 'in cm' },
    whenEmpty: 'dry ground',
  }),
  water_kn_m3: withDefault('10', numberColumn({ meaning: 'Unit weight of water.', unit: 'kN/m3', min: 9.5, max: 12 })),
  surcharge_kn_m2: withDefault(
    '0',
    numberColumn({ meaning: "Uniform load on the ground, up to the trench's edge.", unit: 'kN/m2', min: 0, max: 1000 }),
  ),
};

const wallColumns = {
  depth_m: required(numberColumn({ meaning: 'Depth of the trench.', unit: 'm', min: 0.5, max: 200 })),
  width_m: numberColumn({
    meaning: 'Width of the trench, for the published limit depth.',
    unit: 'm',
    min: 0.1,
    max: 5,
  }),
  guide_wall_m: numberColumn({
    meaning: 'Depth of the guide wall, or 0 for none; no wedge leaves the wall above it.',
    unit: 'm',
    min: 0,
    max: 20,
    whenEmpty: `${ASSUMED_GUIDE_WALL} m, at most half of the depth, and no help to the wedge that reaches the base`,
  }),
  guide_wall_braced: flagColumn({
    meaning: 'The guide wall is strutted or rigid, and carries all pressure on its own height.',
    whenEmpty: 'yes where `guide_wall_m` is empty, else no',
    only: { where: 'where there is a guide wall', holds: (row) => row.guide_wall_m !== 0 },
  }),
  wall_angle_deg: withDefault(
    '0',
    numberColumn({
      meaning: 'Of the walls from the vertical. An inclined trench is never ok.',
      unit: 'deg',
      min: 0,
      max: 45,
    }),
  ),
  k_overhanging: listColumn({
    meaning: 'Active pressure coefficient of the overhanging wall, for the published limit depth.',
    min: 0.01,
    max: 3,
    only: onInclinedWalls,
  }),
  k_opposite: listColumn({ meaning: 'The same for the opposite wall.', min: 0.01, max: 3, only: onInclinedWalls }),
};

const slurryColumns = {
  safety_factor: withDefault('1.3', numberColumn({ meaning: 'Required divisor of tan(phi) and c.', min: 1, max: 5 })),
  slurry_depth_m: withDefault(
    '0',
    numberColumn({ meaning: "Depth of the slurry's surface, at its lowest.", unit: 'm', min: 0, max: 50 }),
  ),
  min_slurry_kn_m3: numberColumn({
    meaning: 'The lightest slurry that may be used.',
    unit: 'kN/m3',
    ...SLURRY_WEIGHTS,
    whenEmpty: `${USUAL_SLURRY_WEIGHTS.min} in a search`,
  }),
  max_slurry_kn_m3: numberColumn({
    meaning: 'The heaviest slurry that may be used.',
    unit: 'kN/m3',
    ...SLURRY_WEIGHTS,
    whenEmpty: `${USUAL_SLURRY_WEIGHTS.max} in a search`,
  }),
};

export const trenchColumns = { ...wallColumns, ...groundColumns, ...slurryColumns };
