import { check, utilisationOf, type Check, type Unit } from '../../check.ts';
import { ownRuleOn } from '../../own-rule.ts';
import { bendingResistance } from '../candidate/moment-resistances.ts';
import type { Side } from '../en1993/5-effective-section/effective.ts';
import { compressedSectionOf, compressionResistance } from '../en1993/6.1-resistance/compression.ts';
import { axialBending, axialBendingClause, shearTerm } from '../en1993/6.1-resistance/interaction.ts';
import { shearResistance } from '../en1993/6.1-resistance/shear.ts';
import { netSectionOf, tensionResistance, type Tension } from '../en1993/6.1-resistance/tension.ts';
import { webOf } from '../en1993/6.1-resistance/web.ts';
import { beamColumn, beamColumnClause } from '../en1993/6.2-buckling/beam-column.ts';
import {
  bucklingClause,
  clauseWithStrut,
  strutResistance,
  type StrutResistance,
} from '../en1993/6.2-buckling/strut.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { canBuckle, COMBINATION, type Member } from './member.ts';
import { momentsOf, worstSum, type Moments, type MomentSum, type Term } from './moments.ts';
import type { MemberWorking } from './working.ts';

/** The checks of one section as they are made. */
interface Run {
  readonly section: SteelSection;
  readonly member: Member;
  readonly checks: Check[];
  readonly working: MemberWorking | undefined;
}

interface Axial {
  /** Nt,Rd or Nc,Rd, and NEd over it. */
  readonly NRd: number;
  readonly ratio: number;
  readonly strut: StrutResistance | undefined;
}

export interface MemberResult {
  readonly checks: readonly Check[];
  readonly axial: Axial | undefined;
}

function add({ checks }: Run, name: string, clause: string, demand: number, resistance: number, unit: Unit): Check {
  const made = check(name, clause, demand, resistance, unit, COMBINATION);
  checks.push(made);
  return made;
}

function tensionOf(section: SteelSection, { holes, factors }: Member): Tension {
  const net = holes && netSectionOf(section, holes, factors.gammaM2);
  return tensionResistance(section.gross.A, section.fya, factors.gammaM0, net);
}

function checkTension(run: Run): Axial {
  const tension = tensionOf(run.section, run.member);
  const made = add(run, 'tension', 'EN 1993-1-3 6.1.2', -run.member.N, tension.NtRd, 'N');
  run.working?.tension(made, tension);
  return { NRd: tension.NtRd, ratio: made.utilisation, strut: undefined };
}

function checkCompression(run: Run): Axial {
  const { section, member, working } = run;
  const { N, factors } = member;
  const compression = compressionResistance(compressedSectionOf(section), factors.gammaM0);
  const squashing = add(run, 'compression', 'EN 1993-1-3 6.1.3', N, compression.NcRd, 'N');
  working?.compression(squashing, compression);
  const strut = canBuckle(member) ? strutResistance(section, member.bucklingLengths, factors.gammaM1) : undefined;
  if (strut) {
    const buckling = add(run, 'buckling', bucklingClause(strut), N, strut.NbRd, 'N');
    working?.buckling(buckling, strut);
  }
  return { NRd: compression.NcRd, ratio: squashing.utilisation, strut };
}

/** In Nmm where the moment has one axis, else as the sum of (6.7). */
function addMomentCheck(run: Run, name: string, clause: string, sum: MomentSum): void {
  const only = sum.y && sum.z ? undefined : (sum.y ?? sum.z);
  const made = only
    ? add(run, name, clause, only.applied, only.resisting[sum.resistance], 'Nmm')
    : add(run, name, clause, sum.value, 1, '');
  run.working?.moments(made, sum);
}

/** Returns N/NRd + M/MRd for (6.27). */
function checkBending(run: Run, moments: readonly Moments[], axial: Axial | undefined): number {
  const { N, My, Mz } = run.member;
  let direct = 0;
  if (My !== 0 || Mz !== 0) {
    const sum = worstSum(moments, 'McRd', false);
    addMomentCheck(run, 'bending', 'EN 1993-1-3 6.1.4', sum);
    direct = sum.value;
  }
  if (!axial) return direct;
  const alongside = worstSum(moments, N > 0 ? 'Mcom' : 'Mten', true);
  if (alongside.value === 0) return axial.ratio;
  const against = worstSum(moments, N > 0 ? 'Mten' : 'Mcom', true);
  const left = axialBending(axial.ratio, alongside.value, against.value);
  const made = add(run, 'axial_bending', axialBendingClause(N), left, 1, '');
  run.working?.axialBending(made, axial.NRd, alongside, against);
  return Math.max(left, direct);
}

