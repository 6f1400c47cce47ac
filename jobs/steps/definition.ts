import type * as z from 'zod';
import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { Problem } from '../../engine/search/problem.ts';
import type { ByteSource } from '../../tabular/source.ts';
import type { Specifications } from '../results/specifications.ts';
import type { ColumnsOf } from '../rows/mixed-reader.ts';
import type { Chunk } from './chunk.ts';
import type { Parts, TypedPart } from './part.ts';
import type { Plan, PlanOptions } from './plan.ts';
import type { FileSink } from './sink.ts';
import type { Stint } from './stint.ts';
import type { Summary } from './summary.ts';
import type { Survey } from './survey.ts';

/** The results.csv of another job of the same file. */
export interface Baseline {
  readonly results: ByteSource;
  /** That job read the same bytes, so rows are matched by line. Otherwise they are matched by id. */
  readonly isSameInput: boolean;
  /** Without them, its rows are taken to have specified what they do now. */
  readonly specifications?: Specifications;
}

/** For a type of job that reports what changed. */
export interface Baselines {
  /** Gives changes.csv. */
  readonly earlier?: Baseline;
  /** Gives alerts.csv. */
  readonly accepted?: Baseline;
  /** Given this file's own after its last row, to be kept for the jobs of its revisions. */
  readonly keep?: (specifications: Specifications) => Promise<void>;
}

export interface CutOptions extends Baselines {
  readonly maxRows: number;
}

/**
 * A type of job. The command, the library and the pipeline all follow its steps: plan, cut into chunks, survey every
 * chunk (only where the plan asks), run every chunk, merge. Each step gives the same output for the same input.
 */
export interface JobDefinition<P extends TypedPart> {
  /** What a row of the input is called when they are counted, as in "3 tables". */
  readonly rowNoun: string;
  /** Each row gets a profile, so the summary lists rows and tonnage, and the pipeline counts them as sized. */
  readonly sizesRows: boolean;
  /** The CSV file whose rows `--json` prints. */
  readonly mainFile: string;
  /** Files that only some runs write. One left by an earlier run could be taken for this run's. */
  readonly occasionalFiles: readonly string[];
  readonly columnsOf: ColumnsOf;
  readonly partSchema: z.ZodType<P>;
  /** Reads the whole input. Throws `FileError` if it is refused. */
  plan(source: ByteSource, options: PlanOptions): Promise<Plan>;
  cut(plan: Plan, source: ByteSource, options: CutOptions): AsyncIterable<Chunk>;
  /** Absent where no row depends on another. */
  survey?(plan: Plan, catalogues: Catalogues, chunk: Chunk, stint: Stint): Survey;
  run(plan: Plan, catalogues: Catalogues, chunk: Chunk, agreed: Survey | undefined, stint: Stint): P;
  /** The problem of the row on this line. Absent where no stint ends in a `SlowRow`. */
  pose?(plan: Plan, catalogues: Catalogues, chunk: Chunk, line: number): Problem;
  merge(plan: Plan, catalogues: Catalogues, parts: Parts<P>, sink: FileSink): Promise<Summary>;
}
