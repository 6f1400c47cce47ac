import type { Dimension, Drawing, Point, Shape } from '../../figure.ts';
import { isAboutY, type EffectiveSection, type Side } from '../en1993/5-effective-section/effective.ts';
import { grossStrips } from '../en1993/5-effective-section/reduction.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { webRun, type HatProfile, type Profile, type SheetProfile } from '../profile.ts';
import { centreLinesOf } from '../section/gross.ts';
import type { Strip } from '../section/strips.ts';

const across = (symbol: string, from: number, to: number, z: number, side: 'above' | 'below'): Dimension => ({
  ...{ symbol, side },
  from: [from, z],
  to: [to, z],
});

const upright = (symbol: string, from: number, to: number, y: number, side: 'left' | 'right'): Dimension => ({
  ...{ symbol, side },
  from: [y, from],
  to: [y, to],
});

function sheetDimensions(sheet: SheetProfile): Dimension[] {
  const { h, b1, b2, t, pitch } = sheet;
  const foot = b1 / 2 + webRun(sheet);
  return [
    upright('h', -t / 2, h - t / 2, -foot, 'left'),
    across('b_1', -b1 / 2, b1 / 2, h - t, 'above'),
    across('b_2', foot, foot + b2, 0, 'below'),
    across('pitch', -foot, pitch - foot, 0, 'below'),
  ];
}

function hatDimensions({ h, b1, b2, c2, t, inverted }: HatProfile, edge: number): Dimension[] {
  const [crown, brim] = inverted ? [-t / 2, h - t / 2] : [h - t / 2, -t / 2];
  const tip = edge + (c2 > 0 ? t / 2 : 0);
  return [
    upright('h', crown, brim, -tip, 'left'),
    across('b_1', -b1 / 2, b1 / 2, crown, inverted ? 'below' : 'above'),
    across('b_2', tip - b2, tip, brim, inverted ? 'above' : 'below'),
    ...(c2 > 0 ? [upright('c', brim, brim + (inverted ? -c2 : c2), tip, 'right')] : []),
  ];
}

function singleWebDimensions(profile: Profile): Dimension[] {
  const { shape, h, b1, b2, c1, c2, d, t } = profile;
  const [top, bottom, back] = [h - t / 2, -t / 2, shape === '2C' ? 0 : -t / 2];
  const [root, tip] = shape === 'Z' ? [t / 2, t / 2 - b2] : [back, back + b2];
  const dimensions = [
    upright('h', bottom, top, shape === '2C' ? -Math.max(b1, b2) : back, 'left'),
    across('b_1', back, back + b1, top, 'above'),
    across('b_2', root, tip, bottom, 'below'),
  ];
  if (c1 > 0) dimensions.push(upright('c_1', top - c1, top, back + b1, 'right'));
  if (c2 > 0) dimensions.push(upright('c_2', bottom, bottom + c2, tip, shape === 'Z' ? 'left' : 'right'));
  if (c1 > 0 && d > 0) dimensions.push(across('d', back + b1 - d, back + b1, top - c1, 'above'));
  if (profile.shape !== 'Sigma') return dimensions;
  const fold = top - profile.webOuter;
  return [
    ...dimensions,
    upright('', fold, top, back, 'left'),
    upright('', fold - profile.webSlope, fold, back, 'left'),
    across('', 0, profile.webOffset, bottom + profile.webOuter + profile.webSlope, 'below'),
  ];
}

function dimensionsOf(profile: Profile, lines: readonly Point[][]): Dimension[] {
  if (profile.shape === 'sheet') return sheetDimensions(profile);
  if (profile.shape !== 'hat') return singleWebDimensions(profile);
  return hatDimensions(profile, Math.max(...lines[0].map(([y]) => y)));
}

/** As the catalogue gives it; of a sheet, one pitch. */
export function profileDrawing({ profile, gross }: SteelSection): Drawing {
  const lines = centreLinesOf(profile);
  const [y, z] = gross.centroid;
  const markers: Shape[] = [
    { type: 'marker', label: 'centroid', at: [y, z] },
    { type: 'marker', label: 'shear centre', at: [y + gross.ys, z + gross.zs] },
  ];
  return {
    type: 'drawing',
    title: `${profile.name}, t = ${profile.t}, r = ${profile.r}`,
    shapes: [
      ...lines.map((points): Shape => ({ type: 'strip', material: 'steel', points, thickness: profile.t })),
      ...(profile.shape === 'sheet' ? [] : markers),
    ],
    dimensions: dimensionsOf(profile, lines),
  };
}

/** The strips that count, laid over the whole of the sharp-cornered section, which shows where they are missing. */
export function effectiveDrawing(
  { model, t }: SteelSection,
  { strips, centroid, fullyEffective }: EffectiveSection,
  side: Side | undefined,
  title: string,
): Drawing {
  const whole = grossStrips(model.panels, t);
  const drawn = ({ from, to }: Strip, material: 'steel' | 'thinned' | 'ineffective'): Shape => ({
    ...{ type: 'strip', material, thickness: t },
    points: [from, to],
  });
  const range = (axis: number): number[] => {
    const values = whole.flatMap(({ from, to }) => [from[axis], to[axis]]);
    return [Math.min(...values), Math.max(...values)];
  };
  const [[left, right], [low, high], [y, z]] = [range(0), range(1), centroid];
  const margin = 0.08 * Math.min(right - left, high - low);
  const aboutY = side !== undefined && isAboutY(side);
  const [from, to]: Point[] = aboutY
    ? [
        [left - margin, z],
        [right + margin, z],
      ]
    : [
        [y, low - margin],
        [y, high + margin],
      ];
  const depths = aboutY
    ? [upright('', z, high, right, 'right'), upright('', low, z, right, 'right')]
    : [across('', left, y, low, 'below'), across('', y, right, low, 'below')];
  return {
    type: 'drawing',
    title,
    shapes: [
      ...(fullyEffective ? [] : whole.map((strip) => drawn(strip, 'ineffective'))),
      ...strips.map((strip) => drawn(strip, strip.thickness < t ? 'thinned' : 'steel')),
      side ? { type: 'axis', label: 'neutral axis', from, to } : { type: 'marker', label: 'centroid', at: centroid },
    ],
    dimensions: side ? depths : [],
  };
}
