import { sentencesThatHold } from '../../sentences.ts';
import { connectionRow } from '../en1993/10.1-purlins/rotational-spring.ts';
import { DEFAULT_SPRING } from '../own/default-spring.ts';
import type { PurlinBeam } from './purlin-beam.ts';

const LOW_SPRING = `CD = ${DEFAULT_SPRING / 1000} kNm/m`;

export const assumptionsOf = sentencesThatHold<PurlinBeam>([
  [
    () => true,
    'With restraint sheeting, steel sheeting is screwed to the middle of the top flange all along it, and the supports hold the bottom flange sideways.',
  ],
  [
    ({ sheeting }) => sheeting.shear === undefined,
    'The sheeting is taken to be stiff enough in shear to hold the top flange; give sheet_shear_kn, or sheet_depth_mm and roof_width_m, to check it.',
  ],
  [
    ({ sheeting }) => sheeting.connection.source === 'default',
    `With no data on the sheet, its rotational spring is the default, ${LOW_SPRING}. Most screwed sheets give more, but thin sheets and sandwich panels can give less; give cd_knm_m.`,
  ],
  [
    ({ sheeting }) => sheeting.connection.source === 'count',
    `The short rule for the rotational spring needs a top flange of 50 mm or more; a narrower one gets the default, ${LOW_SPRING}.`,
  ],
  [
    ({ sheeting: { connection } }) =>
      connection.source === 'fixings' && !connectionRow(connection.position, connection.fixing, true),
    `Table 10.3 has no spring for a sheet in the negative position under uplift; it gets the default, ${LOW_SPRING}.`,
  ],
  [
    ({ sheeting: { connection, bending } }) =>
      (connection.source === 'count' || connection.source === 'fixings') && !bending,
    'The sheet is taken not to bend between the purlins; give sheet_i_cm4_m to allow for that.',
  ],
  [
    ({ analysed }) => analysed.braces > 0,
    'Anti-sag bars hold the bottom flange rigidly sideways; they and their anchorage are not checked.',
  ],
]);
