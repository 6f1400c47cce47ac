/*
 * V8 stores a list of whole numbers differently from one with fractions, and code that meets both kinds runs slowly. So
 * lists of forces come from here, and all are of the second kind. For the same reason, reused records start with NaN.
 */

const template = [0.5];
template[0] = 0;

/** Several times faster than `fill`, and with no spare room. */
export function zeros(count: number): number[] {
  while (template.length < count) template.push(0);
  return template.slice(0, count);
}

/** A list that is written over for each load case, and grows as needed, so that a search allocates nothing. */
export const scratchList = (): number[] => zeros(1);
