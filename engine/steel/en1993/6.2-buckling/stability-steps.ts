import { OWN_RULE } from '../../../own-rule.ts';
import type { Step } from '../../../trace.ts';
import { working, type Line } from '../6.1-resistance/working.ts';
import type { CriticalForces } from './critical-forces.ts';
import { IMPERFECTION, type BucklingResistance } from './curves.ts';
import type { CriticalMoment } from './lateral-torsional.ts';
import type { TwistingMoment } from '../../own/minor-axis-twist.ts';
import type { StrutResistance } from './strut.ts';

/** λ, Φ and χ, with `mode` as their subscript. */
function reductionLines(mode: string, { curve, lambda, phi, chi }: BucklingResistance, slenderness: string): Line[] {
  const [λ, Φ] = [`{λ_${mode}}`, `{Φ_${mode}}`];
  return [
    [`λ_${mode}`, lambda, '', slenderness, 'Relative slenderness'],
    [`Φ_${mode}`, phi, '', `0.5 * (1 + ${IMPERFECTION[curve]} * (${λ} - 0.2) + ${λ}^2)`, `Buckling curve ${curve}`],
    [`χ_${mode}`, chi, '', `min(1, 1 / (${Φ} + sqrt(${Φ}^2 - ${λ}^2)))`, 'Reduction factor'],
  ];
}

/** `mode` is the subscript of the critical force: y, z, T or TF. */
export function strutSteps(mode: string, resistance: BucklingResistance): Step[] {
  const { characteristic, critical, gammaM1, design } = resistance;
  const clause = mode.startsWith('T') ? 'EN 1993-1-3 6.2.3' : 'EN 1993-1-3 6.2.2';
  return working(clause, { N_Rk: characteristic, [`N_cr,${mode}`]: critical, γ_M1: gammaM1 }, [
    ...reductionLines(mode, resistance, `sqrt({N_Rk} / {N_cr,${mode}})`),
    [`N_b,${mode},Rd`, design, 'N', `{χ_${mode}} * {N_Rk} / {γ_M1}`, 'Buckling resistance'],
  ]);
}

export function lateralTorsionalSteps(resistance: BucklingResistance): Step[] {
  const { characteristic, critical, gammaM1, design } = resistance;
  return working('EN 1993-1-3 6.2.4', { M_Rk: characteristic, M_cr: critical, γ_M1: gammaM1 }, [
    ...reductionLines('LT', resistance, 'sqrt({M_Rk} / {M_cr})'),
    ['M_b,Rd', design, 'Nmm', '{χ_LT} * {M_Rk} / {γ_M1}', 'Lateral-torsional buckling resistance'],
  ]);
}

function coupledLine({ coupling, NcrTF }: CriticalForces): Line[] {
  if (coupling === 'none') return [];
  if (coupling === 'both')
    return [['N_cr,TF', NcrTF, 'N', '', 'Torsional-flexural: lowest root of the stability cubic']];
  const [N, offset] = [`{N_cr,${coupling}}`, `{${coupling}_0}`];
  const ratio = `{N_cr,T} / ${N}`;
  const share = `(${offset} / {i_0})^2`;
  const formula = `${N} / (2 * (1 - ${share})) * (1 + ${ratio} - sqrt((1 - ${ratio})^2 + 4 * ${share} * ${ratio}))`;
  return [['N_cr,TF', NcrTF, 'N', formula, 'Torsional-flexural critical force']];
}

/** Modes that are prevented are left out. */
export function criticalForceSteps(forces: CriticalForces): Step[] {
  const { strut, lengths, NcrY, NcrZ, NcrT } = forces;
  const { E, G, Iy, Iz, It, Iw, y0, z0, i0 } = strut;
  const section = { E, G, I_y: Iy, I_z: Iz, I_t: It, I_w: Iw, y_0: y0, z_0: z0 };
  const given = { ...section, 'L_cr,y': lengths.y, 'L_cr,z': lengths.z };
  const flexural: Line[] = [
    ['N_cr,y', NcrY, 'N', 'pi^2 * {E} * {I_y} / {L_cr,y}^2', 'Flexural critical force about y'],
    ['N_cr,z', NcrZ, 'N', 'pi^2 * {E} * {I_z} / {L_cr,z}^2', 'Flexural critical force about z'],
  ];
  const torsional: Line[] = [
    ['i_0', i0, 'mm', '', 'Polar radius of gyration about the shear centre'],
    ['l_T', lengths.torsion, 'mm', '', 'Length for torsional buckling'],
    ['N_cr,T', NcrT, 'N', '({G} * {I_t} + pi^2 * {E} * {I_w} / {l_T}^2) / {i_0}^2', 'Torsional critical force'],
    ...coupledLine(forces),
  ];
  const free = flexural.filter(([, force]) => force < Infinity);
  return working('EN 1993-1-3 6.2.3', given, NcrT < Infinity ? [...free, ...torsional] : free);
}

