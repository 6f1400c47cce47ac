import { quoted } from '../cells/cell-text.ts';
import type { RawRow } from '../layout.ts';

interface Place {
  /** Absent for a CSV file. */
  readonly name?: string;
  /** The first rows. */
  readonly top: readonly RawRow[];
}

const NEGATIVE = 'writes compression as negative, so the sign must be reversed for axial_kn';

/** Exports of analysis programs, each recognised by the name of its sheet of forces or by that table's first cell. */
const EXPORTS = [
  { program: 'an SAF export', sign: NEGATIVE, mark: /^ResultInternalForce1D$/ },
  { program: 'an export of ETABS or SAP2000', sign: NEGATIVE, mark: /^TABLE:\s+(?:Element|Beam|Column) Forces/ },
  {
    program: 'an export of Robot',
    sign: 'writes compression as positive, so the sign is kept for axial_kn',
    mark: /^(?:Member|Bar)\/(?:Node|Point.*)\/Case$/,
  },
];

/** A sentence for the refusal of an analysis program's table of forces, if one of these places holds such a table. */
export function exportNotice(places: readonly Place[]): string | undefined {
  for (const { name, top } of places) {
    const marks = [name ?? '', ...top.slice(0, 3).map(({ cells }) => cells[0].trim())];
    const found = EXPORTS.find(({ mark }) => marks.some((text) => mark.test(text)));
    if (!found) continue;
    const forces = name === undefined ? 'its forces' : `the forces of its sheet ${quoted(name)}`;
    return `The file looks like ${found.program}, which is not read as it is: copy ${forces} into member rows. It ${found.sign}.`;
  }
  return undefined;
}
