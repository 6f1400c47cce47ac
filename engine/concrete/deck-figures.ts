import type { Drawing, Plot, Point, Shape } from '../figure.ts';
import type { ConcreteDeck } from './concrete-deck.ts';
import { momentAt, type DeckAnalysis } from './deck.ts';

const PLOT_INTERVALS = 40;

const MOST_CURVES = 5;

export function deckDrawing({ spacing, b, h, flangeThickness, ribs }: ConcreteDeck): Drawing {
  const shapes = ribs.flatMap((_, index): Shape[] => {
    const outline = (width: number, depth: number): Shape => ({
      type: 'polygon',
      material: 'concrete',
      points: [
        [index * spacing - width / 2, -depth / 2],
        [index * spacing + width / 2, -depth / 2],
        [index * spacing + width / 2, depth / 2],
        [index * spacing - width / 2, depth / 2],
      ],
    });
    const number: Shape = { type: 'marker', label: `${index + 1}`, at: [index * spacing, h / 2] };
    return [outline(spacing, flangeThickness), outline(b, h), number];
  });
  return {
    type: 'drawing',
    title: 'Ribs, with flanges hinged midway',
    shapes,
    dimensions: [
      { from: [0, -h / 2], to: [spacing, -h / 2], side: 'below', symbol: 's' },
      { from: [0, -h / 2], to: [0, h / 2], side: 'left', symbol: 'h' },
    ],
  };
}

export function ribMomentPlot(span: number, { ribs }: DeckAnalysis): Plot {
  const series = ribs
    .map((rib, index) => ({ ...rib, index }))
    .sort((a, b) => Math.max(b.sagging, b.hogging) - Math.max(a.sagging, a.hogging))
    .slice(0, MOST_CURVES)
    .sort((a, b) => a.index - b.index)
    .map(({ momentSeries, index }) => ({
      label: `rib ${index + 1}`,
      points: Array.from({ length: PLOT_INTERVALS + 1 }, (_, step): Point => {
        return [(span * step) / PLOT_INTERVALS, momentAt(momentSeries, step / PLOT_INTERVALS)];
      }),
    }));
  return {
    type: 'plot',
    title: ribs.length > MOST_CURVES ? 'Moments in the most stressed ribs' : 'Moments in the ribs',
    x: { label: 'Position', unit: 'mm' },
    y: { label: 'Moment', unit: 'Nmm', downward: true },
    series,
  };
}
