import { beamFigure } from '../beam/figures.ts';
import { meshOf, type Layout } from '../beam/layout.ts';
import type { Dimension, Drawing, Figure, Material, Point, Shape } from '../figure.ts';
import type { Member } from './beam.ts';
import { depthAt } from './taper.ts';

export function simpleSpan(span: number): Layout {
  return { spans: [span], overhangLeft: 0, overhangRight: 0, joint: 'continuous', lap: 0 };
}

export function block(material: Material, left: number, bottom: number, width: number, height: number): Shape {
  const [right, top] = [left + width, bottom + height];
  const points: Point[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return { type: 'polygon', material, points };
}

function loadFigure({ beam }: Member): Figure {
  const bays = Math.ceil(beam.span / beam.topBraces - 1e-9);
  return beamFigure(meshOf(simpleSpan(beam.span), []), beam.loads, bays - 1, 0);
}

function elevation({ beam, size, taper }: Member, critical: number): Drawing {
  const { span, peak } = taper;
  const { hf } = size.section;
  const sign = beam.slopingEdge === 'top' ? 1 : -1;
  const stations = [...new Set([0, peak, span])];
  const edge = (x: number): Point => [x, sign * depthAt(taper, x)];
  const band = (material: Material, from: (h: number) => number, to: (h: number) => number): Shape => ({
    type: 'polygon',
    material,
    points: [
      ...stations.map((x): Point => [x, sign * from(depthAt(taper, x))]),
      ...stations.toReversed().map((x): Point => [x, sign * to(depthAt(taper, x))]),
    ],
  });
  const whole = band(
    hf === 0 ? 'timber' : 'plywood',
    () => 0,
    (h) => h,
  );
  const flanges =
    hf === 0
      ? []
      : [
          band(
            'timber',
            () => 0,
            () => hf,
          ),
          band(
            'timber',
            (h) => h - hf,
            (h) => h,
          ),
        ];
  const dimensions: Dimension[] = [
    { from: [0, 0], to: [span, 0], side: sign > 0 ? 'below' : 'above', symbol: 'l' },
    { from: [0, 0], to: edge(0), side: 'left', symbol: 'h_0' },
    { from: [peak, 0], to: edge(peak), side: 'right', symbol: 'h' },
    { from: edge(0), to: edge(critical), side: sign > 0 ? 'above' : 'below', symbol: 'x' },
  ];
  const cut: Shape = { type: 'axis', label: 'critical section', from: [critical, 0], to: edge(critical) };
  return { type: 'drawing', title: 'Elevation and critical section', shapes: [whole, ...flanges, cut], dimensions };
}

export function spanFigures(member: Member, critical: number): Figure[] {
  return [loadFigure(member), elevation(member, critical)];
}
