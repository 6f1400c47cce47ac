import type { Candidate } from '../../search/problem.ts';
import type { Steel } from '../material.ts';
import type { Profile } from '../profile.ts';
import type { GrossProperties } from '../section/thin-walled.ts';
import type { EffectiveBending, EffectiveCompression, Side } from './5-effective-section/effective.ts';
import type { PlateModel } from './5-effective-section/plates.ts';
import type { WebGeometry } from './5-effective-section/web-geometry.ts';

/** What the rules take: a profile in a steel, with its properties. Those of a sheet are for a metre of width. */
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
