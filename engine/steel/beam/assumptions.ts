import type { Analysis } from '../../beam/analysis.ts';
import type { Reactions } from '../../beam/envelope.ts';
import { sentencesThatHold } from '../../sentences.ts';
import { LEAST_LAP } from '../own/laps.ts';
import type { ProfileShape } from '../profile.ts';
import type { Beam } from './beam.ts';
import { lengthOf } from './bearing.ts';

interface Facts {
  readonly beam: Beam;
  readonly analysis: Analysis;
  readonly shape: ProfileShape;
  readonly reactions: Reactions | undefined;
}

const hasStrength = ({ analysis }: Facts): boolean => analysis.ultimate.length > 0;
const hasDeflection = ({ analysis }: Facts): boolean => analysis.service.length > 0;
const hasPointLoads = ({ analysis }: Facts): boolean => analysis.mesh.loadNodes.length > 0;
const hasCleats = ({ beam }: Facts): boolean => beam.seating.support === 'cleat';
const isSheet = ({ shape }: Facts): boolean => shape === 'sheet';
const bears = (facts: Facts): boolean => hasStrength(facts) && !hasCleats(facts);
const bearsOnSeveralWebs = (facts: Facts): boolean => bears(facts) && (isSheet(facts) || facts.shape === 'hat');
const loadsBear = (facts: Facts): boolean => hasPointLoads(facts) && facts.beam.seating.load !== 'cleat';
const lifts = ({ reactions }: Facts): boolean => reactions?.up.some((force) => force > 0) ?? false;

export const assumptionsOf = sentencesThatHold<Facts>([
  [() => true, 'Beams are analysed as linear elastic on rigid supports, with no redistribution of moment.'],
  [(row) => !hasStrength(row), 'Only a service load was given: the ultimate limit state was not checked.'],
  [(row) => !hasDeflection(row), 'Only a design load was given: deflection was not checked.'],
  [
    hasDeflection,
    'Deflection is that of the total characteristic load, up or down. Vibration and ponding are not checked.',
  ],
  [({ beam }) => !('line' in beam.loads), 'Combined loads stand on all spans and include the self-weight.'],
  [
    ({ beam }) => 'line' in beam.loads,
    'Self-weight is added to the dead load. Dead load, snow and wind stand on all spans, with no drifts or edge zones.',
  ],
  [
    (row) => hasStrength(row) && !row.beam.restraint && !isSheet(row),
    'With restraint full, every compressed flange is held sideways and against twist, also the bottom one under uplift and at supports.',
  ],
  [hasStrength, 'Supports and their fixings are not checked; they must carry the reactions.'],
  [
    (row) => hasStrength(row) && hasCleats(row),
    'Cleats at the supports carry the whole reaction and stiffen the web; they are not checked.',
  ],
  [
    (row) => hasPointLoads(row) && !loadsBear(row),
    'Point loads enter through cleats, so the web under them is not checked for crippling.',
  ],
  [
    (row) => bears(row) && row.beam.holdDown === 'fixings',
    'An upward reaction is carried by fixings in tension, so it is not checked for web crippling.',
  ],
  [
    (row) => bears(row) && row.beam.holdDown === 'bearing' && lifts(row),
    'An upward reaction presses on a flange and can cripple the web. Where bolts or screws carry it in tension, set hold_down to fixings.',
  ],
  [
    (row) => row.beam.detailing.webHeld && (bears(row) || loadsBear(row)),
    'With web_rotation_prevented, a stiffener or a second web is fastened to the web wherever a force bears on it. Bolting a flange to the support does not earn this.',
  ],
  [bearsOnSeveralWebs, 'A hat or a sheet runs at least 40 mm beyond the bearing at its ends.'],
  [
    ({ beam }) => beam.layout.lap > 0,
    `Lapped pieces are bolted at the support and at both ends of the lap; the bolts and their slip are not checked. How they share the forces is a rule of lightspan's own, and so is that a profile is a candidate only if lap_m is at least ${LEAST_LAP} times its depth.`,
  ],
  [
    (row) => bears(row) && row.beam.layout.joint === 'butted' && row.beam.layout.spans.length > 1,
    'Each piece at a butted joint has the whole bearing length.',
  ],
  [
    (row) => hasDeflection(row) && row.analysis.mesh.bays.length > row.beam.layout.spans.length,
    'An overhang may deflect as a span of twice its length, or of a fifth of the span beside it if that is more.',
  ],
  [({ beam }) => beam.slope > 0, 'On a slope, all area loads act on the sloping area, snow included.'],
  [
    ({ beam }) => beam.slope > 0 && !beam.restraint?.bendsFreely,
    'The load down the slope, down_slope_kn_m, is carried by the sheeting, the deck or hangers, which are not checked for it.',
  ],
  [
    ({ beam }) => beam.axialForce !== 0,
    'The axial force acts at the centroid of the gross section, and is left out of the deflection.',
  ],
  [
    ({ beam: { layout } }) => layout.joint === 'lapped' && layout.spans.length === 1,
    'A row of one span has no joint, so no lap is counted.',
  ],
  [({ beam }) => !beam.restraint && beam.braces > 0, 'With restraint full, braces add nothing.'],
  [
    isSheet,
    'Loads, forces and masses of sheeting are for one metre of its width. Foot traffic, side laps, holes and diaphragm action are not checked.',
  ],
  [
    (row) => isSheet(row) && hasPointLoads(row),
    'A point load on sheeting is a line across all its ribs, in kN for each metre of width; a load on a few ribs is not covered.',
  ],
  [
    (row) => bearsOnSeveralWebs(row) && lengthOf(row.beam.seating.support) > 10,
    'Hats and sheets lie on stiff supports. On a round tube or a cold-formed purlin with one web, bearing_mm must be 10.',
  ],
  [
    ({ beam }) => beam.spacingLoadsNothing === true,
    'spacing_m multiplies only area loads; loads in kN/m and point loads are taken as given.',
  ],
  [
    (row) => !hasPointLoads(row) && row.beam.seating.load !== row.beam.seating.support,
    'A row without point loads has nothing for point_bearing_mm to act on.',
  ],
  [
    (row) => hasCleats(row) && row.beam.holdDown === 'fixings',
    'With cleats at the supports, hold_down changes nothing.',
  ],
  [
    (row) => row.beam.detailing.webHeld && hasCleats(row) && !loadsBear(row),
    'Where cleats take every force, web_rotation_prevented changes nothing.',
  ],
]);
