import { findProfile, type Catalogues } from '../../catalogue/catalogue.ts';
import { isThinStrip, type Grade } from '../../engine/steel/material.ts';
import type { ProfileShape } from '../../engine/steel/profile.ts';
import { materialFactorColumns, materialFactorsOf } from '../../kinds/shared/annex-columns.ts';
import { profileHint, sectionIn, steelColumns } from '../../kinds/shared/steel-columns.ts';
import { RowError } from '../../tabular/errors.ts';
import { readValues } from '../../tabular/read/row-reader.ts';
import { DIMENSIONS, EFFECTIVE, GROSS, RESISTANCES, type Quantity } from './quantities.ts';

const { annex, gamma_m0 } = materialFactorColumns;
const columns = { grade: steelColumns.grade, annex, gamma_m0 };

/** As in a schedule's columns of these names. */
export type SectionSettings = Readonly<Partial<Record<keyof typeof columns, string | number>>>;

type Figures<Group> = Readonly<Record<keyof Group, number | null>>;

/**
 * A figure is null where the shape has no such property. Outside the standard's range, so are the effective
 * properties and the resistances. A sheet's figures are for a strip one metre wide.
 */
export interface SectionProperties extends Figures<
  typeof DIMENSIONS & typeof GROSS & typeof EFFECTIVE & typeof RESISTANCES
> {
  readonly profile: string;
  readonly shape: ProfileShape;
  readonly catalogue: string;
  readonly grade: Grade;
  readonly status: 'ok' | 'out_of_range';
  /** Why it is out of range, which lips are too short to count, and whether the strengths are reduced. */
  readonly message: string;
  readonly gamma_m0: number;
}

const LIPS = { c1: 'the top lip', c2: 'the bottom lip', d: 'the return lip' } as const;
const THIN_STRIP = 'EN 10025 strip under 3 mm counts at 0.9 of its strengths (EN 1993-1-3 Table 3.1a)';

function refuseOtherSettings(settings: SectionSettings): void {
  const other = Object.keys(settings).find((name) => !Object.hasOwn(columns, name));
  if (other) throw new RowError(other, `does not apply to a section; give any of ${Object.keys(columns).join(', ')}`);
}

function figures<Group extends Record<string, Quantity>>(
  group: Group,
  of: (quantity: Quantity) => number | null,
): Figures<Group> {
  const rounded = (value: number | null): number | null =>
    value === null ? null : Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(6));
  return Object.fromEntries(Object.entries(group).map(([key, each]) => [key, rounded(of(each))])) as Figures<Group>;
}

/** Of the profile in the first catalogue that has its name. Throws `RowError`. */
export function sectionProperties(
  name: string,
  catalogues: Catalogues,
  settings: SectionSettings = {},
): SectionProperties {
  refuseOtherSettings(settings);
  const row = readValues(columns, settings);
  const all = [...catalogues.values()];
  const catalogue = all.find((each) => findProfile(each, name));
  const profile = catalogue && findProfile(catalogue, name);
  if (!profile) throw new RowError('profile', `"${name}" is in no catalogue; ${profileHint(name, all)}`);

  const section = sectionIn(profile, row.grade);
  const { gammaM0 } = materialFactorsOf(row);
  const { exclusion, counted } = section;
  const measured = (quantity: Quantity): number | null => quantity.of(section, gammaM0);
  const ignored = (['c1', 'c2', 'd'] as const)
    .filter((lip) => counted[lip] !== profile[lip])
    .map((lip) => `${LIPS[lip]} is too short to count (EN 1993-1-3 5.2(2))`);
  return {
    profile: profile.name,
    shape: profile.shape,
    catalogue: catalogue.name,
    grade: section.steel.grade,
    status: exclusion ? 'out_of_range' : 'ok',
    message: [...(exclusion ? [exclusion] : []), ...ignored, ...(isThinStrip(section.steel) ? [THIN_STRIP] : [])].join(
      '; ',
    ),
    gamma_m0: gammaM0,
    ...figures({ ...DIMENSIONS, ...GROSS }, measured),
    ...figures({ ...EFFECTIVE, ...RESISTANCES }, exclusion ? () => null : measured),
  };
}
