import type { ActionFactors } from './annex.ts';
import { combinationsOf, type Combination } from './combinations.ts';
import { governingGroups } from './governing.ts';
import type { CharacteristicLoads, CombinedLoads, Loads } from './loads.ts';

/** The loads of one combination in one direction. Downward, or down the slope, is positive. */
export interface Loading {
  readonly label: string;
  /** Nothing for a load that was given already combined. */
  readonly combination: Combination | undefined;
  /** The factor on the beam's own weight. */
  readonly selfWeight: number;
  /** On the whole length. */
  readonly line: number;
  /** One for each of the `positions`. */
  readonly forces: readonly number[];
  /** The factor on the `patterned` load, which stands on any set of spans. */
  readonly patterned: number;
}

export interface DesignLoads {
  /** Of the point loads, from the first support. */
  readonly positions: readonly number[];
  /** The characteristic imposed load, where leaving it off some spans can be worse than loading them all. */
  readonly patterned: { readonly line: number; readonly forces: readonly number[] } | undefined;
  readonly ultimate: readonly Loading[];
  readonly service: readonly Loading[];
}

export interface Arrangement {
  readonly factors: ActionFactors;
  /** Of the roof, in radians. The web stands square to it. */
  readonly slope: number;
  /** Load on one span can relieve another. */
  readonly spansInteract: boolean;
  /** The beam itself carries the load down the slope, so that more combinations can govern. */
  readonly bendsDownSlope: boolean;
  /**
   * A resistance depends on how unevenly the load stands, so that neither the heaviest nor the lightest need govern.
   */
  readonly imbalanceMatters?: boolean;
}

const NONE: readonly never[] = [];

/**
 * The line load without the imposed load. `gravity` and `wind` are the shares of those loads that act in the direction
 * considered.
 */
function lineOf({ line }: CharacteristicLoads, factor: Combination, gravity: number, wind: number): number {
  const vertical = factor.dead * line.dead + factor.snow * line.snow;
  return gravity * vertical + wind * (factor.windDown * line.windDown - factor.windUp * line.windUp);
}

function loadingOf(
  loads: CharacteristicLoads,
  factor: Combination,
  gravity: number,
  wind: number,
  isPatterned: boolean,
): Loading {
  const imposed = isPatterned ? 0 : gravity * factor.imposed;
  const forces =
    loads.points.length === 0
      ? NONE
      : loads.points.map(({ action, force }) => {
          if (action === 'imposed') return imposed * force;
          return factor[action] * force * (action === 'windUp' ? -wind : action === 'windDown' ? wind : gravity);
        });
  return {
    label: factor.label,
    combination: factor,
    selfWeight: gravity * factor.dead,
    line: lineOf(loads, factor, gravity, wind) + imposed * loads.line.imposed,
    forces,
    patterned: isPatterned ? gravity * factor.imposed : 0,
  };
}

function resolved(loads: CharacteristicLoads, arrangement: Arrangement, gravity: number, wind: number): DesignLoads {
  const { line, points } = loads;
  const hasPoints = points.length > 0;
  const isPatterned =
    arrangement.spansInteract && (line.imposed > 0 || (hasPoints && points.some(({ action }) => action === 'imposed')));
  const keepsAll = arrangement.bendsDownSlope || (hasPoints && points.some(({ action }) => action !== 'imposed'));
  // Unpatterned point loads differ in shape from the rest, so that leaving them in can be worse under uplift too.
  const variesInShape = isPatterned || hasPoints;

  function loadings(all: readonly Combination[], anyMayGovern = false): Loading[] {
    if (keepsAll || anyMayGovern) return all.map((each) => loadingOf(loads, each, gravity, wind, isPatterned));
    return governingGroups(all, variesInShape).map((group) => {
      let heaviest = group[0];
      for (let index = 1; index < group.length; index++) {
        const other = group[index];
        if (lineOf(loads, other, gravity, wind) > lineOf(loads, heaviest, gravity, wind)) heaviest = other;
      }
      return loadingOf(loads, heaviest, gravity, wind, isPatterned);
    });
  }

  const { ultimate, service } = combinationsOf(loads, arrangement.factors);
  return {
    positions: hasPoints ? points.map(({ at }) => at) : NONE,
    patterned: isPatterned
      ? { line: line.imposed, forces: points.map(({ action, force }) => (action === 'imposed' ? force : 0)) }
      : undefined,
    ultimate: loadings(ultimate, variesInShape && arrangement.imbalanceMatters),
    service: loadings(service),
  };
}

function asGiven({ ultimate, service }: CombinedLoads): DesignLoads {
  const loadings = (label: string, line: number | undefined): readonly Loading[] =>
    line === undefined ? NONE : [{ label, combination: undefined, selfWeight: 0, line, forces: NONE, patterned: 0 }];
  return {
    positions: NONE,
    patterned: undefined,
    ultimate: loadings('given ULS', ultimate),
    service: loadings('given SLS', service),
  };
}

/** The loads in the plane of the web, in each combination that can govern. */
export function designLoads(loads: Loads, arrangement: Arrangement): DesignLoads {
  return 'line' in loads ? resolved(loads, arrangement, Math.cos(arrangement.slope), 1) : asGiven(loads);
}

/** The loads down the slope. With `bendsDownSlope`, its combinations are those of `designLoads`, in the same order. */
export function downSlopeLoads(loads: CharacteristicLoads, arrangement: Arrangement): DesignLoads {
  return resolved(loads, arrangement, Math.sin(arrangement.slope), 0);
}
