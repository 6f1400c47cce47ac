import {
  COATING_DENSITIES,
  coatingThickness,
  GRADES,
  USUAL_COATING,
  type CoatingMetal,
  type Grade,
} from '../engine/steel/material.ts';
import { customColumn, inRange, withDefault, type Column } from '../tabular/column.ts';
import { ValueError } from '../tabular/errors.ts';
import { latinised } from './names.ts';

const METALS = Object.keys(COATING_DENSITIES).join('|');
const COATING = new RegExp(`^\\+?(${METALS})(\\d{2,3})$`);
const GRADE = new RegExp(`^([A-Z0-9]+)(?:\\+(${METALS})(\\d{2,3})?)?$`);
/** The impact classes of EN 10025-2, which do not change the strengths. */
const IMPACT_CLASS = /^(S\d{3})(?:JR|J0|J2|K2)$/;

const compact = (text: string): string => latinised(text).toUpperCase().replace(/\s+/g, '');

const grades = new Map<string, Grade>([
  ...GRADES.filter((grade) => grade.endsWith('GD')).map((grade) => [grade.slice(0, -2), grade] as const),
  ...GRADES.flatMap((grade) => [[grade, grade] as const, [`${grade}+Z`, grade] as const]),
]);

/** A grade with the mass of its coating, where that was given: `S350GD+AZ185`. */
export type CoatedGrade = Grade | `${Grade}+${CoatingMetal}${number}`;

function parseGrade(text: string): CoatedGrade {
  const [, steel = '', metal, mass] = GRADE.exec(compact(text)) ?? [];
  const grade = grades.get(steel.replace(IMPACT_CLASS, '$1'));
  if (grade === undefined) throw new ValueError('is not a known grade');
  return mass ? `${grade}+${metal as CoatingMetal}${Number(mass)}` : grade;
}

/** The coating is of both faces in mm, and 0 where none is named. */
export function gradeParts(name: CoatedGrade): { readonly grade: Grade; readonly coating: number } {
  const [, grade, metal, mass] = /^(\w+)(?:\+(\D+)(\d+))?$/.exec(name) ?? [];
  return { grade: grade as Grade, coating: mass ? coatingThickness(metal as CoatingMetal, Number(mass)) : 0 };
}

function steelColumn<T>(meaning: string, coating: string, parse: (text: string) => T): Column<T | undefined> {
  const accepts = `one of ${GRADES.join(', ')}, with or without a coating such as ${coating}`;
  return { meaning, aliases: ['steel', 'steel grade'], accepts, parse };
}

export function coatedGradeColumn(meaning: string): Column<CoatedGrade | undefined> {
  return steelColumn(meaning, '+Z or +AZ185', (text) => grades.get(text) ?? parseGrade(text));
}

/** For rows that have a `coating_mm` of their own. */
export function gradeColumn(meaning: string): Column<Grade | undefined> {
  return steelColumn(meaning, '+Z', (text) => {
    const { grade, coating } = gradeParts(grades.get(text) ?? parseGrade(text));
    if (coating <= USUAL_COATING) return grade;
    throw new ValueError(`names a coating thicker than ${USUAL_COATING} mm, which belongs in coating_mm`);
  });
}

export const coatingColumn = withDefault(
  String(USUAL_COATING),
  customColumn({
    meaning: 'Metallic coating of both faces together, which is taken off the nominal thickness.',
    unit: 'mm',
    accepts: 'a number from 0 to 0.5 mm, or a designation such as Z275 or AZ185',
    parse(text, numbers) {
      const named = COATING.exec(compact(text));
      const thickness = named ? coatingThickness(named[1] as CoatingMetal, Number(named[2])) : numbers.quantity(text);
      return inRange(thickness, { min: 0, max: 0.5 });
    },
  }),
);
