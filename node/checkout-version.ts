import { fileURLToPath } from 'node:url';
import { sourceVersion } from './source-version.ts';

/** Worked out at each start from the source. Every build replaces this file with the value. */
export const CHECKOUT_VERSION = sourceVersion(fileURLToPath(new URL('..', import.meta.url)));
