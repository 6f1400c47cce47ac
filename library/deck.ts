import * as z from 'zod';
import { toDotPath } from 'zod/v4/core';
import { analyseDeck as analyse, type Deck, type DeckAnalysis } from '../engine/concrete/deck.ts';

const positive = z.number().positive();

const callSchema = z.object({
  deck: z.object({
    span: positive,
    spacing: positive,
    flangeRigidity: positive,
    ribs: z.array(z.object({ EI: positive, GJ: positive, load: z.number() })).min(1),
  }),
  terms: z.int().min(1).max(10_000).optional(),
});

/** How ribs share their loads, by `terms` odd harmonics (25). Throws `TypeError` for a value that has no meaning. */
export function analyseDeck(deck: Deck, terms?: number): DeckAnalysis {
  const fault = callSchema.safeParse({ deck, terms }).error?.issues[0];
  if (fault) throw new TypeError(`${toDotPath(fault.path)}: ${fault.message}`);
  return analyse(deck, terms);
}
