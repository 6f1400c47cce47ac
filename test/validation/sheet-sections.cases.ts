import { grossStrips } from '../../engine/steel/en1993/5-effective-section/reduction.ts';
import { centroidOf, secondMomentOf } from '../../engine/steel/section/strips.ts';
import { builtIn } from '../sections/support.ts';
import type { ValidationCase } from './case.ts';
import { chapter, compared, kept, stiffener } from './section-figures.ts';

/** The guide works on half a pitch, and measures down from the compressed top flange. */
function halfPitch({ model, t, profile }) {
  const strips = grossStrips(model.panels, t);
  const depth = ([, z]) => profile.h - profile.t - z;
  return { A: (model.widthSum * t) / 2, z: depth(centroidOf(strips)), I: secondMomentOf(strips, [0, 1]) / 2, depth };
}

export default [
  {
    chapter,
    title: 'Example 3.6: plain trapezoidal sheet, narrow flanges compressed',
    departure:
      'The book measures the compressed length of the web on the tension side, and so finds all of it effective. It also drops the 0.43 from the corner factor. Its modulus is 5 % high. Ours also loses 0.3 % to the curling of the wide flange. Igr is compared by the corner factor, as the book has it; design uses the value with the corners rounded exactly, which is 3.4 % more.',
    async compare() {
      const sheet = await builtIn('sheets', 'T35Ex0.50');
      const [bent, half] = [sheet.bending('top'), halfPitch(sheet)];
      const [flange] = bent.plates;
      const [{ seff0, flats }] = bent.webs;
      // prettier-ignore
      return compared([
        ['Ag half pitch', 'mm2', 55.91, 55.916, 1, half.A],
        ['z gross, from compressed flange', 'mm', 22.34, 22.337, 0.5, half.z],
        ['λp flange', '', 1.405, 1.4065, 1.5, flange.lambda],
        ['ρ flange', '', 0.6, 0.59979, 1, flange.rho],
        ['be1', 'mm', 10.69, 10.685, 0.5, flange.head],
        ['seff,0', 'mm', 10.13, 10.132, 0.5, seff0],
        ['sn', 'mm', 13.86, 30.868, 1, flats[0].sn],
        ['ineffective web length', 'mm', 0.0, 5.5367, 5, flats[0].plate.width - kept(flats[0])],
        ['Aeff half pitch', 'mm2', 114.42, 50.09, 1, bent.sharpArea / 2],
        ['z effective', 'mm', 23.73, 24.428, 1, half.depth(bent.centroid)],
        ['Igr before δ, half pitch', 'mm4', 9706, 9704.2, 1, half.I],
        ['Ieff before δ, half pitch', 'mm4', 7967, 7455.8, 1, bent.sharpI / 2],
        ['δ', '', 0.0366, 0.015722, 1, sheet.model.delta],
        ['Igr', 'mm4/m', 90710, 87842, 1.5, 2 * half.I * (1 - 2 * sheet.model.delta) * sheet.model.repeats],
        ['Igr with exact corners, by a separate program', 'mm4/m', undefined, 90884, 0.1, sheet.gross.Iy],
        ['Ieff', 'mm4/m', 69009, 67489, 1.5, bent.I],
        ['Weff', 'mm3/m', 2880, 2737, 1.5, bent.W],
      ]);
    },
  },
  {
    chapter,
    title: 'Example 3.7: trapezoidal sheet with flange and web stiffeners',
    departure:
      'The book measures ec on the tension side and drops the 0.43 from the corner factor. Its modulus is 8 % low. Igr is compared by the corner factor; with the corners rounded exactly it is 5.1 % more.',
    async compare() {
      const sheet = await builtIn('sheets', 'T92x0.88');
      const [bent, half] = [sheet.bending('top'), halfPitch(sheet)];
      const [[alone, groove], [, fold]] = [stiffener(bent, 'top flange'), stiffener(bent, 'left web')];
      const [{ ec, seff0, flats }] = bent.webs;
      // prettier-ignore
      return compared([
        ['Ag half pitch', 'mm2', 171.8, 171.74, 0.5, half.A],
        ['z gross', 'mm', 49.02, 49.016, 0.5, half.z],
        ['λp flange', '', 0.677, 0.67674, 0.5, alone.part.before.lambda],
        ['ρ flange', '', 0.997, 0.9973, 0.5, alone.part.before.rho],
        ['As flange', 'mm2', 41.59, 41.588, 0.5, groove.critical.As],
        ['Is flange', 'mm4', 101.89, 101.68, 2.5, groove.critical.Is],
        ['lb', 'mm', 193.97, 193.87, 1, groove.critical.lb],
        ['kwo', '', 1.33, 1.3296, 0.5, groove.critical.kwo],
        ['kw', '', 1.174, 1.1738, 1, groove.critical.kw],
        ['σcr,s flange', 'N/mm2', 317.29, 316.9, 2, groove.critical.sigma],
        ['χd flange alone', '', 0.7439, 0.74347, 1, alone.chi],
        ['ec', 'mm', 42.98, 50.563, 1, ec],
        ['seff,0', 'mm', 16.35, 16.354, 0.5, seff0],
        ['sn', 'mm', 30.54, 32.306, 1.5, flats[1].sn],
        ['seff,1', 'mm', 8.28, 8.3811, 1, flats[0].head],
        ['seff,2', 'mm', 9.75, 9.6434, 1, flats[0].far],
        ['seff,3', 'mm', 13.91, 14.469, 1.5, flats[1].head],
        ['seff,n', 'mm', 16.63, 17.837, 1.5, flats[1].far],
        ['Is web', 'mm4', 73.16, 73.552, 2, fold.critical.Is],
        ['Asa', 'mm2', 29.35, 29.728, 1, fold.critical.As],
        ['s1', 'mm', 97.92, 97.906, 0.5, fold.critical.s1],
        ['s2', 'mm', 74.25, 74.243, 0.5, fold.critical.s2],
        ['σcr,sa', 'N/mm2', 278.57, 275.82, 1.5, fold.critical.sigma],
        ['βs', '', 0.568, 0.63264, 1, fold.critical.beta],
        ['σcr,mod', 'N/mm2', 304.76, 297.98, 1.5, fold.sigma],
        ['χd', '', 0.729, 0.72076, 1, fold.chi],
        ['tred', 'mm', 0.612, 0.60544, 1, groove.thinning * sheet.t],
        ['Aeff half pitch', 'mm2', 158.16, 157.59, 1, bent.sharpArea / 2],
        ['z effective', 'mm', 52.16, 52.28, 1, half.depth(bent.centroid)],
        ['Igr before δ, half pitch', 'mm4', 221348, 221340, 0.5, half.I],
        ['Ieff before δ, half pitch', 'mm4', 199930, 199130, 1, bent.sharpI / 2],
        ['δ', '', 0.0625, 0.023117, 5, sheet.model.delta],
        ['Igr', 'mm4/m', 1267500, 1381600, 1.5, 2 * half.I * (1 - 2 * sheet.model.delta) * sheet.model.repeats],
        ['Igr with exact corners, by a separate program', 'mm4/m', undefined, 1452600, 0.1, sheet.gross.Iy],
        ['Ieff', 'mm4/m', 1144900, 1242900, 1.5, bent.I],
        ['Weff', 'mm3/m', 21776, 23585, 1.5, bent.W],
      ]);
    },
  },
] satisfies ValidationCase[];
