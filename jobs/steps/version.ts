import { CHECKOUT_VERSION } from '../../node/checkout-version.ts';

/** Differs after any change to the code that can alter a result. Stored schedules are re-run when it does. */
export const ENGINE_VERSION: string = CHECKOUT_VERSION;
