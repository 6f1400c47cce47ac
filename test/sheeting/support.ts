import { sheetingKind } from '../../kinds/sheeting/kind.ts';
import { pose } from '../support/rows.ts';

export const poseSheeting = (cells, catalogues = undefined) => pose(sheetingKind, cells, catalogues);

/** The assessment of the row's own `profile`, with its checks and their utilisations by name. */
export async function assessed(cells) {
  const problem = await poseSheeting(cells);
  const assessment = problem.assess(problem.candidates[0]);
  const check = Object.fromEntries(assessment.checks.map((each) => [each.name, each]));
  const u = Object.fromEntries(assessment.checks.map(({ name, utilisation }) => [name, utilisation]));
  return { ...assessment, check, u };
}
