import type { Point } from '../../../figure.ts';
import { dot } from '../../section/geometry.ts';
import { areaOf, centroidOf, secondMomentOf, type Strip } from '../../section/strips.ts';
import type { AxisProperties } from '../../section/thin-walled.ts';
import { NORMALS, type EffectiveBending } from '../5-effective-section/effective.ts';
import type { Loading } from '../5-effective-section/local-buckling.ts';
import type { Panel } from '../5-effective-section/plates.ts';
import { effectiveStrips, grossStrips, reducedPanels } from '../5-effective-section/reduction.ts';
import type { SteelSection } from '../steel-section.ts';

/** Factors on a modulus or a moment resistance, at the compressed fibre and at the stretched one. */
export interface FibreFactors {
  readonly com: number;
  readonly ten: number;
  /** Nothing buckles under a moment about the principal axis. */
  readonly fullyEffective: boolean;
}

/** To the extreme fibre in the direction (ny, nz), which lies along one of the two axes. */
export function grossModulus({ Iy, Iz, fibres }: AxisProperties, ny: number, nz: number): number {
  return (nz === 0 ? Iz : Iy) / Math.max(...fibres.map(({ y, z }) => y * ny + z * nz));
}

/** The shares of its moduli that the section keeps under 5.5 with the stress growing along `normal`. */
function keptShares({ model, steel: { fyb } }: SteelSection, normal: Point): FibreFactors {
  const { t, panels } = model;
  const whole = grossStrips(panels, t);
  const levels = whole.flatMap(({ from, to }) => [dot(from, normal), dot(to, normal)]);
  const [peak, trough] = [Math.max(...levels), Math.min(...levels)];
  const axisOf = (strips: readonly Strip[]): number => dot(centroidOf(strips), normal);
  function reduced(some: readonly Panel[], axis: number): Strip[] {
    const stressAt: Loading['stressAt'] = (point) => (dot(point, normal) - axis) / (peak - axis);
    return effectiveStrips(reducedPanels(some, { model, t, fyb, axial: false, stressAt }), t);
  }
  const webs = panels.filter(({ role }) => role === 'web');
  const flanges = reduced(
    panels.filter(({ role }) => role !== 'web'),
    axisOf(whole),
  );
  const strips = [...flanges, ...reduced(webs, axisOf([...flanges, ...grossStrips(webs, t)]))];
  const stiffness = secondMomentOf(strips, normal) / secondMomentOf(whole, normal);
  const shareAt = (fibre: number): number => (stiffness * (fibre - axisOf(whole))) / (fibre - axisOf(strips));
  return { com: shareAt(peak), ten: shareAt(trough), fullyEffective: areaOf(strips) > areaOf(whole) * (1 - 1e-9) };
}

/**
 * From an axis along or across the flanges to the nearest principal axis. The section is taken to lose the same share
 * of its gross modulus about both. But a moment about z leaves the web of a Z unstressed and one about v bends it, so
 * the effective section about v is worked out too, and the greater loss counts.
 */
export function principalFactors(section: SteelSection, effective: EffectiveBending): FibreFactors {
  const { gross } = section;
  const { side, Wcom, Wten, fullyEffective } = effective;
  const [ny, nz] = NORMALS[side];
  const principal = (sign: number): number => grossModulus(gross.principal, sign * ny, sign * nz);
  // A moving neutral axis can raise one fibre's modulus, but not beyond the gross one.
  const ratio = (sign: number): number =>
    principal(sign) / Math.max(grossModulus(gross, sign * ny, sign * nz), sign > 0 ? Wcom : Wten);
  if (ny === 0) return { com: ratio(1), ten: ratio(-1), fullyEffective };
  const { angle } = gross.principal;
  const kept = keptShares(section, [ny * Math.cos(angle), ny * Math.sin(angle)]);
  return {
    com: Math.min(ratio(1), (kept.com * principal(1)) / Wcom),
    ten: Math.min(ratio(-1), (kept.ten * principal(-1)) / Wten),
    fullyEffective: fullyEffective && kept.fullyEffective,
  };
}
