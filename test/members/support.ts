import { expect } from 'vitest';
import { worksheet } from '../../engine/worksheet.ts';
import { expectSoundWorking } from '../support/working.ts';

/** fyb = 228 makes k, k1 and k4 equal to 1, r = t does the same for k2 and k5, and an upright web for k3. */
export const web = (changes = {}) => ({
  family: 'single',
  count: 1,
  t: 2,
  r: 2,
  hw: 120,
  sw: 120,
  phi: 90,
  fyb: 228,
  E: 210000,
  stiffenedFlanges: true,
  rotationPrevented: false,
  ...changes,
});

export const folds = (changes = {}) => ({
  Is: 500,
  sd: 125,
  sp: 60,
  eMax: 8,
  eMin: 2,
  straddle: true,
  top: { bd: 100, sp: 40 },
  bottom: { bd: 400, sp: 50 },
  ...changes,
});

export function expectSoundSteps(write, result) {
  const assess = (_, trace) => {
    if (trace) write(worksheet(trace), result);
    return { checks: [] };
  };
  expect(expectSoundWorking({ assess }, undefined).topics.size).toBe(1);
}
