import type { Strip } from '../../section/strips.ts';
import type { Distortion } from './distortional.ts';
import { plateBuckling, type Loading, type LocalBuckling } from './local-buckling.ts';
import { headStrips, stripsBetween, tailStrips, type Extent } from './plate-strips.ts';
import { platesOf, type Panel } from './plates.ts';
import { sheetWeb, type SheetWeb } from './sheet-web.ts';
import { settledStiffeners } from './stiffener-iteration.ts';
import { partStrips } from './stiffener.ts';

/** What local and distortional buckling leave of some flanges and webs. */
export interface Reduction {
  readonly panels: readonly Panel[];
  /** Every plate at full stress, but for the flats of a sheet's web in bending, which are in `webs`. */
  readonly plates: readonly LocalBuckling[];
  readonly webs: readonly SheetWeb[];
  /** The stiffeners before any iteration, and as finally taken. */
  readonly firstPass: readonly Distortion<LocalBuckling>[];
  readonly stiffeners: readonly Distortion[];
}

export function reducedPanels(panels: readonly Panel[], loading: Loading): Reduction {
  const { first, last } = settledStiffeners(panels, loading);
  const inStiffeners = first.flatMap(({ part }) => part.own);
  const plates = panels
    .flatMap(platesOf)
    .map((plate) => inStiffeners.find((each) => each.plate === plate) ?? plateBuckling(plate, loading));
  return { panels, plates, webs: [], firstPass: first, stiffeners: last };
}

export function reducedSheetWebs(panels: readonly Panel[], loading: Loading, ec: number): Reduction {
  const webs = panels.map((panel) => sheetWeb(panel, loading, ec));
  return {
    panels: webs.map(({ panel }) => panel),
    plates: webs.flatMap(({ panel }) => panel.stiffeners.flat()).map((plate) => plateBuckling(plate, loading)),
    webs,
    firstPass: [],
    stiffeners: webs.flatMap(({ stiffener }) => stiffener ?? []),
  };
}

export function merged(reductions: readonly Reduction[]): Reduction {
  return {
    panels: reductions.flatMap(({ panels }) => panels),
    plates: reductions.flatMap(({ plates }) => plates),
    webs: reductions.flatMap(({ webs }) => webs),
    firstPass: reductions.flatMap(({ firstPass }) => firstPass),
    stiffeners: reductions.flatMap(({ stiffeners }) => stiffeners),
  };
}

export function grossStrips(panels: readonly Panel[], t: number): Strip[] {
  return panels.flatMap(platesOf).flatMap((plate) => stripsBetween(plate, 0, plate.width, t));
}

/** The effective section: each stiffener at its reduced thickness, and the other effective parts at the full one. */
export function effectiveStrips({ plates, webs, stiffeners }: Reduction, t: number): Strip[] {
  const parts = stiffeners.map(({ part }) => part);
  const remainder = (extent: Extent): Strip[] => {
    const { plate } = extent;
    if (parts.some(({ own }) => own.some((each) => each.plate === plate))) return [];
    return [
      ...(parts.some(({ after }) => after?.plate === plate) ? [] : headStrips(extent, t)),
      ...(parts.some(({ before }) => before.plate === plate) ? [] : tailStrips(extent, t)),
    ];
  };
  return [
    ...[...plates, ...webs.flatMap(({ flats }) => flats)].flatMap(remainder),
    ...stiffeners.flatMap(({ part, tRed }) => (tRed > 0 ? partStrips(part, tRed) : [])),
  ];
}

/** The greatest λe / λe0 of 6.1.3 and 6.1.4.1. */
export function slendernessRatio({ plates, webs, stiffeners }: Reduction): number {
  return Math.max(
    ...[...plates, ...webs.flatMap(({ flats }) => flats)].map(({ ratio }) => ratio),
    ...stiffeners.map(({ lambda }) => lambda / 0.65),
  );
}
