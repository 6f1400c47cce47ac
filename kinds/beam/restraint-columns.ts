import type { RestraintModel } from '../../engine/steel/beam/restraint.ts';
import type { BeamSection } from '../../engine/steel/beam/section.ts';
import { sheetedModel } from '../../engine/steel/purlins/model.ts';
import { unrestrainedModel } from '../../engine/steel/unrestrained/model.ts';
import { choiceColumn, numberColumn, withDefault, type RowOf, type Values } from '../../tabular/column.ts';
import { sheetColumns, sheetingOf } from './sheet-columns.ts';

export const restraintColumns = {
  restraint: withDefault(
    'none',
    choiceColumn({
      meaning:
        'What holds the beam sideways between supports and braces: full (any compressed flange), ' +
        'sheeting (the top flange) or none',
      choices: ['full', 'sheeting', 'none'],
      synonyms: { restrained: 'full', sheeted: 'sheeting', unrestrained: 'none' },
    }),
  ),
  eccentricity_mm: numberColumn({
    meaning: "Of the load from the shear centre; positive toward the tip of the top flange, as a C's web lies",
    unit: 'mm',
    min: -500,
    max: 500,
    doubt: { below: 0.5, mayBe: 'in metres' },
    whenEmpty: 'load in the plane of the web',
    only: { where: 'where restraint is none', holds: (row: Values) => row.restraint === 'none' },
  }),
  ...sheetColumns,
};

export const restraintChecks = ['ltb', 'torsion', 'ltb_torsion', 'free_flange', 'sheeting_stiffness'] as const;

type Row = RowOf<typeof restraintColumns> & { readonly spacing_m?: number | undefined };

/** Nothing where every compressed flange is held. */
export function restraintModelOf(row: Row): RestraintModel<BeamSection> | undefined {
  if (row.restraint === 'full') return undefined;
  return row.restraint === 'none' ? unrestrainedModel(row.eccentricity_mm) : sheetedModel(sheetingOf(row));
}
