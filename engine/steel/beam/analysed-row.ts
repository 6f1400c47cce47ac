import type { MaterialFactors } from '../../actions/annex.ts';
import { designLoads, downSlopeLoads, type DesignLoads } from '../../actions/design-loads.ts';
import { analyse, type Analysis } from '../../beam/analysis.ts';
import { spansInteract } from '../../beam/layout.ts';
import { loadCasesOf, type LoadCase } from '../../beam/load-cases.ts';
import { MomentZones } from '../en1993/6.1-resistance/moment-zones.ts';
import { hasLoadInLap } from '../own/load-in-lap.ts';
import { inPlaneLength } from './axial.ts';
import type { Beam } from './beam.ts';
import { lengthOf, type Seating } from './bearing.ts';
import { analyseSideways } from './deflection.ts';
import { IMBALANCE_REACH } from './imbalance.ts';
import type { AnalysedBeam, HoldDown } from './restraint.ts';

/** A beam's forces, found once. Each candidate then adds only its own weight. */
export class AnalysedRow implements AnalysedBeam {
  readonly beam: Beam;
  readonly analysis: Analysis;
  readonly braces: number;
  readonly slope: number;
  readonly axialForce: number;
  readonly material: MaterialFactors;
  readonly holdDown: HoldDown;
  readonly seating: Seating;
  readonly bendsFreely: boolean;
  readonly zones: MomentZones;
  /** Some force bears on the web without a cleat. */
  readonly cripples: boolean;
  readonly hasLoadInLap: boolean;
  /** Only on a slope, under characteristic loads. */
  readonly downSlope: DesignLoads | undefined;
  /** Of the beam seen from above, where it carries that load itself. */
  readonly sideways: Analysis | undefined;
  #cases: readonly LoadCase[] | undefined = undefined;

  constructor(beam: Beam, imbalanceMatters: boolean) {
    const { layout, loads, factors, slope, seating } = beam;
    this.beam = beam;
    this.braces = beam.braces;
    this.slope = slope;
    this.axialForce = beam.axialForce;
    this.material = beam.material;
    this.holdDown = beam.holdDown;
    this.seating = seating;
    this.bendsFreely = beam.restraint?.bendsFreely ?? false;

    const bendsDownSlope = this.bendsFreely && slope > 0;
    const arrangement = { factors, slope, spansInteract: spansInteract(layout), bendsDownSlope, imbalanceMatters };
    const reach = imbalanceMatters ? IMBALANCE_REACH : 0;
    this.analysis = analyse(layout, designLoads(loads, arrangement), lengthOf(seating.load), reach);
    this.downSlope = slope > 0 && 'line' in loads ? downSlopeLoads(loads, arrangement) : undefined;
    this.sideways = bendsDownSlope && this.downSlope ? analyseSideways(layout, beam.braces, this.downSlope) : undefined;

    const { ultimate, mesh } = this.analysis;
    const loadsBear = mesh.loadNodes.length > 0 && seating.load !== 'cleat';
    this.zones = new MomentZones(mesh);
    this.hasLoadInLap = ultimate.length > 0 && hasLoadInLap(mesh);
    this.cripples = ultimate.length > 0 && (seating.support !== 'cleat' || loadsBear);
  }

  get inPlaneLength(): number {
    return inPlaneLength(this.beam.layout);
  }

  loadCases(): readonly LoadCase[] {
    return (this.#cases ??= loadCasesOf(this.analysis, this.bendsFreely ? this.downSlope : undefined));
  }
}
