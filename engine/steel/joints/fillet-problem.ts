import type { Candidate, Problem } from '../../search/problem.ts';
import { FILLET_ASSUMPTIONS } from './assumptions.ts';
import { filletChecks, filletFault, filletGroup, type Fillets } from './fillets.ts';
import type { Joint } from './joint.ts';
import { sectionCapacity } from './part-sections.ts';
import { recordFillets } from './working/fillets.ts';

export interface Welding extends Candidate, Fillets {}

/** `b` is the width of the connected part. */
export function filletProblem(joint: Joint, b: number, candidates: readonly Welding[]): Problem<Welding> {
  return {
    candidates,
    exclusion: (candidate) => filletFault(candidate, joint, b),
    assess(candidate, trace) {
      const group = filletGroup(candidate, joint, b);
      const checks = filletChecks(group, joint);
      if (trace) recordFillets(trace, group, checks, joint);
      const { total, sections } = group;
      const shearResistance = Math.min(total, sectionCapacity(sections));
      return { checks, outputs: { shearResistance }, assumptions: FILLET_ASSUMPTIONS };
    },
  };
}
