import { columnLetters, listOf, quoted, rowName } from '../cells/cell-text.ts';
import { isNumber } from '../cells/numbers.ts';
import { conversion, findUnit } from '../cells/units.ts';
import type { Column } from '../column.ts';
import type { SheetView } from '../grid.ts';
import type { Heading, RawRow } from '../layout.ts';
import type { Vocabulary } from '../titles/vocabulary.ts';
import { general } from './formats.ts';
import type { SheetContent } from './sheet.ts';
import type { ShownUnit } from './shown-unit.ts';

function stillRead(what: string, names: readonly string[]): string[] {
  return names.length === 0
    ? []
    : [`${what} are read like any other: ${listOf(names)}. Delete any that must not count.`];
}

export function sheetView(name: string, content: SheetContent, { labels }: Vocabulary): SheetView {
  const { rows, units, mergedAcross, hiddenLines, struckLines, hiddenColumns } = content;
  const columnOf = ({ column }: Heading): Column | undefined => labels.find((label) => label.name === column)?.column;

  function withUnits(row: RawRow, counts: (unit: ShownUnit, index: number) => boolean): RawRow {
    const shown = units.get(row.line);
    if (!shown) return row;
    const cells = row.cells.map((text, index) => {
      const unit = shown[index];
      return unit && counts(unit, index) && isNumber(text)
        ? `${general(Number(text) / unit.divisor)} ${unit.text}`
        : text;
    });
    return { line: row.line, cells };
  }

  /** A format copied from another column would otherwise convert the numbers unseen. */
  function overrides(heading: Heading, body: readonly RawRow[]): string[] {
    const own = columnOf(heading)?.unit;
    for (const { line } of own ? body : []) {
      const text = units.get(line)?.[heading.index]?.text ?? '';
      const unit = text === '' ? undefined : findUnit(text);
      if (!unit || (conversion(unit, own) ?? heading.scale) === heading.scale) continue;
      return [`Line ${line} shows ${text} under ${quoted(heading.title)}; the unit that a cell shows is the one used.`];
    }
    return [];
  }

  return {
    name,
    spread({ line, cells }) {
      const spread = [...cells];
      for (const { first, last, top, bottom } of mergedAcross) {
        if (line < top || line > bottom) continue;
        for (let index = first + 1; index <= last; index++) spread[index] = cells[first];
      }
      return Array.from(spread, (text: string | undefined) => text ?? '');
    },
    withEveryUnit: (row) => withUnits(row, ({ isKnown }) => isKnown),
    unitReader(headings) {
      const columns = new Map(headings.map((heading) => [heading.index, columnOf(heading)]));
      // The user's own columns keep their numbers, and `pcs` beside a count is no unit.
      const counts = ({ isKnown }: ShownUnit, index: number): boolean => {
        const column = columns.get(index);
        return column !== undefined && !column.isText && (isKnown || column.unit !== undefined);
      };
      return (row) => withUnits(row, counts);
    },
    warnings(headings, lastLine) {
      const body = rows.filter(({ line }) => line > lastLine);
      const among = (lines: ReadonlySet<number>): string[] => body.filter(({ line }) => lines.has(line)).map(rowName);
      const hidden = headings.filter(
        ({ column, index }) => column && hiddenColumns.some(({ first, last }) => index >= first && index <= last),
      );
      return [
        ...stillRead('Hidden rows', among(hiddenLines)),
        ...stillRead('Rows with struck-out cells', among(struckLines)),
        ...stillRead(
          'Hidden columns',
          hidden.map(({ index, title }) => `${columnLetters(index)} (${quoted(title)})`),
        ),
        ...headings.flatMap((heading) => overrides(heading, body)),
      ];
    },
  };
}
