import type { Worksheet } from '../worksheet.ts';
import { secondMoment, type Section } from './section.ts';
import { depthAt, momentAt, shearAt, worstPlace, type Taper } from './taper.ts';

export interface Stiffness {
  readonly section: Section;
  readonly E: number;
  /** Acts on the web between the flanges' centres; it includes the shape factor of a rectangle. */
  readonly G: number;
}

/** The factors for taper and for shear in Pinchuk's (2.5) and (2.14). */
export interface GableFactors {
  readonly k: number;
  readonly c: number;
}

export function rectangleFactors({ h0, h }: Taper): GableFactors {
  return { k: 0.15 + (0.85 * h0) / h, c: 15.4 + (3.8 * h0) / h };
}

export function writeRectangleFactors(sheet: Worksheet, factors: GableFactors): void {
  sheet.derived('k', factors.k, '', '0.15 + 0.85 * {h_0} / {h}', { meaning: 'For the taper' });
  sheet.derived('c', factors.c, '', '15.4 + 3.8 * {h_0} / {h}', { meaning: 'For shear' });
}

/** SNiP II-25-80 Annex 4, Table 3. */
export function flangedFactors({ h0, h }: Taper, { b, hf, web }: Section): GableFactors {
  return { k: 0.4 + (0.6 * h0) / h, c: ((45.3 - (6.9 * h0) / h) * 2 * b * hf) / (web * (h - hf)) };
}

export function writeFlangedFactors(sheet: Worksheet, factors: GableFactors): void {
  sheet.derived('k', factors.k, '', '0.4 + 0.6 * {h_0} / {h}', { meaning: 'For the taper', unconfirmed: true });
  const formula = '(45.3 - 6.9 * {h_0} / {h}) * 2 * {b} * {h_f} / ({δ} * ({h} - {h_f}))';
  sheet.derived('c', factors.c, '', formula, { meaning: 'For shear', unconfirmed: true });
}

/** From bending alone, at a constant depth h. */
export function prismaticDeflection(section: Section, E: number, h: number, span: number, q: number): number {
  return (5 * q * span * span * span * span) / (384 * E * secondMoment(section, h));
}

export function gableDeflection({ section, E }: Stiffness, taper: Taper, { k, c }: GableFactors, q: number): number {
  const { h, span } = taper;
  return (prismaticDeflection(section, E, h, span, q) * (1 + c * (h / span) ** 2)) / k;
}

const GAUSS_POINTS = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const GAUSS_WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

/** The work, under a unit uniform load, of a unit reaction at `support` on a stretch without a kink. */
function work({ section, E, G }: Stiffness, taper: Taper, support: number, from: number, to: number): number {
  const half = (to - from) / 2;
  let sum = 0;
  for (let index = 0; index < 2 * GAUSS_POINTS.length; index++) {
    const x = from + half * (1 + (index & 1 ? 1 : -1) * GAUSS_POINTS[index >> 1]);
    const h = depthAt(taper, x);
    const bending = (momentAt(1, taper.span, x) * (x - support)) / (E * secondMoment(section, h));
    const shear = shearAt(1, taper.span, x) / (G * section.web * (h - section.hf));
    sum += GAUSS_WEIGHTS[index >> 1] * (bending + shear);
  }
  return sum * half;
}

function workTo(stiffness: Stiffness, taper: Taper, support: number, x: number): number {
  const { peak } = taper;
  if ((peak - support) * (x - peak) <= 0) return work(stiffness, taper, support, support, x);
  return work(stiffness, taper, support, support, peak) + work(stiffness, taper, support, peak, x);
}

/** By virtual work, with bending and shear. */
export function deflectionAt(stiffness: Stiffness, taper: Taper, q: number, x: number): number {
  const share = x / taper.span;
  return q * ((1 - share) * workTo(stiffness, taper, 0, x) + share * workTo(stiffness, taper, taper.span, x));
}

export function deepestPlace(stiffness: Stiffness, taper: Taper): number {
  const { form, span } = taper;
  return form === 'gable' ? span / 2 : worstPlace((x) => deflectionAt(stiffness, taper, 1, x), span / 4, span / 2);
}
