import { connectionRow } from '../../engine/steel/en1993/10.1-purlins/rotational-spring.ts';
import { FIXINGS, POSITIONS, type Connection, type Sheeting } from '../../engine/steel/en1993/10.1-purlins/sheeting.ts';
import { DEFAULT_SPRING } from '../../engine/steel/own/default-spring.ts';
import { choiceColumn, numberColumn, type RowOf, type Values } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';

const only = { where: 'where restraint is sheeting', holds: (row: Values): boolean => row.restraint === 'sheeting' };

/** In kNm/m: twice the greatest entry of Table 10.3. The softest spring in Nm/m is far above it. */
const STIFFEST_SPRING = 20;

/** In kN: about what (10.1b) gives for a 1.5 mm sheet on the widest roof. */
const STIFFEST_DIAPHRAGM = 100_000;

/** The sheeting that holds a purlin's top flange. */
export const sheetColumns = {
  cd_knm_m: {
    ...numberColumn({
      meaning:
        'Rotational spring CD that the sheeting gives the purlin, for each radian: a design value, never a guess',
      unit: 'kNm/m',
      min: 0,
      max: STIFFEST_SPRING,
      whenEmpty: `from the sheet's columns, else ${DEFAULT_SPRING / 1000}`,
      only,
    }),
    accepts: `a number from 0 to ${STIFFEST_SPRING} kNm/m, which is a thousandth of the figure in Nm/m`,
  },
  sheet_fasteners_per_m: numberColumn({
    meaning:
      'Fasteners in each metre of purlin, one to a rib at most, for the short rule CD = 0.13 kNm/m each. ' +
      'It needs a sheet core of 0.66 mm or more and troughs up to 120 mm wide',
    min: 2,
    max: 10,
    only,
  }),
  sheet_t_mm: numberColumn({ meaning: 'Nominal thickness of the sheet', unit: 'mm', min: 0.4, max: 1.5, only }),
  sheet_pitch_mm: numberColumn({ meaning: "Pitch of the sheet's ribs", unit: 'mm', min: 50, max: 500, only }),
  sheet_trough_mm: numberColumn({
    meaning: "Width of the sheet's flange that lies on the purlin",
    unit: 'mm',
    min: 10,
    max: 400,
    only,
  }),
  sheet_fixing: choiceColumn({
    meaning: 'Where the sheet is screwed down, with 6.3 mm screws and steel washers; crests need saddle washers',
    choices: FIXINGS,
    synonyms: { trough: 'troughs', crest: 'crests' },
    only,
  }),
  sheet_position: choiceColumn({
    meaning: "Positive where the sheet's narrow flanges lie on the purlin, negative where its wide ones do",
    choices: POSITIONS,
    only,
  }),
  sheet_i_cm4_m: numberColumn({
    meaning: "The sheet's effective second moment of area; its bending between purlins softens the spring",
    unit: 'cm4/m',
    min: 0.1,
    max: 5000,
    whenEmpty: 'the sheet does not bend',
    only,
  }),
  sheet_depth_mm: numberColumn({
    meaning: "Depth of the sheet's ribs, for its shear stiffness",
    unit: 'mm',
    min: 10,
    max: 250,
    only,
  }),
  roof_width_m: numberColumn({
    meaning: "Width of the roof along the sheet's ribs, for its shear stiffness",
    unit: 'm',
    min: 1,
    max: 200,
    only,
  }),
  sheet_shear_kn: numberColumn({
    meaning: 'Shear stiffness S of the sheeting for each purlin, fasteners included',
    unit: 'kN',
    min: 1,
    max: STIFFEST_DIAPHRAGM,
    whenEmpty: 'from sheet_depth_mm and roof_width_m, else taken to be enough',
    only,
  }),
};

type Row = RowOf<typeof sheetColumns> & { readonly spacing_m?: number | undefined };
type Name = keyof Row;

/** The coating on a sheet, in mm. */
const COATING = 0.04;
const CONNECTION: readonly Name[] = ['sheet_pitch_mm', 'sheet_trough_mm', 'sheet_position'];
const DIAPHRAGM: readonly Name[] = ['sheet_depth_mm', 'roof_width_m'];
const SHARED: readonly Name[] = ['sheet_t_mm', 'sheet_fixing'];

