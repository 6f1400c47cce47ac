import { governingCheck, type Check } from '../../engine/check.ts';
import type { Candidate } from '../../engine/search/problem.ts';
import { candidatePasses } from '../../engine/search/search.ts';
import type { Heading } from '../../tabular/layout.ts';
import type { Cell } from '../cells.ts';
import type { Kind } from '../kinds/kind.ts';
import { reportedUtilisation, roundTo } from '../rounding.ts';
import type { PosedRow } from './row-poser.ts';
import type { Status, Verdict } from './verdict.ts';

/** The columns that every result has. */
export interface ResultCore {
  readonly id: string;
  readonly status: Status;
  readonly profile: string;
  readonly mass_kg_m: number | null;
  readonly total_mass_kg: number | null;
  readonly utilisation: number | null;
  readonly governing: string;
  readonly clause: string;
  readonly combination: string;
  readonly deflection_mm: number | null;
  readonly next_profile: string;
  readonly message: string;
  readonly line: number;
}

export const CORE_COLUMNS: Readonly<Record<keyof ResultCore, string>> = {
  id: "The row's id.",
  status:
    '`ok`; `fails` (the given profile does not pass); `no_section` (nothing passes); `invalid` (the row cannot be used).',
  profile: 'The lightest that passes, or the given one.',
  mass_kg_m: "The profile's mass per metre.",
  total_mass_kg: 'Of all `quantity` pieces, laps included.',
  utilisation:
    'The greatest of all checks, rounded up; 9999 stands for anything larger. With `no_section`, that of the nearest miss.',
  governing: 'The check that gives it.',
  clause: "That check's clause.",
  combination: "That check's combination of actions.",
  deflection_mm: 'The greatest deflection, up or down.',
  next_profile: 'The next lightest that passes.',
  message: 'Why the row is not `ok`, or what to know about it.',
  line: "The row's line in the input.",
};

/** In a file with groups. They show which row decides its group, and let `compare` tell it from those that follow. */
export const GROUP_COLUMNS = ['group', 'profile_alone', 'mass_alone_kg_m'] as const;

export interface SizedRow {
  readonly core: ResultCore;
  readonly verdict: Verdict;
  /** Absent for an invalid row. */
  readonly posed: PosedRow | undefined;
  /** For a row of a group, the lightest that passes the row itself. */
  readonly alone?: Candidate;
}

function lightestAlone({ problem, values }: PosedRow): Candidate | undefined {
  if (values.group === undefined) return undefined;
  return problem.candidates.find((candidate) => candidatePasses(problem, candidate, values.max_utilisation));
}

export function sizedRow(id: string, line: number, verdict: Verdict, posed: PosedRow | undefined): SizedRow {
  const { assessed, profile } = verdict;
  const governing: Check | undefined = assessed && governingCheck(assessed.assessment.checks);
  const chosen = profile === '' ? undefined : assessed;
  const mass = chosen?.candidate.mass;
  const totalMass = chosen?.assessment.totalMass;
  const deflection = chosen?.assessment.deflection;
  const core: ResultCore = {
    id,
    status: verdict.status,
    profile,
    mass_kg_m: mass === undefined ? null : roundTo(mass, 3),
    total_mass_kg: totalMass === undefined || !posed ? null : roundTo(totalMass * posed.values.quantity, 2),
    utilisation: governing && posed ? reportedUtilisation(governing.utilisation, posed.values.max_utilisation) : null,
    governing: governing?.name ?? '',
    clause: governing?.clause ?? '',
    combination: governing?.combination ?? '',
    deflection_mm: deflection !== undefined && Number.isFinite(deflection) ? roundTo(deflection, 3) : null,
    next_profile: verdict.next,
    message: verdict.message,
    line,
  };
  return { core, verdict, posed, alone: posed && lightestAlone(posed) };
}

export interface ResultColumns {
  readonly names: readonly string[];
  cells(row: SizedRow, input: readonly string[]): Cell[];
}

/** A user's column keeps its title unless a result column has it. */
function withOwnTitles(taken: readonly string[], own: readonly Heading[]): string[] {
  const names = [...taken];
  for (const { title } of own) {
    let name = title;
    while (names.includes(name)) name = `${name} (input)`;
    names.push(name);
  }
  return names;
}

function coreCells(core: ResultCore): Cell[] {
  return [
    core.id,
    core.status,
    core.profile,
    core.mass_kg_m,
    core.total_mass_kg,
    core.utilisation,
    core.governing,
    core.clause,
    core.combination,
    core.deflection_mm,
    core.next_profile,
    core.message,
    core.line,
  ];
}

export function resultColumns(
  kinds: readonly Kind[],
  headings: readonly Heading[],
  showsGroups = false,
): ResultColumns {
  const checks = [...new Set(kinds.flatMap((kind) => kind.checks))];
  const outputs = [...new Set(kinds.flatMap((kind) => kind.outputs.map(({ name }) => name)))];
  const ours = [...Object.keys(CORE_COLUMNS), ...checks.map((name) => `u_${name}`), ...outputs];
  const groupColumns = showsGroups ? GROUP_COLUMNS : [];
  const own = headings.filter(({ column }) => column === undefined);
  const checkPositions = new Map(checks.map((name) => [name, ours.indexOf(`u_${name}`)]));
  const outputPositions = new Map(outputs.map((name) => [name, ours.indexOf(name)]));

  return {
    names: withOwnTitles([...ours, ...groupColumns], own),
    cells({ core, verdict, posed, alone }, input) {
      const cells = coreCells(core);
      while (cells.length < ours.length) cells.push(null);
      if (posed && verdict.assessed) {
        const { assessment } = verdict.assessed;
        for (const { name, utilisation } of assessment.checks) {
          cells[checkPositions.get(name) ?? undeclared(name)] = reportedUtilisation(
            utilisation,
            posed.values.max_utilisation,
          );
        }
        // The outputs of a nearest miss, such as a slurry's weight, would read as an answer.
        for (const output of core.profile === '' ? [] : posed.kind.outputs) {
          cells[outputPositions.get(output.name) ?? undeclared(output.name)] = output.value(assessment) ?? null;
        }
      }
      if (showsGroups)
        cells.push(
          posed?.values.group ?? '',
          alone?.name ?? '',
          alone?.mass === undefined ? null : roundTo(alone.mass, 3),
        );
      for (const { index } of own) cells.push(input[index] ?? '');
      return cells;
    },
  };
}

function undeclared(name: string): never {
  throw new Error(`${name} is not declared by its kind`);
}
