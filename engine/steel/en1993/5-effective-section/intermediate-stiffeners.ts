import type { Worksheet } from '../../../worksheet.ts';
import { E, POISSON } from '../../material.ts';
import { chordOf, lengthOf, midpointOf, relativeTo } from '../../section/geometry.ts';
import { areaOf } from '../../section/strips.ts';
import type { PlateModel } from './plates.ts';
import {
  onSprings,
  partStrips,
  secondMomentAlong,
  writeOnSprings,
  type CriticalStress,
  type CriticalStressOf,
  type StiffenerPart,
} from './stiffener.ts';

/** EN 1993-1-3 (5.11) and (5.18) for a fold in a web, which spans to a flange or to the next fold on each side. */
export function foldCriticalStress(part: StiffenerPart, { t }: PlateModel): CriticalStress {
  const chord = chordOf(part.panel.flats);
  const folds = part.panel.stiffeners.map((plates) => relativeTo(chord, midpointOf(chordOf(plates)))[0]);
  const [previous, own, next] = [0, ...folds, lengthOf(chord)].slice(part.index);
  const [b1, b2] = [own - previous, next - own];
  const strips = partStrips(part, t);
  const [As, Is] = [areaOf(strips), secondMomentAlong(strips, chord)];
  const K = (E * t ** 3 * (b1 + b2)) / (4 * (1 - POISSON ** 2) * b1 ** 2 * b2 ** 2);
  return { model: 'fold', As, Is, b1, b2, K, sigma: onSprings(K, Is, As) };
}

export function writeFoldCriticalStress(sheet: Worksheet, { b1, b2, K, sigma }: CriticalStressOf<'fold'>): void {
  sheet.given('b_1', b1, 'mm', 'From the fold to the flange or fold on one side');
  sheet.given('b_2', b2, 'mm', 'And on the other');
  const formula = '{E} * {t}^3 / (4 * (1 - {ν}^2)) * ({b_1} + {b_2}) / ({b_1}^2 * {b_2}^2)';
  sheet.derived('K', K, 'N/mm2', formula, 'Spring stiffness');
  writeOnSprings(sheet, sigma);
}
