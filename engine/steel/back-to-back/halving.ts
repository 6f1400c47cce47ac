import { scaledLoads } from '../../actions/loads.ts';
import { remembered } from '../../remembered.ts';
import type { Problem } from '../../search/problem.ts';
import { standInFor } from '../../search/stand-in.ts';
import type { Beam } from '../beam/beam.ts';
import { beamSections } from '../beam/candidates.ts';
import { beamProblem } from '../beam/problem.ts';
import type { BeamSection } from '../beam/section.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import type { Member } from '../member/member.ts';
import { memberProblem } from '../member/problem.ts';
import { channelOf, isPair } from './fastening.ts';
import { pairedProblem } from './problem.ts';

/** One channel of each pair among the sections, in the same list each time. */
const channelsOf = remembered((sections: readonly SteelSection[]): readonly SteelSection[] =>
  sections.filter(isPair).map(channelOf),
);

const IDLE_SPACING = 'fastener_spacing_mm changes nothing, since no candidate is a 2C';

/** Without a pair among the candidates, a spacing can only be named as unused. */
function withoutPairs<C extends BeamSection | SteelSection>(
  whole: Problem<C>,
  spacing: number | undefined,
): Problem<C> {
  if (spacing === undefined) return whole;
  return {
    ...standInFor(whole),
    remarks: (outcome) => [...(whole.remarks?.(outcome) ?? []), IDLE_SPACING],
  };
}

/** The channels face opposite ways, so a moment about their webs bends one in each sense. */
function halfOfMember(member: Member): Member {
  const { N, My, Mz, Vz } = member;
  return { ...member, N: N / 2, My: My / 2, Mz: Mz / 2, Vz: Vz / 2, reversibleMz: true };
}

function halfOfBeam(beam: Beam): Beam {
  const { loads, axialForce, restraint } = beam;
  return { ...beam, loads: scaledLoads(loads, 0.5), axialForce: axialForce / 2, restraint: restraint?.ofOneChannel() };
}

/** A member whose candidates may include channels back to back, fastened at `spacing`. */
export function fastenedMemberProblem(
  member: Member,
  sections: readonly SteelSection[],
  spacing: number | undefined,
): Problem<SteelSection> {
  const whole = memberProblem(member, sections);
  const channels = channelsOf(sections);
  if (channels.length === 0) return withoutPairs(whole, spacing);
  const halved = (): Problem<SteelSection> => memberProblem(halfOfMember(member), channels);
  return pairedProblem({ spacing, whole, halved, sectionOf: (section) => section, channelOf });
}

/** A beam whose candidates may include channels back to back, fastened at `spacing`. */
export function fastenedBeamProblem(
  beam: Beam,
  sections: readonly SteelSection[],
  spacing: number | undefined,
): Problem<BeamSection> {
  const { restraint, detailing } = beam;
  const whole = beamProblem(beam, beamSections(sections, detailing));
  const channels = channelsOf(sections);
  if (channels.length === 0) return withoutPairs(whole, spacing);
  return pairedProblem({
    spacing,
    whole,
    halved: () => beamProblem(halfOfBeam(beam), beamSections(channels, detailing)),
    unequalShares: restraint?.unequalShares,
    sectionOf: ({ section }) => section,
    channelOf: ({ section }) => beamSections([channelOf(section)], detailing)[0],
  });
}
