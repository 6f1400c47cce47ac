import type { Inclination, SoilLayer, Trench } from '../../engine/trench/trench.ts';
import type { RowOf } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { oneEach } from '../shared/list-column.ts';
import { ASSUMED_GUIDE_WALL, type trenchColumns } from './columns.ts';

export type TrenchRow = RowOf<typeof trenchColumns>;

export const KN_M3 = 1e-6;
const KN_M2 = 1e-3;
const DEGREE = Math.PI / 180;

/** Rounds away floating-point error, so that layers that add up to a level meet it exactly. */
const toMillimetres = (metres: number): number => Math.round(metres * 1e6) / 1e3;

const perLayer = (row: TrenchRow, column: keyof TrenchRow, values: readonly number[]): readonly number[] =>
  oneEach(column, values, row.layers_m?.length ?? 1, 'layer');

function layersOf(row: TrenchRow): SoilLayer[] {
  const { layers_m: thicknesses = [row.depth_m] } = row;
  let reached = 0;
  const bottoms = thicknesses.map((thickness) => toMillimetres((reached += thickness)));
  if (toMillimetres(reached) < toMillimetres(row.depth_m)) {
    throw new RowError(
      'layers_m',
      `"${thicknesses.join(' ')}" ends above the base; give at least ${row.depth_m} m in all`,
    );
  }
  const phi = perLayer(row, 'phi_deg', row.phi_deg);
  const cohesion = perLayer(row, 'cohesion_kn_m2', row.cohesion_kn_m2);
  const weight = perLayer(row, 'soil_kn_m3', row.soil_kn_m3);
  const buoyant = row.buoyant_kn_m3 && perLayer(row, 'buoyant_kn_m3', row.buoyant_kn_m3);
  return bottoms.map((bottom, index) => ({
    bottom: index === bottoms.length - 1 ? Infinity : bottom,
    unitWeight: weight[index] * KN_M3,
    buoyantWeight: (buoyant ?? weight)[index] * KN_M3,
    phi: phi[index] * DEGREE,
    cohesion: cohesion[index] * KN_M2,
  }));
}

function waterDepthOf({ water_depth_m: water, buoyant_kn_m3: buoyant, depth_m: depth }: TrenchRow): number {
  if (water !== undefined && buoyant) return toMillimetres(water);
  if (buoyant) {
    throw new RowError('water_depth_m', 'is empty; give the depth of the water table, or leave buoyant_kn_m3 empty');
  }
  if (water !== undefined && water < depth) {
    throw new RowError('buoyant_kn_m3', `is empty; give it, since the trench reaches the water at ${water} m`);
  }
  return Infinity;
}

function inclinationOf(row: TrenchRow): Inclination | undefined {
  if (row.wall_angle_deg === 0) return undefined;
  function coefficients(column: 'k_overhanging' | 'k_opposite'): readonly number[] {
    const values = row[column];
    if (values) return perLayer(row, column, values);
    throw new RowError(column, "is empty; give this inclined wall's active pressure coefficient, which has no default");
  }
  return {
    angle: row.wall_angle_deg * DEGREE,
    overhanging: coefficients('k_overhanging'),
    opposite: coefficients('k_opposite'),
  };
}

export function trenchOf(row: TrenchRow): Trench {
  const depth = toMillimetres(row.depth_m);
  function levelOf(column: 'guide_wall_m' | 'slurry_depth_m', metres: number): number {
    const level = toMillimetres(metres);
    if (level < depth) return level;
    throw new RowError(column, `${metres} is not above the base; give less than ${row.depth_m} m`);
  }
  // The paper's method takes a rigid guide wall for granted: no slurry holds a loaded edge of sand without one.
  const isGuideWallAssumed = row.guide_wall_m === undefined;
  return {
    depth,
    width: row.width_m && toMillimetres(row.width_m),
    layers: layersOf(row),
    waterDepth: waterDepthOf(row),
    waterWeight: row.water_kn_m3 * KN_M3,
    surcharge: row.surcharge_kn_m2 * KN_M2,
    slurryDepth: levelOf('slurry_depth_m', row.slurry_depth_m),
    guideWallDepth: levelOf('guide_wall_m', row.guide_wall_m ?? Math.min(ASSUMED_GUIDE_WALL, row.depth_m / 2)),
    isBraced: row.guide_wall_braced ?? isGuideWallAssumed,
    isGuideWallAssumed,
    inclination: inclinationOf(row),
  };
}
