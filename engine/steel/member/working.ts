import type { Check } from '../../check.ts';
import type { Step, Trace } from '../../trace.ts';
import { compressionSteps, tensionSteps } from '../en1993/6.1-resistance/axial-steps.ts';
import type { Compression, Tension } from '../en1993/6.1-resistance/axial.ts';
import { bendingShearSteps } from '../en1993/6.1-resistance/interaction-steps.ts';
import { shearSteps } from '../en1993/6.1-resistance/shear-steps.ts';
import type { Shear } from '../en1993/6.1-resistance/shear.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import { strutResistanceSteps } from '../en1993/6.2-buckling/stability-steps.ts';
import type { StrutResistance } from '../en1993/6.2-buckling/strut.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { holeCount, type Member } from './member.ts';
import { sumSteps } from './moment-steps.ts';
import type { MomentSum } from './moments.ts';

/** Writes the working of each check from the very records that gave its result. */
export interface MemberWorking {
  tension(check: Check, tension: Tension): void;
  compression(check: Check, compression: Compression): void;
  buckling(check: Check, strut: StrutResistance): void;
  moments(check: Check, sum: MomentSum): void;
  axialBending(check: Check, NRd: number, alongside: MomentSum, against: MomentSum): void;
  shear(check: Check, shear: Shear): void;
  bendingShear(check: Check, direct: number, shear: Shear, flangeShare: number): void;
  bucklingBending(check: Check, symbol: string, NRd: number, sum: MomentSum): void;
}

function netSteps(section: SteelSection, { holes }: Member, { Ag, net }: Tension): Step[] {
  if (!holes || !net) return [];
  const given = { A_g: Ag, n: holeCount(section, holes), d_0: holes.d0, t: section.t, ...holes.bolts };
  const bolted = 'min(1, 1 + 3 * {r} * ({d_0} / {u} - 0.3))';
  return working('EN 1993-1-3 Table 8.4', given, [
    ['A_net', net.Anet, 'mm2', '{A_g} - {n} * {d_0} * {t}', 'Net area'],
    ['k_n', net.boltFactor, '', holes.bolts ? bolted : '', 'Factor on the net section; below 1 only for bolts'],
  ]);
}

export function memberWorking(trace: Trace, section: SteelSection, member: Member): MemberWorking {
  const N = Math.abs(member.N);
  const axialSymbol = member.N > 0 ? 'N_c,Rd' : 'N_t,Rd';

  /** `steps` end in the resistance. */
  function ratio({ name, clause, demand, resistance, utilisation }: Check, force: string, steps: Step[]): void {
    const { symbol } = steps[steps.length - 1];
    const last: Line = ['u', utilisation, '', `{${force}} / {${symbol}}`];
    trace.steps(name, [...steps, ...working(clause, { [force]: demand, [symbol]: resistance }, [last])]);
  }
  function interaction({ name, clause, utilisation }: Check, given: Record<string, number>, formula: string): void {
    trace.steps(name, working(clause, { N_Ed: N, ...given }, [['u', utilisation, '', formula]]));
  }
  function moments({ name, clause }: Check, sum: MomentSum, symbol = 'u'): void {
    trace.steps(name, sumSteps(section, member, sum, symbol, clause));
  }

  return {
    moments,
    tension: (check, tension) =>
      ratio(check, 'N_Ed', [...netSteps(section, member, tension), ...tensionSteps(tension)]),
    compression: (check, compression) => ratio(check, 'N_Ed', compressionSteps(compression)),
    buckling: (check, strut) => ratio(check, 'N_Ed', strutResistanceSteps(strut)),
    shear: (check, shear) => ratio(check, 'V_Ed', shearSteps(shear)),
    bendingShear: ({ name }, direct, { VbRd }, flangeShare) =>
      trace.steps(name, bendingShearSteps(direct, member.Vz, VbRd, flangeShare)),
    axialBending(check, NRd, alongside, against) {
      const [first, second] = member.N > 0 ? ['u_com', 'u_ten'] : ['u_ten', 'u_com'];
      moments(check, alongside, first);
      moments(check, against, second);
      const axial = `{N_Ed} / {${axialSymbol}}`;
      const given = { [axialSymbol]: NRd, [first]: alongside.value, [second]: against.value };
      interaction(check, given, `max(${axial} + {${first}}, {${second}} - ${axial})`);
    },
    bucklingBending(check, symbol, NRd, sum) {
      moments(check, sum, 'u_M');
      interaction(check, { [symbol]: NRd, u_M: sum.value }, `({N_Ed} / {${symbol}})^0.8 + {u_M}^0.8`);
    },
  };
}
