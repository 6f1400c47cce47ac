import { allPass } from '../../check.ts';
import type { Assessment, Problem } from '../../search/problem.ts';
import type { Trace } from '../../trace.ts';
import { TENSION_REMARK } from '../candidate/tie-remark.ts';
import { traceSection, type SectionState } from '../candidate/working.ts';
import { holeCount } from '../en1993/6.1-resistance/tension.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { assumptionsOf } from './assumptions.ts';
import { checkMember } from './checks.ts';
import { lowerBound } from './lower-bound.ts';
import type { Member } from './member.ts';
import { momentsOf } from './moments.ts';
import { memberWorking } from './working.ts';

function holeFault(section: SteelSection, { holes }: Member): string | undefined {
  if (!holes) return undefined;
  const width = section.gross.A / section.t;
  const needed = holeCount(section, holes) * (holes.bolts?.u ?? holes.d0);
  return needed < width ? undefined : `the holes take ${needed} mm of a developed width of ${Math.floor(width)} mm`;
}

function statesOf(section: SteelSection, member: Member): SectionState[] {
  const terms = momentsOf(section, member).flatMap(({ y, z }) => [...y, ...z]);
  const sides = terms.map(({ resisting }) => resisting.bending.effective.side);
  return member.N > 0 ? ['compression', ...sides] : sides;
}

function assess(section: SteelSection, member: Member, trace?: Trace): Assessment {
  if (trace) traceSection(trace, section, statesOf(section, member));
  const { checks, axial } = checkMember(section, member, trace && memberWorking(trace, section, member));
  return {
    checks,
    totalMass: (section.mass * member.length) / 1000,
    outputs: { bucklingResistance: axial?.strut?.NbRd, bucklingMode: axial?.strut?.governing },
    assumptions: assumptionsOf({ member, section }),
  };
}

export function memberProblem(member: Member, candidates: readonly SteelSection[]): Problem<SteelSection> {
  return {
    candidates,
    exclusion: (section) => section.exclusion ?? holeFault(section, member),
    assess: (section, trace) => assess(section, member, trace),
    lowerBound: (section) => lowerBound(section, member),
    passes: (section, limit) => allPass(checkMember(section, member, undefined, limit).checks, limit),
    remarks: () => (member.N < 0 ? [TENSION_REMARK] : []),
  };
}
