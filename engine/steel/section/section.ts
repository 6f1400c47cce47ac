import type { Candidate } from '../../search/problem.ts';
import { averageYieldStrength, type Steel } from '../material.ts';
import { coreThickness, upsideDown, type Profile } from '../profile.ts';
import {
  effectiveBending,
  effectiveCompression,
  type EffectiveBending,
  type EffectiveCompression,
  type Side,
} from './effective.ts';
import { grossProperties } from './gross.ts';
import { plateModel, type PlateModel } from './plates.ts';
import { rangeFault, withCountedLips } from './range.ts';
import type { GrossProperties } from './thin-walled.ts';
import { webGeometry, type WebGeometry } from './web-geometry.ts';

/** A profile in a steel. Each part is worked out when first read, then kept. A sheet's are for a metre of width. */
export interface SteelSection extends Candidate {
  readonly mass: number;
  /** As the catalogue gives it. */
  readonly profile: Profile;
  /** As every property takes it: without the lips that are too short to count. */
  readonly counted: Profile;
  readonly steel: Steel;
  /** Core thickness. */
  readonly t: number;
  /** Why the standard does not cover it. */
  readonly exclusion: string | undefined;
  readonly gross: GrossProperties;
  readonly model: PlateModel;
  readonly fya: number;
  readonly web: WebGeometry;
  readonly compression: EffectiveCompression;
  /** With that side compressed. */
  bending(side: Side): EffectiveBending;
  /** The other way up; the section itself where that is the same. */
  readonly flipped: SteelSection;
}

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
    this.exclusion = rangeFault(this.counted, steel);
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
    return (this.#bending[side] ??= effectiveBending(this.model, this.steel.fyb, this.gross, side));
  }

  get flipped(): SteelSection {
    if (this.#flipped) return this.#flipped;
    const other = upsideDown(this.profile);
    return (this.#flipped = other === this.profile ? this : new LazySection(other, this.steel, this));
  }
}

const sections = new WeakMap<Profile, WeakMap<Steel, SteelSection>>();

/** The same object for the same two objects, so it can key other caches. */
export function steelSection(profile: Profile, steel: Steel): SteelSection {
  let bySteel = sections.get(profile);
  if (!bySteel) sections.set(profile, (bySteel = new WeakMap()));
  let section = bySteel.get(steel);
  if (!section) bySteel.set(steel, (section = new LazySection(profile, steel)));
  return section;
}

export function isSteelSection(value: unknown): value is SteelSection {
  return value instanceof LazySection;
}
