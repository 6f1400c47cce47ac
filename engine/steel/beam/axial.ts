import type { Analysis } from '../../beam/analysis.ts';
import type { ForceTable } from '../../beam/envelope.ts';
import type { Layout } from '../../beam/layout.ts';
import { combinationAt, momentOn, type Peaks } from '../../beam/peaks.ts';
import { check, utilisationOf, type Check } from '../../check.ts';
import type { Trace } from '../../trace.ts';
import { worksheet, type Worksheet } from '../../worksheet.ts';
import { bendingResistance } from '../candidate/moment-resistances.ts';
import type { Bending } from '../en1993/6.1-resistance/bending.ts';
import {
  compressedSectionOf,
  compressionResistance,
  writeCompression,
  type Compression,
} from '../en1993/6.1-resistance/compression.ts';
import { axialBending, axialBendingClause, writeAxialBending } from '../en1993/6.1-resistance/interaction.ts';
import { tensionResistance, writeTension, type Tension } from '../en1993/6.1-resistance/tension.ts';
import { beamColumn, beamColumnClause, beamColumnFormula } from '../en1993/6.2-buckling/beam-column.ts';
import {
  bucklingClause,
  clauseWithStrut,
  strutResistance,
  writeStrutResistance,
} from '../en1993/6.2-buckling/strut.ts';
import type { Beam } from './beam.ts';
import type { BendingAlong } from './bending-along.ts';
import { momentName } from './force-lines.ts';
import type { BeamBending, BeamSection } from './section.ts';

const EVERY_COMBINATION = 'given N';

/** The moments that act with an axial force at one place. */
interface Moments {
  readonly combination: string;
  /** From the loads; sagging positive. */
  readonly M: number;
  /** The shift of the effective centroid along y and z. */
  readonly ey: number;
  readonly ez: number;
  /** Sizes, with the shift moments. */
  readonly My: number;
  readonly Mz: number;
  readonly major: BeamBending;
  /** Nothing where the centroid does not shift sideways. */
  readonly minor: Bending | undefined;
  /** Sums of moment over resistance: at the compressed fibres, at the stretched ones, and over Weff fyb. */
  readonly compressed: number;
  readonly stretched: number;
  readonly characteristic: number;
}

/** The longest span, where an end span counts with twice its overhang added. */
export function inPlaneLength({ spans, overhangLeft, overhangRight }: Layout): number {
  const last = spans.length - 1;
  return Math.max(
    ...spans.map(
      (span, index) => span + (index === 0 ? 2 * overhangLeft : 0) + (index === last ? 2 * overhangRight : 0),
    ),
  );
}

const tensionOf = ({ section, detailing }: BeamSection): Tension =>
  tensionResistance(section.gross.A, section.fya, detailing.gammaM0);

const compressionOf = ({ section, detailing }: BeamSection): Compression =>
  compressionResistance(compressedSectionOf(section), detailing.gammaM0);

/** NEd / NRd, for compression positive. */
export function axialRatio(section: BeamSection, N: number): number {
  if (N === 0) return 0;
  return utilisationOf(N, N > 0 ? compressionOf(section).NcRd : tensionOf(section).NtRd);
}

/** The greatest sagging and the greatest hogging moment, each with the shift moments of a compression N. */
function momentsOf(table: ForceTable, peaks: Peaks, analysis: Analysis, along: BendingAlong, N: number): Moments[] {
  const { section, detailing } = along.section;
  const [ey, ez] = N > 0 ? section.compression.shift : [0, 0];
  // A force on the gross centroid compresses the side that the effective centroid has moved away from.
  const side = ey > 0 ? 'left' : 'right';
  const minor = ey === 0 ? undefined : bendingResistance(section, side, 'combined', detailing.gammaM0);
  return [peaks.sagging, peaks.hogging].map((row) => {
    const M = momentOn(table, row, analysis);
    const [My, Mz] = [Math.abs(M) + Math.abs(N * ez), Math.abs(N * ey)];
    const major = along.atRow(table, row);
    return {
      M,
      ey,
      ez,
      My,
      Mz,
      major,
      minor,
      combination: combinationAt(table, row, analysis),
      compressed: My / major.Mcom + (minor ? Mz / minor.Mcom : 0),
      stretched: My / major.Mten + (minor ? Mz / minor.Mten : 0),
      characteristic: My / major.MRk + (minor ? Mz / (minor.effective.W * minor.fyb) : 0),
    };
  });
}

function writeMoments(sheet: Worksheet, N: number, { M, ey, ez, My, Mz, minor, combination }: Moments): void {
  const meaning = `${momentName(M)} moment in ${combination}`;
  sheet.given('N_Ed', Math.abs(N), 'N', 'Axial force');
  if (ez === 0) sheet.given('M_y', My, 'Nmm', meaning);
  else {
    sheet.given('M_Ed', Math.abs(M), 'Nmm', meaning);
    sheet.given('e_Ny', Math.abs(ez), 'mm', 'Shift of the effective centroid along the web');
    sheet.derived('M_y', My, 'Nmm', '{M_Ed} + {N_Ed} * {e_Ny}', 'With the shift moment, taken as unfavourable');
  }
  if (!minor) return;
  sheet.given('e_Nz', Math.abs(ey), 'mm', 'Shift of the effective centroid along the flanges');
  sheet.derived('M_z', Mz, 'Nmm', '{N_Ed} * {e_Nz}', 'Shift moment about the weak axis');
}

