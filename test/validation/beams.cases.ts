import { shearTerm } from '../../engine/steel/en1993/6.1-resistance/interaction.ts';
import { recorder } from '../../engine/trace.ts';
import { analysed, envelopeOf, layoutOf } from '../beam/support.ts';
import { checked } from '../steel-beams/support.ts';
import type { Comparison, ValidationCase } from './case.ts';

const chapter = 'Steel guide';
const SCALES = { kN: 1e3, kNm: 1e6 };

const line = (name, unit, printed, expected, ours, percent = 0.5): Comparison => ({
  name,
  unit,
  printed,
  expected,
  tolerance: { percent },
  ours: ours / (SCALES[unit] ?? 1),
});

function stepOf({ problem, candidate }, topic, symbol) {
  const working = recorder();
  problem.assess(candidate, working);
  return working.topics.get(topic).find((step) => step.symbol === symbol).value;
}

/** Example 4.5 without the analysis that has stiff laps. */
function prismaticHalf({ hogging, shear }) {
  const both = analysed(layoutOf([3000, 3000], { joint: 'lapped', lap: 300 }), { ultimate: 3.6 });
  const { rows, sagging } = envelopeOf({ ...both, ultimate: both.ultimate.filter(({ model }) => !model.stiffLaps) });
  const single = rows.filter(({ sections }) => sections === 1);
  const [M, V] = [Math.max(...single.map((row) => -row.M)), Math.max(...single.map((row) => Math.abs(row.V)))];
  return { span: sagging, M, V, interaction: M / hogging.McRd + shearTerm(V, shear.VbRd, hogging.flangeShare) };
}

export default [
  {
    chapter,
    title: 'Example 4.3: simply supported C in bending, shear and web crippling',
    departure:
      "The guide's modulus carries the slip of Example 3.3, and its crippling formula is that for flanges without lips.",
    async compare() {
      const row = { profile: 'C250', spans_m: 5, uls_kn_m: 1.9 };
      const [cleated, bearing] = await Promise.all(['cleat', 150].map((bearing_mm) => checked({ ...row, bearing_mm })));
      return [
        line('MEd', 'kNm', 5.94, 5.9375, cleated.bending.demand),
        line('VEd', 'kN', 4.75, 4.75, cleated.shear.demand),
        line('Mc,Rd', 'kNm', 10.1, 10.526, cleated.bending.resistance),
        line('λw', '', 2.404, 2.4042, stepOf(cleated, 'shear', 'λ_w')),
        line('Vb,Rd, web stiffened at the support', 'kN', 25.35, 25.352, cleated.shear.resistance),
        line('Vb,Rd, web not stiffened', 'kN', undefined, 14.719, bearing.shear.resistance),
        line('Rw,Rd', 'kN', 5.39, 6.5036, bearing.web_crippling.resistance),
      ];
    },
  },
  {
    chapter,
    title: 'Example 4.5: lapped Z purlin over two spans',
    departure:
      "The guide's modulus fits a narrower flange than it states. It analyses a prismatic beam; lightspan also " +
      'analyses one with stiff laps, so the forces here are those of the prismatic half.',
    async compare() {
      const row = { profile: 'Z130', spans_m: '2x3', uls_kn_m: 3.6, bearing_mm: 'cleat' };
      const [prismatic, lapped] = await Promise.all([checked(row), checked({ ...row, joint: 'lapped', lap_m: 0.3 })]);
      const { McRd } = lapped.candidate.sagging;
      const half = prismaticHalf(lapped.candidate);
      return [
        line('M at the support', 'kNm', 4.05, 4.05, prismatic.bending.demand),
        line('V at the support', 'kN', 6.75, 6.75, prismatic.shear.demand),
        line('Reaction', 'kN', 13.5, 13.5, prismatic.reactionsDown[1]),
        line('M in the span', 'kNm', 2.27, 2.2781, half.span),
        line("M at the lap's end", 'kNm', 2.19, 2.187, half.M),
        line("V at the lap's end", 'kN', 5.67, 5.67, half.V),
        line('Mc,Rd', 'kNm', 2.48, 2.4096, McRd, 1),
        line('Vb,Rd', 'kN', 10.96, 10.961, lapped.shear.resistance),
        line('Utilisation at the support', '', 0.817, 0.8404, prismatic.bending.utilisation / 2, 1),
        line("Bending with shear at the lap's end", '', 0.884, 0.90823, half.interaction, 1.5),
      ];
    },
  },
  {
    chapter,
    title: 'Example 6.1: deflection of two channels back to back',
    departure: "The guide's 0.84 mm is the deflection under 1 kNm, not 12.5 kNm.",
    async compare() {
      const beam = await checked({ profile: '2C250', spans_m: 4, sls_kn_m: 6.25 });
      return [
        line('σgr', 'N/mm2', 152.4, 151.93, stepOf(beam, 'deflection', 'σ_gr')),
        line('Ific', 'mm4', 9.44e6, 9.5165e6, stepOf(beam, 'deflection', 'I_fic')),
        line('Deflection', 'mm', 0.84, 10.425, beam.deflection.demand),
      ];
    },
  },
] satisfies ValidationCase[];
