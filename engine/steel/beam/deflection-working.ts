import type { Analysis } from '../../beam/analysis.ts';
import type { DeflectionPeak } from '../../beam/deflection.ts';
import { deflectionPlot } from '../../beam/figures.ts';
import type { Trace } from '../../trace.ts';
import { E } from '../material.ts';
import { fictitiousInertiaSteps } from '../en1993/6.1-resistance/stiffness-steps.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import type { Beam } from './beam.ts';
import { bendingUnder, type BeamSection } from './section.ts';

/** The deflection in one service combination. */
export interface Deflection {
  readonly combination: string;
  readonly peak: DeflectionPeak;
  /** The moment, sagging or hogging, that leaves the least stiffness. */
  readonly M: number;
  readonly Ific: number;
  /** What the peak is divided by. */
  readonly EI: number;
  /** In mm: what a load down the slope adds in a Z. */
  readonly coupled: number;
}

/** The deflection down a slope, between braces. */
export interface SidewaysDeflection {
  readonly combination: string;
  readonly peak: DeflectionPeak;
  readonly EI: number;
  readonly coupled: number;
}

const FREE_SHARE = '(1 - {I_yz}^2 / ({I_y} * {I_z}))';

function limitLines(
  symbol: string,
  size: number,
  { referenceLength }: DeflectionPeak,
  { deflectionLimit }: Beam,
): Line[] {
  const allowed = referenceLength / deflectionLimit;
  return [
    ['L', referenceLength, 'mm', '', 'Length that the deflection is judged against'],
    [`${symbol}_lim`, allowed, 'mm', `{L} / ${deflectionLimit}`, 'Allowed deflection'],
    ['u', size / allowed, '', `{${symbol}} / {${symbol}_lim}`],
  ];
}

export function recordDeflection(
  trace: Trace,
  worst: Deflection,
  all: readonly Deflection[],
  analysis: Analysis,
  section: BeamSection,
  beam: Beam,
): void {
  const { peak, M, Ific, EI, coupled, combination } = worst;
  const { Iy, Iz, Iyz, fyb } = section;
  const { Ieff, Wgr } = bendingUnder(section, M);
  const isSkew = EI !== E * Ific;
  const size = Math.abs(peak.w) / EI + coupled;
  const formula = `{w_gr} * {I_y} / ({I_fic}${isSkew ? ` * ${FREE_SHARE}` : ''})${coupled > 0 ? ' + {w_s}' : ''}`;
  const sense = peak.w < 0 ? 'Upward' : 'Downward';
  const coupling: Line[] = coupled > 0 ? [['w_s', coupled, 'mm', '', 'Added by the load down the slope']] : [];
  trace.steps('deflection', [
    ...working('EN 1993-1-3 7.1', {}, [
      ['M_Ed,ser', Math.abs(M), 'Nmm', '', `Greatest ${M < 0 ? 'hogging' : 'sagging'} moment in ${combination}`],
      ['W_gr', Wgr, 'mm3', '', 'Gross modulus to the compressed flange'],
    ]),
    ...fictitiousInertiaSteps(Iy, Ieff, Math.abs(M) / Wgr, fyb),
    ...working('EN 1993-1-3 7.3', { I_fic: Ific, I_y: Iy, I_z: Iz, I_yz: Iyz }, [
      ['x', analysis.mesh.segments[peak.segment].start + peak.offset, 'mm', '', 'Place, from the first support'],
      [
        'w_gr',
        Math.abs(peak.w) / (E * Iy),
        'mm',
        '',
        `${sense} deflection there, from the analysis of the gross section`,
      ],
      ...coupling,
      ['w', size, 'mm', formula, isSkew ? 'Deflection, bending about the principal axes' : 'Deflection'],
      ...limitLines('w', size, peak, beam),
    ]),
  ]);
  trace.figure(
    deflectionPlot(
      analysis,
      section.weight,
      all.map((each) => each.EI),
    ),
  );
}

export function recordSidewaysDeflection(
  trace: Trace,
  { peak, EI }: SidewaysDeflection,
  section: BeamSection,
  beam: Beam,
): void {
  const size = Math.abs(peak.w) / EI;
  trace.steps(
    'lateral_deflection',
    working('EN 1993-1-3 7.3', { I_y: section.Iy, I_z: section.Iz, I_yz: section.Iyz }, [
      [
        'v_z',
        Math.abs(peak.w) / (E * section.Iz),
        'mm',
        '',
        'Deflection down the slope between braces, with the gross Iz',
      ],
      ['v', size, 'mm', `{v_z} / ${FREE_SHARE}`, 'Bending about the principal axes'],
      ...limitLines('v', size, peak, beam),
    ]),
  );
}
