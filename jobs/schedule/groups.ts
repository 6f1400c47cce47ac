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

function keepWhere({ names, bits }: Passing, holds: (name: string) => boolean): void {
  names.forEach((name, index) => {
    if (isSet(bits, index) && !holds(name)) bits[index >> 3] &= ~(1 << (index & 7));
  });
}

export function passingNames({ passing }: Group): string[] {
  return passing?.names.filter((_, index) => isSet(passing.bits, index)) ?? [];
}

export function groupNamed(groups: Groups, name: string): Group {
  let group = groups.get(name);
  if (!group) groups.set(name, (group = {}));
  return group;
}

/** The rows of a group may have different candidates, so they are matched by name. */
export function passesByName(problem: Problem, name: string, limit: number): boolean {
  const candidate = indexOf(problem).byName.get(name);
  return candidate !== undefined && candidatePasses(problem, candidate, limit);
}

/** Strikes out the candidates that fail this row. */
export function narrowGroup(group: Group, problem: Problem, limit: number): void {
  group.passing ??= allOf(indexOf(problem).names);
  keepWhere(group.passing, (name) => passesByName(problem, name, limit));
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
  for await (const survey of surveys) {
    for (const [name, part] of fromSurvey(survey)) {
      const group = groupNamed(joined, name);
      group.invalidLine ??= part.invalidLine;
      if (group.passing && part.passing) {
        const passing = new Set(passingNames(part));
        keepWhere(group.passing, (each) => passing.has(each));
      }
      group.passing ??= part.passing;
    }
  }
  for (const group of joined.values()) group.passing &&= allOf(passingNames(group).slice(0, 2));
  return toSurvey(joined);
}
