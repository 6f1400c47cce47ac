import type { Step } from '../../trace.ts';
import { bendingSteps, shearLagSteps } from '../en1993/6.1-resistance/bending-steps.ts';
import { unconfirmed, working, type Line } from '../en1993/6.1-resistance/working.ts';
import {
  criticalMomentSteps,
  lateralTorsionalSteps,
  twistingMomentSteps,
} from '../en1993/6.2-buckling/stability-steps.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import type { Member } from './member.ts';
import type { MomentSum, Resistance, Term } from './moments.ts';
import type { Sense } from './sense.ts';

/** The principal axes are u and v where they are skew to y and z. */
const axisName = ({ axis, skew }: Sense): string => (skew ? { y: 'u', z: 'v' }[axis] : axis);

function resistanceSymbol(sense: Sense, resistance: Resistance): string {
  const axis = axisName(sense);
  const subscripts = { McRd: `c${axis},Rd`, Mcom: `c${axis},Rd,com`, Mten: `c${axis},Rd,ten`, MbRd: `b${axis},Rd` };
  return `M_${subscripts[resistance]}`;
}

const RESOLVED = {
  applied: { y: '{M_y,Ed} * cos({θ}) - {M_z,Ed} * sin({θ})', z: '{M_z,Ed} * cos({θ}) + {M_y,Ed} * sin({θ})' },
  shift: { y: '{e_Ny} * cos({θ}) - {e_Nz} * sin({θ})', z: '{e_Nz} * cos({θ}) + {e_Ny} * sin({θ})' },
};

/** Ends in `M_y`, `M_z`, `M_u` or `M_v`: the size of the moment. */
function demandSteps(section: SteelSection, member: Member, sum: MomentSum, term: Term): Step[] {
  const { sense, applied } = term;
  const { axis, skew } = sense;
  const shift = sum.withShift ? term.shift : 0;
  const name = axisName(sense);
  const [eNz, eNy] = shift > 0 ? section.compression.shift : [0, 0];
  const given = { 'M_y,Ed': member.My, 'M_z,Ed': sum.moments.Mz, N_Ed: member.N, e_Ny: eNy, e_Nz: eNz };
  const lines: Line[] = skew ? [['θ', sum.moments.angle, 'rad', '', 'Turn of the principal axes u and v']] : [];
  const parts = applied > 0 ? [`abs(${skew ? RESOLVED.applied[axis] : `{M_${axis},Ed}`})`] : [];
  if (shift > 0) {
    if (skew || axis === 'y') lines.push(['e_Ny', eNy, 'mm', '', 'Shift of the effective centroid along z']);
    if (skew || axis === 'z') lines.push(['e_Nz', eNz, 'mm', '', 'Shift of the effective centroid along y']);
    const formula = `{N_Ed} * abs(${skew ? RESOLVED.shift[axis] : `{e_N${axis}}`})`;
    lines.push([`ΔM_${name}`, shift, 'Nmm', formula, 'From the shift of the effective centroid']);
    parts.push(`{ΔM_${name}}`);
  }
  const meaning = `Moment about ${name}, ${sense.bending.effective.side} side compressed`;
  lines.push([`M_${name}`, applied + shift, 'Nmm', parts.join(' + '), meaning]);
  return working(shift > 0 ? 'EN 1993-1-3 6.1.9' : 'EN 1993-1-3 6.1.4', given, lines);
}

/** What the formulas of a sense may name, and the factors that stand before a modulus at either fibre. */
function factorsOf({ bending, skew, lag }: Sense): { given: Record<string, number>; com: string; ten: string } {
  const { effective, fyb, gammaM0, Mcom } = bending;
  const moduli = { W_eff: effective.W, 'W_eff,com': effective.Wcom, 'W_eff,ten': effective.Wten };
  const strengths = { f_yb: fyb, f_y: (Mcom * gammaM0) / effective.Wcom, γ_M0: gammaM0 };
  const before = (fibre: string): string => `${lag ? '{k_lag} * ' : ''}${skew ? `{k_${fibre}} * ` : ''}`;
  return {
    given: { ...moduli, ...strengths, k_lag: lag?.factor ?? 1, k_com: skew?.com ?? 1, k_ten: skew?.ten ?? 1 },
    com: `${before('com')}{W_eff,com}`,
    ten: `${before('ten')}{W_eff,ten}`,
  };
}

