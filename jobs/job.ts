import * as z from 'zod';
import type { Catalogues } from '../catalogue/catalogue.ts';
import type { ByteSource } from '../tabular/source.ts';
import { JOB_TYPES } from './job-types.ts';
import { CHUNK_LIMITS, type Chunk } from './steps/chunk.ts';
import { storedJson } from './steps/codec.ts';
import type { CutOptions, JobDefinition } from './steps/definition.ts';
import { partsOfType, type Parts } from './steps/part.ts';
import type { JobType, Plan, PlanOptions } from './steps/plan.ts';
import type { FileSink } from './steps/sink.ts';
import { assessCandidates, type Assessments } from './steps/slow-rows.ts';
import { Stint, type Range } from './steps/stint.ts';
import type { Summary } from './steps/summary.ts';
import type { Survey } from './steps/survey.ts';

export { agree } from './schedule/groups.ts';
export { chunkCodec, type Chunk } from './steps/chunk.ts';
export type { JobType, Plan } from './steps/plan.ts';
export type { FileSink } from './steps/sink.ts';
export { summaryCodec, type Summary } from './steps/summary.ts';
export { surveyCodec, type Survey } from './steps/survey.ts';

/** What running one chunk gives, in any type of job. */
export type Part = ReturnType<(typeof JOB_TYPES)[JobType]['run']>;

const partSchema: z.ZodType<Part> = z.union(Object.values(JOB_TYPES).map((definition) => definition.partSchema));

export const partCodec = storedJson('A part of the results', 1, partSchema);

/** The steps of `JobDefinition` that follow the plan, bound to one input. */
export interface Job {
  survey(chunk: Chunk, stint?: Stint): Survey;
  run(chunk: Chunk, agreed?: Survey, stint?: Stint): Part;
  /** Checks a range of the candidates of a row that was too slow for one stint. */
  assess(chunk: Chunk, line: number, range: Range): Assessments;
  merge(parts: Parts<Part>, sink: FileSink): Promise<Summary>;
}

/** Reads the whole input. Throws `FileError` if it is refused. */
export function planJob(type: JobType, source: ByteSource, options: PlanOptions = {}): Promise<Plan> {
  return JOB_TYPES[type].plan(source, options);
}

export function cutChunks(plan: Plan, source: ByteSource, options: Partial<CutOptions> = {}): AsyncIterable<Chunk> {
  return JOB_TYPES[plan.type].cut(plan, source, { maxRows: CHUNK_LIMITS.rows, ...options });
}

export function openJob(plan: Plan, catalogues: Catalogues): Job {
  const definition: JobDefinition<Part> = JOB_TYPES[plan.type];
  return {
    survey(chunk, stint = new Stint()) {
      if (!definition.survey) throw new Error(`a job of ${plan.type} has no survey`);
      return definition.survey(plan, catalogues, chunk, stint);
    },
    run: (chunk, agreed, stint = new Stint()) => definition.run(plan, catalogues, chunk, agreed, stint),
    assess(chunk, line, range) {
      if (!definition.pose) throw new Error(`a job of ${plan.type} has no slow rows`);
      return assessCandidates(definition.pose(plan, catalogues, chunk, line), range);
    },
    merge: (parts, sink) => definition.merge(plan, catalogues, partsOfType<Part>(plan.type, parts), sink),
  };
}
