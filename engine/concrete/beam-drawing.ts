import type { Drawing, Point, Shape } from '../figure.ts';
import type { Bars } from './bars.ts';
import { barSpacing, type RcSection } from './section.ts';
import type { CrackedSection } from './service-stress.ts';

export function sectionDrawing(section: RcSection, bars: Bars, d: number, cracked: CrackedSection): Drawing {
  const { b, h } = section;
  const spacing = barSpacing(section, bars);
  const first = (b - spacing * (bars.count - 1)) / 2;
  const circles = Array.from({ length: bars.count }, (_, index): Shape => {
    return { type: 'circle', material: 'steel', centre: [first + index * spacing, h - d], diameter: bars.diameter };
  });
  const corners: Point[] = [
    [0, 0],
    [b, 0],
    [b, h],
    [0, h],
  ];
  return {
    type: 'drawing',
    title: 'Cracked section in service',
    shapes: [
      { type: 'polygon', material: 'concrete', points: corners },
      ...circles,
      { type: 'axis', label: 'neutral axis', from: [0, h - cracked.x], to: [b, h - cracked.x] },
    ],
    dimensions: [
      { from: corners[0], to: corners[1], side: 'below', symbol: 'b' },
      { from: corners[0], to: corners[3], side: 'left', symbol: 'h' },
      { from: [0, h - d], to: corners[3], side: 'left', symbol: 'd' },
    ],
  };
}
