import type { Problem } from '../search/problem.ts';
import type { Size } from './beam.ts';
import { rectangleFactors, writeRectangleFactors } from './deflection.ts';
import { block } from './drawings.ts';
import { glulamOf, writeGlulamStrengths, type Glulam, type GlulamBeam } from './glulam-member.ts';
import { lateralStability, stabilityLowerBound } from './glulam-stability.ts';
import { bending, ridgeBending, ridgeTension, shear, stressAt } from './glulam-strength.ts';
import { TIMBER_E_OVER_G } from './material.ts';
import { timberProblem, type Method } from './problem.ts';
import { bearing } from './shared-rules.ts';
import { criticalSection } from './taper.ts';

const RECTANGLE_SHAPE_FACTOR = 1.2;

const GLULAM: Method<Glulam> = {
  member: glulamOf,
  rules: [
    bending,
    shear,
    (member, load) => bearing(member, load, member.size.section.b, 'b'),
    lateralStability,
    ridgeBending,
    ridgeTension,
  ],
  unitLoadLowerBound(beam, size, isDown) {
    const member = glulamOf(beam, size);
    const ofBending = stressAt(member, 1, criticalSection(member.taper)) / member.bendingStrength;
    return Math.max(ofBending, stabilityLowerBound(member, isDown ? beam.topBraces : beam.bottomBraces));
  },
  deflectionModel({ beam, size, taper }) {
    const { E } = beam.timber;
    const factors = rectangleFactors(taper);
    return {
      stiffness: { section: size.section, E, G: E / TIMBER_E_OVER_G / RECTANGLE_SHAPE_FACTOR },
      factors,
      explain: (sheet) => writeRectangleFactors(sheet, factors),
    };
  },
  criticalSection: ({ taper }) => criticalSection(taper),
  outputs: ({ size, taper }) => ({ volume: (size.section.b * (size.h0 + size.h) * taper.span) / 2 }),
  writeSection: (sheet, { size }) => sheet.given('b', size.section.b, 'mm', 'Width'),
  writeMaterials: writeGlulamStrengths,
  crossSection: ({ size: { section, h } }) => ({
    type: 'drawing',
    title: 'Section at the greatest depth',
    shapes: [block('timber', 0, 0, section.b, h)],
    dimensions: [
      { from: [0, 0], to: [section.b, 0], side: 'below', symbol: 'b' },
      { from: [0, 0], to: [0, h], side: 'left', symbol: 'h' },
    ],
  }),
  assumptions: [
    'Glulam weighs 500 kg/m3, and its laminations run along the straight edge.',
    'Not checked in glulam beams: notches, holes, fixings against uplift, the braces, vibration and fire.',
  ],
};

export const glulamProblem = (beam: GlulamBeam, sizes: readonly Size[]): Problem<Size> =>
  timberProblem(GLULAM, beam, sizes);
