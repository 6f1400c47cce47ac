import type { Worksheet } from '../../../worksheet.ts';
import type { SteelSection } from '../steel-section.ts';

/** EN 1993-1-1 Table 6.9, in least radii of gyration of one chord. */
const CLOSE_SPACING = 15;

function leastRadius({ gross: { A, principal } }: SteelSection): number {
  return Math.sqrt(Math.min(principal.Iy, principal.Iz) / A);
}

/** EN 1993-1-1 6.4.4: the greatest spacing of bolts or welds at which two such chords buckle as one section. */
export const greatestCloseSpacing = (chord: SteelSection): number => CLOSE_SPACING * leastRadius(chord);

export function writeFastening(sheet: Worksheet, chord: SteelSection, spacing: number | undefined): void {
  const greatest = greatestCloseSpacing(chord);
  const isClose = spacing !== undefined && spacing <= greatest;
  sheet.given('i_min', leastRadius(chord), 'mm', 'Least radius of gyration of one channel');
  sheet
    .under('EN 1993-1-1 6.4.4')
    .unconfirmed(isClose)
    .derived('s_max', greatest, 'mm', `${CLOSE_SPACING} * {i_min}`, 'Greatest spacing for one section');
  if (spacing === undefined) return;
  sheet.given(
    's',
    spacing,
    'mm',
    `Spacing of the fasteners, so the channels act ${isClose ? 'as one' : 'each on its own'}`,
  );
}
