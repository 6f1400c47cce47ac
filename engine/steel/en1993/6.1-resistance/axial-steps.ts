import type { Step } from '../../../trace.ts';
import { netSectionResistance, type Compression, type Tension } from './axial.ts';
import { unconfirmed, working } from './working.ts';

export function tensionSteps({ Ag, fya, gammaM0, net, NtRd }: Tension): Step[] {
  const clause = 'EN 1993-1-3 6.1.2';
  const given = { A_g: Ag, f_ya: fya, γ_M0: gammaM0 };
  const yielding = '{f_ya} * {A_g} / {γ_M0}';
  if (!net) return working(clause, given, [['N_t,Rd', NtRd, 'N', yielding, 'Tension resistance']]);
  return working(clause, { ...given, A_net: net.Anet, k_n: net.boltFactor, f_u: net.fu, γ_M2: net.gammaM2 }, [
    ['F_n,Rd', netSectionResistance(net), 'N', '{k_n} * {A_net} * {f_u} / {γ_M2}', 'Net-section resistance'],
    ['N_t,Rd', NtRd, 'N', `min(${yielding}, {F_n,Rd})`, 'Tension resistance'],
  ]);
}

export function compressionSteps({ Aeff, slendernessRatio, fyb, fya, gammaM0, NcRd }: Compression): Step[] {
  const clause = 'EN 1993-1-3 6.1.3';
  const given = { A_eff: Aeff, A_g: Aeff, f_yb: fyb, f_ya: fya, γ_M0: gammaM0 };
  const meaning = 'Compression resistance';
  if (slendernessRatio >= 1)
    return working(clause, given, [['N_c,Rd', NcRd, 'N', '{A_eff} * {f_yb} / {γ_M0}', meaning]]);
  const [ratio, ...resistance] = working(clause, given, [
    ['ρ_λ', slendernessRatio, '', '', 'Greatest λe / λe0 of the fully effective section'],
    ['N_c,Rd', NcRd, 'N', '{A_g} * ({f_yb} + ({f_ya} - {f_yb}) * min(1, 4 * (1 - {ρ_λ}))) / {γ_M0}', meaning],
  ]);
  return [ratio, ...unconfirmed(resistance)];
}
