import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvFormat } from '../../jobs/results/cells.ts';
import { CsvLines } from '../../jobs/results/csv-lines.ts';

const rounded = fc
  .tuple(fc.integer({ min: -100, max: 2 ** 31 - 1 }), fc.nat(5))
  .map(([digits, places]) => digits / 10 ** places);
const number = fc.oneof(
  rounded,
  fc.nat(20_000).map((steps) => steps / 10_000),
  fc.double(),
);
const text = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.string({ maxLength: 40_000, size: 'max' }),
  fc.string({ unit: fc.constantFrom(...`aZ10 ._+/()-=@',;"|\té`), maxLength: 4 }),
  fc.constantFrom('007', '=1', '-2', '1-2', '3E5'),
);
const dialect = fc.record({
  separator: fc.constantFrom(',', ';', '\t'),
  decimalMark: fc.constantFrom('.', ','),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constant('utf-8'),
  hasTextFormulas: fc.boolean(),
});

it('writes bytes that read as the plain formatting does', () => {
  const rows = fc.array(
    fc.array(fc.oneof({ arbitrary: number, weight: 20 }, fc.array(number), text, fc.constant(null))),
  );
  fc.assert(
    fc.property(dialect, rows, (format, cells) => {
      const lines = new CsvLines(format);
      for (const row of cells) lines.add(row);
      expect(lines.finish()).toBe(cells.map(csvFormat(format, true).line).join(''));
    }),
    { numRuns: 150 },
  );
});
