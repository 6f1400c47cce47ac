import type { Catalogues } from '../../catalogue/catalogue.ts';
import { candidatePasses } from '../../engine/search/search.ts';
import { RowError } from '../../tabular/errors.ts';
import type { EarlierChoice } from '../results/change.ts';
import { valuesOf, type Specification } from '../results/specifications.ts';
import type { MixedReader } from '../rows/mixed-reader.ts';
import { poseRow, readRow } from './row-poser.ts';

/**
 * Checks the profile chosen earlier against today's row, catalogue and engine. A lighter answer does not prove it.
 * `specification` is the row's earlier one: what was ordered does not become stronger when the schedule says so.
 */
export function recheck(
  reader: MixedReader,
  cells: readonly string[],
  catalogues: Catalogues,
  profile: string,
  specification: Specification = {},
): EarlierChoice {
  try {
    const { kind, values: today } = readRow(reader, cells);
    const { problem, values } = poseRow(
      { kind, values: { ...today, ...valuesOf(specification, kind.specifiedBy) } },
      catalogues,
      profile,
    );
    return candidatePasses(problem, problem.candidates[0], values.max_utilisation)
      ? 'still_passes'
      : 'no_longer_passes';
  } catch (error) {
    return error instanceof RowError && error.column === 'profile' ? 'withdrawn' : 'cannot_be_checked';
  }
}
