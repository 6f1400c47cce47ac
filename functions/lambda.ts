// The entry of the one bundle that every function runs.
import * as z from 'zod';
import { tuneForLongRun } from '../node/v8-tuning.ts';
import { queueHandler } from './handler.ts';
import { lambdaClients, servicesOf } from './services.ts';
import { STEPS } from './steps/by-function.ts';
import { FUNCTION_NAMES } from './wiring.ts';

tuneForLongRun();

const name = z.enum(FUNCTION_NAMES).parse(process.env.FUNCTION);

export const handler = queueHandler(name, STEPS[name], servicesOf(process.env, lambdaClients()));
