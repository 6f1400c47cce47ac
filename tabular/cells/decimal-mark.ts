import type { Dialect, Layout, RawRow } from '../layout.ts';
import { decimalMarksIn, isNumber } from './numbers.ts';

/** The rows in which a second mark is looked for, once one has been seen. */
const ROWS_COMPARED = 2000;
const LONGEST_EVIDENCE = 200;
const MIXED = 'The file has both decimal points and decimal commas. A comma never separates values: 6,5 is 6.5.';

/** `indexes` are the cells that hold numbers. Reads on until some number shows its mark. */
export async function decimalMarkOf(
  rows: AsyncIterable<readonly RawRow[]>,
  indexes: readonly number[],
  { container, separator }: Pick<Dialect, 'container' | 'separator'>,
): Promise<Pick<Layout, 'provenMark' | 'isMarkPresumed' | 'warnings'> & Pick<Dialect, 'decimalMark'>> {
  if (container === 'xlsx') return { decimalMark: '.', provenMark: '.', warnings: [] };
  // A spreadsheet writes numbers with its own mark, and leaves text such as `6+7.5` as it was typed.
  const inNumbers = { '.': 0, ',': 0 };
  const inTexts = { '.': 0, ',': 0 };
  const isSeen = (counts: typeof inNumbers): boolean => counts['.'] + counts[','] > 0;
  let read = 0;
  search: for await (const batch of rows) {
    for (const { cells } of batch) {
      for (const index of indexes) {
        const text = cells[index] ?? '';
        if (text.length > LONGEST_EVIDENCE || !(text.includes('.') || text.includes(','))) continue;
        for (const mark of decimalMarksIn(text)) (isNumber(text) ? inNumbers : inTexts)[mark]++;
      }
      // In a comma-separated file the decimal mark is taken to be a point, so there is no need to read on for evidence.
      if (++read >= ROWS_COMPARED && (separator === ',' || isSeen(inNumbers) || isSeen(inTexts))) break search;
    }
  }
  const { '.': points, ',': commas } = isSeen(inNumbers) ? inNumbers : inTexts;
  const warnings = points > 0 && commas > 0 ? [MIXED] : [];
  // Points that group thousands come from a spreadsheet that has decimal commas, and so no decimal points.
  const provesPoint = separator === ',' ? points > 0 || commas === 0 : points > 0 && commas === 0;
  const provenMark = provesPoint ? '.' : commas > 0 && points === 0 ? ',' : undefined;
  const prefersComma = commas > points || (commas === points && separator === ';');
  return { decimalMark: prefersComma ? ',' : '.', provenMark, isMarkPresumed: points === 0 && commas === 0, warnings };
}
