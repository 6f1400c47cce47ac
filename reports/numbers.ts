import type { Unit } from '../engine/check.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const superscript = (exponent: number): string =>
  String(exponent).replace(/./g, (digit) => (digit === '-' ? '⁻' : SUPERSCRIPTS[Number(digit)]));

/** Very large and very small values go by powers of a thousand. */
export function significant(value: number, figures = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'undefined' : `${value < 0 ? '−' : ''}∞`;
  const size = Math.abs(Number(value.toPrecision(figures)));
  const sign = value < 0 && size > 0 ? '−' : '';
  if (size === 0 || (size >= 1e-4 && size < 1e6))
    return sign + String(size >= 10 ** figures ? Math.round(Math.abs(value)) : size);
  const exponent = 3 * Math.floor(Math.log10(size) / 3);
  return `${sign}${Number((size / 10 ** exponent).toPrecision(figures))}×10${superscript(exponent)}`;
}

export function grouped(value: number, decimals = 0): string {
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split('.');
  const sign = value < 0 && Number(value.toFixed(decimals)) !== 0 ? '−' : '';
  return `${sign}${whole.replace(/\B(?=(\d{3})+$)/g, '\u202f')}${fraction ? `.${fraction}` : ''}`;
}

export function signed(value: number, decimals: number): string {
  return `${value > 0 ? '+' : ''}${grouped(value, decimals)}`;
}

/** Rounded up, so that a failure never looks like a pass. */
export function utilisationText(utilisation: number): string {
  if (!(utilisation < 1000)) return '> 999';
  const thousandths = Math.ceil(utilisation * 1000 - 1e-9);
  return (Math.max(thousandths, utilisation > 1 ? 1001 : 0) / 1000).toFixed(3);
}

export interface DisplayUnit {
  readonly label: string;
  /** Engine units in one of these. */
  readonly size: number;
}

const DISPLAY_UNITS: Partial<Record<Unit, DisplayUnit>> = {
  N: { label: 'kN', size: 1e3 },
  Nmm: { label: 'kNm', size: 1e6 },
  Nmm2: { label: 'kNm²', size: 1e9 },
  'N/mm': { label: 'N/mm', size: 1 },
  'N/mm3': { label: 'kN/m³', size: 1e-6 },
  'Nmm/mm/rad': { label: 'kNm/m/rad', size: 1e3 },
  deg: { label: '°', size: 1 },
};

/** As in `kN/m2` to `kN/m²`. */
export function unitLabel(unit: string): string {
  return unit.replace(/(?<=m)\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

export function displayUnit(unit: Unit): DisplayUnit {
  return DISPLAY_UNITS[unit] ?? { label: unitLabel(unit), size: 1 };
}

/** In N and mm, a smaller value is rounding error and prints as 0. Forces and moments carry larger errors. */
const NOISE = { ofForces: 1e-6, ofOthers: 1e-10 };

export function withoutNoise(value: number, noise = NOISE.ofOthers): number {
  return Math.abs(value) < noise ? 0 : value;
}

/** A value of the engine in the unit that engineers quote. */
export function quantityText(value: number, unit: Unit): string {
  const { label, size } = displayUnit(unit);
  const shown = withoutNoise(value, size > 1 ? NOISE.ofForces : NOISE.ofOthers) / size;
  return `${significant(shown)}${label === '' || label === '°' ? '' : '\u00a0'}${label}`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
