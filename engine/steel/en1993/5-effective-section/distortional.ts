import type { Point } from '../../../figure.ts';
import {
  edgeCriticalStress,
  foldCriticalStress,
  grooveCriticalStress,
  type CriticalStress,
  type StiffenerPart,
} from './critical-stress.ts';
import { chordOf, midpointOf, sumOf } from '../../section/geometry.ts';
import {
  internalReduction,
  lipFactor,
  localBuckling,
  NO_STRESS,
  type Extent,
  type LocalBuckling,
  type Material,
} from './local-buckling.ts';
import { hasEdgeStiffener, type Panel, type Plate, type PlateModel } from './plates.ts';

/** What acts on a model. */
export interface Loading extends Material {
  readonly model: PlateModel;
  readonly axial: boolean;
  /** As a share of the greatest compression, which is fyb / γM0. */
  stressAt(point: Point): number;
}

export interface Distortion<X extends Extent = Extent> {
  readonly part: StiffenerPart<X>;
  readonly critical: CriticalStress;
  /** Where flange and web stiffeners buckle together: the terms of 5.5.3.4.4. */
  readonly interaction?: Readonly<Record<'flange' | 'web' | 'beta', number>>;
  /** σcr,s, or σcr,mod. */
  readonly sigma: number;
  /** At the stiffener, as a share of fyb / γM0. */
  readonly stress: number;
  readonly lambda: number;
  /** χd; for three or more grooves, the flange's ρ. */
  readonly chi: number;
  /** tred / t. */
  readonly thinning: number;
}

/** EN 1993-1-3 (5.12). */
function distortionalReduction(lambda: number): number {
  return lambda < 1.38 ? Math.min(1, 1.47 - 0.723 * lambda) : 0.66 / lambda;
}

export function plateBuckling(plate: Plate, loading: Loading, relief = 1): LocalBuckling {
  return localBuckling(plate, relief * loading.stressAt(plate.from), relief * loading.stressAt(plate.to), loading);
}

/** Leaves a flange with three or more grooves ρ be t in all, taking the loss from the grooves. */
function orthotropicThinning({ panel }: StiffenerPart, effectiveWidth: number, loading: Loading): number {
  const kept = (plate: Plate): number => plateBuckling(plate, loading).rho * plate.width;
  const edges = kept(panel.flats[0]);
  const inner = sumOf([...panel.flats, ...panel.stiffeners.flat()], kept) - edges;
  return Math.min(1, Math.max(0, (effectiveWidth - edges) / inner));
}

/** (5.12d) and (5.17). */
export function distortion<X extends Extent>(
  part: StiffenerPart<X>,
  critical: CriticalStress,
  stress: number,
  loading: Loading,
  sigma = critical.sigma,
): Distortion<X> {
  const lambda = Math.sqrt(loading.fyb / sigma);
  if (critical.model === 'many grooves') {
    const chi = internalReduction(lambda, 1);
    return {
      part,
      critical,
      sigma,
      stress,
      lambda,
      chi,
      thinning: orthotropicThinning(part, chi * critical.be, loading),
    };
  }
  const chi = distortionalReduction(lambda);
  return { part, critical, sigma, stress, lambda, chi, thinning: Math.min(1, chi / stress) };
}

interface Site {
  readonly panel: Panel;
  readonly index: number;
  readonly stress: number;
}

/** Lips and grooves are taken at the stress of their flange, as the guide does, and a fold at its middle. */
export function stiffenerStress(panel: Panel, index: number, loading: Loading): number {
  return loading.stressAt(panel.role === 'web' ? midpointOf(chordOf(panel.stiffeners[index])) : panel.flats[index].to);
}

