import type { App } from 'aws-cdk-lib';
import { RetentionDays } from 'aws-cdk-lib/aws-logs';
import * as z from 'zod';

const whole = (min: number, max: number): z.ZodType<number> => z.coerce.number().int().min(min).max(max);

const optionsSchema = z.object({
  name: z.string().default('lightspan'),
  /** When to look for results that are out of date and jobs that have stalled. UTC. */
  schedule: z
    .string()
    .regex(/^(cron|rate)\(.+\)$/, 'give cron(…) or rate(…)')
    .optional(),
  concurrency: whole(2, 1000).optional(),
  rerunConcurrency: whole(2, 1000).optional(),
  logDays: whole(1, 3653)
    .refine((days) => days in RetentionDays, 'give a retention that CloudWatch offers, such as 7, 30, 90 or 365')
    .optional(),
  alertEmail: z.email().optional(),
  alarmEmail: z.email().optional(),
});

export type StackOptions = z.infer<typeof optionsSchema>;

/** From `--context NAME=VALUE`. */
export function optionsOf(app: App): StackOptions {
  const given = optionsSchema.keyof().options.map((name) => [name, app.node.tryGetContext(name)]);
  const parsed = optionsSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) throw new Error(`A context value is refused:\n${z.prettifyError(parsed.error)}`);
  return parsed.data;
}
