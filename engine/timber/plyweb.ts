import type { Problem } from '../search/problem.ts';
import { flangedFactors, writeFlangedFactors } from './deflection.ts';
import { plywebDrawing } from './plyweb-drawing.ts';
import {
  flangeBuckling,
  flangeCompression,
  flangeSlenderness,
  flangeTension,
  scarfJoint,
  strutFactor,
} from './plyweb-flanges.ts';
import {
  flangeStress,
  MODULAR_RATIO,
  plywebOf,
  writePlywebMaterials,
  type Plyweb,
  type PlywebBeam,
} from './plyweb-member.ts';
import { writePlywebSection, type PlywebSize } from './plyweb-sizes.ts';
import { shearResistance, webBuckling, webSlenderness } from './plyweb-stability.ts';
import { glueLine, principalTension, webShear } from './plyweb-web.ts';
import { timberProblem, type Method } from './problem.ts';
import { edgeStress } from './section.ts';
import { bearing } from './shared-rules.ts';
import { flangeForceSection, momentAt, peakOf } from './taper.ts';

/** A share of the span. The stress there is near the greatest, and so a good bound on it. */
const TYPICAL_CRITICAL = 0.4;

const PLYWEB: Method<Plyweb> = {
  member: plywebOf,
  rules: [
    (member, load) => bearing(member, load, member.size.timberWidth, 'b_t'),
    webBuckling,
    glueLine,
    scarfJoint,
    flangeBuckling,
    flangeCompression,
    flangeTension,
    principalTension,
    webShear,
    webSlenderness,
  ],
  unitLoadLowerBound(beam, size, isDown) {
    const { span, plywood, timber, conditions } = beam;
    const { section, h0, h } = size;
    const x = TYPICAL_CRITICAL * span;
    const stress = edgeStress(section, h0 + ((h - h0) * x) / peakOf(beam.form, span), momentAt(1, span, x));
    const phi = strutFactor(flangeSlenderness(isDown ? beam.topBraces : beam.bottomBraces, section.b));
    const strength = Math.min((plywood.scarfFactor * plywood.tension) / MODULAR_RATIO, phi * timber.bySide[0].bending);
    return Math.max(stress / (conditions * strength), span / 2 / shearResistance(beam, size, h0));
  },
  deflectionModel({ beam, size, taper }) {
    const factors = flangedFactors(taper, size.section);
    return {
      stiffness: { section: size.section, E: beam.timber.E, G: beam.plywood.G },
      factors,
      explain: (sheet) => writeFlangedFactors(sheet, factors),
    };
  },
  criticalSection: (member) => member.critical(),
  outputs(member, loads) {
    const { size, taper } = member;
    const q = Math.max(0, ...loads.map((load) => load.q));
    const flangeForce = flangeStress(member, q, taper.peak) * (1 - size.hf / size.h) * size.timberWidth * size.hf;
    return {
      flangeForceSection: flangeForceSection(taper, size.hf),
      ridgeForce: taper.form === 'gable' && q > 0 ? 2 * taper.slope * flangeForce : undefined,
    };
  },
  writeSection: (sheet, { size }) => writePlywebSection(sheet, size),
  writeMaterials: writePlywebMaterials,
  crossSection: plywebDrawing,
  assumptions: [
    'Plywood webs are birch of 700 kg/m3 with the face grain along the beam, one sheet deep, scarf-jointed, glued to flanges of 500 kg/m3, and stiffened at the supports, the joints and the ridge. The mass leaves out the stiffeners.',
    'Not checked in plywood-web beams: stiffeners, the splice of the sloping flange at the ridge, holes, fixings against uplift, the braces, vibration and fire.',
  ],
};

export const plywebProblem = (beam: PlywebBeam, sizes: readonly PlywebSize[]): Problem<PlywebSize> =>
  timberProblem(PLYWEB, beam, sizes);
