import { check, governingCheck, type Check } from '../check.ts';
import type { Assessment, Problem } from '../search/problem.ts';
import type { Trace } from '../trace.ts';
import { worksheet, type Worksheet } from '../worksheet.ts';
import { stiffnessesOf, writeDeck, writeRibs, type ConcreteDeck } from './concrete-deck.ts';
import { deckDrawing, ribMomentPlot } from './deck-figures.ts';
import { analyseDeck, type DeckAnalysis } from './deck.ts';

/** What the series may leave out, as a share of the greatest moment that a rib would have alone. */
const SERIES_TOLERANCE = 0.005;

const MODEL =
  "Deck ribs are elastic, simply supported and held against twist at their ends; their flanges meet in hinges and add nothing to the ribs' stiffness. No self-weight or load factor is added.";
const NO_STRENGTH =
  'A ribbed deck without a rib resistance is only analysed: ok means that its series converged, and no strength was checked.';
const MOMENTS_ONLY =
  "Only the moments of a deck's ribs are checked, against the given resistances: not shear, torsion, deflection, the flanges or the hinges.";

function worstRib(name: string, moments: readonly number[], resistances: readonly number[]): Check {
  return governingCheck(
    moments.map((moment, rib) => check(name, 'Given resistance', moment, resistances[rib], 'Nmm', `rib ${rib + 1}`)),
  );
}

function writeWorstRib(sheet: Worksheet, rib: Check): void {
  sheet.topic(rib.name);
  sheet.given('M_Ed', rib.demand, 'Nmm', `Greatest along ${rib.combination}`);
  sheet.given('M_Rd', rib.resistance, 'Nmm', 'Given resistance');
  sheet.utilisation(rib, rib.demand === 0 ? '{M_Ed}' : '{M_Ed} / {M_Rd}');
}

function convergenceOf({ span, ribs, resistances }: ConcreteDeck, { remainder }: DeckAnalysis): Check {
  const freeMoment = (Math.max(...ribs.map(({ load }) => Math.abs(load))) * span ** 2) / 8;
  const combination = resistances ? 'given loads' : 'given loads; no strength checked';
  return check('convergence', 'Sine series', remainder, SERIES_TOLERANCE * freeMoment, 'Nmm', combination);
}

function writeConvergence(sheet: Worksheet, convergence: Check, terms: number): void {
  sheet.topic(convergence.name);
  sheet.given('ΔM', convergence.demand, 'Nmm', `Most that the terms after the first ${terms} can add`);
  sheet.given('ΔM_max', convergence.resistance, 'Nmm', '0.5 % of qL²/8 for the greatest load');
  sheet.utilisation(convergence, '{ΔM} / {ΔM_max}');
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
  if (trace) {
    const sheet = worksheet(trace);
    trace.figure(deckDrawing(deck));
    trace.figure(ribMomentPlot(deck.span, analysis));
    writeDeck(sheet, deck, stiffnesses);
    writeRibs(sheet, deck, stiffnesses, analysis);
    for (const rib of strength) writeWorstRib(sheet, rib);
    writeConvergence(sheet, convergence, deck.terms);
  }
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
