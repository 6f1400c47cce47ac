import * as z from 'zod';

/** How a file is written. Results go back in the same dialect. */
export const dialectSchema = z.object({
  container: z.enum(['csv', 'xlsx']),
  encoding: z.string(),
  separator: z.string(),
  decimalMark: z.enum(['.', ',']),
  lineEnd: z.enum(['\n', '\r\n']),
  /** It begins with `sep=`, so its spreadsheet may expect another separator. */
  hasSeparatorLine: z.boolean().optional(),
  /** It writes `="007"`, which a spreadsheet opens as the text 007. */
  hasTextFormulas: z.boolean().optional(),
});

export const headingSchema = z.object({
  /** As the user wrote it. */
  title: z.string(),
  /** Position among a row's cells. */
  index: z.number().int(),
  /** The declared column that it stands for; absent for the user's own. */
  column: z.string().optional(),
  /** From the header's unit to the column's. */
  scale: z.number(),
  /** The column's default, which may also stand in a row that has no such column. */
  default: z.string().optional(),
});

/** All that is needed to interpret a file's rows, away from the file. */
export const layoutSchema = z.object({
  dialect: dialectSchema,
  /** The worksheet that is read. */
  sheet: z.string().optional(),
  /** The mark that the file shows to be its only decimal mark. It decides how `1,500` and `1.500` are read. */
  provenMark: z.enum(['.', ',']).optional(),
  /** No number shows a mark, so `provenMark` rests on the separator alone. */
  isMarkPresumed: z.boolean().optional(),
  /** The cells that a full row has, empty ones included. */
  width: z.number().int(),
  /** The index of the last load, where a row that stops short of it may have lost a cell. */
  lastLoad: z.number().int().optional(),
  headings: z.array(headingSchema),
  /** A CSV file whose results a spreadsheet would not open as they are written. */
  needsWorkbook: z.boolean().optional(),
  warnings: z.array(z.string()),
});

export type Dialect = z.infer<typeof dialectSchema>;

/** For text that comes from no user's file. */
export const PLAIN_CSV: Dialect = {
  container: 'csv',
  encoding: 'utf-8',
  separator: ',',
  decimalMark: '.',
  lineEnd: '\n',
};
export type Heading = z.infer<typeof headingSchema>;
export type Layout = z.infer<typeof layoutSchema>;

export interface RawRow {
  /** Where the row starts in the file, from 1. */
  readonly line: number;
  /** Untrimmed. There may be fewer or more than the header has. */
  readonly cells: readonly string[];
}
