import type { Step, Trace } from '../../trace.ts';
import { compressionSteps, tensionSteps } from '../en1993/6.1-resistance/axial-steps.ts';
import type { Compression, Tension } from '../en1993/6.1-resistance/axial.ts';
import type { Bending } from '../en1993/6.1-resistance/bending.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import { strutResistanceSteps } from '../en1993/6.2-buckling/stability-steps.ts';
import type { StrutResistance } from '../en1993/6.2-buckling/strut.ts';
import type { BeamBending } from './section.ts';
import { ratioSteps } from './working.ts';

/** The moments that act with an axial force at one place. */
export interface Moments {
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

interface Compressed {
  readonly N: number;
  readonly compression: Compression;
  /** For the cross-section, with the left side of 6.1.9. */
  readonly worst: Moments;
  readonly sum: number;
  readonly strut: StrutResistance;
  /** For the member, with the left side of (6.36). */
  readonly bent: Moments;
  readonly interaction: number;
}

const forceLine = (N: number): Line => ['N_Ed', N, 'N', '', 'Axial force'];

function momentLines({ M, ey, ez, My, Mz, minor, combination }: Moments): Line[] {
  const meaning = `${M < 0 ? 'Hogging' : 'Sagging'} moment in ${combination}`;
  const major: Line[] =
    ez === 0
      ? [['M_y', My, 'Nmm', '', meaning]]
      : [
          ['M_Ed', Math.abs(M), 'Nmm', '', meaning],
          ['e_Ny', Math.abs(ez), 'mm', '', 'Shift of the effective centroid along the web'],
          ['M_y', My, 'Nmm', '{M_Ed} + {N_Ed} * {e_Ny}', 'With the shift moment, taken as unfavourable'],
        ];
  if (!minor) return major;
  return [
    ...major,
    ['e_Nz', Math.abs(ey), 'mm', '', 'Shift of the effective centroid along the flanges'],
    ['M_z', Mz, 'Nmm', '{N_Ed} * {e_Nz}', 'Shift moment about the weak axis'],
  ];
}

function fibreLines({ major, minor, compressed, stretched }: Moments): Line[] {
  const at = (fibre: 'com' | 'ten', name: string, sum: number): Line[] => {
    const [y, z] = [`M_cy,Rd,${fibre}`, `M_cz,Rd,${fibre}`];
    const weak: Line[] = minor ? [[z, minor[`M${fibre}`], 'Nmm', '', 'The same about the weak axis']] : [];
    return [
      [y, major[`M${fibre}`], 'Nmm', '', `Moment resistance at the ${name} fibre`],
      ...weak,
      [`u_${fibre}`, sum, '', `{M_y} / {${y}}${minor ? ` + {M_z} / {${z}}` : ''}`],
    ];
  };
  return [...at('com', 'compressed', compressed), ...at('ten', 'stretched', stretched)];
}

function forceSteps(clause: string, N: number, steps: readonly Step[]): Step[] {
  const { symbol, value } = steps[steps.length - 1];
  return [...working(clause, {}, [forceLine(N)]), ...steps, ...ratioSteps(clause, 'N_Ed', N, symbol, value)];
}

export function recordTension(trace: Trace, N: number, tension: Tension, worst: Moments, sum: number): void {
  trace.steps('tension', forceSteps('EN 1993-1-3 6.1.2', N, tensionSteps(tension)));
  trace.steps(
    'axial_bending',
    working('EN 1993-1-3 6.1.8', { 'N_t,Rd': tension.NtRd }, [
      forceLine(N),
      ...momentLines(worst),
      ...fibreLines(worst),
      ['u', sum, '', 'max({N_Ed} / {N_t,Rd} + {u_ten}, {u_com} - {N_Ed} / {N_t,Rd})'],
    ]),
  );
}

function beamColumnSteps({ N, strut, bent, interaction }: Compressed): Step[] {
  const { major, minor, characteristic } = bent;
  const { gammaM1 } = strut.y;
  const weak: Line[] = minor
    ? [['M_z,Rk', minor.effective.W * minor.fyb, 'Nmm', '', 'The same about the weak axis']]
    : [];
  return working('EN 1993-1-3 6.2.5', { 'N_b,Rd': strut.NbRd, γ_M1: gammaM1 }, [
    forceLine(N),
    ...momentLines(bent),
    ['M_y,Rk', major.MRk, 'Nmm', '', 'Weff fyb'],
    ...weak,
    ['u_M', gammaM1 * characteristic, '', `{γ_M1} * ({M_y} / {M_y,Rk}${minor ? ' + {M_z} / {M_z,Rk}' : ''})`],
    ['u', interaction, '', '({N_Ed} / {N_b,Rd})^0.8 + {u_M}^0.8'],
  ]);
}

export function recordCompression(trace: Trace, compressed: Compressed): void {
  const { N, compression, worst, sum, strut } = compressed;
  trace.steps('compression', forceSteps('EN 1993-1-3 6.1.3', N, compressionSteps(compression)));
  trace.steps(
    'axial_bending',
    working('EN 1993-1-3 6.1.9', { 'N_c,Rd': compression.NcRd }, [
      forceLine(N),
      ...momentLines(worst),
      ...fibreLines(worst),
      ['u', sum, '', 'max({N_Ed} / {N_c,Rd} + {u_com}, {u_ten} - {N_Ed} / {N_c,Rd})'],
    ]),
  );
  trace.steps('buckling', forceSteps('EN 1993-1-3 6.2.2', N, strutResistanceSteps(strut)));
  trace.steps('buckling_bending', beamColumnSteps(compressed));
}
