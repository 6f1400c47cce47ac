import { check, governingCheck, type Check } from '../check.ts';
import type { Assessment, Problem } from '../search/problem.ts';
import type { Trace } from '../trace.ts';
import { traceDeck } from './deck-working.ts';
import { analyseDeck, type Deck, type DeckAnalysis } from './deck.ts';
import { POISSON_RATIO, shearModulus } from './material.ts';
import { rectangleTorsion } from './saint-venant.ts';

export interface ConcreteRib {
  readonly load: number;
  /** Uncracked over cracked stiffness, in bending and in torsion. */
  readonly kb: number;
  readonly kt: number;
}

/** Equal rectangular ribs and their flanges, all of one concrete. */
export interface ConcreteDeck {
  readonly span: number;
  readonly spacing: number;
  readonly b: number;
  readonly h: number;
  readonly flangeThickness: number;
  readonly ribs: readonly ConcreteRib[];
  readonly terms: number;
  /** Of each rib. */
  readonly resistances?: { readonly sagging: readonly number[]; readonly hogging: readonly number[] };
}

/** Of the greatest moment that a rib would have alone. */
const SERIES_TOLERANCE = 0.005;

const MODEL =
  "Deck ribs are elastic, simply supported and held against twist at their ends; their flanges meet in hinges and add nothing to the ribs' stiffness. No self-weight or load factor is added.";
const NO_STRENGTH =
  'A ribbed deck without a rib resistance is only analysed: ok means that its series converged, and no strength was checked.';
const MOMENTS_ONLY =
  "Only the moments of a deck's ribs are checked, against the given resistances: not shear, torsion, deflection, the flanges or the hinges.";

/** With E = 1, since the modulus cancels from the forces. */
function stiffnessesOf({ span, spacing, b, h, flangeThickness, ribs }: ConcreteDeck): Deck {
  const EI = (b * h ** 3) / 12;
  const GJ = shearModulus(1) * rectangleTorsion(b, h).J;
  return {
    span,
    spacing,
    flangeRigidity: flangeThickness ** 3 / (12 * (1 - POISSON_RATIO ** 2)),
    ribs: ribs.map(({ load, kb, kt }) => ({ EI: EI / kb, GJ: GJ / kt, load })),
  };
}

function worstRib(name: string, moments: readonly number[], resistances: readonly number[]): Check {
  return governingCheck(
    moments.map((moment, rib) => check(name, 'Given resistance', moment, resistances[rib], 'Nmm', `rib ${rib + 1}`)),
  );
}

function convergenceOf({ span, ribs, resistances }: ConcreteDeck, { remainder }: DeckAnalysis): Check {
  const freeMoment = (Math.max(...ribs.map(({ load }) => Math.abs(load))) * span ** 2) / 8;
  const combination = resistances ? 'given loads' : 'given loads; no strength checked';
  return check('convergence', 'Sine series', remainder, SERIES_TOLERANCE * freeMoment, 'Nmm', combination);
}

function assess(deck: ConcreteDeck, trace?: Trace): Assessment {
  const { resistances } = deck;
  const stiffnesses = stiffnessesOf(deck);
  const analysis = analyseDeck(stiffnesses, deck.terms);
  const sagging = analysis.ribs.map((rib) => rib.sagging);
  const hogging = analysis.ribs.map((rib) => rib.hogging);
  const strength = resistances
    ? [worstRib('bending', sagging, resistances.sagging), worstRib('hogging', hogging, resistances.hogging)]
    : [];
  const convergence = convergenceOf(deck, analysis);
  if (trace) traceDeck(trace, deck, stiffnesses, analysis, strength, convergence);
  return {
    checks: [...strength, convergence],
    outputs: {
      midspanMoments: analysis.ribs.map((rib) => rib.midspanMoment),
      sagging,
      hogging,
      torques: analysis.ribs.map((rib) => Math.abs(rib.torque)),
    },
    assumptions: [MODEL, resistances ? MOMENTS_ONLY : NO_STRENGTH],
    caution: resistances ? undefined : 'analysed only; give rib_resistance_knm to check its strength',
  };
}

/** Nothing is searched: the deck is its own one candidate, named as `5x250x250`. */
export function deckProblem(deck: ConcreteDeck): Problem {
  return {
    candidates: [{ name: `${deck.ribs.length}x${deck.b}x${deck.h}` }],
    isGiven: true,
    assess: (_, trace) => assess(deck, trace),
  };
}