export function criticalMomentSteps({ beam, NcrZ, lever, Mcr }: CriticalMoment): Step[] {
  const { E, G, Iz, It, Iw, length, C1, C2, C3, zg, zj } = beam;
  const given = { E, G, I_z: Iz, I_t: It, I_w: Iw, L: length, C_1: C1, C_2: C2 };
  const formula = '{C_1} * {N_z} * (sqrt({I_w} / {I_z} + {G} * {I_t} / {N_z} + {z}^2) - {z})';
  return working('EN 1993-1-1 6.3.2.2', given, [
    ['N_z', NcrZ, 'N', 'pi^2 * {E} * {I_z} / {L}^2', 'Lateral critical force between the restraints'],
    ['z_g', zg, 'mm', '', 'Height of the load above the shear centre'],
    ['z_j', zj, 'mm', '', 'Monosymmetry parameter; negative where it lowers the critical moment'],
    ['C_3', C3, '', '', 'Factor on monosymmetry'],
    ['z', lever, 'mm', '{C_2} * {z_g} - {C_3} * {z_j}', 'Load height and monosymmetry'],
    ['M_cr', Mcr, 'Nmm', formula, 'Elastic critical moment'],
  ]);
}

export function twistingMomentSteps({ minor, NcrY, NcrZ, stiffness, Mcr }: TwistingMoment): Step[] {
  const { E, G, Iy, Iz, It, Iw, length, yj, share } = minor;
  const given = { E, G, I_y: Iy, I_z: Iz, I_t: It, I_w: Iw, L: length };
  const lever = '{y_j} + sqrt(max(0, {y_j}^2 - {C_T} * (1 / {N_z} - 1 / {N_y})))';
  return working(OWN_RULE, given, [
    ['N_y', NcrY, 'N', 'pi^2 * {E} * {I_y} / {L}^2', 'Critical force about the major axis between the restraints'],
    ['N_z', NcrZ, 'N', 'pi^2 * {E} * {I_z} / {L}^2', 'The same about the minor axis'],
    ['C_T', stiffness, 'Nmm2', '{G} * {I_t} + pi^2 * {E} * {I_w} / {L}^2', 'Torsional stiffness'],
    ['y_j', yj, 'mm', '', 'Monosymmetry parameter, with the free edges compressed'],
    ['k_M', share, '', '', 'Share of the moment that twists: all but a shift moment and what tension offsets'],
    ['M_cr', Mcr, 'Nmm', `{C_T} / ({k_M} * (${lever}))`, 'Elastic critical moment'],
  ]);
}

/** Every mode that is not prevented. Ends in `N_b,Rd`. */
export function strutResistanceSteps({ Aeff, fyb, forces, y, z, twist, NbRd }: StrutResistance): Step[] {
  const all = [
    ['y', y],
    ['z', z],
    [forces.coupling === 'none' ? 'T' : 'TF', twist],
  ] as const;
  const modes = all.filter(([, { critical }]) => critical < Infinity);
  const resistances = Object.fromEntries(modes.map(([mode, { design }]) => [`N_b,${mode},Rd`, design]));
  const names = Object.keys(resistances).map((name) => `{${name}}`);
  const least = names.length > 1 ? `min(${names.join(', ')})` : (names.at(0) ?? '{N_Rk} / {γ_M1}');
  const clause = 'EN 1993-1-3 6.2.2';
  return [
    ...working(clause, { A_eff: Aeff, f_yb: fyb }, [['N_Rk', y.characteristic, 'N', '{A_eff} * {f_yb}']]),
    ...criticalForceSteps(forces),
    ...modes.flatMap(([mode, resistance]) => strutSteps(mode, resistance)),
    ...working(clause, { ...resistances, N_Rk: y.characteristic, γ_M1: y.gammaM1 }, [
      ['N_b,Rd', NbRd, 'N', least, 'Least buckling resistance'],
    ]),
  ];
}
