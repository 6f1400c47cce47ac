import type { JobType } from './plan.ts';

/** What running one chunk gives. Each type of job adds its own fields. */
export interface TypedPart {
  readonly type: JobType;
}

/** All of a job's parts in order. Called once, and again for the lists of changes and alerts where there are any. */
export type Parts<P extends TypedPart> = () => AsyncIterable<P>;

/** Stored parts may be of any type of job, so each is checked as it passes. */
export function partsOfType<P extends TypedPart>(type: P['type'], parts: Parts<TypedPart>): Parts<P> {
  return async function* () {
    for await (const part of parts()) {
      if (part.type !== type) throw new Error(`a job of ${type} was given a part of another type`);
      yield part as P;
    }
  };
}
