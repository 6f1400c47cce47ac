import { OWN_RULE } from '../../own-rule.ts';
import type { Step } from '../../trace.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import type { AxialEffects } from './axial.ts';
import { axesLines } from './biaxial-steps.ts';
import { forcesOf, type FreeBeam } from './free-beam.ts';
import { inSense } from './free-section.ts';
import { GREATEST_AMPLIFIER, type LtbTorsionResult } from './ltb-torsion.ts';
import { peakRatio, type LtbResult } from './ltb.ts';
import { directLines } from './torsion-steps.ts';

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
