import { latin1Text } from '../bytes.ts';
import { isBlank } from '../cells/cell-text.ts';
import { FileError } from '../errors.ts';
import type { Grid } from '../grid.ts';
import type { RawRow } from '../layout.ts';
import { FILE_LIMITS } from '../limits.ts';
import type { ByteSource } from '../source.ts';
import { encodingOf, textOf } from './encoding.ts';
import { csvRecords, parseBlock, withPlainLineEnds } from './records.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n])/i;
const TEXT_FORMULA = /(?:^|[,;\t|])"?=""?\d/m;
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\xd0\xcf.\xe0/, 'an old .xls workbook, or one with a password'],
  [/^%PDF-/, 'a PDF'],
  [/^\p{Cc}\x8b/u, 'compressed'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i, 'XML or HTML'],
];

async function openingText(source: ByteSource, encoding: string): Promise<string> {
  let opening = '';
  for await (const text of textOf(source, encoding)) {
    opening += text;
    if (opening.length > FILE_LIMITS.lineLength) break;
  }
  return opening;
}

export const isZip = (head: Uint8Array): boolean => latin1Text(head.subarray(0, 4)) === 'PK\x03\x04';

function refuseOtherFormats(head: Uint8Array): void {
  const start = latin1Text(head.subarray(0, 100));
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (format) throw new FileError(`the file is ${format}; save it as CSV or as a plain .xlsx`);
}

function refuseBinary(opening: string): void {
  const sample = opening.slice(0, 4000);
  const controls = sample.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0;
  if (controls > 2 + sample.length / 50) throw new FileError('the file is not text; save it as CSV or as .xlsx');
}

function likeliestSeparator(opening: string, titlesIn: (row: RawRow) => number): string {
  const text = `${opening.replace(/\r\n?/g, '\n')}\n`;
  const scores = SEPARATORS.map((separator) => {
    if (!text.includes(separator)) return 0;
    const rows = parseBlock(text, separator).data.filter((cells) => !cells.every(isBlank));
    const wide = rows.slice(0, FILE_LIMITS.rowsToHeader).filter((cells) => cells.length > 1);
    return Math.max(0, ...wide.map((cells) => titlesIn({ line: 0, cells })));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** `head` is the source's first block. The separator is the one under which `titlesIn` finds most in some row. */
export async function csvGrid(
  source: ByteSource,
  head: Uint8Array,
  titlesIn: (row: RawRow) => number,
  { isResult = false } = {},
): Promise<Grid> {
  if (isResult && isZip(head)) throw new FileError('the file is a workbook; give the CSV file that was saved with it');
  refuseOtherFormats(head);
  const { name: encoding, warning } = await encodingOf(source, head);
  const opening = await openingText(source, encoding);
  refuseBinary(opening);
  const declared = SEPARATOR_LINE.exec(opening);
  if (declared && !SEPARATORS.includes(declared[1]))
    throw new FileError(`"${declared[1]}" cannot be the separator; use a comma, a semicolon, a tab or |`, 1);
  const separator = declared?.[1] ?? likeliestSeparator(opening, titlesIn);

  /** A `sep=` line is emptied and not removed, so that lines keep their numbers. */
  async function* body(): AsyncIterable<string> {
    let skipped = declared?.[0].length ?? 0;
    for await (const text of textOf(source, encoding)) {
      yield text.slice(skipped);
      skipped = 0;
    }
  }

  return {
    dialect: {
      container: 'csv',
      encoding,
      separator,
      lineEnd: /^[^\r\n]*\r\n/.test(opening) ? '\r\n' : '\n',
      ...(declared && { hasSeparatorLine: true }),
      ...(TEXT_FORMULA.test(opening) && { hasTextFormulas: true }),
    },
    warnings: warning ? [warning] : [],
    records: () => csvRecords(withPlainLineEnds(body()), separator, isResult),
  };
}
