import { expect, it } from 'vitest';
import { catalogueColumns } from '../../catalogue/columns.ts';
import { CORE_COLUMNS } from '../../jobs/results/core-columns.ts';
import { STRUT_COLUMNS, TABLE_COLUMNS } from '../../jobs/tables/assemble.ts';
import { spanRequestColumns, strutRequestColumns } from '../../jobs/tables/request-columns.ts';
import { kinds } from '../../kinds/registry.ts';
import { rowColumns } from '../../kinds/row-columns.ts';
import { markdownTable, page } from './markdown.ts';

const INTRODUCTION = `# Columns

\`npm run docs\` writes this page from the declarations that the reader uses. One file may mix kinds; a row leaves the
columns of other kinds empty. [Files](files.md) says how else a header or a number may be written.`;

const code = (text) => `\`${text}\``;

function describe(column) {
  const empty = column.required ? 'required' : column.default ? code(column.default) : column.whenEmpty;
  const meaning = [column.meaning, column.only && `Only ${column.only.where}.`].filter(Boolean).join(' ');
  const { below, above } = column.doubt ?? {};
  const doubted = column.doubt ? `; ${below ? `under ${below}` : `over ${above}`} draws a remark` : '';
  return [meaning, `${column.accepts}${doubted}`, empty];
}

const inputs = (entries) =>
  markdownTable(
    ['Column', 'Meaning', 'Accepts', 'If empty'],
    entries.map(([name, column]) => [code(name), ...describe(column)]),
  );

const outputs = (entries) =>
  markdownTable(
    ['Result column', 'Meaning'],
    entries.map(([name, meaning]) => [code(name), meaning]),
  );

/** A column that an earlier kind has in the same words is only named. */
function kindSection(kind) {
  const firstWith = ([name, column]) =>
    kinds.find(({ columns }) => name in columns && describe(columns[name]).join() === describe(column).join());
  const byOwner = Map.groupBy(Object.entries(kind.columns), firstWith);
  return [
    `## ${kind.name}`,
    kind.summary,
    inputs(byOwner.get(kind) ?? []),
    [...byOwner]
      .filter(([owner]) => owner !== kind)
      .map(([{ name }, entries]) => `As for [${name}](#${name}): ${entries.map(([each]) => code(each)).join(', ')}.`),
    `Checks: ${kind.checks.map(code).join(', ')}.`,
    kind.outputs.length > 0 && outputs(kind.outputs.map(({ name, meaning }) => [name, meaning])),
  ];
}

it('docs/columns.md is what the declarations give', async () => {
  const text = page(
    INTRODUCTION,
    ['## Every row', inputs(Object.entries(rowColumns)), outputs(Object.entries(CORE_COLUMNS))],
    kinds.map(kindSection),
    ['## Table requests', 'A request has the columns of its kind, without the loads, and these.'],
    [inputs(Object.entries(spanRequestColumns)), 'For struts:', inputs(Object.entries(strutRequestColumns))],
    outputs(Object.entries({ ...TABLE_COLUMNS, ...STRUT_COLUMNS })),
    ['## Catalogues', inputs(Object.entries(catalogueColumns))],
  );
  await expect(text).toMatchFileSnapshot('../../docs/columns.md');
});

it('a column has one unit in every kind', () => {
  const declared = Map.groupBy(
    kinds.flatMap(({ columns }) => Object.entries(columns)),
    ([name]) => name,
  );
  for (const [name, entries] of declared) expect(new Set(entries.map(([, { unit }]) => unit)).size, name).toBe(1);
});
