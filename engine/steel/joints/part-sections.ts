import { check, type Check } from '../../check.ts';
import { bisect } from '../../search/bisection.ts';
import { boltedNetFactor } from '../en1993/6.1-resistance/tension.ts';
import { COMBINATION, type Joint, type JointForces, type Part } from './joint.ts';

/** The first row of holes. */
export interface Holes {
  readonly across: number;
  readonly d0: number;
  /** Of the fasteners' centroid from the middle of the connected part. */
  readonly offset: number;
  /** For Table 8.4: the share of the bolts in that row, and the width between the outer ones. */
  readonly bolts?: { readonly r: number; readonly p2: number; readonly rowWidth: number };
}

/** A part as a flat strip in tension. */
export interface PartSection {
  readonly part: Part;
  readonly holes: Holes;
  readonly b: number;
  /** From the joint's centroid to the section. */
  readonly arm: number;
  /** Of the force from the strip's middle. */
  readonly offset: number;
  /** The axial force that stresses the strip as much as all the forces in its plane do. */
  readonly force: number;
  readonly Anet: number;
  /** The width that one bolt draws on. */
  readonly u?: number;
  readonly netFactor: number;
  readonly net: number;
  readonly gross: number;
}

/** Von Mises, with the greatest bending and shear stresses taken to meet. */
function equivalentForce({ shear, transverse, moment }: JointForces, b: number, arm: number, offset: number): number {
  return Math.sqrt((shear + (6 * (moment + transverse * arm + shear * offset)) / b) ** 2 + 3 * (1.5 * transverse) ** 2);
}

function partSection(joint: Joint, part: Part, b: number, holes: Holes, arm: number): PartSection {
  const { across, d0, bolts } = holes;
  const Anet = Math.max(0, b - across * d0) * part.t;
  // A wider support is taken to be joined as near to its middle as the connected part lets it be.
  const offset = Math.max(0, holes.offset - (b - (joint.part.b ?? b)) / 2);
  const u = bolts && Math.min(b - bolts.rowWidth - 2 * offset, across > 1 ? bolts.p2 : Infinity);
  const netFactor = bolts && u ? boltedNetFactor(bolts.r, d0, u) : 1;
  return {
    part,
    holes,
    b,
    arm,
    offset,
    force: equivalentForce(joint.forces, b, arm, offset),
    Anet,
    u,
    netFactor,
    net: (netFactor * Anet * part.fu) / joint.gammaM2,
    gross: (b * part.t * part.fyb) / joint.gammaM0,
  };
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
export function sectionsOf(joint: Joint, holes: Holes, arm: number): Sections | undefined {
  const { part, support } = joint;
  if (part.b === undefined) return undefined;
  const own = partSection(joint, part, part.b, holes, arm);
  const other = partSection(joint, support, support.b ?? part.b, holes, arm);
  return {
    own,
    both: [own, other],
    net: other.force * own.net > own.force * other.net ? other : own,
    gross: other.force * own.gross > own.force * other.gross ? other : own,
  };
}

/** For a joint without a width: that of flat strips whose sections carry the forces, in whole mm from `narrowest` up. */
export function sufficientWidth(joint: Joint, holes: Holes, arm: number, narrowest: number): number {
  const fails = (width: number): boolean =>
    [joint.part, joint.support].some((part) => {
      const { force, net, gross } = partSection(joint, part, Math.ceil(width), holes, arm);
      return force > Math.min(net, gross);
    });
  if (!fails(narrowest)) return Math.ceil(narrowest);
  let wide = 2 * narrowest;
  while (fails(wide)) wide *= 2;
  const enough = Math.ceil(bisect(fails, wide / 2, wide, 1)[1]);
  return fails(enough - 1) ? enough : enough - 1;
}

export const netCheck = ({ net }: Sections, clause: string): Check =>
  check('net_section', clause, net.force, net.net, 'N', COMBINATION);

export const grossCheck = ({ gross }: Sections): Check =>
  check('gross_section', 'EN 1993-1-3 6.1.2', gross.force, gross.gross, 'N', COMBINATION);

/** Under a force along the parts alone. */
export function sectionCapacity(sections: Sections | undefined): number {
  if (!sections) return Infinity;
  return Math.min(...sections.both.map(({ net, gross, offset, b }) => Math.min(net, gross) / (1 + (6 * offset) / b)));
}
