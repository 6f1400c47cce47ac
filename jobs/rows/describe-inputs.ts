import { ANNEXES, type AnnexName, type ImposedCategory } from '../../engine/actions/annex.ts';
import type { SheetInput } from '../../reports/inputs.ts';
import type { Columns, Values } from '../../tabular/column.ts';

const NOT_INPUTS = new Set(['id', 'kind', 'explain']);

/** Numbers are shown as they were read, in the column's own unit, so that a misreading would show. */
function numbersText(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? String(Number(value.toPrecision(10))) : undefined;
  const isList = Array.isArray(value) && value.length > 0 && value.every((each) => typeof each === 'number');
  return isList ? value.map(numbersText).join('; ') : undefined;
}

/** What the row's annex gives for an empty column: `gamma_g` is its `gammaG`. */
function annexValue(name: string, { annex, imposed_category: category = 'A' }: Values): string | undefined {
  if (typeof annex !== 'string' || !Object.hasOwn(ANNEXES, annex)) return undefined;
  const { actions, material } = ANNEXES[annex as AnnexName];
  const key = name.replace(/^uls_|_/g, '');
  const factors = Object.entries({ ...actions[category as ImposedCategory], ...material });
  return factors.find(([factor]) => factor.toLowerCase() === key)?.[1].toString();
}

/** The given values of a row, then the defaults that apply to it. */
export function describeInputs(columns: Columns, values: Values, cell: (column: string) => string): SheetInput[] {
  const inputs = Object.entries(columns).flatMap(([name, column]) => {
    const given = cell(name);
    const text = given || (column.default ?? (column.whenEmpty && (annexValue(name, values) ?? column.whenEmpty)));
    if (text === undefined || NOT_INPUTS.has(name) || column.only?.holds(values) === false) return [];
    const numbers = numbersText(values[name]);
    const isQuantity = numbers !== undefined || /^[\d. ]+$/.test(text);
    const unit = isQuantity ? (column.unit ?? '') : '';
    return [
      {
        column: name,
        value: numbers ?? text.replaceAll('`', ''),
        unit,
        meaning: column.meaning,
        isDefault: given === '',
      },
    ];
  });
  return inputs.sort((a, b) => Number(a.isDefault) - Number(b.isDefault));
}
