import type { Step } from '../handler.ts';
import type { FunctionName } from '../wiring.ts';
import { deadLetter } from './dead-letter.ts';
import { merge } from './merge.ts';
import { refresh } from './refresh.ts';
import { rerun } from './rerun.ts';
import { size } from './size.ts';
import { split } from './split.ts';

export const STEPS: Readonly<Record<FunctionName, Step>> = {
  split,
  size,
  merge,
  rerun,
  refresh,
  'dead-letter': deadLetter,
};
