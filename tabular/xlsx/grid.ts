import { listOf, quoted } from '../cells/cell-text.ts';
import type { Columns } from '../column.ts';
import { FileError } from '../errors.ts';
import type { Grid } from '../grid.ts';
import { exportNotice } from '../header/force-exports.ts';
import { findHeader, headerRows, namedIn } from '../header/header-rows.ts';
import type { ByteSource } from '../source.ts';
import type { Vocabulary } from '../titles/vocabulary.ts';
import { sheetView } from './appearance.ts';
import { openWorkbook, type Sheet } from './workbook.ts';

const BATCH = 2000;
const workbooks = new WeakMap<ByteSource, Sheet[]>();

const listed = (sheets: readonly Sheet[]): string => listOf(sheets.map(({ name }) => quoted(name)));

function sheetNamed(sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (!sheet) throw new FileError(`the workbook has no sheet ${quoted(wanted)}; it has ${listed(sheets)}`);
  return sheet;
}

/** 0 without a header; 3 where the header has all that some row requires, and has rows under it. */
async function fitness(sheet: Sheet, columns: readonly Columns[], vocabulary: Vocabulary): Promise<number> {
  const content = await sheet.content();
  const { rows } = content;
  const at = findHeader(rows, vocabulary);
  if (at < 0) return 0;
  const { titles } = headerRows(rows, at, vocabulary, sheetView(sheet.name, content, vocabulary).spread);
  const named = namedIn({ cells: titles.map(({ title }) => title) }, vocabulary);
  if (named.size < 2 || at === rows.length - 1) return 1;
  const isComplete = columns.some((set) => {
    const required = Object.keys(set).filter((name) => set[name].required);
    return required.length > 0 && required.every((name) => named.has(name));
  });
  return isComplete ? 3 : 2;
}

async function likeliestSheet(
  sheets: readonly Sheet[],
  columns: readonly Columns[],
  vocabulary: Vocabulary,
): Promise<[Sheet, string[]]> {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const scores: number[] = [];
  for (const sheet of visible) scores.push(await fitness(sheet, columns, vocabulary));
  const best = Math.max(0, ...scores);
  if (best === 0 && visible.length !== 1)
    throw new FileError(`no visible sheet has a header with known columns; the sheets are ${listed(sheets)}`);
  const chosen = visible[scores.indexOf(best)];
  const others = visible.filter((sheet, index) => sheet !== chosen && scores[index] >= 2);
  const warning = `Only the sheet ${quoted(chosen.name)} is read, not ${listed(others)}; --sheet chooses another.`;
  return [chosen, others.length > 0 ? [warning] : []];
}

/** The sheet called `wanted`, or else the first that holds a table of these columns. */
export async function xlsxGrid(
  source: ByteSource,
  columns: readonly Columns[],
  vocabulary: Vocabulary,
  wanted: string | undefined,
): Promise<Grid> {
  const sheets = workbooks.get(source) ?? (await openWorkbook(source));
  workbooks.set(source, sheets);
  const [sheet, warnings] =
    wanted === undefined ? await likeliestSheet(sheets, columns, vocabulary) : [sheetNamed(sheets, wanted), []];
  const content = await sheet.content();
  const { rows } = content;
  return {
    dialect: { container: 'xlsx', encoding: 'utf-8', separator: ',', lineEnd: '\r\n' },
    warnings,
    sheet: sheetView(sheet.name, content, vocabulary),
    async adviceOnRefusal() {
      const others = wanted === undefined ? sheets.filter((each) => each !== sheet && !each.isHidden) : [];
      const tops = [sheet, ...others].map(async ({ name, content }) => ({ name, top: (await content()).rows }));
      const notice = exportNotice(await Promise.all(tops));
      return (
        notice ?? (others.length > 0 ? `The workbook also has ${listed(others)}; --sheet chooses one.` : undefined)
      );
    },
    async *records() {
      for (let start = 0; start < rows.length; start += BATCH) yield rows.slice(start, start + BATCH);
    },
  };
}
