import { twistedBeam } from '../../beam/buckling/torsion.ts';
import type { Figure, Point } from '../../figure.ts';
import { OWN_RULE, ownRuleOn } from '../../own-rule.ts';
import type { Step } from '../../trace.ts';
import { cripplingSteps } from '../resistance/crippling-steps.ts';
import { bendingShearSteps } from '../resistance/interaction-steps.ts';
import { BENDING_CRIPPLING_LIMIT } from '../resistance/interaction.ts';
import { working, type Line } from '../resistance/working.ts';
import { strutResistanceSteps } from '../stability/stability-steps.ts';
import type { StrutResistance } from '../stability/strut.ts';
import type { AxialEffects } from './axial.ts';
import type { BiaxialCrippling, BiaxialShear } from './biaxial-web.ts';
import type { BiaxialResult } from './biaxial.ts';
import { eccentricityOf, forcesOf, type FreeBeam } from './free-beam.ts';
import { inSense, type FreeSection } from './free-section.ts';
import { GREATEST_AMPLIFIER, type LtbTorsionResult } from './ltb-torsion.ts';
import { peakRatio, type LtbResult } from './ltb.ts';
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

function axesLines({ sin, cos, isInverted }: FreeSection): Line[] {
  const meaning = `Angle of the principal axes u and v${isInverted ? ', the section upside down' : ''}`;
  return sin === 0 && !isInverted ? [] : [['θ', Math.atan2(sin, cos), 'rad', '', meaning]];
}

/** Up to Mb,Rd. `minorShare` is Mv,Ed / Mv,Rk. */
function bucklingLines(beam: FreeBeam, { section, loads, worst }: LtbResult, minorShare: number): Line[] {
  const piece = beam.pieces[loads.piece];
  const bay = piece.mesh.bays[worst.place];
  const forces = forcesOf(beam, loads, section);
  const major = inSense(section.major, peakRatio(piece, bay, forces.major, section.major)).MRk;
  const minor = inSense(section.minor, peakRatio(piece, bay, forces.minor, section.minor)).MRk;
  const { lambda, phi, chi } = worst.reduction;
  const biaxial: Line[] = [
    ['M_v,Ed', minorShare * minor, 'Nmm', '', 'Greatest moment about the minor axis in that length'],
    ['M_v,Rk', minor, 'Nmm', '', 'Weff fyb about the minor axis'],
  ];
  return [
    ...axesLines(section),
    ['I_v', section.Iv, 'mm4', '', 'About the minor axis'],
    ['I_t', section.It, 'mm4', '', 'Torsion constant'],
    ['I_w', section.Iw, 'mm6', '', 'Warping constant'],
    ['z_g', section.zg, 'mm', '', 'Height of the load above the shear centre'],
    ['z_j', section.zj, 'mm', '', 'Monosymmetry; with no braces, that about v is included'],
    ['x', bay.start, 'mm', '', 'Start of the governing length between forks, from the first support'],
    ['L', bay.length, 'mm', '', bay.isOverhang ? 'That length: an overhang' : 'That length'],
    ['M_u,Ed', worst.buckling * major, 'Nmm', '', 'Greatest moment on one section about the major axis in that length'],
    ['M_u,Rk', major, 'Nmm', '', 'Weff fyb about the major axis'],
    ...(minorShare > 0 ? biaxial : []),
    ['α_cr', worst.alphaCr, '', '', 'Lowest critical load factor, from the eigenvalue analysis'],
    ['M_max', worst.peak * major, 'Nmm', '', 'Greatest moment on one section in that span'],
    ['M_cr', worst.alphaCr * (worst.peak * major), 'Nmm', '{α_cr} * {M_max}', 'Elastic critical moment'],
    ['λ_LT', lambda, '', 'sqrt({M_u,Rk} / {M_cr})', 'Relative slenderness'],
    ['Φ_LT', phi, '', '0.5 * (1 + 0.34 * ({λ_LT} - 0.2) + {λ_LT}^2)', 'Buckling curve b'],
    ['χ_LT', chi, '', 'min(1, 1 / ({Φ_LT} + sqrt({Φ_LT}^2 - {λ_LT}^2)))', 'Reduction factor'],
    [
      'M_b,Rd',
      (chi * major) / beam.analysed.material.gammaM1,
      'Nmm',
      '{χ_LT} * {M_u,Rk} / {γ_M1}',
      'Buckling resistance',
    ],
  ];
}

