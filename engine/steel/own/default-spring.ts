/**
 * A value of our own for the rotational spring of a sheet of which nothing is known, in Nmm/mm/rad. With it, every
 * purlin test in docs/validation.md broke above our resistance. It is still no lower bound: EN 1993-1-3 Table 10.3 gives
 * less for a thin sheet of wide pitch, and a sandwich panel may give none.
 */
export const DEFAULT_SPRING = 200;
