import { bearingFactor } from '../../engine/steel/en1993/8-joints/bearing-factor.ts';
import { checked } from '../joints/support.ts';
import type { Comparison, ValidationCase } from './case.ts';

const chapter = 'Steel guide';

const kN = (name, printed, expected, force, percent = 0.5): Comparison => ({
  name,
  unit: 'kN',
  printed,
  expected,
  tolerance: { percent },
  ours: force / 1e3,
});

// prettier-ignore
const spotWelded = {
  fastener: 'spot_fusion', grade: 'S315MC', t_mm: 1.5, support_t_mm: 3, width_mm: 46, shear_kn: 10,
  fasteners_across: 2, e1_mm: 13, e2_mm: 13, p1_mm: 30, p2_mm: 20,
};

async function spotWelds(cells, printed, expected): Promise<Comparison[]> {
  const joint = await checked({ ...spotWelded, ...cells });
  const ours = {
    'Ftb,Rd, one weld': joint.bearing.resistance,
    'Fe,Rd, one weld': joint.end_tearing.resistance,
    'Fv,Rd, one weld': joint.weld_shear.resistance,
    'Fn,Rd, the sheet': joint.net_section.resistance,
    'Joint resistance': joint.outputs.shearResistance,
  };
  return Object.entries(ours).map(([name, force], index) => kN(name, printed[index], expected[index], force));
}

const PRINTED_SPOT_WELDS = [5.67, 8.52, 7.41, 16.38, 22.68];

export default [
  {
    chapter,
    title: 'Example 7.1: lap joint with four M10 bolts',
    departure:
      'Half of the bolts stand in the net section, so r is 0.5; the guide substitutes 1. Its bolt shear lacks the partial factor.',
    async compare() {
      // prettier-ignore
      const joint = await checked({
        fastener: 'bolt', profile: '4xM10', bolt_class: '6.8', t_mm: 2, support_t_mm: 2, width_mm: 80, shear_kn: 30,
        fasteners_across: 2, e1_mm: 20, e2_mm: 20, p1_mm: 40, p2_mm: 40,
      });
      return [
        kN('Nt,Rd, gross section', 51.2, 51.2, joint.gross_section.resistance),
        kN('Fn,Rd', 33.48, 34.835, joint.net_section.resistance),
        kN('Fb,Rd, one bolt', 10.4, 10.4, joint.bearing.resistance),
        kN('Fb,Rd, four bolts', 41.6, 41.6, 30e3 / joint.bearing.utilisation),
        kN('Fv,Rd, one bolt', 17.4, 13.92, joint.fastener_shear.resistance),
        kN('Fv,Rd, four bolts', 69.4, 55.68, 30e3 / joint.fastener_shear.utilisation),
        kN('Joint resistance', 33.48, 34.835, joint.outputs.shearResistance),
      ];
    },
  },
  {
    chapter,
    title: 'Example 7.2: sheet screwed to a purlin',
    departure:
      'The guide concludes with 1.52 kN in shear, which is its ductility threshold of 1.2 Fb,Rd and no resistance. ' +
      'It gives no thread pitch; its pull-out needs one of 2 mm at most, and we enter 1.6 mm.',
    async compare() {
      // prettier-ignore
      const joint = await checked({
        fastener: 'screw', profile: '1x4.8', t_mm: 0.7, support_t_mm: 2, shear_kn: 0.5, tension_kn: 0.5, e1_mm: 36,
        washer_mm: 16, thread_pitch_mm: 1.6, tested_shear_kn: 5.2, tested_tension_kn: 6.25,
      });
      const { alpha } = bearingFactor('screw', 4.8, { t: 0.7, t1: 2, fu: 390 });
      return [
        kN('Fp,Rd under wind', 1.75, 1.7472, joint.pull_through.resistance),
        kN('Fo,Rd', 1.95, 1.9469, joint.pull_out.resistance),
        kN('Tension resistance', 1.75, 1.7472, joint.outputs.tensionResistance),
        { name: 'α', unit: '', printed: 1.22, expected: 1.222, tolerance: { percent: 0.5 }, ours: alpha },
        kN('Fb,Rd', 1.27, 1.2811, joint.bearing.resistance),
        kN('Fv,Rd', 4.16, 4.16, joint.fastener_shear.resistance),
        kN('Shear resistance', 1.52, 1.2811, joint.outputs.shearResistance),
      ];
    },
  },
  {
    chapter,
    title: "Example 7.3: four spot welds, with the guide's diameter of 5.5 mm",
    departure: 'The guide reads the net section of the whole sheet as a value for each weld. It governs the joint.',
    compare: () => spotWelds({ profile: '4x5.5' }, PRINTED_SPOT_WELDS, [5.6745, 8.5176, 7.4126, 16.38, 16.38]),
  },
  {
    chapter,
    title: 'Example 7.3: the same with the diameter of 5.75 mm that a 1.5 mm sheet gives',
    departure: "The guide's 5.5 mm belongs to the 1 mm sheet of its drawing, not to the 1.5 mm of its text.",
    compare: () => spotWelds({ profile: '4xspot' }, PRINTED_SPOT_WELDS, [5.9324, 8.5176, 8.1018, 16.146, 16.146]),
  },
  {
    chapter,
    title: 'Example 7.3: the same with the 1 mm sheet of the drawing',
    compare: () => spotWelds({ profile: '4xspot', t_mm: 1 }, [], [4.6332, 5.6784, 7.4126, 10.92, 10.92]),
  },
  {
    chapter,
    title: 'Example 7.4: sheet fillet-welded to a gusset',
    departure: 'The joint fails under 35 kN, as the guide says. The sheet, which it does not check, is weaker still.',
    async compare() {
      const row = { fastener: 'fillet', t_mm: 1, support_t_mm: 3, width_mm: 70, shear_kn: 35 };
      const [sides, end, all] = await Promise.all(
        ['2x50', '1x70', '2x50+1x70'].map((profile) => checked({ ...row, profile })),
      );
      return [
        kN('Fw,Rd, two side fillets', 18.04, 18.051, sides.fillet_weld.resistance),
        kN('Fw,Rd, end fillet', 15.29, 15.288, end.fillet_weld.resistance),
        kN('Fw,Rd, all welds', 33.33, 33.339, all.fillet_weld.resistance),
        kN('Fracture of the sheet', undefined, 21.84, all.net_section.resistance),
      ];
    },
  },
] satisfies ValidationCase[];
