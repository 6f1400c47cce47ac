import { readdirSync } from 'node:fs';
import type { ValidationCase } from './case.ts';

export const CASES_BY_FILE = new Map<string, ValidationCase[]>();

for (const file of readdirSync(new URL('.', import.meta.url)).sort()) {
  const topic = /^(.+)\.cases\.ts$/.exec(file)?.[1];
  if (topic) CASES_BY_FILE.set(file, (await import(`./${topic}.cases.ts`)).default);
}
