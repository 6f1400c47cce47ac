import type { Analysis } from '../../beam/analysis.ts';
import type { ForceTable } from '../../beam/envelope.ts';
import type { Layout } from '../../beam/layout.ts';
import { combinationAt, momentOn, type Peaks } from '../../beam/rows.ts';
import { check, utilisationOf, type Check } from '../../check.ts';
import type { Trace } from '../../trace.ts';
import {
  compressedSectionOf,
  compressionResistance,
  tensionResistance,
  type Compression,
  type Tension,
} from '../en1993/6.1-resistance/axial.ts';
import { bendingResistance } from '../en1993/6.1-resistance/bending.ts';
import { axialBending } from '../en1993/6.1-resistance/interaction.ts';
import { beamColumn } from '../en1993/6.2-buckling/beam-column.ts';
import { strutResistance } from '../en1993/6.2-buckling/strut.ts';
import { recordCompression, recordTension, type Moments } from './axial-working.ts';
import type { Beam } from './beam.ts';
import type { BendingAlong } from './bending-along.ts';
import type { BeamSection } from './section.ts';

const EVERY_COMBINATION = 'given N';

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
  tensionResistance(section.gross.A, section.fya, detailing.material.gammaM0);

const compressionOf = ({ section, detailing }: BeamSection): Compression =>
  compressionResistance(compressedSectionOf(section), detailing.material.gammaM0);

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
  const minor = ey === 0 ? undefined : bendingResistance(section, side, 'combined', detailing.material.gammaM0);
  return [peaks.sagging, peaks.hogging].map((row) => {
    const M = momentOn(table, row, analysis);
    const [My, Mz] = [Math.abs(M) + Math.abs(N * ez), Math.abs(N * ey)];
    const major = along.atRow(table, row);
    return {
      ...{ M, ey, ez, My, Mz, major, minor, combination: combinationAt(table, row, analysis) },
      compressed: My / major.Mcom + (minor ? Mz / minor.Mcom : 0),
      stretched: My / major.Mten + (minor ? Mz / minor.Mten : 0),
      characteristic: My / major.MRk + (minor ? Mz / (minor.effective.W * minor.fyb) : 0),
    };
  });
}

const worseOf = ([a, b]: readonly Moments[], size: (each: Moments) => number): Moments => (size(b) > size(a) ? b : a);

function addTensionChecks(checks: Check[], moments: Moments[], section: BeamSection, N: number, trace?: Trace): void {
  const tension = tensionOf(section);
  const sumOf = ({ stretched, compressed }: Moments): number => axialBending(N / tension.NtRd, stretched, compressed);
  const worst = worseOf(moments, sumOf);
  checks.push(
    check('tension', 'EN 1993-1-3 6.1.2', N, tension.NtRd, 'N', EVERY_COMBINATION),
    check('axial_bending', 'EN 1993-1-3 6.1.8', sumOf(worst), 1, '', worst.combination),
  );
  if (trace) recordTension(trace, N, tension, worst, sumOf(worst));
}

function addCompressionChecks(
  checks: Check[],
  moments: Moments[],
  section: BeamSection,
  beam: Beam,
  trace?: Trace,
): void {
  const { axialForce: N, layout } = beam;
  const { gammaM1 } = section.detailing.material;
  const compression = compressionOf(section);
  const sumOf = ({ compressed, stretched }: Moments): number =>
    axialBending(N / compression.NcRd, compressed, stretched);
  const worst = worseOf(moments, sumOf);
  // Buckling out of the web's plane is prevented, or is a check of the restraint.
  const strut = strutResistance(section.section, { y: inPlaneLength(layout), z: 0, torsion: 0 }, gammaM1);
  const bent = worseOf(moments, ({ characteristic }) => characteristic);
  const interaction = beamColumn(N / strut.NbRd, gammaM1 * bent.characteristic);
  checks.push(
    check('compression', 'EN 1993-1-3 6.1.3', N, compression.NcRd, 'N', EVERY_COMBINATION),
    check('axial_bending', 'EN 1993-1-3 6.1.9', sumOf(worst), 1, '', worst.combination),
    check('buckling', 'EN 1993-1-3 6.2.2', N, strut.NbRd, 'N', EVERY_COMBINATION),
    check('buckling_bending', 'EN 1993-1-3 6.2.5', interaction, 1, '', bent.combination),
  );
  if (trace) recordCompression(trace, { N, compression, worst, sum: sumOf(worst), strut, bent, interaction });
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
  const moments = momentsOf(table, peaks, analysis, along, beam.axialForce);
  if (beam.axialForce > 0) addCompressionChecks(checks, moments, along.section, beam, trace);
  else addTensionChecks(checks, moments, along.section, -beam.axialForce, trace);
}
