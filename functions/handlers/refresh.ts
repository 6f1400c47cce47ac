import { lambdaHandler } from '../lambda.ts';
import { refresh } from '../steps/refresh.ts';

export const handler = lambdaHandler('refresh', refresh);
