import type { ActionFactors, MaterialFactors } from '../../actions/annex.ts';
import type { Loads } from '../../actions/loads.ts';
import type { Layout } from '../../beam/layout.ts';
import type { Seating } from './bearing.ts';
import type { HoldDown, RestraintModel } from './restraint.ts';
import type { BeamSection, Detailing } from './section.ts';

/** A steel beam to be sized, in N and mm. */
export interface Beam {
  readonly layout: Layout;
  readonly loads: Loads;
  /** A spacing came with no area load, so its author may expect it to scale the other loads. */
  readonly spacingLoadsNothing?: boolean;
  readonly factors: ActionFactors;
  /** Of the roof, in radians. */
  readonly slope: number;
  /** A design value, compression positive. */
  readonly axialForce: number;
  /** Equally spaced in each span. */
  readonly braces: number;
  /** Nothing where every compressed flange is held. */
  readonly restraint: RestraintModel<BeamSection> | undefined;
  readonly material: MaterialFactors;
  readonly detailing: Detailing;
  readonly seating: Seating;
  readonly holdDown: HoldDown;
  /** A span may deflect by its length over this. */
  readonly deflectionLimit: number;
}
