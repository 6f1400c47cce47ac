import { scratchList } from '../../beam/zeros.ts';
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
export interface BucklingTerms {
  readonly curve: CurveForm;
  readonly gammaM1: number;
  count: number;
  readonly spans: number[];
  /** A number by which the caller knows each place. */
  readonly places: number[];
  readonly buckling: number[];
  readonly lateral: number[];
}

const lists = { spans: [0], places: [0], buckling: scratchList(), lateral: scratchList() };

/** Every set of terms shares the same lists, so only the latest one to be filled may be read. */
export function emptyTerms(curve: CurveForm, gammaM1: number): BucklingTerms {
  const { spans, places, buckling, lateral } = lists;
  return { curve, gammaM1, count: 0, spans, places, buckling, lateral };
}

/** The places of one span must follow each other. */
export function addTerms(terms: BucklingTerms, span: number, place: number, buckling: number, lateral: number): void {
  const index = terms.count++;
  terms.spans[index] = span;
  terms.places[index] = place;
  terms.buckling[index] = buckling;
  terms.lateral[index] = lateral;
}

/** The greatest buckling term in the span of the place with that index. */
export function peakOfSpan({ count, spans, buckling }: BucklingTerms, index: number): number {
  let peak = 0;
  for (let at = index; at >= 0 && spans[at] === spans[index]; at--) peak = Math.max(peak, buckling[at]);
  for (let at = index + 1; at < count && spans[at] === spans[index]; at++) peak = Math.max(peak, buckling[at]);
  return peak;
}

/** The least critical factor at which no place is above `limit`; Infinity where none would do. */
export function factorNeeded(
  { curve, gammaM1, count, spans, buckling, lateral }: BucklingTerms,
  limit: number,
): number {
  let needed = 0;
  let peak = 0;
  let chi = 0;
  for (let index = 0; index < count; index++) {
    const room = limit / gammaM1 - lateral[index];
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

export function worstPlace(terms: BucklingTerms, alphaCr: number): WorstPlace | undefined {
  const { curve, gammaM1, count, spans, places, buckling, lateral } = terms;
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
