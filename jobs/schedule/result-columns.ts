import { governingCheck, type Check } from '../../engine/check.ts';
import type { Candidate } from '../../engine/search/problem.ts';
import type { Kind } from '../../kinds/kind.ts';
import { reportedUtilisation, roundTo } from '../../kinds/shared/rounding.ts';
import type { Heading } from '../../tabular/layout.ts';
import type { Cell } from '../results/cells.ts';
import { CORE_COLUMNS, GROUP_COLUMNS, type ResultCore } from '../results/core-columns.ts';
import type { ReadRow } from './row-poser.ts';
import type { Verdict } from './verdict.ts';

export interface SizedRow {
  readonly core: ResultCore;
  readonly verdict: Verdict;
  /** Absent for an invalid row. */
  readonly read: ReadRow | undefined;
  /** For a row of a group, the lightest that passes the row itself. */
  readonly alone: Candidate | undefined;
}

export function sizedRow(id: string, line: number, verdict: Verdict, read?: ReadRow, alone?: Candidate): SizedRow {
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
    total_mass_kg: totalMass === undefined || !read ? null : roundTo(totalMass * read.values.quantity, 2),
    utilisation: governing && read ? reportedUtilisation(governing.utilisation, read.values.max_utilisation) : null,
    governing: governing?.name ?? '',
    clause: governing?.clause ?? '',
    combination: governing?.combination ?? '',
    deflection_mm: deflection !== undefined && Number.isFinite(deflection) ? roundTo(deflection, 3) : null,
    next_profile: verdict.next,
    message: verdict.message,
    line,
  };
  return { core, verdict, read, alone };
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
    cells({ core, verdict, read, alone }, input) {
      const cells = coreCells(core);
      while (cells.length < ours.length) cells.push(null);
      if (read && verdict.assessed) {
        const { assessment } = verdict.assessed;
        for (const { name, utilisation } of assessment.checks) {
          cells[checkPositions.get(name) ?? undeclared(name)] = reportedUtilisation(
            utilisation,
            read.values.max_utilisation,
          );
        }
        // The outputs of a nearest miss, such as a slurry's weight, would read as an answer.
        for (const output of core.profile === '' ? [] : read.kind.outputs) {
          cells[outputPositions.get(output.name) ?? undeclared(output.name)] = output.value(assessment) ?? null;
        }
      }
      if (showsGroups)
        cells.push(
          read?.values.group ?? '',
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
