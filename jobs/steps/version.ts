/** Raised with every change that can alter a result: stored schedules are re-run when it differs. */
export const ENGINE_VERSION = '2';
