import type { Drawing } from '../figure.ts';
import { block } from './drawings.ts';
import type { Plyweb } from './plyweb-member.ts';

export function plywebDrawing({ size }: Plyweb): Drawing {
  const { layout, timberWidth, hf, sheet, h, section } = size;
  const half = timberWidth / 2;
  const webs = layout === 'I' ? [half] : [0, sheet + timberWidth];
  const boards =
    layout === 'I'
      ? [
          [0, half],
          [half + sheet, half],
        ]
      : [[sheet, timberWidth]];
  return {
    type: 'drawing',
    title: 'Section at the greatest depth',
    shapes: [
      ...boards.flatMap(([left, width]) => [0, h - hf].map((bottom) => block('timber', left, bottom, width, hf))),
      ...webs.map((left) => block('plywood', left, 0, sheet, h)),
    ],
    dimensions: [
      { from: [0, 0], to: [section.b, 0], side: 'below', symbol: 'b' },
      { from: [0, 0], to: [0, h], side: 'left', symbol: 'h' },
      { from: [section.b, h - hf], to: [section.b, h], side: 'right', symbol: 'h_f' },
    ],
  };
}
