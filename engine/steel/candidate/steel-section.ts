import { remembered } from '../../remembered.ts';
import { averageYieldStrength } from '../en1993/3-material.ts';
import {
  effectiveBending,
  effectiveCompression,
  type EffectiveBending,
  type EffectiveCompression,
  type Side,
} from '../en1993/5-effective-section/effective.ts';
import { plateModel, type PlateModel } from '../en1993/5-effective-section/plates.ts';
import { proportionFault, thicknessOrSlopeFault, withCountedLips } from '../en1993/5-effective-section/proportions.ts';
import { webGeometry, type WebGeometry } from '../en1993/5-effective-section/web-geometry.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import type { Steel } from '../material.ts';
import { withCurledFlanges } from '../own/curled-flanges.ts';
import { shallowStiffenerFault } from '../own/shallow-stiffeners.ts';
import { coreThickness, upsideDown, type Profile } from '../profile.ts';
import { grossProperties } from '../section/gross.ts';
import type { GrossProperties } from '../section/thin-walled.ts';

/** Each part is worked out when first read, then kept. */
class LazySection implements SteelSection {
  readonly name: string;
  readonly mass: number;
  readonly profile: Profile;
  readonly counted: Profile;
  readonly steel: Steel;
  readonly t: number;
  readonly exclusion: string | undefined;
  #gross?: GrossProperties;
  #model?: PlateModel;
  #web?: WebGeometry;
  #compression?: EffectiveCompression;
  #flipped?: SteelSection;
  readonly #bending: Partial<Record<Side, EffectiveBending>> = {};

  constructor(profile: Profile, steel: Steel, flipped?: SteelSection) {
    this.name = profile.name;
    this.mass = profile.mass;
    this.profile = profile;
    this.counted = withCountedLips(profile);
    this.steel = steel;
    this.t = coreThickness(profile);
    this.exclusion =
      thicknessOrSlopeFault(this.counted) ??
      shallowStiffenerFault(this.counted) ??
      proportionFault(this.counted, steel);
    this.#flipped = flipped;
  }

  get gross(): GrossProperties {
    return (this.#gross ??= grossProperties(this.counted));
  }

  get model(): PlateModel {
    return (this.#model ??= plateModel(this.counted));
  }

  get fya(): number {
    const { tightBends, repeats } = this.model;
    return averageYieldStrength(this.steel, this.profile.forming, tightBends * repeats, this.t, this.gross.A);
  }

  get web(): WebGeometry {
    return (this.#web ??= webGeometry(this.counted, this.model, this.steel.fyb));
  }

  get compression(): EffectiveCompression {
    return (this.#compression ??= effectiveCompression(this.model, this.steel.fyb, this.gross));
  }

  bending(side: Side): EffectiveBending {
    return (this.#bending[side] ??= withCurledFlanges(
      effectiveBending(this.model, this.steel.fyb, this.gross, side),
      this.gross,
    ));
  }

  get flipped(): SteelSection {
    if (this.#flipped) return this.#flipped;
    const other = upsideDown(this.profile);
    return (this.#flipped = other === this.profile ? this : new LazySection(other, this.steel, this));
  }
}

const inSteel = remembered((profile: Profile) => remembered((steel: Steel) => new LazySection(profile, steel)));

/** The same object for the same two objects, so it can key other caches. */
export function steelSection(profile: Profile, steel: Steel): SteelSection {
  return inSteel(profile)(steel);
}

export function isSteelSection(value: unknown): value is SteelSection {
  return value instanceof LazySection;
}
