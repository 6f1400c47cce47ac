// What the analysis found for an unrestrained beam, as the rules' working needs it.
import { twistedBeam } from '../../beam/buckling/torsion.ts';
import type { Figure, Point } from '../../figure.ts';
import type { Worksheet } from '../../worksheet.ts';
import { inSense, writePrincipalAxes } from '../en1993/6.1-resistance/biaxial.ts';
import { writeBucklingFromFactor } from '../en1993/6.2-buckling/critical-factor.ts';
import { peakRatio, type LtbResult } from './ltb.ts';
import type { TorsionResult } from './torsion.ts';
import { eccentricityOf, forcesOf, type UnrestrainedBeam } from './unrestrained-beam.ts';

/** The governing length between forks, up to its Mb,Rd. `minorShare` is Mv,Ed / Mv,Rk. */
export function writeBucklingLength(
  sheet: Worksheet,
  beam: UnrestrainedBeam,
  { section, loads, worst }: LtbResult,
  minorShare: number,
): void {
  const piece = beam.pieces[loads.piece];
  const bay = piece.mesh.bays[worst.place];
  const forces = forcesOf(beam, loads, section);
  const major = inSense(section.major, peakRatio(piece, bay, forces.major, section.major)).MRk;
  const minor = inSense(section.minor, peakRatio(piece, bay, forces.minor, section.minor)).MRk;
  writePrincipalAxes(sheet, section);
  sheet.given('I_v', section.Iv, 'mm4', 'About the minor axis');
  sheet.given('I_t', section.It, 'mm4', 'Torsion constant');
  sheet.given('I_w', section.Iw, 'mm6', 'Warping constant');
  sheet.given('z_g', section.zg, 'mm', 'Height of the load above the shear centre');
  sheet.given('z_j', section.zj, 'mm', 'Monosymmetry; with no braces, that about v is included');
  sheet.given('x', bay.start, 'mm', 'Start of the governing length between forks, from the first support');
  sheet.given('L', bay.length, 'mm', bay.isOverhang ? 'That length: an overhang' : 'That length');
  sheet.given(
    'M_u,Ed',
    worst.buckling * major,
    'Nmm',
    'Greatest moment on one section about the major axis in that length',
  );
  sheet.given('M_u,Rk', major, 'Nmm', 'Weff fyb about the major axis');
  if (minorShare > 0) {
    sheet.given('M_v,Ed', minorShare * minor, 'Nmm', 'Greatest moment about the minor axis in that length');
    sheet.given('M_v,Rk', minor, 'Nmm', 'Weff fyb about the minor axis');
  }
  writeBucklingFromFactor(sheet, worst, major, beam.analysed.material.gammaM1);
}

export function writeTorsionPlace(sheet: Worksheet, beam: UnrestrainedBeam, { section, x }: TorsionResult): void {
  sheet.given('e', eccentricityOf(beam, section), 'mm', 'Of the load from the shear centre');
  sheet.given('x', x, 'mm', 'Governing place, from the first support');
}

const PLOT_STEPS = 16;

export function torsionFigures(beam: UnrestrainedBeam, { section, loads }: TorsionResult): Figure[] {
  const { mesh } = beam.pieces[loads.piece];
  const twisted = twistedBeam(mesh, section.GIt, section.EIw);
  twisted.load(forcesOf(beam, loads, section).torques);
  const along = (what: 'twist' | 'bimoment'): Point[] =>
    mesh.segments.flatMap(({ start, length }, segment) =>
      Array.from({ length: PLOT_STEPS + 1 }, (_, step): Point => {
        const s = (length * step) / PLOT_STEPS;
        return [start + s, twisted.stateAt(segment, s)[what]];
      }),
    );
  const x = { label: 'x', unit: 'mm' } as const;
  const series = (what: 'twist' | 'bimoment'): { label: string; points: Point[] }[] => [
    { label: loads.combination, points: along(what) },
  ];
  return [
    { type: 'plot', title: 'Twist, first order', x, y: { label: 'φ', unit: 'rad' }, series: series('twist') },
    { type: 'plot', title: 'Bimoment', x, y: { label: 'B', unit: 'Nmm2' }, series: series('bimoment') },
  ];
}
