import type { Analysis } from '../../beam/analysis.ts';
import type { ForceTable } from '../../beam/envelope.ts';
import { momentOn, peaksOf, type Peaks } from '../../beam/peaks.ts';
import { laggingSection } from '../candidate/moment-resistances.ts';
import { writeLaggingSection } from '../en1993/6.1-resistance/lagging-flanges.ts';
import { isInSpan, type MomentZones } from '../en1993/6.1-resistance/moment-zones.ts';
import { NO_LAG_KAPPA, type MomentZone } from '../en1993/6.1-resistance/shear-lag.ts';
import { bendingUnder, type BeamBending, type BeamSection } from './section.ts';

/** EN 1993-1-3 6.1.4.3. */
function withShearLag({ section }: BeamSection, whole: BeamBending, zone: MomentZone, Le: number): BeamBending {
  const lagging = laggingSection(section, whole.side, zone, Le);
  const k = lagging.factor;
  if (k === 1) return whole;
  const { side, flangeShare, Ieff, Wgr } = whole;
  const McRd = k * whole.McRd;
  const write: BeamBending['write'] = (sheet, symbol = 'M_c,Rd') => {
    whole.write(sheet, 'M_0,Rd');
    writeLaggingSection(sheet, lagging);
    sheet
      .under('EN 1993-1-3 6.1.4.3')
      .derived(symbol, McRd, 'Nmm', '{k_lag} * {M_0,Rd}', 'Moment resistance with shear lag');
  };
  return { side, McRd, Mcom: k * whole.Mcom, Mten: k * whole.Mten, MRk: k * whole.MRk, flangeShare, Ieff, Wgr, write };
}

/**
 * A share of the resistance that shear lag cannot take on lengths from Le up. A flange loses at most 8.6 κ² of its
 * area, and the modulus at most twice that: once in stiffness, and once by the shift of the neutral axis.
 */
function sparedByLag(lagFreeLength: number, Le: number): number {
  const kappa = (NO_LAG_KAPPA * lagFreeLength) / Le;
  return kappa < 0.15 ? 1 - 2 * 8.6 * kappa * kappa : 0;
}

/** A section's bending resistance from place to place on one beam. It varies only by shear lag. */
export class BendingAlong {
  readonly section: BeamSection;
  readonly #analysis: Analysis;
  readonly #zones: MomentZones;
  /** By zone and sense. Nothing where the beam has no shear lag. */
  readonly #lagging: (BeamBending | undefined)[] | undefined;
  readonly #spared: number;

  constructor(section: BeamSection, analysis: Analysis, zones: MomentZones) {
    this.section = section;
    this.#analysis = analysis;
    this.#zones = zones;
    const lags = zones.shortest < section.lagFreeLength;
    this.#lagging = lags ? new Array<BeamBending | undefined>(2 * zones.lengths.length) : undefined;
    this.#spared = lags ? sparedByLag(section.lagFreeLength, zones.shortest) : 1;
  }

  at(segment: number, offset: number, M: number): BeamBending {
    if (!this.#lagging) return bendingUnder(this.section, M);
    const zone = this.#zones.at(segment, offset);
    return (this.#lagging[2 * zone + (M < 0 ? 1 : 0)] ??= this.#inZone(zone, bendingUnder(this.section, M)));
  }

  /** Never above the `McRd` of `at`, wherever that moment acts. */
  leastResistance(M: number): number {
    return this.#spared * bendingUnder(this.section, M).McRd;
  }

  /** At a row of a table of section forces. */
  atRow(table: ForceTable, row: number): BeamBending {
    return this.at(table.place[row], table.offset[row], table.M[row]);
  }

  /** The rows where the moments are greatest in proportion to the resistance, and that of the greatest shear. */
  peaks(table: ForceTable): Peaks {
    const greatest = peaksOf(table, this.#analysis);
    if (!this.#lagging) return greatest;
    let { sagging, hogging } = greatest;
    let most = this.#ratio(table, sagging);
    let least = this.#ratio(table, hogging);
    const above = most * this.leastResistance(1);
    const below = least * this.leastResistance(-1);
    for (let row = 0; row < table.count; row++) {
      if (table.M[row] <= above && table.M[row] >= below) continue;
      const ratio = this.#ratio(table, row);
      if (ratio > most) {
        most = ratio;
        sagging = row;
      } else if (ratio < least) {
        least = ratio;
        hogging = row;
      }
    }
    return { sagging, hogging, shear: greatest.shear };
  }

  #ratio(table: ForceTable, row: number): number {
    return momentOn(table, row, this.#analysis) / this.atRow(table, row).McRd;
  }

  #inZone(zone: number, whole: BeamBending): BeamBending {
    const Le = this.#zones.lengths[zone];
    if (Le >= this.section.lagFreeLength) return whole;
    return withShearLag(this.section, whole, isInSpan(zone) ? 'sagging' : 'hogging', Le);
  }
}
