import type { Joint, JointForces } from '../../engine/steel/en1993/8-joints/joint.ts';
import { spliceForces, withSplice, type SpliceForces } from '../../engine/steel/en1993/8-joints/splice.ts';
import { steelOf } from '../../engine/steel/material.ts';
import { RowError } from '../../tabular/errors.ts';
import { materialFactorsOf } from '../shared/annex-columns.ts';
import type { JointRow } from './columns.ts';

/** From here on a support is taken to be hot rolled, so that its nominal thickness is all steel. */
const HOT_ROLLED_MM = 4;

export function needed<Name extends keyof JointRow>(
  row: JointRow,
  name: Name,
  why: string,
): NonNullable<JointRow[Name]> {
  const value = row[name];
  if (value === undefined || value === null) throw new RowError(name, `is empty; ${why}`);
  return value;
}

export function spliceOf(row: JointRow): SpliceForces | undefined {
  if (row.splice_chi === undefined) return undefined;
  if (!row.shear_kn) throw new RowError('shear_kn', 'is empty or 0; for a splice give the compression in the member');
  const why = 'give it together with splice_chi';
  const inPlane = needed(row, 'splice_buckling', `${why}, as in_plane or out_of_plane`) === 'in_plane';
  const WeffOverAeff = needed(row, 'splice_w_over_a_mm', why);
  const l = needed(row, 'splice_lcr_m', why);
  const a = row.splice_at_m ?? l / 2;
  if (a > l / 2) throw new RowError('splice_at_m', `${a} is past the middle of splice_lcr_m; give at most ${l / 2}`);
  if (!inPlane && /spot|fillet/.test(row.fastener)) {
    throw new RowError(
      'splice_buckling',
      'out_of_plane pulls the lap open, and these welds carry shear alone; use bolts or screws',
    );
  }
  return spliceForces(
    { chi: row.splice_chi, WeffOverAeff, l: l * 1e3, a: a * 1e3, inPlane },
    Math.abs(row.shear_kn) * 1e3,
  );
}

function forcesOf(row: JointRow, splice: SpliceForces | undefined): JointForces {
  const forces = {
    shear: Math.abs(row.shear_kn ?? 0) * 1e3,
    transverse: Math.abs(row.transverse_kn ?? 0) * 1e3,
    moment: Math.abs(row.moment_knm ?? 0) * 1e6,
    tension: (row.tension_kn ?? 0) * 1e3,
    openingMoment: 0,
  };
  if (forces.shear + forces.transverse + forces.moment + forces.tension === 0) {
    throw new RowError('shear_kn', 'the joint has no force; give shear_kn, tension_kn, transverse_kn or moment_knm');
  }
  return splice ? withSplice(forces, splice) : forces;
}

export function jointOf(row: JointRow, splice: SpliceForces | undefined): Joint {
  const { width_mm: b, support_width_mm: supportWidth = b } = row;
  if (b !== undefined && supportWidth !== undefined && supportWidth < b) {
    throw new RowError(
      'support_width_mm',
      `${supportWidth} is less than width_mm; give the narrower width as width_mm`,
    );
  }
  const steel = steelOf(row.grade, row.t_mm);
  const supportSteel = steelOf(row.support_grade ?? row.grade, row.support_t_mm);
  const supportCoating = row.support_coating_mm ?? (row.support_t_mm < HOT_ROLLED_MM ? row.coating_mm : 0);
  const { gammaM0, gammaM2 } = materialFactorsOf(row);
  return {
    part: { t: row.t_mm - row.coating_mm, fyb: steel.fyb, fu: steel.fu, b },
    support: { t: row.support_t_mm - supportCoating, fyb: supportSteel.fyb, fu: supportSteel.fu, b: supportWidth },
    sheets: row.sheets,
    forces: forcesOf(row, splice),
    ductile: row.ductility === 'required',
    gammaM0,
    gammaM2,
  };
}
