import { bucklingResistance } from '../../engine/steel/en1993/6.2-buckling/curves.ts';
import { criticalForces } from '../../engine/steel/en1993/6.2-buckling/critical-forces.ts';
import {
  criticalMoment,
  lateralTorsionalResistance,
} from '../../engine/steel/en1993/6.2-buckling/lateral-torsional.ts';
import { checked, GUIDE } from '../members/rows.ts';
import type { Comparison, ValidationCase } from './case.ts';

const chapter = 'Steel guide';
const SIZES = { kN: 1e3, kNm: 1e6 };

/** Each line is: name, unit, printed, expected, tolerance in per cent, ours in N and mm. */
const compared = (lines): Comparison[] =>
  lines.map(([name, unit, printed, expected, percent, ours]) => ({
    ...{ name, unit, printed, expected, tolerance: { percent } },
    ours: ours / (SIZES[unit] ?? 1),
  }));

const example = (id, changes = {}) => checked(GUIDE[id][0], { ...GUIDE[id][1], ...changes });

/** The properties that the guide gives for its pair of channels, wrong Iw included. */
const PRINTED = { E: 210000, G: 81000, Iy: 1025e4, Iz: 78.7e4, It: 1540, Iw: 866e8 };
const WRONG_IW =
  "The guide's warping constant of 866e8 mm⁶ is 6.6 times too large, and It counts the webs as separate here.";

function printedTwisting(length) {
  const strut = { ...PRINTED, y0: 0, z0: 0, i0: Math.hypot(93.6, 25.7) };
  const { NcrT } = criticalForces(strut, { y: length, z: length, torsion: length });
  return bucklingResistance(515.44 * 350, NcrT, 'b', 1);
}

function printedLateral(C1) {
  const { Mcr } = criticalMoment({ ...PRINTED, length: 4000, C1, C2: 0, C3: 0, zg: 0, zj: 0 });
  return lateralTorsionalResistance(57676 * 350, Mcr, 1);
}

