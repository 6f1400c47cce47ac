import type { Worksheet } from '../worksheet.ts';
import { compressesSlope, finding, type Finding, type LineLoad } from './beam.ts';
import type { Glulam } from './glulam-member.ts';
import { norrisFactor, writeNorris } from './norris.ts';
import { edgeStress, taperedShear } from './section.ts';
import { reactionOf, writeReaction } from './shared-rules.ts';
import { PINCHUK } from './sources.ts';
import { criticalSection, depthAt, momentAt, writeCut } from './taper.ts';

const APEX = 'EN 1995-1-1 6.4.3';
/** V_0 of EN 1995-1-1 (6.51), 0.01 m³. */
const REFERENCE_VOLUME = 1e7;

export function stressAt({ size, taper }: Glulam, q: number, x: number): number {
  return edgeStress(size.section, depthAt(taper, x), momentAt(q, taper.span, x));
}

function writeStress(sheet: Worksheet, member: Glulam, load: LineLoad, place: 'critical' | 'ridge'): void {
  const { taper } = member;
  const x = place === 'ridge' ? taper.peak : criticalSection(taper);
  const critical = `{l} * {h_0} / ${taper.form === 'gable' ? '(2 * {h})' : '({h_0} + {h})'}`;
  if (place === 'ridge') writeCut(sheet, member.taper, load.q, x, 'The ridge', '{l} / 2');
  else writeCut(sheet, member.taper, load.q, x, 'Section of the greatest bending stress', critical);
  sheet.derived('σ', stressAt(member, load.q, x), 'N/mm2', '6 * {M} / ({b} * {h_x}^2)');
}

export function bending(member: Glulam, load: LineLoad): Finding {
  const { beam, taper, values } = member;
  const isCompressed = compressesSlope(beam, load);
  const stress = stressAt(member, load.q, criticalSection(taper));
  const strength = member.bendingStrength * norrisFactor(values, taper.slope, isCompressed);
  return finding('bending', `${PINCHUK} (6.9)`, load, [stress, strength, 'N/mm2'], (sheet) => {
    writeStress(sheet, member, load, 'critical');
    writeNorris(sheet, member, isCompressed);
    return '{σ} / ({K_α} * {R_u,d})';
  });
}

/**
 * The tapered distribution peaks on the axis at the shallow support, or on the sloping edge at the critical section.
 */
export function shear(member: Glulam, load: LineLoad): Finding {
  const { size, taper } = member;
  const cut = { h: taper.h0, growth: taper.slope, axisSlope: taper.slope / 2, M: 0, Q: reactionOf(member, load) };
  const atSupport = taperedShear(size.section, cut, 0);
  const atEdge = stressAt(member, load.q, criticalSection(taper)) * taper.slope;
  const stress = Math.max(atSupport, atEdge);
  return finding('shear', `${PINCHUK} (4.13)`, load, [stress, member.shearStrength, 'N/mm2'], (sheet) => {
    writeReaction(sheet, member, load);
    sheet.derived('τ_0', atSupport, 'N/mm2', '1.5 * {Q} / ({b} * {h_0})', { meaning: 'On the axis at the support' });
    writeStress(sheet, member, load, 'critical');
    sheet.derived('τ_e', atEdge, 'N/mm2', '{σ} * {t}', { meaning: 'On the sloping edge' });
    return 'max({τ_0}, {τ_e}) / {R_v,d}';
  });
}

const hasRidge = ({ taper }: Glulam): boolean => taper.form === 'gable' && taper.slope > 0;

export function ridgeBending(member: Glulam, load: LineLoad): Finding | undefined {
  if (!hasRidge(member)) return undefined;
  const { slope, peak } = member.taper;
  const kl = 1 + 1.4 * slope + 5.4 * slope * slope;
  const stress = kl * stressAt(member, load.q, peak);
  return finding('ridge_bending', APEX, load, [stress, member.bendingStrength, 'N/mm2'], (sheet) => {
    writeStress(sheet, member, load, 'ridge');
    sheet.derived('k_l', kl, '', '1 + 1.4 * {t} + 5.4 * {t}^2', { clause: 'EN 1995-1-1 (6.44)' });
    return '{k_l} * {σ} / {R_u,d}';
  });
}

/** Compression turning the corner pulls the ridge off the beam. The stressed volume may only lower the strength. */
export function ridgeTension(member: Glulam, load: LineLoad): Finding | undefined {
  const { beam, size, taper, values } = member;
  if (!hasRidge(member) || !compressesSlope(beam, load)) return undefined;
  const stress = 0.2 * taper.slope * stressAt(member, load.q, taper.peak);
  const volume = size.section.b * taper.h * taper.h;
  const kv = Math.min(1, 1.4 * (REFERENCE_VOLUME / volume) ** 0.2);
  return finding('ridge_tension', APEX, load, [stress, kv * values.tension90 * beam.conditions, 'N/mm2'], (sheet) => {
    writeStress(sheet, member, load, 'ridge');
    sheet.derived('σ_t90', stress, 'N/mm2', '0.2 * {t} * {σ}', { meaning: 'Across the grain, under the ridge' });
    sheet.derived('V', volume, 'mm3', '{b} * {h}^2', { meaning: 'Stressed volume' });
    sheet.derived('k_v', kv, '', `min(1, 1.4 * (${REFERENCE_VOLUME} / {V})^0.2)`, {
      meaning: 'k_dis times k_vol, at most 1',
    });
    return '{σ_t90} / ({k_v} * {R_t90})';
  });
}
