import { markup, note, table, type Markup } from './html.ts';
import { unitLabel } from './numbers.ts';

export interface SheetInput {
  readonly column: string;
  readonly value: string;
  readonly unit: string;
  readonly meaning: string;
  readonly isDefault: boolean;
}

/** Several defaults that one phrase describes, such as "the annex's value", share a line. */
function condensed(inputs: readonly SheetInput[]): SheetInput[] {
  const phrases = inputs.filter(({ isDefault, value }) => isDefault && /^\D+ /.test(value));
  return inputs.flatMap((input) => {
    const alike = phrases.filter(({ value }) => value === input.value);
    if (alike.length < 3 || !alike.includes(input)) return [input];
    const meaning = alike.map(({ column }) => column).join(', ');
    return input === alike[0] ? [{ ...input, column: `${input.column} and others`, meaning }] : [];
  });
}

function valueOf({ value, unit, isDefault }: SheetInput): Markup {
  return markup`<span class="own">${isDefault ? value : markup`<b>${value}</b>`} ${unitLabel(unit)}</span>`;
}

export function inputsTable(inputs: readonly SheetInput[]): Markup {
  return markup`<div class="inputs">${table(condensed(inputs), [
    { title: 'Column', cell: ({ column }) => column },
    { title: 'Value', cell: valueOf },
    { title: 'From', cell: ({ isDefault }) => (isDefault ? 'default' : 'input') },
    { title: 'Meaning', cell: ({ meaning }) => note(meaning) },
  ])}</div>`;
}

/** The inputs in brief, without their meanings. Values that the user gave are bold. */
export function inputsList(inputs: readonly SheetInput[]): Markup {
  return markup`<div class="basis">${condensed(inputs).map(
    (input) => markup`<div>${note(`${input.column}:`)} ${valueOf(input)}</div>`,
  )}</div>`;
}
