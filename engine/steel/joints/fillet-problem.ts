import { check, type Check } from '../../check.ts';
import type { Candidate, Problem } from '../../search/problem.ts';
import { worksheet } from '../../worksheet.ts';
import {
  FILLET_CLAUSE,
  filletFault,
  filletResistance,
  writeFilletResistance,
  type FilletResistance,
  type Fillets,
} from '../en1993/8-joints/fillet-welds.ts';
import { COMBINATION, writeJoint, type Joint } from '../en1993/8-joints/joint.ts';
import type { RowOfHoles } from '../en1993/8-joints/net-section.ts';
import { FILLET_INTERACTION_CLAUSE, filletInteraction, filletInteractionFormula } from '../own/fillet-interaction.ts';
import { FILLET_ASSUMPTIONS } from './assumptions.ts';
import { filletPlan } from './drawings.ts';
import { grossCheck, netCheck, sectionCapacity, sectionsOf, writeSections } from './part-sections.ts';

export interface Welding extends Candidate, Fillets {}

const NO_HOLES: RowOfHoles = { across: 0, d0: 0, offset: 0 };

function weldCheck(welds: FilletResistance, { forces }: Joint): Check {
  return forces.transverse + forces.moment === 0
    ? check('fillet_weld', FILLET_CLAUSE, forces.shear, welds.total, 'N', COMBINATION)
    : check('fillet_weld', FILLET_INTERACTION_CLAUSE, filletInteraction(welds, forces), 1, '', COMBINATION);
}

/** `b` is the width of the connected part. */
export function filletProblem(joint: Joint, b: number, candidates: readonly Welding[]): Problem<Welding> {
  return {
    candidates,
    exclusion: (candidate) => filletFault(candidate, joint, b),
    assess(candidate, trace) {
      const welds = filletResistance(candidate, joint, b);
      const sections = sectionsOf(joint, NO_HOLES, candidate.side);
      const weld = weldCheck(welds, joint);
      const checks = sections ? [weld, netCheck(sections, 'EN 1993-1-3 6.1.2'), grossCheck(sections)] : [weld];
      if (trace) {
        const sheet = worksheet(trace, 'Joint');
        trace.figure(filletPlan(welds));
        writeJoint(sheet, joint);
        sheet.topic(weld.name);
        writeFilletResistance(sheet, welds, joint);
        sheet.utilisation(weld, filletInteractionFormula(joint.forces));
        if (sections) writeSections(sheet, sections, checks, joint);
      }
      const shearResistance = Math.min(welds.total, sectionCapacity(sections));
      return { checks, outputs: { shearResistance }, assumptions: FILLET_ASSUMPTIONS };
    },
  };
}