function factorSteps({ skew, lag }: Sense): Step[] {
  const meaning = (fibre: string): string => `Modulus at the ${fibre} fibre: principal axis over geometric axis`;
  const turned: Line[] = skew
    ? [
        ['k_com', skew.com, '', '', meaning('compressed')],
        ['k_ten', skew.ten, '', '', meaning('stretched')],
      ]
    : [];
  return [...(lag ? shearLagSteps(lag) : []), ...working('EN 1993-1-3 6.1.4', {}, turned)];
}

/** Those that `formula` names. */
function modulusLines({ bending: { effective } }: Sense, formula: string): Line[] {
  const lines: Line[] = [
    ['W_eff,com', effective.Wcom, 'mm3', '', 'Effective modulus at the compressed fibre'],
    ['W_eff,ten', effective.Wten, 'mm3', '', 'Effective modulus at the stretched fibre'],
  ];
  return lines.filter(([symbol]) => formula.includes(`{${symbol}}`));
}

function bucklingSteps(sense: Sense, symbol: string, gammaM1: number): Step[] {
  const { given, com, ten } = factorsOf(sense);
  const { MRk, MbRd, lateral, skew, lag } = sense;
  const clause = 'EN 1993-1-3 6.2.4';
  const modulus = skew ? `min(${com}, ${ten})` : `${lag ? '{k_lag} * ' : ''}{W_eff}`;
  const strength: Line = ['M_Rk', MRk, 'Nmm', `{f_yb} * ${modulus}`, 'First yield of the effective section'];
  const lines = [...modulusLines(sense, modulus), strength];
  if (!lateral) {
    const design: Line = [symbol, MbRd, 'Nmm', '{M_Rk} / {γ_M1}', 'This moment does not buckle the member'];
    return working(clause, { ...given, γ_M1: gammaM1 }, [...lines, design]);
  }
  return [
    ...working(clause, given, lines),
    ...('minor' in lateral.critical ? twistingMomentSteps(lateral.critical) : criticalMomentSteps(lateral.critical)),
    ...lateralTorsionalSteps(lateral.resistance).map((step) => (step.symbol === 'M_b,Rd' ? { ...step, symbol } : step)),
  ];
}

function resistanceSteps(sense: Sense, resistance: Resistance, gammaM1: number): Step[] {
  const symbol = resistanceSymbol(sense, resistance);
  const { bending, skew, lag } = sense;
  if (resistance === 'MbRd') return [...factorSteps(sense), ...bucklingSteps(sense, symbol, gammaM1)];
  const { given, com, ten } = factorsOf(sense);
  const clause = 'EN 1993-1-3 6.1.4';
  if (resistance === 'McRd' && !skew) {
    if (!lag) return bendingSteps(bending, symbol);
    const lagging = working(clause, { ...given, 'M_c,Rd': bending.McRd }, [
      [symbol, sense.McRd, 'Nmm', '{k_lag} * {M_c,Rd}', 'With shear lag'],
    ]);
    return [...bendingSteps(bending), ...factorSteps(sense), ...lagging];
  }
  const modulus = { McRd: `min(${com}, ${ten})`, Mcom: com, Mten: ten }[resistance];
  const fibre = { McRd: 'first', Mcom: 'compressed', Mten: 'stretched' }[resistance];
  const stocky = bending.rule !== 'effective' && bending.effective.fullyEffective;
  const strength: Line[] = stocky
    ? [['f_y', given.f_y, 'N/mm2', '', 'Up to fya, as the section is fully effective']]
    : [];
  const formula = `${modulus} * {${stocky ? 'f_y' : 'f_yb'}} / {γ_M0}`;
  const design: Line = [symbol, sense[resistance], 'Nmm', formula, `Moment at which the ${fibre} fibre yields`];
  return [
    ...factorSteps(sense),
    ...unconfirmed(working(clause, {}, strength)),
    ...working(clause, given, [...modulusLines(sense, formula), design]),
  ];
}

/** The moments and their resistances, ending in `symbol`: the sum of their ratios. */
export function sumSteps(
  section: SteelSection,
  member: Member,
  sum: MomentSum,
  symbol: string,
  clause: string,
): Step[] {
  const terms = [sum.y, sum.z].filter((term) => term !== undefined);
  const steps = terms.flatMap((term) => [
    ...demandSteps(section, member, sum, term),
    ...resistanceSteps(term.sense, sum.resistance, member.factors.gammaM1),
  ]);
  const ratios = terms.map(({ sense }) => `{M_${axisName(sense)}} / {${resistanceSymbol(sense, sum.resistance)}}`);
  const values = Object.fromEntries(steps.map((step) => [step.symbol, step.value]));
  return [...steps, ...working(clause, values, [[symbol, sum.value, '', ratios.join(' + ')]])];
}
