import { sentencesThatHold } from '../../sentences.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { isThinStrip } from '../material.ts';
import { bendsFreely, type Member } from './member.ts';

export const assumptionsOf = sentencesThatHold<{ readonly member: Member; readonly section: SteelSection }>([
  [() => true, "A member's forces are design values that include self-weight and act together in one cross-section."],
  [() => true, "A member's deflection and its end connections are not checked."],
  [
    ({ member: { N } }) => N !== 0,
    'The axial force acts at the centroid of the gross section; an eccentric connection must be given as a moment.',
  ],
  [({ member: { N } }) => N < 0, "A member's negative axial_kn is tension, so it is not checked as a strut."],
  [({ member: { N, holes } }) => N < 0 && !holes, 'A tie without holes was checked on its gross section alone.'],
  [
    ({ member: { holes } }) => holes !== undefined && !holes.bolts,
    'The holes of a tie carry no bolts, so the net section takes no factor of Table 8.4.',
  ],
  [
    ({ member: { My, Mz, Vz } }) => My !== 0 || Mz !== 0 || Vz !== 0,
    'Transverse loads pass through the shear centre: torsion, web crippling and shear along the flanges are not checked.',
  ],
  [
    ({ member: { My, ltbLength, C2 } }) => My !== 0 && ltbLength > 0 && C2 === 0,
    'For lateral-torsional buckling the load acts at the level of the shear centre; give c2 for a load on the flange.',
  ],
  [
    ({ member: { My, ltbLength } }) => My !== 0 && ltbLength === 0,
    'With l_ltb_m 0, the member is held against twist and sideways buckling along its whole length.',
  ],
  [
    ({ member, section: { gross } }) => gross.Iyz !== 0 && bendsFreely(member) && (member.My !== 0 || member.Mz !== 0),
    'The moments of a Z or another skew section are given about axes along the flanges and the web, and resolved to its principal axes.',
  ],
  [({ section }) => isThinStrip(section.steel), 'Steels of EN 10025 under 3 mm take 0.9 of their tabulated strengths.'],
]);
