import { expect } from 'vitest';
import { catalogueOf } from '../../catalogue/catalogue.ts';
import { recorder } from '../../engine/trace.ts';
import { beamKind } from '../../kinds/beam/kind.ts';
import { profile } from '../sections/support.ts';
import { pose } from '../support/rows.ts';
import { cellsOf } from '../timber/support.ts';

/** The first candidate's checks by name, and the first line of its working with a symbol, under any topic or that one. */
export function workingOf(problem) {
  const working = recorder();
  const { checks, outputs } = problem.assess(problem.candidates[0], working);
  const step = (symbol, topic = undefined) =>
    (topic ? working.topics.get(topic) : [...working.topics.values()].flat()).find((each) => each.symbol === symbol);
  return {
    check: Object.fromEntries(checks.map((each) => [each.name, each])),
    value: (symbol, topic = undefined) => step(symbol, topic).value,
    step,
    outputs,
  };
}

export const worked = async (kind, cells) => workingOf(await pose(kind, cellsOf(cells)));

/** A beam on cleats, of one profile with these dimensions. */
export function beamOf(dimensions, cells) {
  const catalogues = new Map([['own', catalogueOf('own', [profile(dimensions)])]]);
  return pose(beamKind, cellsOf({ catalogue: 'own', profile: 'test', bearing_mm: 'cleat', ...cells }), catalogues);
}

export const exclusionIn = (problem) => problem.exclusion(problem.candidates[0]);

/** To nine figures. */
export function expectSame(actual, expected) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(1e-9);
}
