import type { Worksheet } from '../../worksheet.ts';
import type { Side } from '../en1993/5-effective-section/effective.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { bendsFreely, type Member } from './member.ts';
import {
  axisName,
  momentResistanceOf,
  resistanceSymbol,
  writeMomentResistance,
  type Axis,
  type Demand,
  type MomentResistance,
  type ResistanceName,
} from './moment-resistance.ts';

export interface Term extends Demand {
  readonly resisting: MomentResistance;
}

/** The states that each axis passes through along the member, with Mz in one of its senses. */
export interface Moments {
  readonly Mz: number;
  /** Of the axes of bending, anticlockwise from y and z. */
  readonly angle: number;
  readonly y: readonly Term[];
  readonly z: readonly Term[];
}

/** The greatest sum of moment over resistance, with at most one term for each axis. */
export interface MomentSum {
  readonly moments: Moments;
  readonly resistance: ResistanceName;
  readonly withShift: boolean;
  readonly y: Term | undefined;
  readonly z: Term | undefined;
  readonly value: number;
}

/** Signed, about one axis. `fromMy` is the part of `applied` that My gives. */
interface Actions {
  readonly applied: number;
  readonly fromMy: number;
  readonly shift: number;
}

function addTerm(terms: Term[], section: SteelSection, member: Member, side: Side, actions: Actions): void {
  const sign = side === 'top' || side === 'right' ? 1 : -1;
  const applied = Math.max(0, sign * actions.applied);
  const shift = Math.max(0, sign * actions.shift);
  if (applied + shift === 0) return;
  const fromMy = Math.min(applied, Math.max(0, sign * actions.fromMy));
  terms.push({
    resisting: momentResistanceOf(section, member, side, { applied, shift, fromMy }),
    applied,
    shift,
    fromMy,
  });
}

/** A shift moment that relieves the applied one is left out (6.1.3(3)), and acts alone where the applied one ends. */
function termsOf(section: SteelSection, member: Member, axis: Axis, actions: Actions): Term[] {
  const terms: Term[] = [];
  addTerm(terms, section, member, axis === 'y' ? 'top' : 'right', actions);
  addTerm(terms, section, member, axis === 'y' ? 'bottom' : 'left', actions);
  return terms;
}

function resolved(section: SteelSection, member: Member, Mz: number): Moments {
  const { N, My } = member;
  const angle = bendsFreely(member) ? section.gross.principal.angle : 0;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  // A force on the gross centroid compresses the side that the effective centroid has moved away from.
  const shiftY = N > 0 ? -N * section.compression.shift[1] : 0;
  const shiftZ = N > 0 ? -N * section.compression.shift[0] : 0;
  const y = { applied: My * cos - Mz * sin, fromMy: My * cos, shift: shiftY * cos - shiftZ * sin };
  const z = { applied: Mz * cos + My * sin, fromMy: My * sin, shift: shiftZ * cos + shiftY * sin };
  return { Mz, angle, y: termsOf(section, member, 'y', y), z: termsOf(section, member, 'z', z) };
}

/** The printed form of `resolved`, where the principal axes are skew. */
const RESOLVED = {
  applied: { y: '{M_y,Ed} * cos({θ}) - {M_z,Ed} * sin({θ})', z: '{M_z,Ed} * cos({θ}) + {M_y,Ed} * sin({θ})' },
  shift: { y: '{e_Ny} * cos({θ}) - {e_Nz} * sin({θ})', z: '{e_Nz} * cos({θ}) + {e_Ny} * sin({θ})' },
};

/** Ends in `M_y`, `M_z`, `M_u` or `M_v`: the size of the moment. */
function writeTerm(sheet: Worksheet, section: SteelSection, member: Member, sum: MomentSum, term: Term): void {
  const { resisting, applied } = term;
  const { axis, skew } = resisting;
  const shift = sum.withShift ? term.shift : 0;
  const name = axisName(resisting);
  const forces = { 'M_y,Ed': member.My, 'M_z,Ed': sum.moments.Mz, N_Ed: member.N };
  const rule = sheet.under(shift > 0 ? 'EN 1993-1-3 6.1.9' : 'EN 1993-1-3 6.1.4', forces);
  if (skew) rule.given('θ', sum.moments.angle, 'rad', 'Turn of the principal axes u and v');
  const parts = applied > 0 ? [`abs(${skew ? RESOLVED.applied[axis] : `{M_${axis},Ed}`})`] : [];
  if (shift > 0) {
    const [eNz, eNy] = section.compression.shift;
    if (skew || axis === 'y') rule.given('e_Ny', eNy, 'mm', 'Shift of the effective centroid along z');
    if (skew || axis === 'z') rule.given('e_Nz', eNz, 'mm', 'Shift of the effective centroid along y');
    const formula = `{N_Ed} * abs(${skew ? RESOLVED.shift[axis] : `{e_N${axis}}`})`;
    rule.derived(`ΔM_${name}`, shift, 'Nmm', formula, 'From the shift of the effective centroid');
    parts.push(`{ΔM_${name}}`);
  }
  const meaning = `Moment about ${name}, ${resisting.bending.effective.side} side compressed`;
  rule.derived(`M_${name}`, applied + shift, 'Nmm', parts.join(' + '), meaning);
}

/** One set for each sense in which Mz may act. */
export function momentsOf(section: SteelSection, member: Member): Moments[] {
  const given = resolved(section, member, member.Mz);
  return member.reversibleMz && member.Mz !== 0 ? [given, resolved(section, member, -member.Mz)] : [given];
}

export const sizeOf = ({ applied, shift }: Term, withShift: boolean): number => (withShift ? applied + shift : applied);

function ratioOf(term: Term | undefined, resistance: ResistanceName, withShift: boolean): number {
  return term ? sizeOf(term, withShift) / term.resisting[resistance] : 0;
}

function worstTerm(terms: readonly Term[], resistance: ResistanceName, withShift: boolean): Term | undefined {
  let worst: Term | undefined;
  for (const term of terms)
    if (!(ratioOf(term, resistance, withShift) <= ratioOf(worst, resistance, withShift))) worst = term;
  return worst;
}

function sumOf(moments: Moments, resistance: ResistanceName, withShift: boolean): MomentSum {
  const y = worstTerm(moments.y, resistance, withShift);
  const z = worstTerm(moments.z, resistance, withShift);
  const value = ratioOf(y, resistance, withShift) + ratioOf(z, resistance, withShift);
  return { moments, resistance, withShift, y, z, value };
}

export function worstSum(all: readonly Moments[], resistance: ResistanceName, withShift: boolean): MomentSum {
  const given = sumOf(all[0], resistance, withShift);
  if (all.length === 1) return given;
  const reversed = sumOf(all[1], resistance, withShift);
  return reversed.value <= given.value ? given : reversed;
}

/** The moments and their resistances, ending in `symbol`: the sum of their ratios. */
export function writeMomentSum(
  sheet: Worksheet,
  section: SteelSection,
  member: Member,
  sum: MomentSum,
  symbol: string,
): void {
  const terms = [sum.y, sum.z].filter((term) => term !== undefined);
  for (const term of terms) {
    writeTerm(sheet, section, member, sum, term);
    writeMomentResistance(sheet, term.resisting, sum.resistance, member.factors.gammaM1);
  }
  const ratios = terms.map(
    ({ resisting }) => `{M_${axisName(resisting)}} / {${resistanceSymbol(resisting, sum.resistance)}}`,
  );
  if (terms.length > 0) sheet.derived(symbol, sum.value, '', ratios.join(' + '));
  else sheet.given(symbol, sum.value, '');
}
