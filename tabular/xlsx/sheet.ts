import { isBlank, MERGED, UNCALCULATED } from '../cells/cell-text.ts';
import { isNumber } from '../cells/numbers.ts';
import { refuseLongCells } from '../csv/records.ts';
import { FileError } from '../errors.ts';
import type { RawRow } from '../layout.ts';
import { FILE_LIMITS } from '../limits.ts';
import { damaged } from './archive.ts';
import { general, type CellStyle } from './formats.ts';
import type { ShownUnit } from './shown-unit.ts';
import { isTrue, stringGatherer, walk } from './xml.ts';

/** What all the sheets of a workbook draw on. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly CellStyle[];
  /** The program that wrote it asks for every formula to be calculated, so a stored 0 is only a placeholder. */
  readonly isUncalculated: boolean;
}

/** Columns by their positions, both ends included. */
interface ColumnRange {
  readonly first: number;
  readonly last: number;
}

export interface SheetContent {
  /** The rows that are not empty, hidden ones included. */
  readonly rows: readonly RawRow[];
  /** By line and position, what the formats of numbers show beside them. */
  readonly units: ReadonlyMap<number, readonly (ShownUnit | undefined)[]>;
  /** The texts that are merged over several columns, and their first and last lines. */
  readonly mergedAcross: readonly (ColumnRange & { readonly top: number; readonly bottom: number })[];
  readonly hiddenLines: ReadonlySet<number>;
  readonly struckLines: ReadonlySet<number>;
  readonly hiddenColumns: readonly ColumnRange[];
}

/** The last row that XLSX allows. It also bounds the memory that rows take, and lets the results fit one sheet. */
const LAST_ROW = 1_048_576;

interface StoredCell {
  readonly type: string;
  readonly style: number;
  value?: string;
  hasFormula?: boolean;
}

function addressOf(reference: string): { readonly line: number; readonly index: number } {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) throw damaged('a cell has no valid address');
  const number = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
  return { line: Number(digits), index: number - 1 };
}

function textOf({ type, style, value, hasFormula }: StoredCell, { strings, styles, isUncalculated }: Shared): string {
  const lacksValue = value === undefined || (value === '' && type !== 'str') || (isUncalculated && value === '0');
  if (hasFormula && lacksValue) return UNCALCULATED;
  if (!value) return type === 'e' ? '#N/A' : '';
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type === 's') {
    const text = strings[Number(value)] as string | undefined;
    if (text === undefined) throw damaged("a cell's text is missing");
    return text;
  }
  const number = type === 'n' && !isBlank(value) ? Number(value) : NaN;
  return Number.isFinite(number) ? (styles.at(style)?.format ?? general)(number) : value;
}

export function readSheet(xml: string, shared: Shared): SheetContent {
  const lines = new Map<number, string[]>();
  const merged: string[] = [];
  const units = new Map<number, (ShownUnit | undefined)[]>();
  const mergedAcross: SheetContent['mergedAcross'][number][] = [];
  const [hiddenLines, struckLines] = [new Set<number>(), new Set<number>()];
  const hiddenColumns: ColumnRange[] = [];
  const inline = stringGatherer();
  let cell: StoredCell | undefined;
  let [line, index, cellCount] = [0, -1, 0];

  function spend(cells: number): void {
    if ((cellCount += cells) <= FILE_LIMITS.workbookCells) return;
    throw new FileError(`a sheet may have ${FILE_LIMITS.workbookCells / 1e6} million cells; save it as CSV`);
  }

  function put(cells: string[], at: number, text: string): void {
    spend(Math.max(at + 1 - cells.length, 1));
    while (cells.length < at) cells.push('');
    cells[at] = text;
  }

  function putUnit(at: number, position: number, unit: ShownUnit | undefined): void {
    const row = units.get(at) ?? [];
    if (!unit && row.length === 0) return;
    row[position] = unit;
    units.set(at, row);
  }

  walk(xml, {
    open(tag, attribute) {
      if (tag === 'c') {
        const reference = attribute('r');
        ({ line, index } = reference ? addressOf(reference) : { line, index: index + 1 });
        cell = { type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0) };
      } else if (tag === 'row') {
        [line, index] = [Number(attribute('r')) || line + 1, -1];
        if (isTrue(attribute('hidden')) || attribute('ht') === '0') hiddenLines.add(line);
      } else if (tag === 'col' && isTrue(attribute('hidden')))
        hiddenColumns.push({ first: Number(attribute('min')) - 1, last: Number(attribute('max')) - 1 });
      else if (tag === 'mergeCell') merged.push(attribute('ref') ?? '');
      else inline.open(tag);
    },
    close(tag, text) {
      if (!cell) return;
      if (tag === 'v') cell.value = text;
      else if (tag === 'f') cell.hasFormula = true;
      else if (tag === 'is') cell.value = inline.take();
      else if (tag !== 'c') inline.close(tag, text);
      else {
        const shown = textOf(cell, shared);
        const style = shared.styles.at(cell.style);
        const isStoredNumber = cell.type === 'n';
        cell = undefined;
        if (isBlank(shown)) return;
        if (line > LAST_ROW) throw damaged(`a sheet ends at row ${LAST_ROW}`);
        if (!lines.has(line)) lines.set(line, []);
        put(lines.get(line) ?? [], index, shown);
        if (style?.isStruck) struckLines.add(line);
        if (isStoredNumber && style?.unit) putUnit(line, index, style.unit);
      }
    },
  });

  // A load merged over several rows is stored in the first alone, and is meant for them all. One merged
  // across columns could be meant for any of them.
  for (const range of merged) {
    const [first, last = first] = range.split(':').map(addressOf);
    const text = lines.get(first.line)?.[first.index];
    if (!text) continue;
    spend(Math.max(last.line - first.line, 0));
    const lastIndex = isNumber(text) ? last.index : first.index;
    // No title lies further right, and a caption may be merged over every column that a sheet has.
    const end = Math.min(last.index, first.index + FILE_LIMITS.columns);
    if (lastIndex < end) mergedAcross.push({ first: first.index, last: end, top: first.line, bottom: last.line });
    const unit = units.get(first.line)?.[first.index];
    for (let each = first.line; each <= last.line; each++) {
      const cells = lines.get(each);
      if (cells) putUnit(each, first.index, unit);
      for (let at = first.index; cells && at <= lastIndex; at++) put(cells, at, at === first.index ? text : MERGED);
    }
  }
  const rows = Array.from(lines, ([number, cells]) => ({ line: number, cells })).sort((a, b) => a.line - b.line);
  rows.forEach(refuseLongCells);
  return { rows, units, mergedAcross, hiddenLines, struckLines, hiddenColumns };
}
