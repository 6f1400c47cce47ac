import type { Worksheet } from '../worksheet.ts';
import type { Bars } from './bars.ts';
import type { Concrete } from './material.ts';

/** A rectangle with one layer of ribbed bars at its tension face. */
export interface RcSection {
  readonly b: number;
  readonly h: number;
  /** To the main bars, below and at the sides. */
  readonly cover: number;
  readonly concrete: Concrete;
  readonly fyk: number;
}

export function effectiveDepth({ h, cover }: RcSection, { diameter }: Bars): number {
  return h - cover - diameter / 2;
}

export function writeRcSection(sheet: Worksheet, { b, h, cover }: RcSection, bars: Bars, d: number): void {
  sheet.given('b', b, 'mm', 'Width');
  sheet.given('h', h, 'mm', 'Depth');
  sheet.given('c', cover, 'mm', 'Cover to the main bars');
  sheet.given('n', bars.count, '', 'Number of bars');
  sheet.given('φ', bars.diameter, 'mm', 'Bar diameter');
  sheet.derived('A_s', bars.area, 'mm2', '{n} * pi * {φ}^2 / 4');
  sheet.derived('d', d, 'mm', '{h} - {c} - {φ} / 2', 'Effective depth');
}

/** Centre to centre. A single bar serves the whole width. */
export function barSpacing({ b, cover }: RcSection, { count, diameter }: Bars): number {
  return count === 1 ? b : (b - 2 * cover - diameter) / (count - 1);
}
