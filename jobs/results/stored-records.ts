import { kinds } from '../../kinds/registry.ts';
import { unguarded } from '../../tabular/csv/writer.ts';
import type { ByteSource } from '../../tabular/source.ts';
import type { Cell } from './cells.ts';
import { openResults } from './read-results.ts';

const NUMBER_COLUMNS = new Set([
  ...['mass_kg_m', 'total_mass_kg', 'utilisation', 'deflection_mm', 'line'],
  ...['span_m', 'uls_down_kn_m', 'uls_up_kn_m', 'sls_kn_m', 'axial_kn'],
  ...kinds.flatMap(({ checks, outputs }) => [...checks.map((name) => `u_${name}`), ...outputs.map(({ name }) => name)]),
]);

/** A kind's own outputs may also be lists of numbers, or words. */
function numbersIn(text: string): Cell {
  if (text === '') return null;
  const numbers = text.split(' ').map((part) => Number(part.replace(',', '.')));
  if (numbers.some(Number.isNaN)) return text;
  return numbers.length === 1 ? numbers[0] : numbers;
}

/** The rows of a results.csv or table.csv, as `--json` prints them. */
export async function* storedRecords(source: ByteSource): AsyncIterable<Record<string, Cell>[]> {
  const { names, rows } = await openResults(source);
  const valueOf = (name: string, text: string): Cell => (NUMBER_COLUMNS.has(name) ? numbersIn(text) : text);
  for await (const batch of rows()) {
    yield batch.map(({ cells }) =>
      Object.fromEntries(names.map((name, index) => [name, valueOf(name, unguarded(cells[index] ?? ''))])),
    );
  }
}
