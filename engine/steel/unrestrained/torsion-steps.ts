import { twistedBeam } from '../../beam/buckling/torsion.ts';
import type { Figure, Point } from '../../figure.ts';
import type { Step } from '../../trace.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import { eccentricityOf, forcesOf, type FreeBeam } from './free-beam.ts';
import type { FreeSection } from './free-section.ts';
import type { StressPoint } from './stress-points.ts';
import {
  bendingStress,
  directStress,
  directTerms,
  shearStress,
  type AxialStress,
  type DirectForces,
} from './stresses.ts';
import type { TorsionResult } from './torsion.ts';

export function directLines(
  section: FreeSection,
  point: StressPoint,
  forces: DirectForces,
  axial: AxialStress,
): Line[] {
  const axialLines: Line[] = [
    ['σ_N', axial.uniform, 'N/mm2', '', 'From the axial force'],
    ['σ_ΔM', axial.shift, 'N/mm2', '', 'From the shift of the centroid'],
  ];
  return [
    ['ω', point.perBimoment * section.Iw, 'mm2', '', 'Sectorial coordinate of the governing point'],
    [
      'σ_Mu',
      bendingStress(section.major, forces.Mu, point.perMu),
      'N/mm2',
      '',
      'There from major-axis bending of the effective section, tension positive',
    ],
    ['σ_Mv', bendingStress(section.minor, forces.Mv, point.perMv), 'N/mm2', '', 'From minor-axis bending'],
    ['σ_w', forces.bimoment * point.perBimoment, 'N/mm2', '{B_Ed} * {ω} / {I_w}', 'From warping'],
    ...(axial.uniform !== 0 ? axialLines : []),
  ];
}

export function torsionSteps(beam: FreeBeam, result: TorsionResult, axial: AxialStress): Step[] {
  const { section, forces, point, x, utilisation } = result;
  const given = {
    f_ya: section.fya,
    γ_M0: beam.analysed.material.gammaM0,
    I_w: section.Iw,
    I_t: section.It,
    t: section.shearPerStVenant * section.It,
  };
  const hasAxial = axial.uniform !== 0;
  return working('EN 1993-1-3 6.1.6', given, [
    ['e', eccentricityOf(beam, section), 'mm', '', 'Of the load from the shear centre'],
    ['x', x, 'mm', '', 'Governing place, from the first support'],
    ['B_Ed', forces.bimoment, 'Nmm2', '', 'Bimoment on one section'],
    ['T_t,Ed', forces.stVenantTorque, 'Nmm', '', 'St Venant torque'],
    ['T_w,Ed', forces.warpingTorque, 'Nmm', '', 'Warping torque'],
    ...directLines(section, point, forces, axial),
    [
      'σ_tot',
      directStress(point, directTerms(forces, section, axial)),
      'N/mm2',
      hasAxial ? 'abs({σ_N} + {σ_Mu} + {σ_Mv} + {σ_w}) + {σ_ΔM}' : 'abs({σ_Mu} + {σ_Mv} + {σ_w})',
      'Total direct stress',
    ],
    ['τ_V', forces.Vu * point.shearPerVu + forces.Vv * point.shearPerVv, 'N/mm2', '', 'From the shear forces'],
    ['τ_w', forces.warpingTorque * point.shearPerWarping, 'N/mm2', '', 'From the warping torque'],
    [
      'τ_t',
      Math.abs(forces.stVenantTorque) * section.shearPerStVenant,
      'N/mm2',
      'abs({T_t,Ed}) * {t} / {I_t}',
      'From the St Venant torque',
    ],
    ['τ_tot', shearStress(point, forces, section), 'N/mm2', 'abs({τ_V} + {τ_w}) + {τ_t}', 'Total shear stress'],
    [
      'u',
      utilisation,
      '',
      'max({σ_tot}, sqrt(3) * {τ_tot}, sqrt({σ_tot}^2 + 3 * {τ_tot}^2) / 1.1) / ({f_ya} / {γ_M0})',
    ],
  ]);
}

const PLOT_STEPS = 16;

export function torsionFigures(beam: FreeBeam, { section, loads }: TorsionResult): Figure[] {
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
