import type { Worksheet } from '../worksheet.ts';
import { activeCoefficient, type Ground, type SoilLayer } from './trench.ts';

/** A height of wall over which the pressures on it are linear. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly layer: SoilLayer;
  /** From the strength divided by the safety factor. */
  readonly K: number;
  /** Effective vertical stress at the top, and its gradient. */
  readonly stress: number;
  readonly unitWeight: number;
  /** Pressures at the top, and their gradients. */
  readonly earth: number;
  readonly earthGradient: number;
  readonly water: number;
  readonly waterGradient: number;
}

export interface PressureOptions {
  /** Further depths at which a band must end. */
  readonly cuts?: readonly number[];
  /** Lets cohesive soil pull on the wall, as the classical closed forms do. That is unsafe for design. */
  readonly allowTension?: boolean;
}

/**
 * The pressures whose sum down to any depth is the thrust of the worst wedge with its toe there, when tan φ and c are
 * divided by `safetyFactor`. The slip surface takes its own worst angle in each layer.
 */
export function pressureBands(
  { layers, waterDepth, waterWeight, surcharge }: Ground,
  depth: number,
  safetyFactor: number,
  { cuts = [], allowTension = false }: PressureOptions = {},
): Band[] {
  const bands: Band[] = [];
  let top = 0;
  let stress = surcharge;
  for (const layer of layers) {
    const K = activeCoefficient(Math.atan(Math.tan(layer.phi) / safetyFactor));
    const cohesionTerm = ((2 * layer.cohesion) / safetyFactor) * Math.sqrt(K);
    const end = Math.min(layer.bottom, depth);
    // Soil takes no tension: from the top of a layer, a crack is open until the earth pressure turns positive.
    let hasClosed = allowTension;
    while (top < end) {
      const isWet = top >= waterDepth;
      const unitWeight = isWet ? layer.buoyantWeight : layer.unitWeight;
      let bottom = isWet ? end : Math.min(end, waterDepth);
      for (const cut of cuts) if (cut > top && cut < bottom) bottom = cut;
      const crackEnd = top + (cohesionTerm / K - stress) / unitWeight;
      const isCracked: boolean = !hasClosed && crackEnd > top;
      hasClosed = !isCracked || crackEnd <= bottom;
      if (isCracked && hasClosed) bottom = crackEnd;
      const earth = K * stress - cohesionTerm;
      bands.push({
        top,
        bottom,
        layer,
        K,
        stress,
        unitWeight,
        earth: allowTension ? earth : Math.max(earth, 0),
        earthGradient: isCracked ? 0 : K * unitWeight,
        water: isWet ? waterWeight * (top - waterDepth) : 0,
        waterGradient: isWet ? waterWeight : 0,
      });
      stress += unitWeight * (bottom - top);
      top = bottom;
    }
  }
  return bands;
}

/** Of earth and water on a unit length of wall, from the band's top down to `depth`. */
export function bandThrust(band: Band, depth = band.bottom): number {
  const height = depth - band.top;
  return (band.earth + band.water + ((band.earthGradient + band.waterGradient) * height) / 2) * height;
}

/** The thrust on one band, down to the wedge's toe at most. The sheet must hold F and, in wet ground, γ_w and z_w. */
export function writeBand(sheet: Worksheet, band: Band, number: number, toe: number): void {
  const bottom = Math.min(band.bottom, toe);
  sheet.topic(`Thrust on part ${number} of the wall`);
  sheet.given('z_0', band.top, 'mm', 'Depth of its top');
  sheet.given('Δz', bottom - band.top, 'mm', 'Its height');
  sheet.given('φ', band.layer.phi, 'rad', 'Angle of friction');
  sheet.given('c', band.layer.cohesion, 'N/mm2', 'Cohesion');
  sheet.given('γ', band.unitWeight, 'N/mm3', band.waterGradient > 0 ? 'Buoyant unit weight' : 'Unit weight');
  sheet.given('σ_v', band.stress, 'N/mm2', 'Effective vertical stress at its top');
  sheet.derived('K', band.K, '', 'tan(pi / 4 - atan(tan({φ}) / {F}) / 2)^2');
  sheet.derived('e_0', band.earth, 'N/mm2', 'max({K} * {σ_v} - 2 * {c} / {F} * sqrt({K}), 0)', {
    meaning: 'Earth pressure at its top',
  });
  const earthBelow = band.earth + band.earthGradient * (bottom - band.top);
  sheet.derived('e_1', earthBelow, 'N/mm2', 'max({K} * ({σ_v} + {γ} * {Δz}) - 2 * {c} / {F} * sqrt({K}), 0)', {
    meaning: 'And at its foot',
  });
  const water = band.waterGradient > 0 ? ' + {γ_w} * ({z_0} + {Δz} / 2 - {z_w}) * {Δz}' : '';
  sheet.derived(`P_${number}`, bandThrust(band, bottom), 'N/mm', `({e_0} + {e_1}) / 2 * {Δz}${water}`);
}
