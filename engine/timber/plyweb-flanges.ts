import type { Worksheet } from '../worksheet.ts';
import { compressesSlope, finding, unbracedLength, type Finding, type LineLoad } from './beam.ts';
import { norrisFactor, writeNorris } from './norris.ts';
import { flangeStress, MODULAR_RATIO, type Plyweb } from './plyweb-member.ts';
import { secondMoment } from './section.ts';
import { PINCHUK } from './sources.ts';
import { depthAt, writeCut } from './taper.ts';

const ELASTIC_SLENDERNESS = 70;

const greatestStress = (member: Plyweb, { q }: LineLoad): number => flangeStress(member, q, member.critical());

/** Once the sheet holds h_x. */
export function writeInertia(sheet: Worksheet, { size }: Plyweb, h: number): void {
  sheet.derived('h_w', h - 2 * size.hf, 'mm', '{h_x} - 2 * {h_f}');
  sheet.derived('I', secondMoment(size.section, h), 'mm4', '({b} * {h_x}^3 - {b_t} * {h_w}^3) / 12');
}

function writeStress(sheet: Worksheet, member: Plyweb, load: LineLoad): void {
  writeCut(sheet, member.taper, load.q, member.critical(), 'Section of the greatest bending stress');
  writeInertia(sheet, member, depthAt(member.taper, member.critical()));
  sheet.derived('σ', greatestStress(member, load), 'N/mm2', '{M} * {h_x} / (2 * {I})');
}

function flange(member: Plyweb, load: LineLoad, isCompressed: boolean): Finding {
  const { beam, taper, values } = member;
  const slopes = compressesSlope(beam, load) === isCompressed;
  const factor = slopes ? norrisFactor(values, taper.slope, isCompressed) : 1;
  const strength = factor * beam.conditions * (isCompressed ? values.bending : beam.flangeTension);
  const name = isCompressed ? 'flange_compression' : 'flange_tension';
  return finding(name, `${PINCHUK} (6.10)`, load, [greatestStress(member, load), strength, 'N/mm2'], (sheet) => {
    writeStress(sheet, member, load);
    const symbol = isCompressed ? '{R_u}' : '{R_t}';
    if (!slopes) return `{σ} / ${symbol}`;
    writeNorris(sheet, member, isCompressed);
    return `{σ} / ({K_α} * ${symbol})`;
  });
}

export const flangeTension = (member: Plyweb, load: LineLoad): Finding => flange(member, load, false);

export const flangeCompression = (member: Plyweb, load: LineLoad): Finding => flange(member, load, true);

export const flangeSlenderness = (length: number, b: number): number => (length * Math.sqrt(12)) / b;

/** φ of a timber strut, SNiP II-25-80 4.3. */
export function strutFactor(slenderness: number): number {
  const squared = slenderness * slenderness;
  return slenderness <= ELASTIC_SLENDERNESS ? 1 - 0.8e-4 * squared : 3000 / squared;
}

/** The compressed flange as a strut between its braces. */
export function flangeBuckling(member: Plyweb, load: LineLoad): Finding {
  const { beam, size, values } = member;
  const length = unbracedLength(beam, load);
  const slenderness = flangeSlenderness(length, size.section.b);
  const phi = strutFactor(slenderness);
  const strength = phi * values.bending * beam.conditions;
  return finding('ltb', `${PINCHUK} (2.8)`, load, [greatestStress(member, load), strength, 'N/mm2'], (sheet) => {
    writeStress(sheet, member, load);
    sheet.given('l_p', length, 'mm', `Between braces of the ${load.isDown ? 'top' : 'bottom'} flange`);
    sheet.derived('λ', slenderness, '', '{l_p} * sqrt(12) / {b}');
    const formula = slenderness <= ELASTIC_SLENDERNESS ? '1 - 0.8 * ({λ} / 100)^2' : '3000 / {λ}^2';
    sheet.derived('φ', phi, '', formula, { clause: 'SNiP II-25-80 4.3' });
    return '{σ} / ({φ} * {R_u})';
  });
}

/** A joint may lie at the worst section. */
export function scarfJoint(member: Plyweb, load: LineLoad): Finding {
  const { plywood, conditions } = member.beam;
  const stress = MODULAR_RATIO * greatestStress(member, load);
  const strength = plywood.scarfFactor * plywood.tension * conditions;
  return finding('scarf_joint', `${PINCHUK} (2.9)`, load, [stress, strength, 'N/mm2'], (sheet) => {
    writeStress(sheet, member, load);
    return '{n} * {σ} / ({m_j} * {R_p,t})';
  });
}
