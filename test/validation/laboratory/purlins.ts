import { governingCheck } from '../../../engine/check.ts';
import { BeamSection } from '../../../engine/steel/beam/section.ts';
import { poseBeam } from '../../restraints/rows.ts';
import { specimen } from './specimen.ts';

/*
 * Figures from the Purlin Pressure Box Test Database by EngineerWithData and C. D. Moen (CC BY 4.0), in its units:
 * inches, feet, ksi and lb/ft. Flange 1 is screwed to the panel. Where a test had two purlins, the first is listed.
 */

const [INCH, FOOT, KSI, PLF, PSI] = [25.4, 0.3048, 6.894757, 0.0145939, 0.006894757];

const series = (report, defaults, rows) =>
  rows.map(([id, shape, h, b1, b2, c1, c2, t, r, fy, span, load, more]) => ({
    name: `${report}, ${id}`,
    section: specimen({
      ...Object.fromEntries(Object.entries({ h, b1, b2, c1, c2, t, r }).map(([name, size]) => [name, size * INCH])),
      ...{ shape, fy: fy * KSI },
    }),
    span: span * FOOT,
    broke: load * PLF,
    ...{ bars: 0, isUplift: true, ...defaults, ...more },
  }));

/** This report measures a flange and a lip to the start of the lip's bend, whose radius is 0.25 in. */
const toTheBend = ([id, w1, w2, l1, l2, t, r, ...rest]) => [
  ...[id, 'C', 9],
  ...[w1, w2, l1, l2].map((flat) => flat + 0.25 + t),
  ...[t, r, ...rest],
];

/** This report gives the moment at failure, in kip ft, and no radius: 0.25 in is assumed. */
const fromMoment = ([id, h, b, c, t, fy, span, moment]) => [
  id,
  'C',
  h,
  b,
  b,
  c,
  c,
  t,
  0.25,
  fy,
  span,
  (8000 * moment) / span ** 2,
];

