import { FileError } from '../../tabular/errors.ts';
import type { ByteSource } from '../../tabular/source.ts';
import { idOf, mixedReader } from '../rows/mixed-reader.ts';
import type { Plan, PlanOptions } from '../steps/plan.ts';
import { rowsOf, scan } from '../steps/scan.ts';
import { requestColumns, TABLE_LIMITS } from './request-columns.ts';

/** The id is all that tells tables apart in table.csv. */
async function repeatedIds(plan: Plan, source: ByteSource): Promise<string[]> {
  const reader = mixedReader(plan, requestColumns);
  const firstLines = new Map<string, number>();
  const warnings: string[] = [];
  let rowNumber = 0;
  for await (const batch of await rowsOf(plan, source, requestColumns)) {
    for (const row of batch) {
      const id = idOf(reader, row, ++rowNumber);
      const first = firstLines.get(id);
      if (first === undefined) firstLines.set(id, row.line);
      else
        warnings.push(`Line ${row.line} has the id of line ${first}, so table.csv does not tell their tables apart.`);
    }
  }
  return warnings;
}

export async function planTables(source: ByteSource, options: PlanOptions): Promise<Plan> {
  const plan = await scan({ type: 'tables', columnsOf: requestColumns }, source, options);
  if (plan.rows > TABLE_LIMITS.requests) {
    throw new FileError(`the file asks for ${plan.rows} tables; a file may ask for at most ${TABLE_LIMITS.requests}`);
  }
  return { ...plan, needsSurvey: false, warnings: [...plan.warnings, ...(await repeatedIds(plan, source))] };
}
