/** The convention of `axial_kn`, in beams and in members. */
export const COMPRESSION_POSITIVE =
  'compression positive; most analysis programs write the opposite, with compression negative';
