import { shareOf } from '../../beam/buckling/foundation.ts';
import { peakMoment, vertexOf } from '../../beam/buckling/pieces.ts';
import { peakSharedMoment } from '../../beam/buckling/shared-moment.ts';
import { lineLoadOn, momentAfter, momentAt, shearAt, type Diagram } from '../../beam/diagram.ts';
import { scratchList } from '../../beam/zeros.ts';
import { addTerms, type BucklingTerms } from '../beam/buckling-terms.ts';
import {
  lateralMoment,
  MOMENT_AT_END,
  MOMENT_WITHIN,
  springParameter,
  type MomentRow,
} from '../en1993/10.1-purlins/lateral-moment.ts';
import type { FlangeModel } from './flange-model.ts';

/** One case on one purlin. */
export interface LoadedFlange {
  readonly model: FlangeModel;
  readonly diagram: Diagram;
  /** Of the axial force, if that is a compression. */
  readonly axialStress: number;
}

/** The terms of EN 1993-1-3 (10.7) wherever the free flange is compressed, and where each applies. */
export interface FlangePlaces {
  readonly terms: BucklingTerms;
  readonly segments: number[];
  readonly distances: number[];
  /** The rows of Table 10.1; none where the flange was modelled. */
  readonly rows: MomentRow[];
}

const segmentList = [0];
const distanceList = scratchList();

/** Every set of places shares the same lists, so only the latest one to be filled may be read. */
export function emptyPlaces(terms: BucklingTerms): FlangePlaces {
  return { terms, segments: segmentList, distances: distanceList, rows: [] };
}

/** Below this, in N/mm², a compression is the rounding of a moment that is zero. */
const NO_STRESS = 1e-6;

/** Table 10.1 gives two moments: one at a bar or an inner support, and one between them. A pin has none. */
export function fillTabulated(places: FlangePlaces, { model, diagram, axialStress }: LoadedFlange): void {
  const { piece, purlin, foundation } = model;
  const { bays, segments } = piece.mesh;
  const { terms } = places;
  terms.count = 0;
  for (let index = 0; index < bays.length; index++) {
    const { first, end, length: La } = bays[index];
    const continuousEnds = Number(index > 0) + Number(index < bays.length - 1);
    const R = springParameter(foundation.K, La, foundation.EI);
    const qh = shareOf(lineLoadOn(diagram, first), purlin.kh);
    for (let segment = first; segment < end; segment++) {
      const { length } = segments[segment];
      for (let station = 0; station < 3; station++) {
        const s = station === 0 ? 0 : station === 1 ? length : vertexOf(diagram, segment, length);
        const stress = axialStress - momentAt(diagram, segment, s) / purlin.Weff;
        const isPinned = (segment === 0 && s === 0) || (segment === segments.length - 1 && s === length);
        if (stress < NO_STRESS || isPinned) continue;
        const isEnd =
          station === 0
            ? segment === first && index > 0
            : station === 1 && segment === end - 1 && end < segments.length;
        const row = (isEnd ? MOMENT_AT_END : MOMENT_WITHIN)[continuousEnds];
        const place = terms.count;
        places.segments[place] = segment;
        places.distances[place] = s;
        places.rows[place] = row;
        const lateral = lateralMoment(row, qh, La, R) / purlin.Wfz;
        addTerms(terms, piece.origins[segment].bay, place, stress / purlin.fyb, lateral / purlin.fyb);
      }
    }
  }
}

/** Stations in each length between bars or supports, and in each finite element. */
const PER_LENGTH = 12;
const PER_ELEMENT = 6;

/** The lateral moments of the flange as a beam on an elastic foundation. */
export function fillModelled(places: FlangePlaces, { model, diagram, axialStress }: LoadedFlange): void {
  const { piece, purlin, bar, elementLength } = model;
  const { bays, segments } = piece.mesh;
  const { terms } = places;
  const perMfz = 1 / purlin.Wfz;
  const perMy = 1 / purlin.Weff;
  let isBent = false;
  terms.count = 0;
  if (places.rows.length > 0) places.rows.length = 0;
  for (let segment = 0; segment < segments.length; segment++) {
    const { start, length, bay } = segments[segment];
    if (axialStress + peakMoment(diagram, segment, length, -1) * perMy < NO_STRESS) continue;
    if (!isBent) bar.bend(diagram, purlin.kh);
    isBent = true;
    const span = piece.origins[segment].bay;
    const sections = piece.sectionsAt(segment, 0);
    const fading = (piece.sectionsAt(segment, length) - sections) / length;
    const M = momentAt(diagram, segment, 0);
    const V = shearAt(diagram, segment, 0);
    const q = lineLoadOn(diagram, segment);
    const steps = Math.ceil(length * Math.max(PER_LENGTH / bays[bay].length, PER_ELEMENT / elementLength) - 1e-6) || 1;
    const step = length / steps;
    for (let station = 0; station <= steps + 1; station++) {
      const s = station > steps ? vertexOf(diagram, segment, length) : station * step;
      const stress = axialStress - momentAfter(M, V, q, s) * perMy;
      if (stress < NO_STRESS) continue;
      const place = terms.count;
      places.segments[place] = segment;
      places.distances[place] = s;
      const share = 1 / ((sections + fading * s) * purlin.fyb);
      addTerms(terms, span, place, stress * share, Math.abs(bar.momentAt(start + s)) * perMfz * share);
    }
  }
}

const lateralLoads = scratchList();

/**
 * One place in each span that is at least as bad as all those of `fillModelled`: its greatest stress with a bound on its
 * lateral moment. That clears most cases without a solution of their own. It holds only for line loads.
 */
export function fillBounded(terms: BucklingTerms, { model, diagram, axialStress }: LoadedFlange): void {
  const { piece, purlin, influence } = model;
  const { spanStarts, mesh } = piece;
  const count = spanStarts.length;
  terms.count = 0;
  for (let span = 0; span < count; span++)
    lateralLoads[span] = Math.abs(shareOf(lineLoadOn(diagram, spanStarts[span]), purlin.kh));
  for (let span = 0; span < count; span++) {
    const end = span + 1 < count ? spanStarts[span + 1] : mesh.segments.length;
    let My = 0;
    for (let segment = spanStarts[span]; segment < end; segment++)
      My = Math.max(My, peakSharedMoment(piece, diagram, segment, -1));
    const stress = axialStress + My / purlin.Weff;
    if (stress === 0) continue;
    let Mfz = 0;
    for (let loaded = 0; loaded < count; loaded++) Mfz += influence[span * count + loaded] * lateralLoads[loaded];
    addTerms(terms, span, span, stress / purlin.fyb, Mfz / (purlin.Wfz * purlin.fyb));
  }
}
