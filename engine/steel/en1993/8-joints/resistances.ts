import type { Worksheet } from '../../../worksheet.ts';
import { arcSpot, writeArcSpotBearing, writeArcSpotShear, type ArcSpot } from './arc-spot-welds.ts';
import { boltBearing, writeBoltBearing, type BoltBearing } from './bolt-bearing.ts';
import { boltHole, boltShear, boltTension, writeBoltShear, writeBoltTension } from './bolts.ts';
import {
  isMechanical,
  isScrewOrPin,
  type DistancesAhead,
  type Fastener,
  type MechanicalFastener,
  type ScrewOrPin,
  type ShearResistance,
  type TensionResistance,
} from './fastener.ts';
import type { Joint } from './joint.ts';
import { pinBearing, writePinBearing, type PinBearing } from './pins.ts';
import { pullThrough, writePullThrough } from './pull-through.ts';
import { rivetBearing, rivetHole, writeRivetBearing, type RivetBearing } from './rivets.ts';
import { screwBearing, screwPullOut, writeScrewBearing, writeScrewPullOut, type ScrewBearing } from './screws.ts';
import { spotResistance, writeSpotBearing, writeSpotShear, type SpotResistance } from './spot-welds.ts';
import { fromTests, writeFromTests } from './tested.ts';

/* The resistances of one fastener of any type: each function picks the table's rule, or the tested value. */

/** What one fastener takes out of the net section. */
export function holeOf(fastener: Fastener): number {
  if (fastener.type === 'bolt') return boltHole(fastener);
  return fastener.type === 'rivet' ? rivetHole(fastener) : fastener.d;
}

interface MechanicalShear extends ShearResistance {
  readonly rule: 'mechanical';
  readonly fastener: MechanicalFastener;
  /** Absent where the bearing resistance comes from tests. */
  readonly calculated: RivetBearing | ScrewBearing | PinBearing | BoltBearing | undefined;
}

/** The resistances, with the terms of their formulas. */
export type FastenerInShear = MechanicalShear | SpotResistance | ArcSpot;

function calculatedBearing(
  fastener: MechanicalFastener,
  joint: Joint,
  ahead: DistancesAhead,
): MechanicalShear['calculated'] {
  if (fastener.tested.bearing !== undefined) return undefined;
  if (fastener.type === 'rivet') return rivetBearing(fastener, joint, ahead.e);
  if (fastener.type === 'bolt') return boltBearing(fastener, joint, ahead);
  return fastener.type === 'screw' ? screwBearing(fastener, joint) : pinBearing(fastener, joint);
}

export function shearResistance(fastener: Fastener, joint: Joint, ahead: DistancesAhead): FastenerInShear {
  if (fastener.type === 'spot') return spotResistance(fastener, joint, ahead.e);
  if (fastener.type === 'arc_spot') return arcSpot(fastener, joint);
  const calculated = calculatedBearing(fastener, joint, ahead);
  return {
    rule: 'mechanical',
    fastener,
    calculated,
    bearing: calculated?.FbRd ?? fromTests(fastener.tested.bearing, joint),
    shear: fastener.type === 'bolt' ? boltShear(fastener, joint.gammaM2) : fromTests(fastener.tested.shear, joint),
  };
}

export function writeBearingResistance(sheet: Worksheet, one: FastenerInShear, joint: Joint): void {
  if (one.rule === 'spot') return writeSpotBearing(sheet, one);
  if (one.rule === 'arc_spot') return writeArcSpotBearing(sheet, one, joint);
  switch (one.calculated?.rule) {
    case 'rivet':
      return writeRivetBearing(sheet, one.calculated);
    case 'screw':
      return writeScrewBearing(sheet, one.calculated);
    case 'pin':
      return writePinBearing(sheet, one.calculated);
    case 'bolt':
      return writeBoltBearing(sheet, one.calculated);
    case undefined:
      return writeFromTests(sheet, one.fastener, 'bearing', one.bearing);
  }
}

export function writeFastenerShear(sheet: Worksheet, one: FastenerInShear): void {
  if (one.rule === 'spot') writeSpotShear(sheet, one);
  else if (one.rule === 'arc_spot') writeArcSpotShear(sheet, one);
  else if (one.fastener.type === 'bolt') writeBoltShear(sheet, one.fastener, one.shear);
  else writeFromTests(sheet, one.fastener, 'shear', one.shear);
}

const hasPullOutFormula = (fastener: MechanicalFastener): boolean =>
  fastener.type === 'screw' && fastener.tested.pullOut === undefined;

export function pullOut(fastener: ScrewOrPin, joint: Joint): number {
  return hasPullOutFormula(fastener) ? screwPullOut(fastener, joint) : fromTests(fastener.tested.pullOut, joint);
}

export function writePullOut(sheet: Worksheet, fastener: ScrewOrPin, joint: Joint, FoRd: number): void {
  if (hasPullOutFormula(fastener)) writeScrewPullOut(sheet, fastener, joint, FoRd);
  else writeFromTests(sheet, fastener, 'pullOut', FoRd);
}

/** Welds have none. */
export function tensionResistance(fastener: Fastener, joint: Joint): TensionResistance {
  if (!isMechanical(fastener)) return { pullThrough: 0, tension: 0 };
  const { tested } = fastener;
  const tension = fastener.type === 'bolt' ? boltTension(fastener, joint.gammaM2) : fromTests(tested.tension, joint);
  if (!isScrewOrPin(fastener)) return { pullThrough: fromTests(tested.pullThrough, joint), tension };
  return { pullThrough: pullThrough(fastener, joint), pullOut: pullOut(fastener, joint), tension };
}

export function writePullThroughResistance(sheet: Worksheet, fastener: MechanicalFastener, FpRd: number): void {
  if (isScrewOrPin(fastener)) writePullThrough(sheet, fastener, FpRd);
  else writeFromTests(sheet, fastener, 'pullThrough', FpRd);
}

export function writeFastenerTension(sheet: Worksheet, fastener: MechanicalFastener, FtRd: number): void {
  if (fastener.type === 'bolt') writeBoltTension(sheet, fastener, FtRd);
  else writeFromTests(sheet, fastener, 'tension', FtRd);
}
