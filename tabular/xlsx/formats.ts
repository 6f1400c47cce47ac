import { shownUnitOf, type ShownUnit } from './shown-unit.ts';
import { isTrue, walk } from './xml.ts';

/** Turns a cell's stored number into text. */
export type NumberFormat = (value: number) => string;

export interface CellStyle {
  readonly format: NumberFormat;
  readonly unit?: ShownUnit;
  readonly isStruck: boolean;
}

const DAY = 86_400_000;
/** Day 0, in days before 1970. */
const EPOCH = { from1900: 25_569, from1904: 24_107 };

/** Fifteen figures, as a spreadsheet keeps them: 0.1 + 0.2 is 0.3. */
export const general: NumberFormat = (value) => String(Number(value.toPrecision(15)));

function dateFormat(epoch: number): NumberFormat {
  return (days) => {
    const date = new Date(Math.round((days - epoch) * DAY));
    return Number.isNaN(date.getTime())
      ? '####'
      : date
          .toISOString()
          .replace(/T00:00:00.*|\.\d+Z$/, '')
          .replace('T', ' ');
  };
}

/** The built-in formats of ECMA-376, 18.8.30, that are dates, times or percentages. */
function builtInCode(id: number): string {
  if (id === 9 || id === 10) return '0%';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? 'd' : '';
}

/** A format matters where it changes what the user takes the cell to be: a date, 10%, or 007. */
function formatOf(code: string, epoch: number): NumberFormat {
  // Some programs leave a unit unquoted, as in `0.0 mm`. A date has no digits but its seconds' decimals.
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|(?<=s)\.0+/gi, '');
  if (/[dmyhs]/i.test(symbols) && !/[0#]/.test(symbols)) return dateFormat(epoch);
  if (symbols.includes('%')) return (value) => `${general(100 * value)}%`;
  if (!/^00+$/.test(code)) return general;
  return (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : general(value));
}

/** By the index of a cell's style. */
export function readStyles(stylesXml: string, countsFrom1904: boolean): CellStyle[] {
  const epoch = countsFrom1904 ? EPOCH.from1904 : EPOCH.from1900;
  const codes = new Map<number, string>();
  const struckFonts: boolean[] = [];
  const styles: CellStyle[] = [];
  let list = '';
  walk(stylesXml, {
    open(tag, attribute) {
      if (tag === 'numFmts' || tag === 'fonts' || tag === 'cellXfs') list = tag;
      const id = Number(attribute('numFmtId') ?? 0);
      if (list === 'numFmts' && tag === 'numFmt') codes.set(id, attribute('formatCode') ?? '');
      if (list === 'fonts' && tag === 'font') struckFonts.push(false);
      if (list === 'fonts' && tag === 'strike') struckFonts[struckFonts.length - 1] = isTrue(attribute('val') ?? '1');
      if (list !== 'cellXfs' || tag !== 'xf') return;
      const code = codes.get(id) ?? builtInCode(id);
      const format = formatOf(code, epoch);
      styles.push({ format, unit: shownUnitOf(code), isStruck: struckFonts[Number(attribute('fontId'))] ?? false });
    },
    close(tag) {
      if (tag === list) list = '';
    },
  });
  return styles;
}