// prettier-ignore
export const PURLINS = [
  ...series('8310', {}, [
    [1, 'C', 9.56, 2.81, 2.81, 0.75, 0.81, 0.071, 0.313, 64.47, 20, 104.5, { K: 1.46 }],
    [2, 'C', 9.5, 2.81, 2.75, 0.81, 0.81, 0.071, 0.313, 64.47, 20, 99.8, { K: 1.46 }],
    [3, 'Z', 9.5, 2.75, 2.81, 0.88, 0.88, 0.071, 0.313, 64.47, 20, 123.5, { K: 1.67 }],
    [4, 'Z', 9.5, 2.75, 2.75, 0.81, 0.81, 0.071, 0.313, 64.47, 20, 136.2, { K: 1.67 }],
    [5, 'Z', 9.63, 2.81, 2.75, 0.75, 0.81, 0.071, 0.313, 64.47, 20, 120.3, { K: 1.67 }],
    [6, 'C', 9.5, 2.81, 2.81, 0.81, 0.81, 0.106, 0.313, 64.47, 20, 197.6, { K: 2.78 }],
    [7, 'C', 9.56, 2.88, 2.81, 0.81, 0.81, 0.106, 0.313, 64.47, 20, 210.3, { K: 2.78 }],
    [8, 'Z', 9.44, 2.88, 2.81, 0.81, 0.81, 0.106, 0.313, 64.47, 20, 234.7, { K: 3.32 }],
    [9, 'Z', 9.56, 2.81, 2.88, 0.88, 0.81, 0.106, 0.313, 64.47, 20, 243.8, { K: 3.32 }],
  ]),
  ...series('8404', { isUplift: false }, [
    [1, 2.66, 2.6, 0.44, 0.42, 0.074, 0.31, 55.97, 25, 149.5],
    [2, 2.68, 2.62, 0.5, 0.48, 0.076, 0.31, 57.18, 25, 167.4],
    [3, 2.64, 2.6, 0.44, 0.42, 0.074, 0.31, 57.65, 25, 162.3],
    [4, 2.64, 2.62, 0.42, 0.44, 0.075, 0.31, 55.47, 25, 154.6],
    [5, 2.64, 2.68, 0.46, 0.44, 0.1, 0.38, 54.71, 25, 266.3],
    [6, 2.68, 2.64, 0.42, 0.42, 0.057, 0.31, 58.72, 25, 97.7],
    [16, 2.66, 2.7, 0.42, 0.52, 0.079, 0.38, 52.23, 24.667, 182],
  ].map(toTheBend)),
  ...series('8404', {}, [
    [7, 2.68, 2.62, 0.42, 0.42, 0.073, 0.31, 56.55, 25, 88.2],
    [8, 2.6, 2.6, 0.44, 0.44, 0.08, 0.38, 47.21, 25, 116.3, { bars: 1 }],
    [9, 2.62, 2.62, 0.44, 0.42, 0.074, 0.38, 60.16, 25, 85.6, { bars: 1 }],
    [10, 2.64, 2.62, 0.48, 0.42, 0.081, 0.31, 52.25, 25, 116.3, { bars: 1 }],
    [12, 2.7, 2.6, 0.44, 0.42, 0.079, 0.38, 53.21, 25, 131.6, { bars: 2 }],
    [14, 2.52, 2.68, 0.44, 0.4, 0.067, 0.31, 55.22, 25, 93.3, { bars: 2 }],
    [15, 2.68, 2.66, 0.53, 0.46, 0.079, 0.38, 48.46, 24.667, 131.6, { bars: 2 }],
  ].map(toTheBend)),
  ...series('8702', {}, [
    [5, 'Z', 8.125, 3, 2.75, 0.813, 0.813, 0.087, 0.234, 55.16, 19.7917, 225, { bars: 1 }],
    [6, 'Z', 8.125, 3, 2.75, 0.813, 0.813, 0.0863, 0.266, 55.4, 19.7917, 215.6, { bars: 1 }],
    [7, 'Z', 8.188, 2.938, 2.688, 0.75, 0.875, 0.092, 0.297, 58, 19.7917, 265.6, { bars: 2 }],
    [8, 'Z', 8.188, 3, 2.688, 0.813, 0.875, 0.092, 0.266, 56.5, 19.7917, 259.4, { bars: 2 }],
    [9, 'C', 9.125, 2.563, 2.5, 0.813, 0.75, 0.0785, 0.297, 62.93, 19.7917, 181.3, { bars: 2 }],
    [10, 'C', 9.063, 2.563, 2.438, 0.813, 0.75, 0.078, 0.297, 61.16, 19.7917, 187.5, { bars: 2 }],
    [11, 'C', 9.063, 2.563, 2.5, 0.813, 0.686, 0.0798, 0.266, 64.04, 19.7917, 184.4, { bars: 1 }],
    [12, 'C', 9.063, 2.563, 2.5, 0.813, 0.75, 0.0775, 0.266, 63.09, 19.7917, 171.9, { bars: 1 }],
  ]),
  ...series('8703', {}, [
    [7, 'C', 9, 2.25, 2.375, 1.063, 0.969, 0.0607, 0.125, 56.5, 24, 128, { wholeLap: 4.5 }],
    [8, 'C', 7, 2.5, 2.5, 0.688, 0.719, 0.0598, 0.219, 54.6, 24, 98, { wholeLap: 4.5 }],
    ['10R', 'C', 8.438, 2.625, 2.688, 0.938, 0.938, 0.0897, 0.375, 58.3, 24, 217, { wholeLap: 5 }],
    [11, 'C', 8.5, 2.5, 2.531, 0.969, 0.875, 0.0561, 0.375, 65.3, 20, 156, { wholeLap: 4 }],
  ]),
  ...series('9501', {}, [
    [12, 6.5, 2.5, 0.8, 0.0598, 61.9, 19.17, 4.14],
    [13, 6.5, 2.5, 0.85, 0.0599, 62.1, 19.17, 4.34],
    [14, 8, 2.45, 0.85, 0.0602, 60.9, 18.75, 4.14],
    [15, 8, 2.5, 0.8, 0.076, 59.2, 18.75, 7.3],
    [17, 6.5, 2.5, 0.95, 0.0821, 61, 24.17, 7.8],
    [28, 8, 2.55, 0.8, 0.1015, 51.8, 29.17, 9.11],
    [29, 9.5, 2.95, 1.15, 0.0895, 55.9, 29.17, 10.14],
  ].map(fromMoment)),
  ...series('1103', {}, [
    ['C8D-1', 'C', 8, 2.56, 2.57, 0.85, 0.84, 0.101, 0.2, 75.73, 24.5, 118.7],
    ['C8D-2', 'C', 8, 2.54, 2.59, 0.84, 0.84, 0.101, 0.23, 75.34, 24.5, 103.8],
    ['C10D-1', 'C', 10, 2.58, 2.54, 0.77, 0.82, 0.059, 0.22, 61.3, 24.5, 50.9],
    ['C10D-2', 'C', 10, 2.56, 2.51, 0.76, 0.82, 0.059, 0.22, 60.06, 24.5, 50.9],
  ]),
];

export function arrangementOf({ section, isUplift, bars, wholeLap }) {
  const spans = wholeLap ? 'three lapped spans' : 'one span';
  return [section.profile.shape, spans, isUplift ? 'uplift' : 'gravity', ['no bar', 'one bar', 'two bars'][bars]].join(
    ', ',
  );
}

/** In kNm/m: the CD that gives the lateral spring which was measured, by 10.1.5.1(4). */
export function measuredSpring({ K, section: { profile } }) {
  const { h, b1, t } = profile;
  return K && (h * h) / (1 / (K * PSI) - (4 * 0.91 * h * h * (h + 2 * b1)) / (210000 * t ** 3)) / 1000;
}

/** The greatest design load that passes, in kN/m, with the default spring where none is given. */
export async function allowedLoad({ section, span, isUplift, bars, wholeLap }, cd_knm_m = undefined) {
  const layout = wholeLap ? { spans_m: `3x${span}`, joint: 'lapped', lap_m: (wholeLap * FOOT) / 2 } : { spans_m: span };
  const cells = { ...layout, profile: 'sharpC', restraint: 'sheeting', braces: bars, cd_knm_m };
  const problem = await poseBeam({ ...cells, uls_kn_m: isUplift ? -1 : 1 });
  const candidate = new BeamSection(section, problem.candidates[0].detailing);
  const exclusion = problem.exclusion(candidate);
  if (exclusion) throw new Error(exclusion);
  // Without an axial force, each of these checks grows in proportion to the load.
  return 1 / governingCheck(problem.assess(candidate).checks).utilisation;
}
