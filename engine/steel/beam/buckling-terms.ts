import {
  bucklingSum,
  reductionAt,
  type BucklingPlace,
  type CurveForm,
} from '../en1993/6.2-buckling/critical-factor.ts';
import { IMPERFECTION } from '../en1993/6.2-buckling/curves.ts';

/** The inverse of `reductionOn`: the greatest slenderness whose χ is no less than this. */
export function slendernessFor({ plateau, beta }: CurveForm, chi: number): number {
  const b = IMPERFECTION.b * chi;
  const c = 1 - chi + b * plateau;
  return Math.min((2 * c) / (b + Math.sqrt(b * b + 4 * beta * chi * (1 - chi) * c)), 1 / Math.sqrt(chi));
}

/**
 * The terms of `bucklingSum` at each place of one load case. Finding a critical factor is slow, but showing it to be
 * above a given value is quick; so the search asks what factor these terms need. The lists are refilled for each case.
 */
export interface Demands {
  readonly curve: CurveForm;
  readonly gammaM1: number;
  count: number;
  readonly spans: number[];
  /** The caller's own note of each place. */
  readonly places: number[];
  readonly buckling: number[];
  readonly lateral: number[];
}

const lists = { spans: [0], places: [0], buckling: [0.5], lateral: [0.5] };

/** All share their lists, so only the latest to be filled may be read. */
export function emptyDemands(curve: CurveForm, gammaM1: number): Demands {
  const { spans, places, buckling, lateral } = lists;
  return { curve, gammaM1, count: 0, spans, places, buckling, lateral };
}

/** The places of one span must follow each other. */
export function addDemand(demands: Demands, span: number, place: number, buckling: number, lateral: number): void {
  const index = demands.count++;
  demands.spans[index] = span;
  demands.places[index] = place;
  demands.buckling[index] = buckling;
  demands.lateral[index] = lateral;
}

/** The greatest buckling term in the span of that demand. */
export function peakOfSpan({ count, spans, buckling }: Demands, index: number): number {
  let peak = 0;
  for (let at = index; at >= 0 && spans[at] === spans[index]; at--) peak = Math.max(peak, buckling[at]);
  for (let at = index + 1; at < count && spans[at] === spans[index]; at++) peak = Math.max(peak, buckling[at]);
  return peak;
}

/** The least critical factor at which no place is above `bar`; Infinity where none would do. */
export function factorNeeded({ curve, gammaM1, count, spans, buckling, lateral }: Demands, bar: number): number {
  let needed = 0;
  let peak = 0;
  let chi = 0;
  for (let index = 0; index < count; index++) {
    const room = bar / gammaM1 - lateral[index];
    if (!(buckling[index] <= room)) return Infinity;
    if (buckling[index] > peak) peak = buckling[index];
    if (buckling[index] > chi * room) chi = buckling[index] / room;
    if (index + 1 < count && spans[index + 1] === spans[index]) continue;
    if (chi > 0) needed = Math.max(needed, 1 / (peak * slendernessFor(curve, chi) ** 2));
    peak = chi = 0;
  }
  return needed;
}

export interface WorstPlace extends BucklingPlace {
  readonly place: number;
}

export function worstPlace(demands: Demands, alphaCr: number): WorstPlace | undefined {
  const { curve, gammaM1, count, spans, places, buckling, lateral } = demands;
  let worst: WorstPlace | undefined;
  for (let from = 0, to = 0; from < count; from = to) {
    let peak = 0;
    for (; to < count && spans[to] === spans[from]; to++) peak = Math.max(peak, buckling[to]);
    const reduced = reductionAt(curve, alphaCr, peak);
    for (let index = from; index < to; index++) {
      const sum = bucklingSum(gammaM1, buckling[index], reduced.chi, lateral[index]);
      const utilisation = sum >= 0 ? sum : Infinity;
      if (worst && utilisation <= worst.utilisation) continue;
      const place = places[index];
      worst = {
        place,
        buckling: buckling[index],
        lateral: lateral[index],
        peak,
        alphaCr,
        reduction: reduced,
        utilisation,
      };
    }
  }
  return worst;
}
