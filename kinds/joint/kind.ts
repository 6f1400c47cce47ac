import { defineKind } from '../kind.ts';
import { scaledOutput } from '../shared/scaled-output.ts';
import { jointColumns } from './columns.ts';
import { poseJoint } from './pose.ts';

export const jointKind = defineKind({
  name: 'joint',
  summary: 'A lap joint of thin steel parts with rivets, screws, fired pins, bolts or welds, to EN 1993-1-3 section 8.',
  columns: jointColumns,
  checks: [
    'bearing',
    'end_tearing',
    'fastener_shear',
    'weld_shear',
    'fillet_weld',
    'net_section',
    'gross_section',
    'pull_through',
    'pull_out',
    'fastener_tension',
    'shear_tension',
  ],
  outputs: [
    scaledOutput(
      'fasteners_across',
      'across',
      1,
      0,
      'Fasteners in each row; the last row holds the remainder, centred.',
    ),
    scaledOutput('e1_mm', 'e1', 1, 2, 'End distance.'),
    scaledOutput('e2_mm', 'e2', 1, 2, 'Edge distance.'),
    scaledOutput('p1_mm', 'p1', 1, 2, 'Pitch along the parts.'),
    scaledOutput('p2_mm', 'p2', 1, 2, 'Pitch across the parts.'),
    scaledOutput(
      'least_width_mm',
      'leastWidth',
      1,
      0,
      'Without `width_mm`: the width that flat strips need for their net and gross sections.',
    ),
    scaledOutput('hole_mm', 'hole', 1, 2, 'The greatest hole for the bolt or rivet.'),
    scaledOutput('interface_mm', 'interface', 1, 2, 'Interface diameter that each spot weld must reach.'),
    scaledOutput(
      'shear_resistance_kn',
      'shearResistance',
      1e3,
      3,
      'Of the whole joint, under a force along the parts alone.',
    ),
    scaledOutput('tension_resistance_kn', 'tensionResistance', 1e3, 3, 'Of the whole joint, under tension alone.'),
  ],
  specifiedBy: [
    'fastener',
    't_mm',
    'support_t_mm',
    'grade',
    'support_grade',
    'coating_mm',
    'support_coating_mm',
    'width_mm',
    'support_width_mm',
    'diameter_mm',
    'fasteners_across',
    'e1_mm',
    'e2_mm',
    'p1_mm',
    'p2_mm',
    'bolt_class',
    'hole_clearance_mm',
    'washer_mm',
    'thread_pitch_mm',
    'typical_strength',
    'tested_shear_kn',
    'tested_tension_kn',
    'tested_bearing_kn',
    'tested_pull_through_kn',
    'tested_pull_out_kn',
    'electrode_fu_mpa',
    'weld_length_mm',
    'weld_washer',
  ],
  template: [
    'id,kind,fastener,t_mm,support_t_mm,width_mm,shear_kn,tension_kn,typical_strength,washer_mm,thread_pitch_mm',
    'J1,joint,bolt,2,2,120,40,,,,',
    'J2,joint,screw,0.7,2,,1.5,2,steel,16,1.8',
    'J3,joint,fillet,1.5,3,80,30,,,,',
    '',
  ].join('\n'),
  work(cell) {
    // With a width there are several layouts of fasteners to try, and under a moment each takes longer to check.
    const layouts = cell('width_mm') === '' ? 1 : 10;
    const perLayout = cell('moment_knm') === '' && cell('splice_chi') === '' ? 1 : 8;
    return (cell('profile') === '' ? 500 : 20) * layouts * perLayout;
  },
  pose: (row, { profile }) => poseJoint(row, profile),
});
