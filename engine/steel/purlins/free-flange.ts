import { criticalFactor } from '../../beam/buckling/eigenvalue.ts';
import { longestBay } from '../../beam/buckling/elements.ts';
import { fillDiagram } from '../../beam/buckling/piece-cases.ts';
import { lineLoadOn, momentAt } from '../../beam/diagram.ts';
import type { Segment } from '../../beam/layout.ts';
import { scratchList } from '../../beam/zeros.ts';
import type { CaseChecker } from '../../search/worst-case.ts';
import { emptyTerms, factorNeeded, worstPlace } from '../beam/buckling-terms.ts';
import {
  bucklingLength,
  etaOf,
  FLANGE_CURVE,
  LENGTH_TABLE_LIMIT,
  unitLength,
  type Eta,
} from '../en1993/10.1-purlins/flange-buckling.ts';
import { flangePartialFactor, type FlangeResult } from '../en1993/10.1-purlins/free-flange-stress.ts';
import { MOMENT_TABLE_LIMIT, springParameter } from '../en1993/10.1-purlins/lateral-moment.ts';
import type { PurlinSection } from '../en1993/10.1-purlins/purlin-section.ts';
import { springsOf, type Springs } from '../en1993/10.1-purlins/rotational-spring.ts';
import { bucklingSum, reductionOn } from '../en1993/6.2-buckling/critical-factor.ts';
import type { Reduction } from '../en1993/6.2-buckling/curves.ts';
import { FlangeModel } from './flange-model.ts';
import { emptyPlaces, fillBounded, fillModelled, fillTabulated, type LoadedFlange } from './flange-places.ts';
import type { PurlinBeam, PurlinCase } from './purlin-beam.ts';

/** All that stays the same from case to case on one piece of one purlin under one direction of load. */
interface FlangeSetup extends LoadedFlange {
  readonly isUplift: boolean;
  readonly springs: Springs;
  readonly R: number;
}

/** Uplift never gets the stiffer spring, so that it also serves where some loads press down. */
function springsUnder({ sheeting, analysed }: PurlinBeam, purlin: PurlinSection, isUplift: boolean): Springs {
  const gravity = springsOf(sheeting, purlin, false, analysed.axialForce > 0);
  const uplift = isUplift ? springsOf(sheeting, purlin, true) : gravity;
  return uplift.K <= gravity.K ? uplift : gravity;
}

