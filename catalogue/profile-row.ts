import { geometryFault } from '../engine/steel/candidate/feasibility.ts';
import type { Grooves, Profile } from '../engine/steel/profile.ts';
import { nominalMass } from '../engine/steel/section/gross.ts';
import { RowError } from '../tabular/errors.ts';
import type { CatalogueRow } from './columns.ts';
import { gradeParts } from './material-columns.ts';

type LengthColumn = Exclude<keyof CatalogueRow & `${string}_mm`, 'web_folds_mm'>;

/** A mass this many times too small or too large is in another unit, or of another profile. */
const MASS_REFUSED = 2;
const MASS_DOUBTED = 1.1;

function positive(row: CatalogueRow, column: LengthColumn): number {
  const value = row[column];
  if (!value) throw new RowError(column, `is empty or 0; this ${row.shape} needs a length above 0`);
  return value;
}

/** An empty cell could mean no lip or a lip like the other, and the two differ too much to guess. */
function lip(row: CatalogueRow, column: 'c1_mm' | 'c2_mm'): number {
  const value = row[column];
  if (value === undefined && ['C', 'Z', 'Sigma'].includes(row.shape)) {
    throw new RowError(column, "is empty; give the lip's length, or 0 for none");
  }
  return value ?? 0;
}

function groovesOf(row: CatalogueRow, flange: 1 | 2): Grooves | undefined {
  const count = row[`grooves${flange}`];
  if (count === 0) return undefined;
  const [width, depth] = [positive(row, `groove${flange}_width_mm`), positive(row, `groove${flange}_depth_mm`)];
  const flat = (row[`b${flange}_mm`] - count * width) / (count + 1);
  return {
    count,
    width,
    depth,
    base: row[`groove${flange}_base_mm`],
    spacing: row[`groove${flange}_spacing_mm`] ?? flat + width,
  };
}

function shapeOf(row: CatalogueRow): Profile {
  const { name, shape, forming, r_mm: r } = row;
  const { grade, coating = 0 } = row.grade ? gradeParts(row.grade) : {};
  const common = {
    ...{ name, mass: 0, h: row.h_mm, b1: row.b1_mm, b2: row.b2_mm, c1: lip(row, 'c1_mm'), c2: lip(row, 'c2_mm') },
    ...{ d: row.d_mm, t: row.t_mm, coating: Math.max(row.coating_mm, coating), r, forming, grade },
  };
  switch (shape) {
    case 'Sigma':
      return {
        ...common,
        shape,
        webOuter: positive(row, 'web_outer_mm'),
        webSlope: positive(row, 'web_slope_mm'),
        webOffset: positive(row, 'web_offset_mm'),
      };
    case 'hat':
      return { ...common, shape, webAngle: row.web_angle_deg, inverted: false };
    case 'sheet':
      return {
        ...common,
        shape,
        pitch: positive(row, 'pitch_mm'),
        grooves1: groovesOf(row, 1),
        grooves2: groovesOf(row, 2),
        grooveRadius: row.groove_r_mm ?? r,
        webFolds: row.web_folds_mm ?? [],
        foldRadius: row.fold_r_mm ?? r,
      };
    default:
      return { ...common, shape };
  }
}

/** Throws `RowError` for a profile that cannot exist. */
export function profileOf(row: CatalogueRow): { readonly profile: Profile; readonly warning?: string } {
  const shape = shapeOf(row);
  const fault = geometryFault(shape);
  if (fault) throw new RowError(undefined, `${row.name} cannot be formed: ${fault}`);
  const computed = Number(nominalMass(shape).toPrecision(4));
  const mass = row.mass_kg_m ?? computed;
  const mismatch = Math.max(mass / computed, computed / mass);
  const doubt = `${mass} does not suit the dimensions of ${row.name}, which give ${computed} kg/m`;
  if (mismatch > MASS_REFUSED) throw new RowError('mass_kg_m', `${doubt}; correct it or leave it empty`);
  // Unlike a spread, this gives all profiles of a family one shape in V8, which keeps the code that reads them fast.
  const profile = Object.assign({}, shape, { mass });
  return { profile, warning: mismatch > MASS_DOUBTED ? `mass_kg_m: ${doubt}` : undefined };
}
