import { remembered } from '../engine/remembered.ts';

/** Text that is already safe to put in a page. Everything else is escaped. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string') return content.replace(/[&<>"']/g, (character) => ENTITIES[character]);
  if (typeof content === 'number') return String(content);
  let text = '';
  if (content) for (const each of content) text += render(each);
  return text;
}

const unindented = remembered((literals: TemplateStringsArray) =>
  literals.map((literal) => literal.replace(/\n\s*/g, '\n')),
);

/** A template for HTML and SVG in which users' text stays text. */
export function markup(literals: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  const pieces = unindented(literals);
  let text = pieces[0];
  for (let index = 0; index < contents.length; index++) text += render(contents[index]) + pieces[index + 1];
  return new Markup(text);
}

export interface TableColumn<Row> {
  readonly title: Content;
  readonly numeric?: boolean;
  cell(row: Row): Content;
}

/** A column with nothing in it is left out. */
export function table<Row>(rows: readonly Row[], offered: readonly TableColumn<Row>[]): Markup {
  const columns = offered.filter((column) => rows.some((row) => render(column.cell(row)) !== ''));
  const align = (column: TableColumn<Row>): Content => column.numeric && markup` class="number"`;
  return markup`<table>
    <thead><tr>${columns.map((column) => markup`<th${align(column)}>${column.title}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => markup`<tr>${columns.map((column) => markup`<td${align(column)}>${column.cell(row)}</td>`)}</tr>`)}</tbody>
  </table>`;
}

/** Nothing at all for an empty list. */
export function listSection(title: string, items: readonly Content[]): Content {
  return (
    items.length > 0 &&
    markup`<h2>${title}</h2><ul>${items.map((item) => markup`<li>${typeof item === 'string' ? item.replaceAll('`', '') : item}</li>`)}</ul>`
  );
}

export function facts(entries: readonly (readonly [label: string, value: Content])[]): Markup {
  const shown = entries.filter(([, value]) => render(value) !== '');
  return markup`<dl class="facts">${shown.map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;
}

/** Small print. The backticks that a meaning has for the manual are dropped. */
export function note(text: string): Markup {
  return markup`<span class="note">${text.replaceAll('`', '')}</span>`;
}

export function shortened(text: string, characters: number): string {
  return text.length > characters ? `${text.slice(0, characters)}…` : text;
}

export function statusBadge(status: string): Markup {
  return markup`<span class="status ${status === 'ok' ? 'good' : 'bad'}">${status}</span>`;
}