export function ltbSteps(beam: FreeBeam, result: LtbResult): Step[] {
  const { lateral } = result.worst;
  return working('EN 1993-1-3 6.2.4', { γ_M1: beam.analysed.material.gammaM1 }, [
    ...bucklingLines(beam, result, lateral),
    ['u', result.utilisation, '', `{M_u,Ed} / {M_b,Rd}${lateral > 0 ? ' + {M_v,Ed} / ({M_v,Rk} / {γ_M1})' : ''}`],
  ]);
}

const RESISTANCE = 'Weff fyb, or up to Wel fya where fully effective';

const BIAXIAL = '({M_u,Ed} / {M_u,Rk} + {M_v,Ed} / {M_v,Rk}) * {γ_M0}';

function biaxialLines({ section, x, Mu, Mv }: BiaxialResult): Line[] {
  return [
    ...axesLines(section),
    ['x', x, 'mm', '', 'Governing place, from the first support'],
    ['M_u,Ed', Math.abs(Mu), 'Nmm', '', 'On one section, about the major axis'],
    ['M_v,Ed', Math.abs(Mv), 'Nmm', '', 'About the minor axis'],
    ['M_u,Rk', inSense(section.major, Mu).McRk, 'Nmm', '', `About the major axis: ${RESISTANCE}`],
    ['M_v,Rk', inSense(section.minor, Mv).McRk, 'Nmm', '', `About the minor axis: ${RESISTANCE}`],
  ];
}

/** `axial` is the share that an axial force takes, its shift moments included. */
export function biaxialSteps(bending: BiaxialResult, gammaM0: number, axial: number, clause: string): Step[] {
  const share: Line[] = [
    ['n', axial, '', '', 'Share of the axial force, with the moments from the shift of the centroid'],
  ];
  return working(clause, { γ_M0: gammaM0 }, [
    ...biaxialLines(bending),
    ...(axial > 0 ? share : []),
    ['u', axial + bending.ratio * gammaM0, '', axial > 0 ? `{n} + ${BIAXIAL}` : BIAXIAL],
  ]);
}

/** `axial` is NEd / NRd. */
/** The clauses name only one moment. */
export const BIAXIAL_SHEAR_CLAUSE = ownRuleOn('EN 1993-1-3 6.1.10');
export const BIAXIAL_CRIPPLING_CLAUSE = ownRuleOn('EN 1993-1-3 6.1.11');

export function biaxialShearSteps(
  { bending, V, VbRd, flangeShare }: BiaxialShear,
  gammaM0: number,
  axial: number,
): Step[] {
  return [
    ...working('EN 1993-1-3 6.1.4.1', { γ_M0: gammaM0 }, [
      ...biaxialLines(bending),
      ['u_M', bending.ratio * gammaM0, '', BIAXIAL, 'Utilisation by both moments'],
    ]),
    ...bendingShearSteps(axial + bending.ratio * gammaM0, V, VbRd, flangeShare),
  ];
}

export function biaxialCripplingSteps({ sum, bending, edge, F, crippling }: BiaxialCrippling, gammaM0: number): Step[] {
  const u_M = edge.ratio * gammaM0;
  return [
    ...working(BIAXIAL_CRIPPLING_CLAUSE, { γ_M0: gammaM0 }, [
      ...biaxialLines(bending),
      ['k_u', edge.major, '', '', "Stress from Mu at the web's worse edge, over its greatest; tension positive"],
      ['k_v', edge.minor, '', '', 'The same from Mv'],
      [
        'u_M',
        u_M,
        '',
        'abs({k_u} * {M_u,Ed} / {M_u,Rk} + {k_v} * {M_v,Ed} / {M_v,Rk}) * {γ_M0}',
        'Utilisation of that edge by both moments',
      ],
    ]),
    ...cripplingSteps(crippling),
    ...working('EN 1993-1-3 6.1.11', { u_M, 'R_w,Rd': crippling.RwRd }, [
      ['F_Ed', Math.abs(F), 'N', '', 'Reaction or point load on one section there'],
      ['Σ', sum, '', '{u_M} + {F_Ed} / {R_w,Rd}', 'Bending with the local force'],
      ['u', sum / BENDING_CRIPPLING_LIMIT, '', `{Σ} / ${BENDING_CRIPPLING_LIMIT}`],
    ]),
  ];
}