/** EN 1993-1-3 (10.7) in each load case. `orientations` holds the purlin each way up that it can be fixed. */
export function flangeCheckers(
  beam: PurlinBeam,
): (orientations: readonly PurlinSection[], axialStress: number) => CaseChecker<FlangeResult> {
  const { cases, pieces, analysed } = beam;
  const gamma = flangePartialFactor(analysed.material);
  const isLapped = analysed.analysis.mesh.layout.lap > 0;
  const terms = emptyTerms(FLANGE_CURVE, gamma);
  const places = emptyPlaces(terms);
  const diagram = scratchList();

  function setupOf(
    loads: PurlinCase,
    purlin: PurlinSection,
    isUplift: boolean,
    axialStress: number,
    other?: FlangeSetup,
  ): FlangeSetup {
    const springs = springsUnder(beam, purlin, isUplift);
    const piece = pieces[loads.piece];
    const model =
      other?.springs.K === springs.K ? other.model : new FlangeModel(piece, purlin, springs.K, loads.stiffLaps);
    const R = springParameter(springs.K, longestBay(piece.mesh), model.foundation.EI);
    return { model, diagram, axialStress, isUplift, springs, R };
  }

  function fillPlaces(loads: PurlinCase, setup: FlangeSetup): void {
    if (loads.isTabulated && setup.R <= MOMENT_TABLE_LIMIT) fillTabulated(places, setup);
    else fillModelled(places, setup);
  }

  /** Whether the flange's critical factor is high enough to keep every place within the limit. */
  function isModelWithin({ model, axialStress }: FlangeSetup, limit: number): boolean {
    const needed = factorNeeded(terms, limit);
    if (needed === 0 || needed === Infinity) return needed === 0;
    let peak = 0;
    for (let place = 0; place < terms.count; place++) if (terms.buckling[place] > peak) peak = terms.buckling[place];
    return model.isStable(diagram, axialStress, (isLapped ? 2 : 1) * peak * model.purlin.fyb, needed);
  }

  /** `fillBounded` first solves the flange once for each span, which pays only where there are more cases than spans. */
  const isBounded = pieces.map(
    ({ mesh, spanStarts }) => mesh.loadNodes.length === 0 && cases.length > (spanStarts.length + 2) * pieces.length,
  );

  const hasTabulatedLength = (loads: PurlinCase, { R }: FlangeSetup): boolean =>
    loads.isTabulated && R <= LENGTH_TABLE_LIMIT;

  function tabulated({ model, isUplift }: FlangeSetup, segment: Segment): { eta: Eta; reduction: Reduction } {
    const { piece, purlin, foundation } = model;
    const { bays } = piece.mesh;
    const perSpan = analysed.braces + 1;
    const isEnd = segment.bay < perSpan || segment.bay >= bays.length - perSpan;
    const La = bays[segment.bay].length;
    const R = springParameter(foundation.K, La, foundation.EI);
    const eta = etaOf(bays.length === perSpan ? 'simple' : isEnd ? 'end' : 'inner', analysed.braces, isUplift);
    return { eta, reduction: reductionOn(FLANGE_CURVE, bucklingLength(eta, La, R) / unitLength(purlin)) };
  }

  function worstTabulated(setup: FlangeSetup): { place: number; utilisation: number } {
    const worst = { place: 0, utilisation: 0 };
    let chi = NaN;
    for (let place = 0; place < terms.count; place++) {
      if (place === 0 || terms.spans[place] !== terms.spans[place - 1]) {
        chi = tabulated(setup, setup.model.piece.mesh.segments[places.segments[place]]).reduction.chi;
      }
      const sum = bucklingSum(gamma, terms.buckling[place], chi, terms.lateral[place]);
      if (sum <= worst.utilisation) continue;
      worst.place = place;
      worst.utilisation = sum >= 0 ? sum : Infinity;
    }
    return worst;
  }

  function resultOf(loads: PurlinCase, setup: FlangeSetup): FlangeResult | undefined {
    if (terms.count === 0) return undefined;
    const { model, isUplift, springs, axialStress } = setup;
    const { piece, purlin } = model;
    const modelled = hasTabulatedLength(loads, setup)
      ? undefined
      : worstPlace(terms, criticalFactor(model.compressed(diagram, axialStress), 2));
    const { place, utilisation } = modelled ?? worstTabulated(setup);
    const index = places.segments[place];
    const segment = piece.mesh.segments[index];
    const buckling = modelled
      ? { alphaCr: modelled.alphaCr, peakStress: modelled.peak * purlin.fyb, reduction: modelled.reduction }
      : tabulated(setup, segment);
    return {
      utilisation,
      purlin,
      combination: loads.combination,
      isUplift,
      springs,
      x: segment.start + places.distances[place],
      sections: piece.sectionsAt(index, places.distances[place]),
      La: piece.mesh.bays[segment.bay].length,
      q: lineLoadOn(diagram, index),
      My: momentAt(diagram, index, places.distances[place]),
      stress: terms.buckling[place] * purlin.fyb,
      lateralStress: terms.lateral[place] * purlin.fyb,
      momentRow: places.rows.at(place),
      buckling,
      reduction: buckling.reduction,
    };
  }

  return (orientations, axialStress) => {
    /** In pairs, for gravity and uplift: by way up, piece and stiffness of the laps. */
    const setups = new Array<FlangeSetup | undefined>(4 * orientations.length * pieces.length);
    let asked = 0;

    /** Writes the moments of that case into `diagram`, and gives the flange that they act on. */
    function load(index: number): FlangeSetup {
      const loads = cases[index % cases.length];
      const orientation = index < cases.length ? 0 : 1;
      const purlin = orientations[orientation];
      fillDiagram(diagram, loads.moments, purlin.weight);
      const isUplift = loads.leastLoad + loads.moments.selfWeight * purlin.weight < 0;
      const pair = 4 * (orientation * pieces.length + loads.piece) + (loads.stiffLaps ? 2 : 0);
      const own = pair + (isUplift ? 1 : 0);
      return (setups[own] ??= setupOf(loads, purlin, isUplift, axialStress, setups[pair] ?? setups[pair + 1]));
    }

    return {
      count: orientations.length * cases.length,
      isWithin(index, limit) {
        const loads = cases[index % cases.length];
        const setup = load(index);
        // A section that fails mostly does so in the first case tried, where the bounds would be wasted.
        if (asked++ > 0 && !loads.isTabulated && isBounded[loads.piece]) {
          fillBounded(terms, setup);
          if (isModelWithin(setup, limit)) return true;
        }
        fillPlaces(loads, setup);
        return hasTabulatedLength(loads, setup)
          ? worstTabulated(setup).utilisation <= limit
          : isModelWithin(setup, limit);
      },
      evaluate(index) {
        const loads = cases[index % cases.length];
        const setup = load(index);
        fillPlaces(loads, setup);
        return resultOf(loads, setup);
      },
    };
  };
}
