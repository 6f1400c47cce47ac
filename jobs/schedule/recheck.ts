import type { Catalogues } from '../../catalogue/catalogue.ts';
import { candidatePasses } from '../../engine/search/search.ts';
import { RowError } from '../../tabular/errors.ts';
import type { EarlierChoice } from '../results/change.ts';
import type { MixedReader } from '../rows/mixed-reader.ts';
import { poseRow, readRow } from './row-poser.ts';

/** Checks the profile chosen earlier against today's catalogue and engine. A lighter answer does not prove it. */
export function recheck(
  reader: MixedReader,
  cells: readonly string[],
  catalogues: Catalogues,
  profile: string,
): EarlierChoice {
  try {
    const { problem, values } = poseRow(readRow(reader, cells), catalogues, profile);
    return candidatePasses(problem, problem.candidates[0], values.max_utilisation)
      ? 'still_passes'
      : 'no_longer_passes';
  } catch (error) {
    return error instanceof RowError && error.column === 'profile' ? 'withdrawn' : 'cannot_be_checked';
  }
}
