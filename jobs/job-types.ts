import { scheduleJob } from './schedule/definition.ts';
import type { JobDefinition } from './steps/definition.ts';
import type { JobType } from './steps/plan.ts';
import { tablesJob } from './tables/definition.ts';

/** Every type of job. A name of `JobType` without an entry, or with another type's, does not compile. */
export const JOB_TYPES = {
  schedules: scheduleJob,
  tables: tablesJob,
} as const satisfies { readonly [Type in JobType]: JobDefinition<{ readonly type: Type }> };
