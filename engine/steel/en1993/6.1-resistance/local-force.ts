import type { Web } from './web.ts';

/** A support reaction or a point load. */
export interface LocalForce {
  /** Length of stiff bearing, ss; of two opposed forces, the shorter. */
  readonly bearing: number;
  /** The clear distance c to a free end is at most 1.5 hw. */
  readonly nearEnd: boolean;
  /** An opposite force acts within a clear distance e of 1.5 hw. */
  readonly opposed: boolean;
  /** See `shearImbalance`. It matters only to hats and sheets, and is taken as 1 where absent. */
  readonly betaV?: number;
  /** The flange that the force presses on. It matters only to stiffened webs; where absent the worse is taken. */
  readonly flange?: 'top' | 'bottom';
}

/** Whether a clear distance, to a free end or to an opposite force, counts as close. */
export function isClose(web: Web, clearDistance: number): boolean {
  return clearDistance <= 1.5 * web.hw;
}

/** βV of (6.19c), from the shear forces on the two sides of the local force. */
export function shearImbalance(V1: number, V2: number): number {
  const sum = Math.abs(V1) + Math.abs(V2);
  return sum > 0 ? Math.abs(Math.abs(V1) - Math.abs(V2)) / sum : 0;
}
