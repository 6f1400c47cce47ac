import { remembered } from '../../engine/remembered.ts';
import type { Problem } from '../../engine/search/problem.ts';
import { candidatePasses } from '../../engine/search/search.ts';
import { fromBase64, toBase64 } from '../../tabular/bytes.ts';
import { indexOf } from '../rows/candidate-index.ts';
import type { Survey } from '../steps/survey.ts';

interface Passing {
  readonly names: readonly string[];
  readonly bits: Uint8Array;
}

export interface Group {
  passing?: Passing;
  /** The first row of the group that could not be read. */
  invalidLine?: number;
}

export type Groups = Map<string, Group>;

const isSet = (bits: Uint8Array, index: number): boolean => (bits[index >> 3] & (1 << (index & 7))) !== 0;
export const allOf = (names: readonly string[]): Passing => ({
  names,
  bits: new Uint8Array((names.length + 7) >> 3).fill(255),
});

function keptWhere({ names, bits }: Passing, holds: (name: string) => boolean): Passing {
  const kept = bits.slice();
  names.forEach((name, index) => {
    if (isSet(bits, index) && !holds(name)) kept[index >> 3] &= ~(1 << (index & 7));
  });
  return { names, bits: kept };
}

const positionsIn = remembered((names: readonly string[]) => new Map(names.map((name, index) => [name, index])));

/** In the order of `first`. */
function passingBoth(first: Passing, second: Passing): Passing {
  if (first.names === second.names) return { ...first, bits: first.bits.map((byte, at) => byte & second.bits[at]) };
  const positions = positionsIn(second.names);
  return keptWhere(first, (name) => {
    const position = positions.get(name);
    return position !== undefined && isSet(second.bits, position);
  });
}

export function passingNames({ passing }: Group): string[] {
  return passing?.names.filter((_, index) => isSet(passing.bits, index)) ?? [];
}

/** The rows of a group may have different candidates, so they are matched by name. */
export function passesByName(problem: Problem, name: string, limit: number): boolean {
  const candidate = indexOf(problem).byName.get(name);
  return candidate !== undefined && candidatePasses(problem, candidate, limit);
}

/** The group without the candidates that fail this row. */
export function narrowed(group: Group, problem: Problem, limit: number): Group {
  const passing = group.passing ?? allOf(indexOf(problem).names);
  return { ...group, passing: keptWhere(passing, (name) => passesByName(problem, name, limit)) };
}

export function toSurvey(groups: Groups): Survey {
  const lists: (readonly string[])[] = [];
  const positions = new Map<string | readonly string[], number>();
  function positionOf(names: readonly string[]): number {
    const known = positions.get(names);
    if (known !== undefined) return known;
    const key = names.join('\n');
    const position = positions.get(key) ?? lists.push(names) - 1;
    positions.set(key, position).set(names, position);
    return position;
  }
  const entries = [...groups].map(([name, { passing, invalidLine }]) => ({
    name,
    passing: passing && { list: positionOf(passing.names), bits: toBase64(passing.bits) },
    invalidLine,
  }));
  return { lists, groups: entries };
}

export function fromSurvey({ lists, groups }: Survey): Groups {
  return new Map(
    groups.map(({ name, passing, invalidLine }) => [
      name,
      { passing: passing && { names: lists[passing.list], bits: fromBase64(passing.bits) }, invalidLine },
    ]),
  );
}

/** Joins the surveys of a file's chunks, given in order, down to each group's two lightest profiles. */
export async function agree(surveys: AsyncIterable<Survey>): Promise<Survey> {
  const joined: Groups = new Map();
  // Equal lists become one, so that their bits can be joined a byte at a time.
  const knownLists = new Map<string, readonly string[]>();
  function known(names: readonly string[]): readonly string[] {
    const key = names.join('\n');
    return knownLists.get(key) ?? (knownLists.set(key, names), names);
  }
  for await (const survey of surveys) {
    for (const [name, part] of fromSurvey({ ...survey, lists: survey.lists.map(known) })) {
      const { passing, invalidLine = part.invalidLine } = joined.get(name) ?? {};
      const both = passing && part.passing && passingBoth(passing, part.passing);
      joined.set(name, { passing: both ?? passing ?? part.passing, invalidLine });
    }
  }
  for (const group of joined.values()) group.passing &&= allOf(passingNames(group).slice(0, 2));
  return toSurvey(joined);
}
