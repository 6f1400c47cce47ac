import { conversion, findUnit, isForceUnit } from '../cells/units.ts';
import type { Column, Columns } from '../column.ts';
import { readingsOf, wordsOf, type Title } from './titles.ts';

/** A name that a declared column goes by, without its unit. */
export interface Label {
  readonly words: readonly string[];
  readonly key: string;
  readonly name: string;
  readonly column: Column;
}

export interface Match {
  readonly name: string;
  readonly column: Column;
  readonly scale: number;
  /** The title names no unit, so the column's own is taken. */
  readonly assumesUnit: boolean;
}

export interface Vocabulary {
  readonly sets: readonly Columns[];
  readonly labels: readonly Label[];
  /** The declared column that a title stands for, if there is exactly one. */
  match(title: string): Match | undefined;
}

export function isForceColumn({ unit }: Column): boolean {
  const own = unit && findUnit(unit);
  return own ? isForceUnit(own) : false;
}

/** What may stand beside a column's name without changing it, by a word of the name: `Span L`, `Roof snow load`. */
const ASIDES = new Map(
  Object.entries({
    span: ['l'],
    spacing: ['s', 'a', 'e', 'c', 'cc'],
    dead: ['g', 'gk', 'dl', 'roof', 'floor', 'characteristic'],
    permanent: ['g', 'gk', 'characteristic'],
    imposed: ['q', 'qk', 'floor', 'characteristic'],
    live: ['q', 'qk', 'll', 'floor', 'characteristic'],
    snow: ['s', 'sk', 'roof', 'characteristic'],
    wind: ['w', 'wk', 'characteristic'],
    bearing: ['length', 'width'],
    restraint: ['lateral', 'type'],
  }),
);

/** Whole titles. `qk` and `SL` are not here, since each can mean two loads. */
const ABBREVIATIONS = new Map(Object.entries({ dl: 'dead', gk: 'dead', ll: 'imposed' }));

/** The title without its asides, and without the `in` of `Snow in kN/m2`. */
function plainer(title: Title): Title {
  const full = ABBREVIATIONS.get(title.words.join(' '));
  if (full) return { ...title, words: [full] };
  const asides = title.words.flatMap((word) => ASIDES.get(word) ?? []);
  const isAside = (word: string, at: number): boolean =>
    asides.includes(word) || (word === 'in' && !!title.unit && at === title.words.length - 1);
  return { ...title, words: title.words.filter((word, at) => !isAside(word, at)) };
}

function stemOf(name: string, { unit }: Column): readonly string[] {
  return (
    readingsOf(name).find((reading) => reading.unit && conversion(reading.unit, unit) === 1)?.words ?? wordsOf(name)
  );
}

/** Besides its aliases, `spans_m` goes by `span`, and `snow_kn_m2` by `snow load`. */
function labelsOf(name: string, column: Column): { readonly own: Label; readonly others: Label[] } {
  const label = (words: readonly string[]): Label => ({ words, key: words.join(''), name, column });
  const stem = stemOf(name, column);
  const aliases = (column.aliases ?? []).map(wordsOf);
  const singular = /[a-z]{3}s$/.test(stem.join('')) && column.unit ? [wordsOf(stem.join(' ').slice(0, -1))] : [];
  const loads = isForceColumn(column) ? [stem, ...aliases].map((words) => [...words, 'load']) : [];
  return { own: label(stem), others: [...aliases, ...singular, ...loads].map(label) };
}

function byKey(labels: readonly Label[]): Map<string, Label[]> {
  const groups = new Map<string, Label[]>();
  for (const label of labels) groups.set(label.key, [...(groups.get(label.key) ?? []), label]);
  return groups;
}

/** A force is never read without its unit: `Dead` may be per metre or per square metre. */
function fit({ name, column }: Label, { unit, oddUnit }: Title): Match | undefined {
  if (oddUnit !== undefined) return oddUnit === '%' && isRatio(name, column) ? fitted(name, column, 0.01) : undefined;
  if (!unit) return isForceColumn(column) ? undefined : { ...fitted(name, column, 1), assumesUnit: !!column.unit };
  const scale = conversion(unit, column.unit);
  return scale === undefined ? undefined : fitted(name, column, scale);
}

const isRatio = (name: string, { unit }: Column): boolean => !unit && name.endsWith('utilisation');
const fitted = (name: string, column: Column, scale: number): Match => ({ name, column, scale, assumesUnit: false });

/** Of `width_m` and `width_mm`, `Width [mm]` is the second and `Width [cm]` neither. */
function only(matches: readonly Match[]): Match | undefined {
  const inOneUnit = (some: readonly Match[]): Match | undefined =>
    some.every(({ column }) => column.unit === some[0].column.unit) ? some[0] : undefined;
  return inOneUnit(matches) ?? inOneUnit(matches.filter(({ scale, assumesUnit }) => scale === 1 && !assumesUnit));
}

export function vocabularyOf(sets: readonly Columns[]): Vocabulary {
  const declared = sets.flatMap((set) => Object.entries(set));
  const named = declared.map(([name, column]) => labelsOf(name, column));
  const ranks = [named.map(({ own }) => own), named.flatMap(({ others }) => others)];
  const indexes = ranks.map(byKey);
  const byName = new Map(declared.toReversed().map(([name, column]) => [name, fitted(name, column, 1)]));
  const runTogether = new Map([...byName].map(([name, match]) => [name.replaceAll('_', ''), match]));

  function match(title: string): Match | undefined {
    const typed = title.trim().toLowerCase();
    const exact = byName.get(typed) ?? runTogether.get(typed);
    if (exact) return exact;
    const readings = readingsOf(title);
    for (const reading of [...readings, ...readings.map(plainer)]) {
      // `spans_m [m]` gives its unit twice.
      const full = reading.unit && byName.get(reading.words.join('_'));
      if (full && reading.unit && conversion(reading.unit, full.column.unit) === 1) return full;
      for (const index of indexes) {
        const matches = (index.get(reading.words.join('')) ?? []).flatMap((label) => fit(label, reading) ?? []);
        if (matches.length > 0) return only(matches);
      }
    }
    return undefined;
  }

  return { sets, labels: ranks.flat(), match };
}