function writeFibre(sheet: Worksheet, { major, minor, compressed, stretched }: Moments, fibre: 'com' | 'ten'): void {
  const [y, z] = [`M_cy,Rd,${fibre}`, `M_cz,Rd,${fibre}`];
  sheet.given(
    y,
    major[`M${fibre}`],
    'Nmm',
    `Moment resistance at the ${fibre === 'com' ? 'compressed' : 'stretched'} fibre`,
  );
  if (minor) sheet.given(z, minor[`M${fibre}`], 'Nmm', 'The same about the weak axis');
  sheet.derived(
    `u_${fibre}`,
    fibre === 'com' ? compressed : stretched,
    '',
    `{M_y} / {${y}}${minor ? ` + {M_z} / {${z}}` : ''}`,
  );
}

const worseOf = ([a, b]: readonly Moments[], size: (each: Moments) => number): Moments => (size(b) > size(a) ? b : a);

/** Begins the working of a check on the axial force alone. */
function forceSheet(trace: Trace, { name, demand }: Check): Worksheet {
  const sheet = worksheet(trace, name);
  sheet.given('N_Ed', demand, 'N', 'Axial force');
  return sheet;
}

/** EN 1993-1-3 6.1.8 and 6.1.9. `NRd` is the cross-section's resistance to that force. */
function axialBendingCheck(moments: Moments[], N: number, NRd: number, trace?: Trace): Check {
  const sumOf = ({ compressed, stretched }: Moments): number =>
    N > 0 ? axialBending(N / NRd, compressed, stretched) : axialBending(-N / NRd, stretched, compressed);
  const worst = worseOf(moments, sumOf);
  const both = check('axial_bending', axialBendingClause(N), sumOf(worst), 1, '', worst.combination);
  if (trace) {
    const sheet = worksheet(trace, both.name).under(both.clause);
    writeMoments(sheet, N, worst);
    writeFibre(sheet, worst, 'com');
    writeFibre(sheet, worst, 'ten');
    writeAxialBending(sheet, both, N, NRd);
  }
  return both;
}

function tensionChecks(moments: Moments[], section: BeamSection, N: number, trace?: Trace): Check[] {
  const tension = tensionOf(section);
  const alone = check('tension', 'EN 1993-1-3 6.1.2', -N, tension.NtRd, 'N', EVERY_COMBINATION);
  if (trace) {
    const sheet = forceSheet(trace, alone);
    writeTension(sheet, tension);
    sheet.utilisation(alone, '{N_Ed} / {N_t,Rd}');
  }
  return [alone, axialBendingCheck(moments, N, tension.NtRd, trace)];
}

function compressionChecks(moments: Moments[], section: BeamSection, N: number, trace?: Trace): Check[] {
  const compression = compressionOf(section);
  const alone = check('compression', 'EN 1993-1-3 6.1.3', N, compression.NcRd, 'N', EVERY_COMBINATION);
  if (trace) {
    const sheet = forceSheet(trace, alone);
    writeCompression(sheet, compression);
    sheet.utilisation(alone, '{N_Ed} / {N_c,Rd}');
  }
  return [alone, axialBendingCheck(moments, N, compression.NcRd, trace)];
}

/** In the plane of the web. Buckling out of it is prevented, or is a check of the restraint. */
function bucklingChecks(moments: Moments[], section: BeamSection, beam: Beam, trace?: Trace): Check[] {
  const { axialForce: N, layout } = beam;
  const { gammaM1 } = beam.material;
  const strut = strutResistance(section.section, { y: inPlaneLength(layout), z: 0, torsion: 0 }, gammaM1);
  const worst = worseOf(moments, ({ characteristic }) => characteristic);
  const { major, minor, characteristic, combination } = worst;
  const alone = check('buckling', bucklingClause(strut), N, strut.NbRd, 'N', EVERY_COMBINATION);
  const sum = beamColumn(N / strut.NbRd, gammaM1 * characteristic);
  const both = check('buckling_bending', clauseWithStrut(beamColumnClause(N), strut), sum, 1, '', combination);
  if (trace) {
    const sheet = forceSheet(trace, alone).under(both.clause);
    writeStrutResistance(sheet, strut);
    sheet.utilisation(alone, '{N_Ed} / {N_b,Rd}');

    sheet.topic(both.name);
    writeMoments(sheet, N, worst);
    sheet.given('M_y,Rk', major.MRk, 'Nmm', 'Weff fyb');
    if (minor) sheet.given('M_z,Rk', minor.effective.W * minor.fyb, 'Nmm', 'The same about the weak axis');
    sheet.derived(
      'u_M',
      gammaM1 * characteristic,
      '',
      `{γ_M1} * ({M_y} / {M_y,Rk}${minor ? ' + {M_z} / {M_z,Rk}' : ''})`,
    );
    sheet.utilisation(both, beamColumnFormula('N_b,Rd', '{u_M}'));
  }
  return [alone, both];
}

/** Adds the checks of an axial force, alone and with bending, from a table of section forces. */
export function addAxialChecks(
  checks: Check[],
  table: ForceTable,
  peaks: Peaks,
  analysis: Analysis,
  along: BendingAlong,
  beam: Beam,
  trace?: Trace,
): void {
  const { section } = along;
  const N = beam.axialForce;
  const moments = momentsOf(table, peaks, analysis, along, N);
  if (N < 0) checks.push(...tensionChecks(moments, section, N, trace));
  else checks.push(...compressionChecks(moments, section, N, trace), ...bucklingChecks(moments, section, beam, trace));
}
