import { expect, it } from 'vitest';
import { CASES_BY_FILE } from '../validation/cases.ts';
import { laboratoryChapter } from '../validation/laboratory/chapter.ts';
import { markdownTable, page } from './markdown.ts';

const INTRODUCTION = `# Validation

Every figure on this page is a test (\`test/validation/\`), and \`npm run docs\` writes the page from those tests.

**Printed** is the source's own figure. **Reference** is what the test requires: the printed figure where it is right,
else a recomputation or a closed form. The recomputations were made by a model, apart from this code; no engineer has
reviewed them or the program. The steel guide is V. Semko's guide to cold-formed steel under EN 1993-1-3.`;

const figure = (value) => (value === undefined ? '' : String(Number(value.toPrecision(Math.abs(value) < 1e4 ? 4 : 5))));

function row({ name, unit, printed, expected, ours, tolerance }) {
  const signed = (value, decimals) =>
    `${Number(value.toFixed(decimals)) > 0 ? '+' : ''}${Number(value.toFixed(decimals))}`;
  const [difference, allowed] =
    tolerance.absolute === undefined
      ? [
          `${signed(expected === ours ? 0 : (100 * (ours - expected)) / Math.abs(expected), 2)} %`,
          `${tolerance.percent} %`,
        ]
      : [signed(ours - expected, 4), figure(tolerance.absolute)];
  return [name, unit, figure(printed), figure(expected), figure(Math.abs(ours) < 1e-9 ? 0 : ours), difference, allowed];
}

async function section({ title, departure, compare }) {
  const titles = ['Quantity', 'Unit', 'Printed', 'Reference', 'Ours', 'Difference', 'Allowed'];
  return [
    `### ${title}`,
    departure && `**Departure.** ${departure}`,
    markdownTable(titles, (await compare()).map(row)),
  ];
}

const exampleNumber = ({ title }) => Number(/^Example (\d\.\d)/.exec(title)?.[1] ?? 99);

it('docs/validation.md is what the validation tests give', async () => {
  const cases = [...CASES_BY_FILE.values()].flat().toSorted((a, b) => exampleNumber(a) - exampleNumber(b));
  expect(new Set(cases.map(exampleNumber).filter((number) => number < 99)).size).toBe(23);
  const chapters = [];
  for (const [chapter, ofChapter] of Map.groupBy(cases, (each) => each.chapter)) {
    chapters.push(`## ${chapter}`, await Promise.all(ofChapter.map(section)));
  }
  await expect(page(INTRODUCTION, await laboratoryChapter(), chapters)).toMatchFileSnapshot('../../docs/validation.md');
});
