import { platesOf } from '../en1993/5-effective-section/plates.ts';
import type { BendingPoint, StressPoint } from '../en1993/6.1-resistance/torsion.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { chordOf } from '../section/geometry.ts';
import type { AxisProperties, Fibre } from '../section/thin-walled.ts';

const bendingAt = ({ y, z }: Fibre, { Iy, Iz }: AxisProperties): BendingPoint => ({ perMu: -z / Iy, perMv: y / Iz });

/** Shear is greatest within a flat part, so each is cut into pieces of at most this share of the depth. */
const LONGEST_PIECE = 1 / 8;

const distance = (a: Fibre, b: Fibre): number => Math.hypot(b.y - a.y, b.z - a.z);
const isOnAxis = ({ y }: Fibre): boolean => Math.abs(y) < 1e-6;

function subdivided(fibres: readonly Fibre[], longest: number): Fibre[] {
  return fibres.flatMap((b, index) => {
    if (index === 0) return [b];
    const a = fibres[index - 1];
    const count = Math.ceil(distance(a, b) / longest);
    return Array.from({ length: count }, (_, piece) => {
      const between = (key: keyof Fibre): number => a[key] + ((b[key] - a[key]) * (piece + 1)) / count;
      return { y: between('y'), z: between('z'), omega: between('omega') };
    });
  });
}

/** From a free edge. The shear stress is what holds the change of the direct stress along the beam in balance. */
function pointsAlong(fibres: readonly Fibre[], { gross, profile }: SteelSection): StressPoint[] {
  const { principal, Iw } = gross;
  // The webs of a 2C are laid on its axis, and the step to there has no thickness.
  const isStep = (a: Fibre, b: Fibre): boolean => profile.shape === '2C' && isOnAxis(a) !== isOnAxis(b);
  const points: StressPoint[] = [];
  fibres.forEach((fibre, index) => {
    const { perMu, perMv } = bendingAt(fibre, principal);
    const perBimoment = -fibre.omega / Iw;
    const last = points.at(-1);
    const half = last && !isStep(fibres[index - 1], fibre) ? distance(fibres[index - 1], fibre) / 2 : 0;
    points.push({
      perMu,
      perMv,
      perBimoment,
      shearPerVu: last ? last.shearPerVu - half * (last.perMu + perMu) : 0,
      shearPerVv: last ? last.shearPerVv - half * (last.perMv + perMv) : 0,
      shearPerWarping: last ? last.shearPerWarping - half * (last.perBimoment + perBimoment) : 0,
    });
  });
  return points;
}

/** The channels of a 2C pass shear to each other in their webs, so each is followed from both its edges to there. */
export function stressPointsOf(section: SteelSection): StressPoint[] {
  const { fibres } = section.gross.principal;
  const longest = LONGEST_PIECE * section.profile.h;
  if (section.profile.shape !== '2C') return pointsAlong(subdivided(fibres, longest), section);
  const channels = [fibres.slice(0, fibres.length / 2), fibres.slice(fibres.length / 2)];
  return channels.flatMap((channel) => {
    const line = subdivided(channel, longest);
    const middle = line.findIndex(({ z }) => z <= 0);
    return [line.slice(0, middle + 1), line.slice(middle).reverse()].flatMap((half) => pointsAlong(half, section));
  });
}

/** In the bend at each end of each web. */
export function webEdgesOf({ model, gross: { centroid, fibres, principal } }: SteelSection): BendingPoint[] {
  const webs = model.panels.filter(({ role }) => role === 'web').map((web) => chordOf(platesOf(web)));
  return webs
    .flatMap(({ from, to }) => [from, to])
    .map(([y, z]) => {
      const distances = fibres.map((fibre) => Math.hypot(centroid[0] + fibre.y - y, centroid[1] + fibre.z - z));
      return bendingAt(principal.fibres[distances.indexOf(Math.min(...distances))], principal);
    });
}

/** The greatest size of each of the points' numbers. */
export function envelopeOf(points: readonly StressPoint[]): StressPoint {
  const most = (key: keyof StressPoint): number => Math.max(...points.map((point) => Math.abs(point[key])));
  return {
    perMu: most('perMu'),
    perMv: most('perMv'),
    perBimoment: most('perBimoment'),
    shearPerVu: most('shearPerVu'),
    shearPerVv: most('shearPerVv'),
    shearPerWarping: most('shearPerWarping'),
  };
}

/** Points along a flat part lie between its ends in direct stress, to within this share of the greatest. */
const IN_LINE = 1e-12;

/** The points where the direct stress can be greatest: all but those midway between their neighbours. */
export function cornersOf(points: readonly StressPoint[], envelope: StressPoint): StressPoint[] {
  const isMidway = (index: number, key: keyof StressPoint): boolean =>
    Math.abs(points[index - 1][key] + points[index + 1][key] - 2 * points[index][key]) <= IN_LINE * envelope[key];
  const keys = ['perMu', 'perMv', 'perBimoment'] as const;
  return points.filter(
    (_, index) => index === 0 || index === points.length - 1 || !keys.every((key) => isMidway(index, key)),
  );
}
