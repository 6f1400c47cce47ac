import { criticalFactor } from '../../beam/buckling/eigenvalue.ts';
import { longestBay } from '../../beam/buckling/elements.ts';
import { fillDiagram } from '../../beam/buckling/piece-cases.ts';
import { lineLoadOn, momentAt } from '../../beam/diagram.ts';
import type { Segment } from '../../beam/layout.ts';
import type { Trial } from '../../search/worst-case.ts';
import { emptyDemands, factorNeeded, worstPlace } from '../beam/buckling-terms.ts';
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
interface Setting extends LoadedFlange {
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

/** EN 1993-1-3 (10.7) in each load case. `ways` holds the purlin each way up that it can be fixed. */
export function flangeTrials(
  beam: PurlinBeam,
): (ways: readonly PurlinSection[], axialStress: number) => Trial<FlangeResult> {
  const { cases, pieces, analysed } = beam;
  const gamma = flangePartialFactor(analysed.material);
  const isLapped = analysed.analysis.mesh.layout.lap > 0;
  const demands = emptyDemands(FLANGE_CURVE, gamma);
  const places = emptyPlaces(demands);
  const diagram = [0.5];

  function settingOf(
    loads: PurlinCase,
    purlin: PurlinSection,
    isUplift: boolean,
    axialStress: number,
    other?: Setting,
  ): Setting {
    const springs = springsUnder(beam, purlin, isUplift);
    const piece = pieces[loads.piece];
    const model =
      other?.springs.K === springs.K ? other.model : new FlangeModel(piece, purlin, springs.K, loads.stiffLaps);
    const R = springParameter(springs.K, longestBay(piece.mesh), model.foundation.EI);
    return { model, diagram, axialStress, isUplift, springs, R };
  }

  function fillPlaces(loads: PurlinCase, setting: Setting): void {
    if (loads.isTabulated && setting.R <= MOMENT_TABLE_LIMIT) fillTabulated(places, setting);
    else fillModelled(places, setting);
  }

  /** Whether the flange's critical factor is high enough to keep every one of the demands within the bar. */
  function isModelWithin({ model, axialStress }: Setting, bar: number): boolean {
    const needed = factorNeeded(demands, bar);
    if (needed === 0 || needed === Infinity) return needed === 0;
    let peak = 0;
    for (let place = 0; place < demands.count; place++)
      if (demands.buckling[place] > peak) peak = demands.buckling[place];
    return model.isStable(diagram, axialStress, (isLapped ? 2 : 1) * peak * model.purlin.fyb, needed);
  }

  /** The bounds cost a solution for each span, which pays only where there are more cases than that. */
  const isBounded = pieces.map(
    ({ mesh, spanStarts }) => mesh.loadNodes.length === 0 && cases.length > (spanStarts.length + 2) * pieces.length,
  );

  const hasTabulatedLength = (loads: PurlinCase, { R }: Setting): boolean =>
    loads.isTabulated && R <= LENGTH_TABLE_LIMIT;

  function tabulated({ model, isUplift }: Setting, segment: Segment): { eta: Eta; reduction: Reduction } {
    const { piece, purlin, foundation } = model;
    const { bays } = piece.mesh;
    const perSpan = analysed.braces + 1;
    const isEnd = segment.bay < perSpan || segment.bay >= bays.length - perSpan;
    const La = bays[segment.bay].length;
    const R = springParameter(foundation.K, La, foundation.EI);
    const eta = etaOf(bays.length === perSpan ? 'simple' : isEnd ? 'end' : 'inner', analysed.braces, isUplift);
    return { eta, reduction: reductionOn(FLANGE_CURVE, bucklingLength(eta, La, R) / unitLength(purlin)) };
  }

  function worstTabulated(setting: Setting): { place: number; utilisation: number } {
    const worst = { place: 0, utilisation: 0 };
    let chi = NaN;
    for (let place = 0; place < demands.count; place++) {
      if (place === 0 || demands.spans[place] !== demands.spans[place - 1]) {
        chi = tabulated(setting, setting.model.piece.mesh.segments[places.segments[place]]).reduction.chi;
      }
      const sum = bucklingSum(gamma, demands.buckling[place], chi, demands.lateral[place]);
      if (sum <= worst.utilisation) continue;
      worst.place = place;
      worst.utilisation = sum >= 0 ? sum : Infinity;
    }
    return worst;
  }

  function resultOf(loads: PurlinCase, setting: Setting): FlangeResult | undefined {
    if (demands.count === 0) return undefined;
    const { model, isUplift, springs, axialStress } = setting;
    const { piece, purlin } = model;
    const modelled = hasTabulatedLength(loads, setting)
      ? undefined
      : worstPlace(demands, criticalFactor(model.compressed(diagram, axialStress), 2));
    const { place, utilisation } = modelled ?? worstTabulated(setting);
    const index = places.segments[place];
    const segment = piece.mesh.segments[index];
    const buckling = modelled
      ? { alphaCr: modelled.alphaCr, peakStress: modelled.peak * purlin.fyb, reduction: modelled.reduction }
      : tabulated(setting, segment);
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
      stress: demands.buckling[place] * purlin.fyb,
      lateralStress: demands.lateral[place] * purlin.fyb,
      momentRow: places.rows.at(place),
      buckling,
      reduction: buckling.reduction,
    };
  }

  return (ways, axialStress) => {
    /** In pairs, for gravity and uplift: by way up, piece and stiffness of the laps. */
    const settings = new Array<Setting | undefined>(4 * ways.length * pieces.length);
    let asked = 0;

    /** Writes the case's diagram. */
    function load(index: number): Setting {
      const loads = cases[index % cases.length];
      const way = index < cases.length ? 0 : 1;
      const purlin = ways[way];
      fillDiagram(diagram, loads.moments, purlin.weight);
      const isUplift = loads.leastLoad + loads.moments.selfWeight * purlin.weight < 0;
      const pair = 4 * (way * pieces.length + loads.piece) + (loads.stiffLaps ? 2 : 0);
      const own = pair + (isUplift ? 1 : 0);
      return (settings[own] ??= settingOf(loads, purlin, isUplift, axialStress, settings[pair] ?? settings[pair + 1]));
    }

    return {
      count: ways.length * cases.length,
      isWithin(index, bar) {
        const loads = cases[index % cases.length];
        const setting = load(index);
        // A section that fails mostly does so in the first case that it is asked.
        if (asked++ > 0 && !loads.isTabulated && isBounded[loads.piece]) {
          fillBounded(demands, setting);
          if (isModelWithin(setting, bar)) return true;
        }
        fillPlaces(loads, setting);
        return hasTabulatedLength(loads, setting)
          ? worstTabulated(setting).utilisation <= bar
          : isModelWithin(setting, bar);
      },
      evaluate(index) {
        const loads = cases[index % cases.length];
        const setting = load(index);
        fillPlaces(loads, setting);
        return resultOf(loads, setting);
      },
    };
  };
}
