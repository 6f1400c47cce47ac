import type { Drawing } from '../engine/figure.ts';
import { symbolMarkup } from './formula.ts';
import { markup, type Content, type Markup } from './html.ts';
import { bySeries } from './names.ts';
import { grouped, unitLabel } from './numbers.ts';
import { evenRuns } from './runs.ts';
import { extent } from './svg/canvas.ts';
import { drawingFigure } from './svg/drawing.ts';

interface Property {
  readonly symbol: string;
  readonly value: number;
  readonly unit: string;
}

export interface ProfileCard {
  readonly name: string;
  readonly drawing: Drawing;
  readonly properties: readonly Property[];
}

const PROPERTIES_ACROSS_A_PAGE = 13;
/** Keeps the page printable when a file has many catalogues. */
const MOST_DRAWINGS = 600;
const MOST_DECIMALS = 5;

/** Makers give areas, moduli and second moments in powers of a centimetre. */
function inCentimetres(property: Property): Property {
  const power = /^mm(\d)/.exec(property.unit)?.[1];
  return power
    ? { ...property, value: property.value / 10 ** Number(power), unit: `c${property.unit.slice(1)}` }
    : property;
}

/** For a column whose points line up: four figures of its greatest value, and three of its least. */
function decimalsOf(values: readonly number[]): number {
  const [least, greatest] = extent(values.map((value) => Math.floor(Math.log10(Math.abs(value)))));
  const wanted = Math.min(Math.max(3 - greatest, 2 - least), MOST_DECIMALS);
  let decimals = 0;
  while (decimals < wanted && values.some((value) => Math.abs(Number(value.toFixed(decimals)) - value) > 1e-9))
    decimals++;
  return decimals;
}

/** The cards all have the same properties. */
function propertyTables(cards: readonly ProfileCard[]): Markup[] {
  const rows = cards.map(({ name, properties }) => ({ name, values: properties.map(inCentimetres) }));
  const [{ values: headings }] = rows;
  const decimals = headings.map((_, at) => decimalsOf(rows.map(({ values }) => values[at].value)));
  return evenRuns([...headings.keys()], PROPERTIES_ACROSS_A_PAGE).map(
    (run) => markup`<table class="loads">
      <thead><tr><th>Profile</th>${run.map(
        (at) =>
          markup`<th class="number">${symbolMarkup(headings[at].symbol)}<br><span class="note">${unitLabel(headings[at].unit)}</span></th>`,
      )}</tr></thead>
      <tbody>${rows.map(
        ({ name, values }) =>
          markup`<tr><td class="own">${name}${run.map((at) => markup`<td>${grouped(values[at].value, decimals[at])}`)}`,
      )}</tbody>
    </table>`,
  );
}

export function profilesSection(unsorted: readonly ProfileCard[]): Content {
  const cards = bySeries(unsorted);
  const keys = cards.map(({ properties }) => properties.map(({ symbol, unit }) => symbol + unit).join());
  // A profile that is tabled in several grades is drawn once.
  const drawings = [...new Map(cards.map(({ drawing }) => [JSON.stringify(drawing), drawing])).values()];
  return (
    cards.length > 0 &&
    markup`<section class="new-page">
      <h2>Section properties</h2>
      <p class="note">Of the core thickness. Effective values are at the yield strength shown, with the side named in compression.
        Any channels back to back are given as one section, which needs close fastening.
      Axis y runs along the flanges and z across them. Where they are not the principal axes, u and v are, turned by α.
      I<sub>t</sub> and I<sub>w</sub> are the torsion and warping constants, and y<sub>0</sub> and z<sub>0</sub> place the shear centre from the centroid.</p>
      ${[...new Set(keys)].map((key) => propertyTables(cards.filter((_, index) => keys[index] === key)))}
      <h2>Profiles</h2>
      <div class="figures quarters">${drawings.slice(0, MOST_DRAWINGS).map((drawing) => drawingFigure(drawing, 'quarter'))}</div>
      ${drawings.length > MOST_DRAWINGS && markup`<p class="note">The first ${MOST_DRAWINGS} of ${drawings.length} profiles are drawn.</p>`}
    </section>`
  );
}
