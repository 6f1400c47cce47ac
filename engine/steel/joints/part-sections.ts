import { bisect } from '../../search/bisection.ts';
import { check, type Check } from '../../check.ts';
import { ownRuleOn } from '../../own-rule.ts';
import type { Worksheet } from '../../worksheet.ts';
import { COMBINATION, type Joint, type Part } from '../en1993/8-joints/joint.ts';
import {
  stripResistance,
  writeStripNetSection,
  writeStripYield,
  type RowOfHoles,
  type StripResistance,
} from '../en1993/8-joints/net-section.ts';
import { bendsStrip, equivalentForce, writeEquivalentForce } from '../own/strip-forces.ts';

/** A part as a flat strip in tension. */
export interface PartSection {
  readonly strip: StripResistance;
  /** From the joint's centroid to the section. */
  readonly arm: number;
  /** Of the force from the strip's middle. */
  readonly offset: number;
  /** The axial force that stresses the strip as much as all the forces in its plane do. */
  readonly force: number;
  /** `force` is more than the axial force, by our own rule. */
  readonly isBent: boolean;
}

function partSection(joint: Joint, part: Part, b: number, holes: RowOfHoles, arm: number): PartSection {
  // A wider support is taken to be joined as near to its middle as the connected part lets it be.
  const offset = Math.max(0, holes.offset - (b - (joint.part.b ?? b)) / 2);
  const force = equivalentForce(joint.forces, b, arm, offset);
  const isBent = bendsStrip(joint.forces, offset);
  return { strip: stripResistance(part, b, holes, offset, joint), arm, offset, force, isBent };
}

export interface Sections {
  /** Of the connected part. */
  readonly own: PartSection;
  readonly both: readonly PartSection[];
  /** Of whichever part governs each check. */
  readonly net: PartSection;
  readonly gross: PartSection;
}

/** Nothing where the connected part has no width. A support without one is taken to be as wide as that part. */
export function sectionsOf(joint: Joint, holes: RowOfHoles, arm: number): Sections | undefined {
  const { part, support } = joint;
  if (part.b === undefined) return undefined;
  const own = partSection(joint, part, part.b, holes, arm);
  const other = partSection(joint, support, support.b ?? part.b, holes, arm);
  return {
    own,
    both: [own, other],
    net: other.force * own.strip.net > own.force * other.strip.net ? other : own,
    gross: other.force * own.strip.gross > own.force * other.strip.gross ? other : own,
  };
}

/** For a joint without a width: the least, in whole mm from `narrowest` up, at which flat strips carry the forces. */
export function sufficientWidth(joint: Joint, holes: RowOfHoles, arm: number, narrowest: number): number {
  const fails = (width: number): boolean =>
    [joint.part, joint.support].some((part) => {
      const { force, strip } = partSection(joint, part, Math.ceil(width), holes, arm);
      return force > Math.min(strip.net, strip.gross);
    });
  if (!fails(narrowest)) return Math.ceil(narrowest);
  let wide = 2 * narrowest;
  while (fails(wide)) wide *= 2;
  const enough = Math.ceil(bisect(fails, wide / 2, wide, 1)[1]);
  return fails(enough - 1) ? enough : enough - 1;
}

const clauseOf = ({ isBent }: PartSection, clause: string): string => (isBent ? ownRuleOn(clause) : clause);

export const netCheck = ({ net }: Sections, clause: string): Check =>
  check('net_section', clauseOf(net, clause), net.force, net.strip.net, 'N', COMBINATION);

export const grossCheck = ({ gross }: Sections): Check =>
  check('gross_section', clauseOf(gross, 'EN 1993-1-3 6.1.2'), gross.force, gross.strip.gross, 'N', COMBINATION);

/** The working of `netCheck` and `grossCheck`, which are among `checks`. */
export function writeSections(
  sheet: Worksheet,
  { net, gross }: Sections,
  checks: readonly Check[],
  joint: Joint,
): void {
  function writeForce(name: string, { strip, arm, offset, force }: PartSection): void {
    sheet.topic(name);
    const meaning = strip.part === joint.part ? 'Width of the connected part' : 'Width of the support, which governs';
    sheet.given('b', strip.b, 'mm', meaning);
    writeEquivalentForce(sheet, joint.forces, arm, offset, force);
  }
  for (const each of checks) {
    if (each.name === 'net_section') {
      writeForce(each.name, net);
      writeStripNetSection(sheet, net.strip);
      sheet.utilisation(each, '{N_Ed} / {F_n,Rd}');
    } else if (each.name === 'gross_section') {
      writeForce(each.name, gross);
      writeStripYield(sheet, gross.strip, joint);
      sheet.utilisation(each, '{N_Ed} / {N_t,Rd}');
    }
  }
}

/** Under a force along the parts alone. */
export function sectionCapacity(sections: Sections | undefined): number {
  if (!sections) return Infinity;
  return Math.min(
    ...sections.both.map(({ strip: { net, gross, b }, offset }) => Math.min(net, gross) / (1 + (6 * offset) / b)),
  );
}
