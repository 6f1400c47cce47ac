/** Most frame programs write compression as negative, so a row in tension always says that it is. */
export const TENSION_REMARK =
  'checked as a tie, since a negative axial_kn is tension; for compression give a positive one';
