import type { Check, Unit } from './check.ts';
import type { Step, Trace } from './trace.ts';

type Notes = Pick<Step, 'meaning' | 'clause' | 'unconfirmed'>;
type Values = Readonly<Record<string, number>>;

/**
 * The one way to write a calculation sheet's working, line by line. A formula takes its numbers from the latest lines
 * with the symbols that it names.
 */
export interface Worksheet {
  /** Later lines go under this check's name, or under this heading. */
  topic(name: string): void;
  /** The same sheet, with formulas that cite `clause`. They may also name `values`, which get no line of their own. */
  under(clause: string | undefined, values?: Values): Worksheet;
  /** The same sheet, with lines marked as resting on a coefficient that is not confirmed against the standard. */
  unconfirmed(holds?: boolean): Worksheet;
  /** An input, or a figure from an analysis. */
  given(symbol: string, value: number, unit: Unit, meaning?: string, clause?: string): void;
  /** `value` comes from the calculation, and tests hold `formula` to it. Notes that are text are its meaning. */
  derived(symbol: string, value: number, unit: Unit, formula: string, notes?: string | Notes): void;
  /** Ends a check's working. */
  utilisation(check: Pick<Check, 'utilisation' | 'clause'>, formula: string, meaning?: string): void;
}

export function worksheet(trace: Trace, firstTopic = ''): Worksheet {
  const known = new Map<string, number>();
  let topic = firstTopic;
  function write(step: Step): void {
    known.set(step.symbol, step.value);
    trace.steps(topic, [step]);
  }
  function valueOf(symbol: string): number {
    const value = known.get(symbol);
    if (value === undefined) throw new Error(`${symbol} is used before it is written`);
    return value;
  }
  function view(clause: string | undefined, unconfirmed: boolean): Worksheet {
    const derived: Worksheet['derived'] = (symbol, value, unit, formula, notes) => {
      const values = Object.fromEntries([...formula.matchAll(/\{([^}]+)\}/g)].map(([, name]) => [name, valueOf(name)]));
      const said = typeof notes === 'string' ? { meaning: notes } : notes;
      write({ symbol, value, unit, formula, values, clause, unconfirmed, ...said });
    };
    return {
      topic: (name) => void (topic = name),
      under(cited, values = {}) {
        for (const [symbol, value] of Object.entries(values)) known.set(symbol, value);
        return view(cited, unconfirmed);
      },
      unconfirmed: (holds = true) => view(clause, holds),
      given: (symbol, value, unit, meaning, source) =>
        write({ symbol, value, unit, meaning, clause: source, unconfirmed }),
      derived,
      utilisation: (check, formula, meaning) =>
        derived('u', check.utilisation, '', formula, { meaning, clause: check.clause }),
    };
  }
  return view(undefined, false);
}
