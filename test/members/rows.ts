import { catalogueOf } from '../../catalogue/catalogue.ts';
import { allPass } from '../../engine/check.ts';
import { recorder } from '../../engine/trace.ts';
import { memberKind } from '../../kinds/member/kind.ts';
import { profile } from '../sections/support.ts';
import { closelyFastened } from '../support/pairs.ts';
import { pose } from '../support/rows.ts';

/** The problem of a member row whose catalogue holds one profile of these dimensions. */
export function poseWith(dimensions, cells) {
  const catalogues = new Map([['own', catalogueOf('own', [profile(dimensions)])]]);
  const row = {
    catalogue: 'own',
    profile: 'test',
    grade: dimensions.grade,
    ...closelyFastened(dimensions.shape),
    ...cells,
  };
  return pose(memberKind, row, catalogues);
}

/** Its checks by name, its verdict, and the values of its working by check and symbol. */
export async function checked(dimensions, cells) {
  const problem = await poseWith(dimensions, cells);
  const [section] = problem.candidates;
  const working = recorder();
  const { checks, outputs } = problem.assess(section, working);
  return {
    ...Object.fromEntries(checks.map((each) => [each.name, each])),
    ...{ section, outputs, names: checks.map(({ name }) => name), passes: allPass(checks, 1) },
    step: (topic, symbol) => working.topics.get(topic).find((step) => step.symbol === symbol).value,
  };
}

export const NO_BUCKLING = { lcr_y_m: 0, lcr_z_m: 0, lcr_t_m: 0, l_ltb_m: 0 };

const GUIDE_C = { h: 250, b: 60, c: 21, t: 1.5, r: 3 };
const GUIDE_2C = { ...GUIDE_C, shape: '2C' };

/** The guide's examples as rows. */
export const GUIDE = {
  '4.1': [GUIDE_C, { length_m: 4, axial_kn: -100 }],
  '4.2': [GUIDE_C, { length_m: 4, axial_kn: 80, ...NO_BUCKLING }],
  '4.4': [GUIDE_2C, { length_m: 4, axial_kn: 50, my_knm: 1.8, ...NO_BUCKLING }],
  '5.1': [GUIDE_2C, { length_m: 3.3, axial_kn: 40 }],
  '5.2': [GUIDE_2C, { length_m: 4, my_knm: 15, c1: 1.127 }],
  '5.3': [GUIDE_2C, { length_m: 4, axial_kn: 40.5, my_knm: 13.5, c1: 1.77 }],
};
