/** Characteristic resistances of one fastener, from tests. Each takes the place of the standard's formula. */
export interface Tested {
  readonly bearing?: number;
  readonly shear?: number;
  readonly pullThrough?: number;
  readonly pullOut?: number;
  readonly tension?: number;
  /** `shear` and `tension` are typical values and of no one product. */
  readonly typical?: true;
}

export type Mode = Exclude<keyof Tested, 'typical'>;

/** On the pull-through resistance, by the fasteners' place in the trough of a sheet: EN 1993-1-3 Figure 8.2. */
export const POSITION_FACTORS = { centre: 1, quarter: 0.9, both_quarters: 0.7 } as const;

/** Held in the support by its own thread or by friction. */
export interface ScrewOrPin {
  readonly type: 'screw' | 'pin';
  readonly d: number;
  readonly tested: Tested;
  /** Diameter of the washer or head. */
  readonly dw?: number;
  readonly threadPitch?: number;
  readonly underWind: boolean;
  readonly position: keyof typeof POSITION_FACTORS;
}

export interface Rivet {
  readonly type: 'rivet';
  readonly d: number;
  readonly tested: Tested;
}

export type BoltClass = '4.6' | '4.8' | '5.6' | '5.8' | '6.8' | '8.8' | '10.9';

export interface Bolt {
  readonly type: 'bolt';
  readonly d: number;
  readonly tested: Tested;
  readonly boltClass: BoltClass;
  /** The hole's diameter less the bolt's; the normal one where absent. */
  readonly clearance?: number;
}

export interface SpotWeld {
  readonly type: 'spot';
  readonly process: 'fusion' | 'resistance';
  /** Interface diameter. */
  readonly d: number;
}

export interface ArcSpotWeld {
  readonly type: 'arc_spot';
  /** Visible diameter. */
  readonly d: number;
  /** Between the centres of the round ends, along the parts; 0 for a circular weld. */
  readonly Lw: number;
  /** Ultimate strength of the electrodes. */
  readonly fuw: number;
}

export type MechanicalFastener = Rivet | ScrewOrPin | Bolt;

/** Anything that joins the parts at a point. */
export type Fastener = MechanicalFastener | SpotWeld | ArcSpotWeld;

export const isMechanical = (fastener: Fastener): fastener is MechanicalFastener => 'tested' in fastener;

export const isScrewOrPin = (fastener: Fastener): fastener is ScrewOrPin =>
  fastener.type === 'screw' || fastener.type === 'pin';

export const CLAUSES: Readonly<Record<Fastener['type'], string>> = {
  rivet: 'EN 1993-1-3 Table 8.1',
  screw: 'EN 1993-1-3 Table 8.2',
  pin: 'EN 1993-1-3 Table 8.3',
  bolt: 'EN 1993-1-3 Table 8.4',
  spot: 'EN 1993-1-3 Table 8.5',
  arc_spot: 'EN 1993-1-3 8.5.3',
};

/** The distances ahead of a fastener, in the direction of its force. */
export interface DistancesAhead {
  /** To the edge. */
  readonly e: number;
  /** To the next fastener, where there is one. */
  readonly p: number | undefined;
}

/** Design resistances of one fastener. */
export interface ShearResistance {
  /** Of the sheet around it. */
  readonly bearing: number;
  /** Of the fastener or weld itself. */
  readonly shear: number;
  /** Of the sheet between a spot weld and the end. */
  readonly endTearing?: number;
}

/** Design resistances of one fastener. Only screws and pins can pull out of the support. */
export interface TensionResistance {
  readonly pullThrough: number;
  readonly pullOut?: number;
  readonly tension: number;
}