/** 5.5.3.2(5): a lip is taken as evenly compressed, and a single one has a buckling factor of its own. */
function partAt({ panel, index, stress }: Site, relief: number, loading: Loading): StiffenerPart<LocalBuckling> {
  const [flat, plates] = [panel.flats[index], panel.stiffeners[index]];
  const before = plateBuckling(flat, loading, relief);
  if (!hasEdgeStiffener(panel)) {
    const own = plates.map((plate) => plateBuckling(plate, loading, relief));
    return { panel, index, before, own, after: plateBuckling(panel.flats[index + 1], loading, relief) };
  }
  const k = plates.length === 1 ? lipFactor(plates[0].width / flat.width) : undefined;
  const own = plates.map((plate) => localBuckling(plate, relief * stress, relief * stress, loading, k));
  return { panel, index, before, own, after: undefined };
}

function criticalStress(part: StiffenerPart, all: readonly StiffenerPart[], { model, axial }: Loading): CriticalStress {
  const { panel } = part;
  if (panel.role === 'web') return foldCriticalStress(part, model);
  if (!hasEdgeStiffener(panel)) return grooveCriticalStress(part, model, axial);
  const other = all.find((each) => each !== part && each.panel.piece === panel.piece && hasEdgeStiffener(each.panel));
  return edgeCriticalStress(part, other, model);
}

export interface Settled {
  /** With the flats at full stress. */
  readonly first: readonly Distortion<LocalBuckling>[];
  readonly last: readonly Distortion<LocalBuckling>[];
}

const MOST_PASSES = 60;

/** 5.5.3.2 and 5.5.3.3: every compressed stiffener of the panels, iterated together until χd settles. */
export function settledStiffeners(panels: readonly Panel[], loading: Loading): Settled {
  const sites = panels
    .flatMap((panel) =>
      panel.stiffeners.map((_, index) => ({ panel, index, stress: stiffenerStress(panel, index, loading) })),
    )
    .filter(({ stress }) => stress > NO_STRESS);
  function pass(previous?: readonly Distortion[]): Distortion<LocalBuckling>[] {
    const relief = (at: number): number =>
      !previous || previous[at].critical.model === 'many grooves' ? 1 : previous[at].thinning;
    const parts = sites.map((site, at) => partAt(site, relief(at), loading));
    return parts.map((part, at) => distortion(part, criticalStress(part, parts, loading), sites[at].stress, loading));
  }
  const first = pass();
  if (first.every(({ thinning }) => thinning === 1)) return { first, last: first };
  let last = first;
  for (let count = 0; count < MOST_PASSES; count++) {
    const previous = last;
    last = pass(previous);
    if (last.every(({ chi }, at) => Math.abs(chi - previous[at].chi) < 1e-7)) return { first, last };
  }
  // (5.12) has a step at λd = 1.38, across which the iteration can swing for ever: keep the weaker side.
  const swings = [last];
  for (let count = 0; count < 3; count++) swings.push(pass(swings[count]));
  const weakest = (at: number): Distortion<LocalBuckling> =>
    swings.map((each) => each[at]).reduce((a, b) => (b.chi < a.chi ? b : a));
  return { first, last: last.map((_, at) => weakest(at)) };
}

/** 5.5.3.4.4: the stiffeners of a sheet's flange and web weaken each other. */
export function interacting(stiffeners: readonly Distortion[], loading: Loading): readonly Distortion[] {
  const weakest = (role: string): CriticalStress | undefined =>
    stiffeners
      .filter(({ part }) => part.panel.role === role)
      .map(({ critical }) => critical)
      .sort((a, b) => a.sigma - b.sigma)
      .at(0);
  const [groove, fold] = [weakest('flange'), weakest('web')];
  if (!groove || !fold) return stiffeners;
  const beta = fold.model === 'web' ? fold.beta : 1;
  return stiffeners.map(({ part, critical, stress }) => {
    const [flange, web] = part.panel.role === 'web' ? [groove.sigma, critical.sigma] : [critical.sigma, fold.sigma];
    const sigma = flange / (1 + ((beta * flange) / web) ** 4) ** 0.25;
    return { ...distortion(part, critical, stress, loading, sigma), interaction: { flange, web, beta } };
  });
}
