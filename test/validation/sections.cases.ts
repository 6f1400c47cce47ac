import { averageYieldStrength } from '../../engine/steel/en1993/3-material.ts';
import { coatingThickness, steelOf } from '../../engine/steel/material.ts';
import { bendsOf } from '../../engine/steel/section/centre-line.ts';
import { outlineOf } from '../../engine/steel/section/outline.ts';
import { section } from '../sections/support.ts';
import type { ValidationCase } from './case.ts';
import { chapter, compared, kept, stiffener, webPlates } from './section-figures.ts';

const C250 = { h: 250, b: 60, c: 21, t: 1.5 };

export default [
  {
    chapter,
    title: 'Example 2.1: average yield strength of a press-braked C',
    compare() {
      const { fya } = section({ h: 160, b: 50, c: 15, grade: 'S320GD', forming: 'pressed' });
      const capped = averageYieldStrength(steelOf('S320GD', 2), 'pressed', 4, 1.96, 50);
      // prettier-ignore
      return compared([
        ['fya', 'N/mm2', 330, 329.76, 0.5, fya],
        ['fya upper limit', 'N/mm2', 355, 355, 0.5, capped],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 2.2: core thickness under an AZ185 coating',
    compare() {
      const coating = coatingThickness('AZ', 185);
      // prettier-ignore
      return compared([
        ['tcoat', 'um', 48.7, 48.684, 0.5, coating * 1000],
        ['tcor', 'mm', 2.951, 2.9513, 0.1, section({ t: 3, coating }).t],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 3.1: area of a C with rounded corners',
    compare() {
      const { model, gross, profile, t } = section({ h: 100, b: 48, c: 17, coating: 0 });
      const { gr } = bendsOf(profile, outlineOf(profile)[0])[0].end;
      // prettier-ignore
      return compared([
        ['A sharp corners', 'mm2', 444, 444, 0.5, model.widthSum * t],
        ['δ', '', 0.0232, 0.023243, 0.5, model.delta],
        ['A by δ', 'mm2', 433.7, 433.68, 0.5, model.widthSum * t * (1 - model.delta)],
        ['gr', 'mm', 1.172, 1.1716, 0.5, gr],
        ['A by notional widths', 'mm2', 425.28, 425.25, 0.5, (model.widthSum - 8 * gr) * t],
        ['A exact', 'mm2', 430, 430.27, 0.5, gross.A],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 3.2: effective area of a lipped C in compression',
    departure: 'The book omits the shift of the centroid, which bends a strut that is loaded at its gross centroid.',
    compare() {
      const { model, t, compression } = section(C250);
      const [first, last] = stiffener(compression, 'top flange');
      const [web] = webPlates(compression);
      // prettier-ignore
      return compared([
        ['δ', '', 0.0127, 0.012709, 0.5, model.delta],
        ['Ag sharp corners', 'mm2', 592.76, 592.76, 0.5, model.widthSum * t],
        ['λp flange', '', 0.86, 0.8609, 0.5, first.part.before.lambda],
        ['ρ flange', '', 0.864, 0.86474, 0.5, first.part.before.rho],
        ['be1', 'mm', 25.29, 25.294, 0.5, first.part.before.head],
        ['λp lip', '', 0.842, 0.84289, 0.5, first.part.own[0].lambda],
        ['ρ lip', '', 0.922, 0.92178, 0.5, first.part.own[0].rho],
        ['ceff first pass', 'mm', 18.66, 18.666, 0.5, kept(first.part.own[0])],
        ['As first pass', 'mm2', 64.167, 64.181, 0.5, first.critical.As],
        ['b1 first pass', 'mm', 51.22, 51.223, 0.5, first.critical.b1],
        ['K first pass', 'N/mm2', 0.1614, 0.1614, 0.5, first.critical.K],
        ['Is first pass', 'mm4', 2163.71, 2163.7, 0.5, first.critical.Is],
        ['σcr,s first pass', 'N/mm2', 266.86, 266.86, 0.5, first.sigma],
        ['χd first pass', '', 0.642, 0.642, 0.5, first.chi],
        ['χd final', '', 0.66, 0.66021, 1.0, last.chi],
        ['be2 final', 'mm', 28.66, 28.664, 1.0, last.part.before.tail],
        ['ceff final', 'mm', 20.25, 20.25, 1.0, kept(last.part.own[0])],
        ['tred', 'mm', 0.964, 0.96391, 1.0, last.thinning * t],
        ['λp web', '', 3.659, 3.657, 0.5, web.lambda],
        ['ρ web', '', 0.256, 0.257, 0.5, web.rho],
        ['heff', 'mm', 63.62, 63.864, 0.5, kept(web)],
        ['Aeff sharp corners', 'mm2', 261.03, 261.4, 0.5, compression.sharpArea],
        ['Aeff', 'mm2', 257.72, 258.07, 0.5, compression.A],
        ['eN', 'mm', undefined, 7.3823, 2, compression.shift[0]],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 3.3: effective section of a lipped C in bending',
    departure:
      'The book divides by the whole depth to get the stress ratio ψ of the web, where the compressed depth belongs. Its second moment is also 2.8 % above the sum of its own terms. Its modulus ends 4 % low.',
    compare() {
      const channel = section(C250);
      const [{ t }, bent] = [channel, channel.bending('top')];
      const [first, last] = stiffener(bent, 'top flange');
      const [web] = webPlates(bent);
      // prettier-ignore
      return compared([
        ['λp flange', '', 0.86, 0.8609, 0.5, first.part.before.lambda],
        ['ρ flange', '', 0.864, 0.86474, 0.5, first.part.before.rho],
        ['be1', 'mm', 25.29, 25.294, 0.5, first.part.before.head],
        ['λp lip', '', undefined, 0.84289, 0.5, first.part.own[0].lambda],
        ['ρ lip', '', 0.922, 0.92178, 0.5, first.part.own[0].rho],
        ['ceff first pass', 'mm', 18.66, 18.666, 0.5, kept(first.part.own[0])],
        ['As first pass', 'mm2', 64.167, 64.181, 0.5, first.critical.As],
        ['b1 first pass', 'mm', 51.22, 51.223, 0.5, first.critical.b1],
        ['K first pass', 'N/mm2', 0.2283, 0.22831, 0.5, first.critical.K],
        ['Is first pass', 'mm4', 2163.71, 2163.7, 0.5, first.critical.Is],
        ['σcr,s first pass', 'N/mm2', 317.45, 317.39, 0.5, first.sigma],
        ['χd first pass', '', 0.711, 0.71077, 0.5, first.chi],
        ['χd final', '', 0.73, 0.72971, 1.0, last.chi],
        ['be2 final', 'mm', 27.875, 27.875, 1.0, last.part.before.tail],
        ['ceff final', 'mm', 20.25, 20.25, 1.0, kept(last.part.own[0])],
        ['tred', 'mm', 1.066, 1.0654, 1.0, last.thinning * t],
        ['hc', 'mm', 129.12, 129.98, 0.5, bent.hc],
        ['ψ', '', -0.48, -0.91176, 0.5, web.psi],
        ['kσ web', '', 13.08, 21.675, 0.5, web.kSigma],
        ['λp web', '', 2.021, 1.571, 0.5, web.lambda],
        ['ρ web', '', 0.461, 0.59, 0.5, web.rho],
        ['heff', 'mm', 59.5, 76.692, 0.5, web.rho * web.bc],
        ['h1', 'mm', 23.8, 30.677, 0.5, web.head],
        ['h2', 'mm', 155.08, 164.53, 0.5, web.tail],
        ['Aeff sharp corners', 'mm2', 464.3, 488.18, 0.5, bent.sharpArea],
        ['zc', 'mm', 145.6, 141.57, 0.5, bent.compressedFibre],
        ['Ieff sharp corners', 'mm4', 4308290, 4368700, 0.5, bent.sharpI],
        ['Ieff', 'mm4', 4198859, 4257600, 0.5, bent.I],
        ['Weff,c', 'mm3', 28838, 30075, 0.5, bent.Wcom],
        ['Weff,t', 'mm3', 40805, 39816, 0.5, bent.Wten],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 3.4: effective area of a C with return lips',
    departure: 'The book counts four of the six bends, and slips in the slenderness of the web. Its area is 3 % high.',
    compare() {
      const { model, t, compression } = section({ ...C250, t: 1, d: 10 });
      const [first, last] = stiffener(compression, 'top flange');
      const [web] = webPlates(compression);
      // prettier-ignore
      return compared([
        ['δ', '', 0.0121, 0.018169, 0.5, model.delta],
        ['Ag sharp corners', 'mm2', 408.96, 408.96, 0.5, model.widthSum * t],
        ['λp flange', '', 1.321, 1.3205, 0.5, first.part.before.lambda],
        ['ρ flange', '', 0.631, 0.63113, 0.5, first.part.before.rho],
        ['be1', 'mm', 18.615, 18.618, 0.5, first.part.before.head],
        ['λp lip', '', 0.447, 0.44762, 0.5, first.part.own[0].lambda],
        ['ρ lip', '', 1.0, 1, 0.5, first.part.own[0].rho],
        ['ceff first pass', 'mm', 20, 20, 0.5, kept(first.part.own[0])],
        ['As first pass', 'mm2', 46.19, 46.194, 0.5, first.critical.As],
        ['b1 first pass', 'mm', 54.46, 54.46, 0.5, first.critical.b1],
        ['K first pass', 'N/mm2', 0.0402, 0.040213, 0.5, first.critical.K],
        ['Is first pass', 'mm4', 3173.26, 3175.6, 0.5, first.critical.Is],
        ['σcr,s first pass', 'N/mm2', 224.13, 224.21, 0.5, first.sigma],
        ['χd first pass', '', 0.566, 0.56667, 0.5, first.chi],
        ['χd final', '', 0.555, 0.55615, 1.0, last.chi],
        ['be2 final', 'mm', 23.28, 23.264, 1.0, last.part.before.tail],
        ['ceff final', 'mm', 20, 20, 1.0, kept(last.part.own[0])],
        ['tred', 'mm', 0.533, 0.5339, 1.0, last.thinning * t],
        ['λp return lip', '', 0.648, 0.64848, 0.5, first.part.own[1].lambda],
        ['λp web', '', 5.139, 5.5729, 0.5, web.lambda],
        ['ρ web', '', 0.186, 0.17236, 0.5, web.rho],
        ['heff', 'mm', 46.32, 42.917, 0.5, kept(web)],
        ['Aeff sharp corners', 'mm2', 136.5, 133.29, 0.5, compression.sharpArea],
        ['Aeff', 'mm2', 134.8, 130.87, 0.5, compression.A],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 3.5: effective area of a Sigma',
    departure: 'The folds of the web turn through 51.3°. The book puts their supplement, 128.6°, in the corner factor.',
    compare() {
      const folds = { webOuter: 35, webSlope: 20, webOffset: 25 };
      const { model, t, compression } = section({ shape: 'Sigma', h: 250, b: 70, c: 16, t: 1.5, ...folds });
      const [first, last] = stiffener(compression, 'top flange');
      const [fold, settledFold] = stiffener(compression, 'web');
      // prettier-ignore
      return compared([
        ['δ', '', 0.0285, 0.018416, 0.5, model.delta],
        ['Ag sharp corners', 'mm2', 642.4, 642.45, 0.5, model.widthSum * t],
        ['λp flange', '', 1.008, 1.0081, 0.5, first.part.before.lambda],
        ['ρ flange', '', 0.7755, 0.7755, 0.5, first.part.before.rho],
        ['be1', 'mm', 26.56, 26.561, 0.5, first.part.before.head],
        ['λp lip', '', 0.635, 0.63477, 0.5, first.part.own[0].lambda],
        ['ρ lip', '', 1.0, 1, 0.5, first.part.own[0].rho],
        ['ceff first pass', 'mm', 15.25, 15.25, 0.5, kept(first.part.own[0])],
        ['As first pass', 'mm2', 61.04, 61.044, 0.5, first.critical.As],
        ['b1 first pass', 'mm', 60.06, 60.063, 0.5, first.critical.b1],
        ['K first pass', 'N/mm2', 0.115, 0.11499, 0.5, first.critical.K],
        ['Is first pass', 'mm4', 1260.74, 1260.7, 0.5, first.critical.Is],
        ['σcr,s first pass', 'N/mm2', 180.8, 180.77, 0.5, first.sigma],
        ['χd first pass', '', 0.474, 0.47433, 0.5, first.chi],
        ['χd final', '', 0.457, 0.45675, 1.0, last.chi],
        ['be2 final', 'mm', 34.04, 34.039, 1.0, last.part.before.tail],
        ['ceff final', 'mm', 15.25, 15.25, 1.0, kept(last.part.own[0])],
        ['tred', 'mm', 0.667, 0.66686, 1.0, last.thinning * t],
        ['λp middle web', '', 2.06, 2.0603, 0.5, fold.part.after.lambda],
        ['ρ middle web', '', 0.434, 0.43354, 0.5, fold.part.after.rho],
        ['As web fold', 'mm2', 116.08, 116.05, 0.5, fold.critical.As],
        ['K web fold', 'N/mm2', 0.7316, 0.7316, 0.5, fold.critical.K],
        ['Is web fold', 'mm4', 12761.2, 12778, 0.5, fold.critical.Is],
        ['σcr,s web fold', 'N/mm2', 762.9, 763.57, 0.5, fold.sigma],
        ['χd web fold', '', 0.98, 0.98009, 0.5, fold.chi],
        ['h2,e final', 'mm', 30.62, 30.618, 0.5, settledFold.part.after.head],
        ['Aeff sharp corners', 'mm2', 421.4, 421.56, 0.5, compression.sharpArea],
        ['Aeff', 'mm2', 409.4, 413.79, 0.5, compression.A],
      ]);
    },
  },
  {
    chapter,
    title: 'Gross properties of a 200×60×20 C, t = 2, r = 3, against two other programs',
    compare() {
      const { gross } = section({ coating: 0 });
      // prettier-ignore
      return compared([
        ['A', 'mm2', undefined, 690.2, 0.1, gross.A],
        ['Iy', 'mm4', undefined, 4.042e6, 0.1, gross.Iy],
        ['Iz', 'mm4', undefined, 3.251e5, 0.1, gross.Iz],
        ['It', 'mm4', undefined, 920.3, 0.1, gross.It],
        ['Iw', 'mm6', undefined, 2.617e9, 0.1, gross.Iw],
        ["Shear centre, from the web's centre line", 'mm', undefined, 25.84, 0.1, -(gross.centroid[0] + gross.ys)],
      ]);
    },
  },
] satisfies ValidationCase[];
