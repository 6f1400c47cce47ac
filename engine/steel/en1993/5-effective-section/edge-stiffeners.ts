import type { Worksheet } from '../../../worksheet.ts';
import { E, POISSON } from '../../material.ts';
import { relativeTo } from '../../section/geometry.ts';
import { areaOf, centroidOf } from '../../section/strips.ts';
import { localBuckling, type LocalBuckling, type Material } from './local-buckling.ts';
import type { Plate, PlateModel } from './plates.ts';
import {
  onSprings,
  partStrips,
  secondMomentAlong,
  writeOnSprings,
  type CriticalStress,
  type CriticalStressOf,
  type StiffenerPart,
} from './stiffener.ts';

/** EN 1993-1-3 (5.13b) and (5.13c), from the ratio of the lip's width to the flange's. */
export function lipFactor(ratio: number): number {
  return ratio <= 0.35 ? 0.5 : 0.5 + 0.83 * Math.cbrt((ratio - 0.35) ** 2);
}

/** 5.5.3.2(5): a lip is taken as evenly compressed, and a single one has a buckling factor of its own. */
export function lipBuckling(lip: readonly Plate[], flange: Plate, stress: number, material: Material): LocalBuckling[] {
  const kSigma = lip.length === 1 ? lipFactor(lip[0].width / flange.width) : undefined;
  return lip.map((plate) => localBuckling(plate, stress, stress, material, kSigma));
}

/**
 * The spring stiffness (5.10b) and the critical stress (5.15). `other` is the lip of the opposite flange, where that is
 * compressed too.
 */
export function edgeCriticalStress(
  part: StiffenerPart,
  other: StiffenerPart | undefined,
  model: PlateModel,
): CriticalStress {
  const { t, webChord: hw } = model;
  const arm = (each: StiffenerPart): number => relativeTo(each.before.plate, centroidOf(partStrips(each, t)))[0];
  const strips = partStrips(part, t);
  const [As, Is, b1] = [areaOf(strips), secondMomentAlong(strips, part.before.plate), arm(part)];
  const [b2, kf] = other ? [arm(other), areaOf(partStrips(other, t)) / As] : [0, 0];
  const K = (E * t ** 3) / (4 * (1 - POISSON ** 2)) / (b1 ** 2 * hw + b1 ** 3 + 0.5 * b1 * b2 * hw * kf);
  return { model: 'edge', As, Is, b1, b2, hw, kf, K, sigma: onSprings(K, Is, As) };
}

export function writeEdgeCriticalStress(
  sheet: Worksheet,
  { b1, b2, hw, kf, K, sigma }: CriticalStressOf<'edge'>,
): void {
  sheet.given('b_1', b1, 'mm', "From the web to the stiffener's centroid");
  if (kf > 0) {
    sheet.given('b_2', b2, 'mm', 'The same for the other flange, which is compressed too');
    sheet.given('k_f', kf, '', "Area of the other flange's stiffener over this one's");
  }
  sheet.given('h_w', hw, 'mm', 'Height of the web');
  const otherFlange = kf > 0 ? ' + 0.5 * {b_1} * {b_2} * {h_w} * {k_f}' : '';
  const formula = `{E} * {t}^3 / (4 * (1 - {ν}^2)) / ({b_1}^2 * {h_w} + {b_1}^3${otherFlange})`;
  sheet.derived('K', K, 'N/mm2', formula, 'Spring stiffness');
  writeOnSprings(sheet, sigma);
}
