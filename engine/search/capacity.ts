import type { Check } from '../check.ts';

export interface Capacity {
  /** Three significant figures. It has been checked and passes, unless it is 0. */
  readonly load: number;
  /** The check that stops a greater load. */
  readonly governing: string;
}

/** Numbers of three significant figures are counted in steps: step 0 is 1.00, step 899 is 9.99, step 900 is 10.0. */
const STEPS_PER_DECADE = 900;
const LOWEST_STEP = -4 * STEPS_PER_DECADE;
const HIGHEST_STEP = 6 * STEPS_PER_DECADE;
/** After this many guesses the bracket is halved, which always ends. */
const GUESSES = 8;

function loadAt(step: number): number {
  const decade = Math.floor(step / STEPS_PER_DECADE);
  const digits = 100 + step - decade * STEPS_PER_DECADE;
  return decade >= 2 ? digits * 10 ** (decade - 2) : digits / 10 ** (2 - decade);
}

function stepBelow(load: number): number {
  const decade = Math.floor(Math.log10(load));
  return decade * STEPS_PER_DECADE + Math.floor(load / 10 ** (decade - 2) - 100 + 1e-9);
}

/** The load under which a caller may cache its problem: every search starts with it. */
export const TRIAL_LOAD = loadAt(0);

/**
 * The greatest load whose governing check stays within the limit, given that utilisation grows with load.
 * Each guess follows the power law through the last two trials, so a linear check needs two of them.
 */
export function greatestLoad(governingAt: (load: number) => Check, limit: number): Capacity {
  let passing = LOWEST_STEP - 1;
  let failing = HIGHEST_STEP + 1;
  let governing = '';
  let step = 0;
  let previous: { load: number; check: Check } | undefined;
  for (let trial = 0; failing - passing > 1; trial++) {
    const load = loadAt(step);
    const check = governingAt(load);
    const passes = check.utilisation <= limit;
    if (passes) passing = step;
    else failing = step;
    if (!passes || failing > HIGHEST_STEP) governing = check.name;

    const power = previous
      ? Math.log(check.utilisation / previous.check.utilisation) / Math.log(load / previous.load)
      : 1;
    const guess = stepBelow(load * (limit / check.utilisation) ** (1 / power));
    const isProportional = previous?.check.name === check.name && Math.abs(power - 1) < 1e-6;
    if (passes && isProportional && guess === step) return { load, governing: check.name };
    previous = { load, check };
    step =
      trial < GUESSES && power > 0 && Number.isFinite(guess)
        ? Math.min(Math.max(guess, passing + 1), failing - 1)
        : Math.floor((passing + failing) / 2);
  }
  return { load: passing < LOWEST_STEP ? 0 : loadAt(passing), governing };
}

export function threeFiguresBelow(load: number): number {
  return load > 0 ? loadAt(stepBelow(load)) : 0;
}
