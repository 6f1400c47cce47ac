import type { Catalogues } from '../../catalogue/catalogue.ts';
import { governingCheck } from '../../engine/check.ts';
import type { Assessment, Candidate } from '../../engine/search/problem.ts';
import { recorder } from '../../engine/trace.ts';
import { calculationSheet, type CalculationSheet, type Rejection } from '../../reports/calculation-sheet.ts';
import { checkTitle } from '../../reports/names.ts';
import type { RawRow } from '../../tabular/layout.ts';
import { cellGetter } from '../../tabular/read/row-reader.ts';
import type { ResultCore } from '../results/core-columns.ts';
import { indexOf } from '../rows/candidate-index.ts';
import { describeInputs } from '../rows/describe-inputs.ts';
import type { Plan } from '../steps/plan.ts';
import { originOf } from '../steps/report.ts';
import type { SizedRow } from './result-columns.ts';
import { scheduleColumns, type PosedRow } from './row-poser.ts';

const LISTED_REJECTIONS = 250;

/** The line keeps it unique; the id is cut down to what is safe in any file system and link. */
export function sheetFileName({ id, line }: ResultCore): string {
  return `${line}-${id.replace(/[^A-Za-z0-9_-]+/g, '_').slice(0, 60)}.html`;
}

function rejection({ problem, values }: PosedRow, candidate: Candidate): Rejection {
  const base = { profile: candidate.name, mass: candidate.mass };
  const exclusion = problem.exclusion?.(candidate);
  if (exclusion !== undefined)
    return { ...base, reason: `Outside the method's range: ${exclusion}`, utilisation: undefined };
  const { name, clause, utilisation } = problem.known?.(candidate) ?? governingCheck(problem.assess(candidate).checks);
  const reason =
    utilisation <= values.max_utilisation
      ? `Passes this row, but not all of group ${values.group}`
      : `${checkTitle(name)} (${clause})`;
  return { ...base, reason, utilisation };
}

function rejectedCandidates(chosen: Candidate | undefined, { problem, values }: PosedRow): readonly Candidate[] {
  if (values.profile !== undefined) return [];
  return chosen ? problem.candidates.slice(0, problem.candidates.indexOf(chosen)) : problem.candidates;
}

function headlineResults(core: ResultCore): CalculationSheet['results'] {
  const amount = (value: number | null, unit: string): string => (value === null ? '' : `${value} ${unit}`);
  return [
    ['Mass', amount(core.mass_kg_m, 'kg/m')],
    ['Total mass', amount(core.total_mass_kg, 'kg')],
    ['Greatest deflection', amount(core.deflection_mm, 'mm')],
    ['Next lightest', core.next_profile],
  ];
}

function outputsOf({ kind }: PosedRow, assessment: Assessment): CalculationSheet['outputs'] {
  return kind.outputs.flatMap((output) => {
    const value = [output.value(assessment) ?? []].flat().join('; ');
    return value === '' ? [] : [{ column: output.name, value, meaning: output.meaning }];
  });
}

function unusedColumns({ layout }: Plan, { cells }: RawRow): string[] {
  return layout.headings.flatMap(({ title, index, column }) => {
    const cell = cells.at(index)?.trim();
    return column === undefined ? `${title}${cell ? ` = ${cell}` : ''}` : [];
  });
}

/** The same checks run once more on the row's answer, this time with a recorder. `posed` is the row, posed afresh. */
export function sheetOf(plan: Plan, catalogues: Catalogues, row: RawRow, sized: SizedRow, posed: PosedRow): string {
  const { core, verdict } = sized;
  const subject = verdict.assessed && indexOf(posed.problem).byName.get(verdict.assessed.candidate.name);
  const working = recorder();
  const assessment = subject && posed.problem.assess(subject, working);
  const rejected = rejectedCandidates(core.status === 'ok' ? subject : undefined, posed);
  const cell = cellGetter(plan.layout, plan.settings);
  return calculationSheet({
    origin: originOf(plan, catalogues),
    id: core.id,
    line: core.line,
    kindSummary: posed.kind.summary,
    status: core.status,
    subject: subject?.name ?? core.profile,
    message: core.message,
    limit: posed.values.max_utilisation,
    results: headlineResults(core),
    outputs: assessment && core.profile !== '' ? outputsOf(posed, assessment) : [],
    inputs: describeInputs(scheduleColumns(posed.kind), posed.values, (column) => cell(row.cells, column)),
    unusedColumns: unusedColumns(plan, row),
    checks: assessment?.checks ?? [],
    checkedPart: assessment?.checkedPart,
    working,
    assumptions: assessment?.assumptions ?? [],
    rejections: rejected
      .slice(-LISTED_REJECTIONS)
      .reverse()
      .map((candidate) => rejection(posed, candidate)),
    unlistedRejections: Math.max(rejected.length - LISTED_REJECTIONS, 0),
  });
}
