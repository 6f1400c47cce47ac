import * as z from 'zod';
import { layoutSchema } from '../../tabular/layout.ts';

/** Each has its entry in `JOB_TYPES`. The name is also its folder in the bucket's inbox. */
export const jobTypeSchema = z.enum(['schedules', 'tables']);

export const planSchema = z.object({
  type: jobTypeSchema,
  /** The input's file name. */
  name: z.string(),
  /** The worksheet that the user chose. */
  worksheet: z.string().optional(),
  layout: layoutSchema,
  /** Values for empty cells, by column. */
  settings: z.record(z.string(), z.string()),
  rows: z.number().int(),
  /** The lines of totals and subheadings, which are not among the rows. */
  passedOver: z.array(z.number().int()).optional(),
  /** The kinds of row in the file; they decide the result's columns. */
  kinds: z.array(z.string()),
  /** The catalogues that its rows ask for, existing or not. */
  catalogues: z.array(z.string()),
  /** Some rows are grouped, so every chunk is surveyed before any is run. */
  needsSurvey: z.boolean(),
  /** The results say what each row of a group needs alone. A job that an earlier release began goes on without. */
  showsGroups: z.boolean().optional(),
  /** The input has text beyond ASCII. */
  needsUnicode: z.boolean(),
  warnings: z.array(z.string()),
});

export type JobType = z.infer<typeof jobTypeSchema>;

/** What one reading of the whole input shows. */
export type Plan = z.infer<typeof planSchema>;

export interface PlanOptions {
  readonly settings?: Readonly<Record<string, string>>;
  readonly worksheet?: string;
}
