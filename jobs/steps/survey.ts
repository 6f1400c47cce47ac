import * as z from 'zod';
import { storedJson } from './codec.ts';

const surveySchema = z.object({
  /** Lists of candidates' names, lightest first. */
  lists: z.array(z.array(z.string()).readonly()),
  groups: z.array(
    z.object({
      name: z.string(),
      /** A bit in base64 for each name of a list: it passes every valid row seen. Absent with no valid row. */
      passing: z.object({ list: z.number().int(), bits: z.string() }).optional(),
      invalidLine: z.number().int().optional(),
    }),
  ),
});

/** Which candidates pass each group's rows, in some part of a file. */
export type Survey = z.infer<typeof surveySchema>;

export const surveyCodec = storedJson('A survey of groups', 1, surveySchema);
