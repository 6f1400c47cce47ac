import type { Dimension, Drawing, Material, Point, Shape } from '../../figure.ts';
import { isMechanical, type Fastener } from '../en1993/8-joints/fastener.ts';
import type { FilletResistance } from '../en1993/8-joints/fillet-welds.ts';
import type { Joint } from '../en1993/8-joints/joint.ts';
import type { Group } from './group.ts';
import { jointLength, positionsOf, rowWidth } from './layout.ts';

function rectangle(material: Material, [left, bottom]: Point, [right, top]: Point): Shape {
  return {
    type: 'polygon',
    material,
    points: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
  };
}

function fastenerShapes(fastener: Fastener, [x, y]: Point): Shape[] {
  const { d } = fastener;
  const circle = (at: number): Shape => ({ type: 'circle', material: 'fastener', centre: [at, y], diameter: d });
  const half = fastener.type === 'arc_spot' ? fastener.Lw / 2 : 0;
  if (half === 0) return [circle(x)];
  return [circle(x - half), circle(x + half), rectangle('fastener', [x - half, y - d / 2], [x + half, y + d / 2])];
}

/** The connected part ends on the left and runs on to the right. */
export function groupPlan({ fastener, layout }: Group, { part }: Joint): Drawing {
  const { e1, e2, p1, p2, rows, across } = layout;
  const outer = rowWidth(layout) / 2;
  const bottom = -outer - e2;
  const top = part.b === undefined ? outer + e2 : bottom + part.b;
  const right = jointLength(layout) + 2 * e1;
  const dimensions: Dimension[] = [
    { from: [-e1, bottom], to: [0, -outer], side: 'below', symbol: 'e_1' },
    { from: [-e1, bottom], to: [0, -outer], side: 'left', symbol: 'e_2' },
  ];
  if (rows > 1) dimensions.push({ from: [0, outer], to: [p1, outer], side: 'above', symbol: 'p_1' });
  if (across > 1) dimensions.push({ from: [0, -outer], to: [0, p2 - outer], side: 'left', symbol: 'p_2' });
  if (part.b !== undefined) dimensions.push({ from: [right, bottom], to: [right, top], side: 'right', symbol: 'b' });
  const fasteners = positionsOf(layout).flatMap((position) => fastenerShapes(fastener, position));
  const shapes = [rectangle('steel', [-e1, bottom], [right, top]), ...fasteners];
  return { type: 'drawing', title: 'Plan of the joint', shapes, dimensions };
}

export function groupSection({ fastener, layout }: Group, { part, support, sheets }: Joint): Drawing {
  const { e1, p1, rows } = layout;
  const length = jointLength(layout);
  const top = sheets * part.t;
  const half = (fastener.d + (fastener.type === 'arc_spot' ? fastener.Lw : 0)) / 2;
  const [below, above] = isMechanical(fastener) ? [-support.t - half, top + half] : [-support.t / 2, top];
  const shapes = [
    rectangle('steel', [-2 * e1, -support.t], [length + e1, 0]),
    ...Array.from({ length: sheets }, (_, i) =>
      rectangle('steel', [-e1, i * part.t], [length + 2 * e1, (i + 1) * part.t]),
    ),
    ...Array.from({ length: rows }, (_, row) =>
      rectangle('fastener', [row * p1 - half, below], [row * p1 + half, above]),
    ),
  ];
  const dimensions: Dimension[] = [
    { from: [length + 2 * e1, 0], to: [length + 2 * e1, part.t], side: 'right', symbol: 't_p' },
    { from: [-2 * e1, -support.t], to: [-2 * e1, 0], side: 'left', symbol: 't_sup' },
  ];
  return { type: 'drawing', title: 'Section along the joint, connected part on top', shapes, dimensions };
}

export function filletPlan({ side, end, b }: FilletResistance): Drawing {
  const leg = b / 25;
  const right = side + b / 2;
  const shapes = [rectangle('steel', [0, 0], [right, b])];
  const dimensions: Dimension[] = [{ from: [right, 0], to: [right, b], side: 'right', symbol: 'b' }];
  if (side > 0) {
    shapes.push(rectangle('fastener', [0, -leg], [side, 0]), rectangle('fastener', [0, b], [side, b + leg]));
    dimensions.push({ from: [0, b], to: [side, b], side: 'above', symbol: 'L_w,s' });
  }
  if (end > 0) {
    shapes.push(rectangle('fastener', [-leg, (b - end) / 2], [0, (b + end) / 2]));
    dimensions.push({ from: [0, (b - end) / 2], to: [0, (b + end) / 2], side: 'left', symbol: 'L_w,e' });
  }
  return { type: 'drawing', title: 'Plan of the welds', shapes, dimensions };
}