function checkShear(run: Run, direct: number): void {
  const { section, member, working } = run;
  const { Vz, My, webStiffened, factors } = member;
  const shear = shearResistance(webOf(section), webStiffened, factors.gammaM0);
  const alone = add(run, 'shear', 'EN 1993-1-3 6.1.5', Math.abs(Vz), shear.VbRd, 'N');
  working?.shear(alone, shear);
  if (direct === 0) return;
  const shareWith = (side: Side): number => bendingResistance(section, side, 'combined', factors.gammaM0).flangeShare;
  const flangeShare = My === 0 ? Math.min(shareWith('top'), shareWith('bottom')) : shareWith(My > 0 ? 'top' : 'bottom');
  const left = direct + shearTerm(Vz, shear.VbRd, flangeShare);
  const made = add(run, 'bending_shear', 'EN 1993-1-3 6.1.10', left, 1, '');
  working?.bendingShear(made, direct, shear, flangeShare);
}

const isSlender = (term: Term | undefined): boolean => (term?.resisting.lateral?.resistance.chi ?? 1) < 1;
const isBuckling = ({ applied, resisting }: Term): boolean => applied > 0 && resisting.lateral !== undefined;

/** That a moment about the minor axis twists a channel is a rule of our own. */
function clauseOfBuckling(clause: string, { z }: MomentSum, strut?: StrutResistance): string {
  const critical = z?.resisting.lateral?.critical;
  return critical && 'minor' in critical ? ownRuleOn(clause) : clauseWithStrut(clause, strut);
}

function checkStability(run: Run, moments: readonly Moments[], axial: Axial | undefined): void {
  const { N } = run.member;
  const buckling = moments.filter(({ y, z }) => y.some(isBuckling) || z.some(isBuckling));
  if (buckling.length > 0) {
    const alone = worstSum(buckling, 'MbRd', false);
    addMomentCheck(run, 'ltb', clauseOfBuckling('EN 1993-1-3 6.2.4', alone), alone);
  }
  if (!axial) return;
  const sum = worstSum(moments, 'MbRd', true);
  const { strut } = axial;
  const slenderStrut = strut !== undefined && Math.min(strut.y.chi, strut.z.chi, strut.twist.chi) < 1;
  // EN 1993-1-1 6.3.1.2(4) and 6.3.2.2(4): on the plateau of every curve, only the cross-section is checked.
  if (sum.value === 0 || !(slenderStrut || moments.some(({ y, z }) => y.some(isSlender) || z.some(isSlender)))) return;
  const NRd = strut?.NbRd ?? axial.NRd;
  const left = beamColumn(utilisationOf(N, NRd), sum.value);
  const clause = clauseOfBuckling(beamColumnClause(N), sum, strut);
  const made = add(run, 'buckling_bending', clause, left, 1, '');
  run.working?.bucklingBending(made, strut ? 'N_b,Rd' : N > 0 ? 'N_c,Rd' : 'N_t,Rd', NRd, sum);
}

/** Every check that the forces call for. With `stopAbove`, it may end at the first ones that exceed that utilisation. */
export function checkMember(
  section: SteelSection,
  member: Member,
  working?: MemberWorking,
  stopAbove = Infinity,
): MemberResult {
  const run: Run = { section, member, checks: [], working };
  const { checks } = run;
  const axial = member.N > 0 ? checkCompression(run) : member.N < 0 ? checkTension(run) : undefined;
  if (checks.some(({ utilisation }) => utilisation > stopAbove)) return { checks, axial };
  const moments = momentsOf(section, member);
  const direct = checkBending(run, moments, axial);
  if (direct > stopAbove) return { checks, axial };
  if (member.Vz !== 0) checkShear(run, direct);
  checkStability(run, moments, axial);
  return { checks, axial };
}
