import { tuneForLongRun } from '../node/v8-tuning.ts';
import { queueHandler, type Handler, type Step } from './handler.ts';
import { lambdaClients, servicesOf } from './services.ts';
import type { FunctionName } from './wiring.ts';

/** For a process that serves this one function. */
export function lambdaHandler(name: FunctionName, step: Step): Handler {
  tuneForLongRun();
  return queueHandler(name, step, servicesOf(process.env, lambdaClients()));
}