export function bucklingSteps(NEd: number, strut: StrutResistance): Step[] {
  const given = { N_Ed: NEd, 'N_b,Rd': strut.NbRd };
  const ratio = working('EN 1993-1-3 6.2.2', given, [['u', NEd / strut.NbRd, '', '{N_Ed} / {N_b,Rd}']]);
  return [...strutResistanceSteps(strut), ...ratio];
}

export function beamColumnSteps(
  clause: string,
  { NEd, NRd, ltb, shift }: Readonly<Record<'NEd' | 'NRd' | 'ltb' | 'shift', number>>,
  sum: number,
): Step[] {
  return working(clause, { N_Ed: NEd }, [
    ['N_Rd', NRd, 'N', '', 'Buckling resistance in compression, or resistance in tension'],
    ['m', ltb, '', '', 'Utilisation in lateral-torsional buckling'],
    ['Δm', shift, '', '', 'Share of the moments from the shift of the centroid, the major one over χLT'],
    ['u', sum, '', '({N_Ed} / {N_Rd})^0.8 + ({m} + {Δm})^0.8'],
  ]);
}

function directLines(section: FreeSection, point: StressPoint, forces: DirectForces, axial: AxialStress): Line[] {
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

export function ltbTorsionSteps(beam: FreeBeam, result: LtbTorsionResult, axial: AxialEffects): Step[] {
  const { section, minor, slopeShare, amplifier, stress, worst, utilisation } = result;
  const given = { γ_M1: beam.analysed.material.gammaM1, f_yb: section.fyb, I_w: section.Iw };
  const hasAxial = axial.stress.uniform !== 0;
  const plain = `${hasAxial ? '{σ_N} + ' : ''}{σ_Mu} + {σ_Mv}`;
  const compression: Line[] = [
    ['n_cr', axial.criticalShare, '', '', 'NEd over the lowest elastic critical force out of plane'],
    ['σ_bow', axial.bowStress, 'N/mm2', '', 'From the bow of the strut: NEd / (χ Aeff) - NEd / Aeff'],
  ];
  const slope: Line[] = [
    ['s_cr', slopeShare, '', '', 'Share of the stiffness against twist that the load down the slope takes'],
  ];
  const softening = `${axial.strut ? ' - {n_cr}' : ''}${slopeShare > 0 ? ' - {s_cr}' : ''}`;
  const everywhere = `${hasAxial ? ' + {σ_ΔM}' : ''}${axial.strut ? ' + {σ_bow}' : ''}`;
  return working(OWN_RULE, given, [
    ...bucklingLines(beam, result, minor),
    ...(axial.strut ? compression : []),
    ...(slopeShare > 0 ? slope : []),
    [
      'k_α',
      amplifier,
      '',
      `1 / max(1 - 1 / {α_cr}${softening}, 1 / ${GREATEST_AMPLIFIER})`,
      'Growth of the twist towards buckling',
    ],
    ['x_σ', stress.x, 'mm', '', 'Place of the greatest stress in that length, from the first support'],
    ['B_Ed', stress.bimoment, 'Nmm2', '', 'First-order bimoment on one section'],
    ...directLines(section, stress.point, stress, axial.stress),
    [
      'σ_II',
      stress.steady + amplifier * stress.growing,
      'N/mm2',
      `max(abs(${plain}), abs(${plain} + {k_α} * {σ_w}))${everywhere}`,
      'Direct stress with the grown twist',
    ],
    [
      'Δ',
      worst.lateral,
      '',
      `max(${minor > 0 ? '{M_v,Ed} / {M_v,Rk}' : '0'}, {σ_II} / {f_yb} - {M_u,Ed} / {M_u,Rk})`,
      'Share of the stress beyond that of the major moment',
    ],
    ['u', utilisation, '', '{M_u,Ed} / {M_b,Rd} + {γ_M1} * {Δ}'],
  ]);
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