const firstGiven = (row: Row, names: readonly Name[]): Name | undefined =>
  names.find((name) => row[name] !== undefined);

function needed<N extends Name>(row: Row, name: N, by: Name): NonNullable<Row[N]> {
  const value = row[name];
  if (value !== undefined) return value;
  const own: Name = name;
  const accepts = own === 'spacing_m' ? "the purlins' spacing" : sheetColumns[own].accepts;
  throw new RowError(name, `is empty, but ${by} needs it; give ${accepts}`);
}

function refuseBoth(row: Row, name: Name, rivals: readonly Name[], what: string): void {
  const rival = row[name] === undefined ? undefined : firstGiven(row, rivals);
  if (rival) throw new RowError(name, `${row[name]} and ${rival} both set ${what}; give only one of them`);
}

function connectionOf(row: Row): Connection {
  refuseBoth(row, 'cd_knm_m', ['sheet_fasteners_per_m', 'sheet_i_cm4_m', ...CONNECTION], 'the rotational spring');
  refuseBoth(row, 'sheet_fasteners_per_m', CONNECTION, 'the rotational spring');
  if (row.cd_knm_m !== undefined) return { source: 'given', CD: 1000 * row.cd_knm_m };
  if (row.sheet_fasteners_per_m !== undefined) return { source: 'count', perMetre: row.sheet_fasteners_per_m };
  const by = firstGiven(row, CONNECTION);
  if (!by) return { source: 'default' };
  const tNom = needed(row, 'sheet_t_mm', by);
  const pitch = needed(row, 'sheet_pitch_mm', by);
  const trough = needed(row, 'sheet_trough_mm', by);
  const position = needed(row, 'sheet_position', by);
  const fixing = needed(row, 'sheet_fixing', by);
  if (trough >= pitch) throw new RowError('sheet_trough_mm', `${trough} is too large; give less than sheet_pitch_mm`);
  if (!connectionRow(position, fixing, false)) {
    const accepted = 'give troughs or alternate_troughs, or cd_knm_m from tests';
    throw new RowError('sheet_fixing', `${fixing} is not in Table 10.3 for the positive position; ${accepted}`);
  }
  return { source: 'fixings', tNom, pitch, trough, position, fixing };
}

function shearOf(row: Row): Sheeting['shear'] {
  refuseBoth(row, 'sheet_shear_kn', DIAPHRAGM, "the sheeting's shear stiffness");
  if (row.sheet_shear_kn !== undefined) return 1000 * row.sheet_shear_kn;
  const by = firstGiven(row, DIAPHRAGM);
  if (!by) return undefined;
  const fixing = needed(row, 'sheet_fixing', by);
  if (fixing.endsWith('crests')) {
    const accepted = 'give troughs or alternate_troughs, or sheet_shear_kn from tests';
    throw new RowError('sheet_fixing', `${fixing} has no rule for the shear stiffness; ${accepted}`);
  }
  return {
    t: needed(row, 'sheet_t_mm', by) - COATING,
    depth: needed(row, 'sheet_depth_mm', by),
    roofWidth: 1000 * needed(row, 'roof_width_m', by),
    spacing: 1000 * needed(row, 'spacing_m', by),
    isEveryRibFixed: fixing === 'troughs',
  };
}

export function sheetingOf(row: Row): Sheeting {
  const connection = connectionOf(row);
  const shear = shearOf(row);
  const idle = connection.source === 'fixings' || typeof shear === 'object' ? undefined : firstGiven(row, SHARED);
  if (idle) {
    const [spring, stiffness] = [CONNECTION, DIAPHRAGM].map((names) => names.join(', '));
    throw new RowError(
      idle,
      `${row[idle]} has no effect alone; give also ${spring} for the spring, or ${stiffness} for the shear stiffness`,
    );
  }
  const inertia = row.sheet_i_cm4_m;
  const bending = inertia ? { I: 10 * inertia, spacing: 1000 * needed(row, 'spacing_m', 'sheet_i_cm4_m') } : undefined;
  return { connection, bending, shear, defaultSpring: DEFAULT_SPRING, share: 1 };
}