// prettier-ignore
export default [
  {
    chapter,
    title: 'Example 4.1: lipped C in tension',
    departure: "The guide's area has sharp corners.",
    async compare() {
      const { section, tension } = await example('4.1');
      return compared([
        ['Ag', 'mm²', 592.76, 585.23, 0.5, section.gross.A],
        ['fya', 'N/mm²', 357, 357.14, 0.5, section.fya],
        ['Nt,Rd', 'kN', 211.6, 209.01, 0.5, tension.resistance],
        ['Utilisation', '', 0.473, 0.47845, 0.5, tension.utilisation],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 4.2: cross-section of a lipped C in compression',
    departure: 'The guide leaves out the shift of the effective centroid. With its moment the section fails.',
    async compare() {
      const { section, compression, axial_bending, step } = await example('4.2');
      return compared([
        ['Nc,Rd', 'kN', 90.2, 90.326, 0.5, compression.resistance],
        ['NEd / Nc,Rd', '', undefined, 0.88568, 0.5, compression.utilisation],
        ['eN', 'mm', undefined, 7.3823, 2, section.compression.shift[0]],
        ['Mcz,Rd,com', 'kNm', undefined, 2.295, 2, step('axial_bending', 'M_cz,Rd,com')],
        ['Utilisation with NEd eN', '', undefined, 1.143, 2, axial_bending.utilisation],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 4.4: channels back to back in compression and bending',
    departure: "The guide's modulus inherits the wrong stress ratio of its Example 3.3.",
    async compare() {
      const { step, section, axial_bending } = await example('4.4');
      return compared([
        ['Aeff', 'mm²', 515.44, 516.15, 0.5, step('compression', 'N_c,Rd') / section.steel.fyb],
        ['Weff', 'mm³', 57676, 60151, 0.5, step('axial_bending', 'M_cy,Rd,com') / section.steel.fyb],
        ['Utilisation', '', 0.37, 0.36228, 0.5, axial_bending.utilisation],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 5.1: buckling of a column of channels back to back',
    departure: `${WRONG_IW} Flexural buckling governs either way.`,
    async compare() {
      const { section: { gross }, compression, buckling, step } = await example('5.1');
      const printed = printedTwisting(3300);
      return compared([
        ['A', 'mm²', 1166.5, 1170.5, 0.5, gross.A],
        ['Iy', 'mm⁴', 1025e4, 1028.4e4, 0.5, gross.Iy],
        ['Iz', 'mm⁴', 787000, 799620, 2, gross.Iz],
        ['It', 'mm⁴', 1540, 842.35, 2, gross.It],
        ['Iw', 'mm⁶', 866e8, 130.62e8, 4, gross.Iw],
        ['NEd / Nc,Rd', '', undefined, 0.22142, 0.5, compression.utilisation],
        ['λy', '', 0.3, 0.3038, 2, step('buckling', 'λ_y')],
        ['χy', '', 0.976, 0.9766, 2, step('buckling', 'χ_y')],
        ['λz', '', 1.1, 1.0895, 2, step('buckling', 'λ_z')],
        ['χz', '', 0.535, 0.54151, 2, step('buckling', 'χ_z')],
        ['Ncr,T', 'kN', 1762.6, 269.72, 4, step('buckling', 'N_cr,T')],
        ['λT', '', 0.32, 0.8184, 2, step('buckling', 'λ_T')],
        ['χT', '', 0.958, 0.71303, 2, step('buckling', 'χ_T')],
        ['Nb,Rd', 'kN', 96.5, 97.825, 2, buckling.resistance],
        ['Utilisation', '', 0.414, 0.40889, 2, buckling.utilisation],
        ["Ncr,T from the guide's properties", 'kN', 1762.6, 1762.6, 1.2, printed.critical],
        ["χT from the guide's properties", '', 0.958, 0.95676, 1.2, printed.chi],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 5.2: lateral-torsional buckling of channels back to back',
    departure: `${WRONG_IW} The beam fails. The guide also leaves out the height of the load.`,
    async compare() {
      const { bending, ltb, step } = await example('5.2');
      const topLoaded = await example('5.2', { c2: 0.454 });
      const printed = printedLateral(1.127);
      return compared([
        ['Mc,Rd', 'kNm', 20.18, 21.053, 0.5, bending.resistance],
        ['Mcr', 'kNm', 38.4, 15.218, 3, step('ltb', 'M_cr')],
        ['λLT', '', 0.725, 1.1762, 3, step('ltb', 'λ_LT')],
        ['χLT', '', 0.77, 0.49122, 3, step('ltb', 'χ_LT')],
        ['Mb,Rd', 'kNm', 15.54, 10.341, 3, ltb.resistance],
        ['Utilisation', '', 0.965, 1.4505, 3, ltb.utilisation],
        ['Mb,Rd, loaded on the top flange', 'kNm', undefined, 7.5816, 3, topLoaded.ltb.resistance],
        ["Mcr from the guide's properties", 'kNm', 38.4, 38.324, 0.5, printed.critical],
        ["Mb,Rd from the guide's properties", 'kNm', 15.54, 15.523, 0.5, printed.design],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 5.3: beam-column of channels back to back',
    departure: `${WRONG_IW} The guide's utilisation of the cross-section lacks the axial term.`,
    async compare() {
      const { axial_bending, buckling, ltb, buckling_bending, step } = await example('5.3');
      return compared([
        ['Utilisation of the cross-section', '', 0.67, 0.86544, 0.5, axial_bending.utilisation],
        ['λy', '', 0.37, 0.36824, 3, step('buckling', 'λ_y')],
        ['χy', '', 0.961, 0.96096, 3, step('buckling', 'χ_y')],
        ['λz', '', 1.345, 1.3206, 3, step('buckling', 'λ_z')],
        ['χz', '', 0.405, 0.41707, 3, step('buckling', 'χ_z')],
        ['Ncr,T', 'kN', 1204, 185.88, 4, step('buckling', 'N_cr,T')],
        ['λT', '', 0.387, 0.98584, 3, step('buckling', 'λ_T')],
        ['χT', '', 0.93, 0.60604, 3, step('buckling', 'χ_T')],
        ['Nb,Rd', 'kN', 73.06, 75.345, 3, buckling.resistance],
        ['Mcr', 'kNm', 60.2, 23.9, 3, step('ltb', 'M_cr')],
        ['λLT', '', 0.579, 0.93854, 3, step('ltb', 'λ_LT')],
        ['χLT', '', 0.847, 0.63637, 3, step('ltb', 'χ_LT')],
        ['Mb,Rd', 'kNm', 17.1, 13.397, 3, ltb.resistance],
        ['Interaction (6.36)', '', undefined, 1.6147, 3, buckling_bending.utilisation],
        ["Ncr,T from the guide's properties", 'kN', 1204, 1203.9, 0.5, printedTwisting(4000).critical],
        ["Mb,Rd from the guide's properties", 'kNm', 17.1, 17.106, 0.5, printedLateral(1.77).design],
      ]);
    },
  },
] satisfies ValidationCase[];
