import { finding, unbracedLength, type Finding, type LineLoad } from './beam.ts';
import type { Glulam } from './glulam-member.ts';
import { edgeStress } from './section.ts';
import { SNIP } from './sources.ts';
import { depthAt, momentAt, worstPlace } from './taper.ts';

/** k_f of a whole span under uniform load. A bay between braces takes 1, as for a constant moment. */
const WHOLE_SPAN_FACTOR = 1.13;
/** With this many braces on the tension edge of a bay, its taper does not count. */
const STEADYING_BRACES = 4;

interface Bracing {
  readonly length: number;
  readonly kf: number;
  readonly isSteadied: boolean;
}

/** The greatest moment and depths of a bay, wherever in it they lie. */
interface Bay {
  readonly M: number;
  readonly deep: number;
  readonly shallow: number;
  readonly stress: number;
  readonly kTaper: number;
  readonly phi: number;
}

const stabilityFactor = (b: number, h: number, length: number, k: number): number => (140 * b * b * k) / (length * h);

/**
 * Never above the utilisation under a unit load, since it takes the greatest depth throughout and the most favourable
 * moment diagram.
 */
export function stabilityLowerBound({ size, taper, bendingStrength }: Glulam, spacing: number): number {
  const stress = edgeStress(size.section, size.h, momentAt(1, taper.span, taper.span / 2));
  return stress / (bendingStrength * stabilityFactor(size.section.b, size.h, spacing, WHOLE_SPAN_FACTOR));
}

function bracingOf({ beam }: Glulam, load: LineLoad): Bracing {
  const spacing = unbracedLength(beam, load);
  const isWhole = spacing * WHOLE_SPAN_FACTOR >= beam.span;
  const length = isWhole ? beam.span : spacing;
  const onTensionEdge = load.isDown ? beam.bottomBraces : beam.topBraces;
  return { length, kf: isWhole ? WHOLE_SPAN_FACTOR : 1, isSteadied: length >= (STEADYING_BRACES + 1) * onTensionEdge };
}

/** The bay must start before mid-span. */
function bayEndingAt({ size, taper }: Glulam, { length, kf, isSteadied }: Bracing, q: number, end: number): Bay {
  const { b } = size.section;
  const M = momentAt(q, taper.span, Math.min(end, taper.span / 2));
  const deep = depthAt(taper, Math.min(end, taper.peak));
  const shallow = depthAt(taper, end - length);
  const kTaper = isSteadied ? 1 : Math.sqrt(shallow / deep);
  const phi = stabilityFactor(b, deep, length, kf * kTaper);
  return { M, deep, shallow, stress: edgeStress(size.section, deep, M), kTaper, phi };
}

/**
 * The bay that reaches mid-span, with φ at most 1, and a bay in the worst place, since the braces may stand anywhere.
 * Where φ of that one is above 1, the bending check covers it.
 */
export function lateralStability(member: Glulam, load: LineLoad): Finding {
  const bracing = bracingOf(member, load);
  const bayAt = (end: number): Bay => bayEndingAt(member, bracing, load.q, end);
  const demandOf = ({ stress, phi }: Bay): number => stress / phi;
  const lastEnd = Math.max(bracing.length, member.taper.span / 2);
  const middle = bayAt(lastEnd);
  const worst = bayAt(worstPlace((end) => demandOf(bayAt(end)), bracing.length, lastEnd));
  const isStocky = middle.stress >= demandOf(worst);
  const bay = isStocky ? middle : worst;
  const demand = isStocky ? middle.stress : demandOf(worst);
  return finding('ltb', `${SNIP} 4.14`, load, [demand, member.bendingStrength, 'N/mm2'], (sheet) => {
    sheet.given('l_p', bracing.length, 'mm', `Between braces of the ${load.isDown ? 'top' : 'bottom'} edge`);
    sheet.given('M', bay.M, 'Nmm', `Greatest moment in the ${isStocky ? 'bay at mid-span' : 'worst bay'}`);
    sheet.given('h_max', bay.deep, 'mm', 'Greatest depth in that bay');
    sheet.given('h_min', bay.shallow, 'mm', 'Least depth in that bay');
    sheet.given('k_f', bracing.kf, '', 'For the shape of the moment diagram');
    if (bracing.isSteadied) sheet.given('k_h', 1, '', 'For the taper, with four or more braces on the tension edge');
    else sheet.derived('k_h', bay.kTaper, '', 'sqrt({h_min} / {h_max})', { meaning: 'For the taper' });
    sheet.derived('φ', bay.phi, '', '140 * {b}^2 * {k_f} * {k_h} / ({l_p} * {h_max})');
    sheet.derived('σ', bay.stress, 'N/mm2', '6 * {M} / ({b} * {h_max}^2)');
    return isStocky ? '{σ} / (min(1, {φ}) * {R_u,d})' : '{σ} / ({φ} * {R_u,d})';
  });
}
