import { customColumn, inRange, type Column, type NumberReader } from '../../tabular/column.ts';
import { ValueError } from '../../tabular/errors.ts';

/** In kN: one value, or one for each diameter. */
export type TestedValues = number | ReadonlyMap<number, number>;

const FORCES = { min: 0.05, max: 500 };

function parseList(text: string, numbers: NumberReader): Map<number, number> {
  const values = new Map<number, number>();
  for (const entry of text.replace(/\s*@\s*/g, '@').split(/[\s;]+/)) {
    const match = /^([^@]+)@M?([^@]+)$/i.exec(entry);
    if (!match) throw new ValueError('has an entry without one diameter');
    const d = inRange(numbers.plain(match[2]), { min: 2, max: 50 });
    if (values.has(d)) throw new ValueError('names a diameter twice');
    values.set(d, inRange(numbers.quantity(match[1]), FORCES));
  }
  return values;
}

export function testedColumn(what: string, only: Column['only']): Column<TestedValues | undefined> {
  return customColumn<TestedValues>({
    meaning: `Characteristic ${what}, of one fastener, from tests. It is divided by \`gamma_m2\`.`,
    unit: 'kN',
    only,
    accepts: `a number from ${FORCES.min} to ${FORCES.max} kN, or one for each diameter as in 5.2@4.8 7.2@5.5`,
    listSeparator: ' ',
    parse: (text, numbers) => (text.includes('@') ? parseList(text, numbers) : inRange(numbers.quantity(text), FORCES)),
  });
}
