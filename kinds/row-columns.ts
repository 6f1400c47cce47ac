import { choiceColumn, flagColumn, numberColumn, textColumn, withDefault } from '../tabular/column.ts';
import { RowError, ValueError } from '../tabular/errors.ts';
import type { Kind } from './kind.ts';
import { kinds } from './registry.ts';

const DEFAULT_KIND = 'beam';

/** The columns of every row, whatever its kind. */
export const rowColumns = {
  id: textColumn({ meaning: 'Your name for the row.', whenEmpty: 'the row number' }),
  kind: withDefault(
    DEFAULT_KIND,
    choiceColumn({ meaning: 'What the row describes.', choices: kinds.map(({ name }) => name) }),
  ),
  quantity: withDefault(
    '1',
    numberColumn({
      meaning: 'Number of pieces; it multiplies `total_mass_kg`.',
      aliases: ['qty'],
      min: 0,
      max: 1_000_000,
      integer: true,
    }),
  ),
  profile: textColumn({ meaning: 'Check this one and do not search.', aliases: ['section'] }),
  group: textColumn({ meaning: 'Rows of a group get one profile: the lightest that passes them all.' }),
  max_utilisation: withDefault(
    '1',
    numberColumn({
      meaning: 'The greatest utilisation that passes, in every check.',
      aliases: ['max utilization'],
      min: 0.05,
      max: 1,
    }),
  ),
  explain: flagColumn({ meaning: 'Write a calculation sheet for the row.' }),
};

const kindsByName = new Map(kinds.map((kind) => [kind.name, kind]));
const noNumbers = { quantity: Number, plain: Number };

export function findKind(cell: string): Kind | undefined {
  const exact = kindsByName.get(cell || DEFAULT_KIND);
  if (exact) return exact;
  try {
    return kindsByName.get(rowColumns.kind.parse(cell, noNumbers));
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

export function requireKind(cell: string): Kind {
  const kind = findKind(cell);
  if (!kind) throw new RowError('kind', `"${cell}" is not known; give ${rowColumns.kind.accepts}`);
  return kind;
}

export function asksForSheet(cell: string): boolean {
  try {
    return cell !== '' && rowColumns.explain.parse(cell, noNumbers) === true;
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}
