/** The Soviet standard for timber structures, which gives the design strengths. */
export const SNIP = 'SNiP II-25-80';

/** E. A. Pinchuk's paper on glued beams of varying depth, which gives the method. */
export const PINCHUK = 'Pinchuk';
