import { filled, quoted } from '../cells/cell-text.ts';
import { isNumber, numberReader } from '../cells/numbers.ts';
import { tryParse, type Columns } from '../column.ts';
import { FileError } from '../errors.ts';
import type { Heading, RawRow } from '../layout.ts';
import { FILE_LIMITS } from '../limits.ts';
import { conventionsOf } from '../titles/hints.ts';
import { isForceColumn, type Vocabulary } from '../titles/vocabulary.ts';
import { refuseOtherUnits } from './stray-units.ts';

const STATED_LOAD =
  /\b(dead|live|imposed|snow|uplift)\b[^\d]{0,20}\d[\d.,]{0,9}\s*(?:kn\s*\/|kpa|kg\s*\/|n\s*\/|psf)/giu;

/** `Snow 0.8 kN/m2` in a title line is harmless where a column gives the snow, or the loads already combined. */
function statesLostLoad(line: string, headings: readonly Heading[], { match }: Vocabulary): boolean {
  const has = (stem: string): boolean => headings.some(({ column }) => column?.startsWith(`${stem}_kn`));
  const stems = [...line.matchAll(STATED_LOAD)].flatMap(
    ([, word]) => match(`${word} [kN/m]`)?.name.replace(/_kn.*/, '') ?? [],
  );
  return !has('uls') && !stems.every(has);
}

const isWord = (text: string): boolean => /^\s*\p{L}\D+$/u.test(text);

/** In a title block, such as `Job,1234,Rev,2`, a word stands before each number, even where a quantity belongs. */
function isRowOfValues({ cells }: RawRow, header: RawRow, { match }: Vocabulary): boolean {
  const texts = filled(cells);
  if (texts.filter(isNumber).length < 2 || 2 * texts.length <= filled(header.cells).length) return false;
  const numbersColumns = texts.every((text, index) => Number(text) === index + 1);
  const isTitleBlock =
    texts.every((text, index) => index % 2 === 1 || isWord(text)) &&
    cells.some((text, index) => isWord(text) && match(header.cells[index] ?? '')?.column.unit);
  return !numbersColumns && !isTitleBlock;
}

const GRADE = /\bS ?\d{3} ?GD\b/i;
/** Values that show their column without a label, such as `S280GD`. */
const SELF_EVIDENT = [
  ['grade', GRADE],
  ['deflection_limit', /\b(?:L|span) ?\/ ?\d{3}\b/i],
] as const;

/** The column for which `Slope: 25`, `Slope,25` or `S280GD` gives a value that is not its default. */
function statedSetting(texts: readonly string[], unset: Columns, { match }: Vocabulary): string | undefined {
  const parts = texts.flatMap((text) => filled(text.split(/[:=]/))).slice(0, FILE_LIMITS.columns);
  const labelled = parts.slice(1).map((value, at) => {
    const found = parts[at].length <= FILE_LIMITS.titleLength ? match(parts[at]) : undefined;
    return { name: found?.name ?? '', value: value.trim(), scale: found?.scale };
  });
  const evident = SELF_EVIDENT.map(([name, pattern]) => ({
    name,
    value: pattern.exec(texts.join(' '))?.[0],
    scale: 1,
  }));
  return [...labelled, ...evident].find(({ name, value, scale }) => {
    if (!value || !Object.hasOwn(unset, name)) return false;
    const column = unset[name];
    const read = (text: string, by?: number): unknown => tryParse(column, text, numberReader('.', column.unit, by));
    const stated = read(value, scale);
    const usual = read(column.default ?? GRADE.exec(column.whenEmpty ?? '')?.[0] ?? '');
    return stated !== undefined && JSON.stringify(stated) !== JSON.stringify(usual);
  })?.name;
}

/** A title line that gives a setting would leave its default in force. `unset` are the optional columns not given. */
export function refuseSettingAbove({ line, cells }: RawRow, unset: Columns, vocabulary: Vocabulary): void {
  const texts = filled(cells);
  const name = statedSetting(texts, unset, vocabulary);
  if (name === undefined) return;
  const convention = conventionsOf([name], vocabulary.sets);
  const place = `${quoted(texts.join(' '))} stands above the header, where it is not read`;
  throw new FileError(`${place}; give it in a column ${name}${convention ? `.${convention}` : ''}`, line);
}

/** Sorting a sheet can move rows above its header. And a line such as `Snow [kN/m2],0.8` would look as if it were used. */
export function refuseValuesAbove(
  row: RawRow,
  header: RawRow,
  headings: readonly Heading[],
  vocabulary: Vocabulary,
): void {
  const texts = filled(row.cells);
  if (isRowOfValues(row, header, vocabulary))
    throw new FileError(
      `this looks like a row of values, but the header is below it, on line ${header.line}`,
      row.line,
    );
  refuseOtherUnits(row, headings, vocabulary);
  const titled = texts.slice(0, FILE_LIMITS.columns).find((text, index) => {
    const match = text.length <= FILE_LIMITS.titleLength ? vocabulary.match(text) : undefined;
    return match && isForceColumn(match.column) && isNumber(texts[index + 1] ?? '');
  });
  const line = texts.join(' ');
  const stated = titled ?? (statesLostLoad(line, headings, vocabulary) && line);
  if (stated)
    throw new FileError(`${quoted(stated)} stands above the header, where it is not read; make it a column`, row.line);
}
