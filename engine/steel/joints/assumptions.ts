import { isMechanical, type Fastener } from '../en1993/8-joints/fastener.ts';
import { isInShear, isInTension, type Joint } from '../en1993/8-joints/joint.ts';

const LAP = 'Joints are single laps under mainly static load, with the forces given at the centroid of the fastening.';

const STRIPS =
  'The parts of a joint are checked as flat strips in tension; block tearing and buckling are not checked.';

export const FILLET_ASSUMPTIONS = [
  LAP,
  'Fillet welds are full size over their length, with a throat no thinner than the thinner part.',
  STRIPS,
];

function inShear({ part }: Joint): string {
  return part.b === undefined
    ? 'The net and gross sections of a joint without width_mm are not checked, nor is block tearing; flat strips need least_width_mm.'
    : STRIPS;
}

const OF_TYPE: Readonly<Record<Fastener['type'], string>> = {
  rivet: 'Rivet holes are at most 0.1 mm wider than the rivet.',
  screw: "Holes for screws and their tightening follow the maker's instructions.",
  pin: "Fired pins are driven as the maker's instructions say.",
  bolt: 'Bolts are not preloaded, have washers under head and nut, and have their thread in the shear plane.',
  spot: 'The interface diameter of spot welds is to be confirmed by shear tests on single laps (EN 1993-1-3 8.4).',
  arc_spot: 'Arc spot welds are fully fused to the support; an elongated one lies along the parts.',
};

export function fastenerAssumptions(fastener: Fastener, joint: Joint): string[] {
  const sentences = [LAP, OF_TYPE[fastener.type]];
  if (isInShear(joint.forces)) sentences.push(inShear(joint));
  if (!joint.ductile)
    sentences.push('With ductility = elsewhere, other parts of the structure give deformation capacity.');
  if (!isMechanical(fastener)) return sentences;
  const { typical, shear, tension, bearing, pullThrough, pullOut } = fastener.tested;
  if (typical)
    sentences.push("Fastener strengths are the typical ones of V. Semko's guide; the product used must reach them.");
  if ((bearing ?? pullThrough ?? pullOut ?? (typical ? undefined : (shear ?? tension))) !== undefined) {
    sentences.push(
      'Tested resistances are characteristic values for these very fasteners, parts, spacing and loading.',
    );
  }
  if (!isInTension(joint.forces)) return sentences;
  sentences.push(
    'Fasteners in tension have rigid washers and go through a flange at most 150 mm wide; tension_kn includes any prying.',
  );
  if (fastener.type === 'screw' && fastener.threadPitch === undefined && fastener.tested.pullOut === undefined) {
    sentences.push("Without thread_pitch_mm, a screw's pitch is taken to exceed the support's thickness.");
  }
  return sentences;
}
