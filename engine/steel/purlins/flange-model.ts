import { isStable, type Eigenproblem } from '../../beam/buckling/eigenvalue.ts';
import { longestBay } from '../../beam/buckling/elements.ts';
import {
  barOnFoundation,
  foundationDivisions,
  safeCompression,
  type BarOnFoundation,
  type Foundation,
} from '../../beam/buckling/foundation.ts';
import type { Diagram } from '../../beam/diagram.ts';
import { FLANGE_CURVE, unitLength } from '../en1993/10.1-purlins/flange-buckling.ts';
import type { PurlinSection } from '../en1993/10.1-purlins/purlin-section.ts';
import type { PurlinPiece } from './purlin-beam.ts';

/** Bars share their arrays, so only the latest one to be built can be used. */
let latest: { readonly model: FlangeModel; readonly bar: BarOnFoundation } | undefined;

/** The free flange of one purlin along one piece, as a beam on an elastic foundation. Nothing is built until needed. */
export class FlangeModel {
  readonly piece: PurlinPiece;
  readonly purlin: PurlinSection;
  readonly foundation: Foundation;
  #divisions: number | undefined;
  #influence: readonly number[] | undefined;

  constructor(piece: PurlinPiece, purlin: PurlinSection, K: number, stiffLaps: boolean) {
    this.piece = piece;
    this.purlin = purlin;
    this.foundation = { EI: purlin.E * purlin.Ifz, K, stiffLaps };
  }

  get bar(): BarOnFoundation {
    if (latest?.model !== this)
      latest = { model: this, bar: barOnFoundation(this.piece.grids(this.#divisionsOf()), this.foundation) };
    return latest.bar;
  }

  get elementLength(): number {
    return longestBay(this.piece.mesh) / this.#divisionsOf();
  }

  /** The bar's `influence` of each span on each. */
  get influence(): readonly number[] {
    return (this.#influence ??= this.bar.influence(this.piece.spanStarts));
  }

  /** The flange's force is its stress times its area. */
  compressed(diagram: Diagram, axialStress: number): Eigenproblem {
    const { bar, purlin } = this;
    bar.compress(diagram, -purlin.Afz / purlin.Weff, purlin.Afz * axialStress);
    return bar.eigenproblem;
  }

  /** Whether its critical factor is above `alpha`. It is, if it would be with `peakStress` all along it. */
  isStable(diagram: Diagram, axialStress: number, peakStress: number, alpha: number): boolean {
    const { mesh } = this.piece;
    const isHeldAtEnds = mesh.layout.overhangLeft === 0 && mesh.layout.overhangRight === 0;
    const force = alpha * peakStress * this.purlin.Afz;
    if (isHeldAtEnds && force < safeCompression(longestBay(mesh), this.foundation)) return true;
    return isStable(this.compressed(diagram, axialStress), alpha);
  }

  #divisionsOf(): number {
    const shortest = FLANGE_CURVE.plateau * unitLength(this.purlin);
    return (this.#divisions ??= foundationDivisions(this.piece.mesh, this.foundation, shortest));
  }
}
