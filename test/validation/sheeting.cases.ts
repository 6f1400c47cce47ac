import { bendingResistance } from '../../engine/steel/candidate/moment-resistances.ts';
import { cripplingResistance } from '../../engine/steel/en1993/6.1-resistance/crippling.ts';
import { BENDING_CRIPPLING_LIMIT, bendingCrippling } from '../../engine/steel/en1993/6.1-resistance/interaction.ts';
import { shearResistance } from '../../engine/steel/en1993/6.1-resistance/shear.ts';
import { webOf } from '../../engine/steel/en1993/6.1-resistance/web.ts';
import { sheetingKind } from '../../kinds/sheeting/kind.ts';
import { pose } from '../support/rows.ts';
import type { ValidationCase } from './case.ts';

const chapter = 'Steel guide';

const row = (name, unit, printed, expected, percent, ours) => ({
  name,
  unit,
  printed,
  expected,
  tolerance: { percent },
  ours,
});

const cells = { profile: 'T35Ex0.50', spans_m: '5x1.2', uls_kn_m: '2.4', bearing_mm: '60', face_up: 'narrow' };
const INNER_SUPPORT = { bearing: 60, nearEnd: false, opposed: false, betaV: 0 };

/** Moment and reaction in N and mm: within a long run of spans, and at the first inner support of five. */
const [q, L] = [2.4, 1200];
const inner = { M: (q * L * L) / 12, F: q * L };
const first = { M: (2 / 19) * q * L * L, F: (43 / 38) * q * L };

async function sheet() {
  const [{ section }] = (await pose(sheetingKind, cells)).candidates;
  return section;
}

const cases: ValidationCase[] = [
  {
    chapter,
    title: "Example 4.6: roof sheeting, with the guide's 5.88 webs a metre and its section moduli",
    departure:
      'The guide turns 509000 Nmm into 0.59 kNm and checks only an inner span. With these inputs the first inner support is above the limit of 1.25.',
    async compare() {
      const web = { ...webOf(await sheet()), count: 5.88 };
      const { lambdaW, fbv, VbRd } = shearResistance(web, false, 1);
      const { Rw, RwRd } = cripplingResistance(web, INNER_SUPPORT, 1);
      const interaction = (M, F) => bendingCrippling(M, 2036 * 250, F, RwRd);
      return [
        row('λw', '', 1.124, 1.1237, 0.5, lambdaW),
        row('fbv', 'MPa', 106.76, 106.79, 0.5, fbv),
        row('Vb,Rd of one web', 'kN', 2.13, 2.1161, 1, VbRd / web.count / 1e3),
        row('Rw,Rd of one web', 'kN', 0.93, 0.92905, 0.5, Rw / 1e3),
        row('Vb,Rd', 'kN/m', 12.53, 12.443, 1, VbRd / 1e3),
        row('Rw,Rd', 'kN/m', 5.47, 5.4628, 1, RwRd / 1e3),
        row('Moment and reaction, inner span', '', 1.03, 1.1166, 1, interaction(0.3e6, inner.F)),
        row('Moment and reaction, first inner support', '', undefined, 1.3113, 1, interaction(first.M, first.F)),
      ];
    },
  },
  {
    chapter,
    title: "Example 4.6: the same from the sheet's geometry",
    departure:
      "A pitch of 214 mm gives 9.35 webs a metre, and the guide's hogging modulus seems to use the gross section's fibre distance. So the sheet passes after all.",
    async compare() {
      const section = await sheet();
      const web = webOf(section);
      const [sagging, hogging] = ['top', 'bottom'].map((side) => bendingResistance(section, side, 'stable', 1));
      const { RwRd } = cripplingResistance(web, INNER_SUPPORT, 1);
      const interaction = ({ M, F }) => bendingCrippling(M, hogging.McRd, F, RwRd);
      return [
        row('Webs', '1/m', 5.88, 9.3458, 0.5, web.count),
        row('Ieff, hogging', 'mm⁴/m', 45_850, 49_331, 1.5, hogging.effective.I),
        row('Weff, hogging', 'mm³/m', 2036, 2736.4, 1.5, hogging.effective.W),
        row('Mc,Rd, sagging', 'kNm/m', 0.72, 0.68425, 1.5, sagging.McRd / 1e6),
        row('Mc,Rd, hogging', 'kNm/m', 0.59, 0.68409, 1.5, hogging.McRd / 1e6),
        row('Utilisation in the span', '', 0.208, 0.21045, 1.5, inner.M / 2 / sagging.McRd),
        row('Utilisation at the support', '', 0.508, 0.421, 1.5, inner.M / hogging.McRd),
        row('Vb,Rd', 'kN/m', 12.53, 19.776, 1.5, shearResistance(web, false, 1).VbRd / 1e3),
        row('Rw,Rd', 'kN/m', 5.47, 8.6827, 1.5, RwRd / 1e3),
        row('Moment and reaction, inner span', '', 1.03, 0.75269, 1.5, interaction(inner)),
        row('Moment and reaction, first inner support', '', undefined, 0.90712, 1.5, interaction(first)),
      ];
    },
  },
  {
    chapter,
    title: 'Example 4.6 as a sheeting row of five spans',
    departure:
      'The guide leaves out shear lag, which takes 2.6 % from the moment resistance over a support, and the end supports. The references add both by a separate calculation.',
    async compare() {
      const problem = await pose(sheetingKind, cells);
      const { checks, outputs } = problem.assess(problem.candidates[0]);
      const u = Object.fromEntries(checks.map(({ name, utilisation }) => [name, utilisation]));
      // Le = 600 leaves 0.948 of the wide flange's 24.2 mm: I falls by 1.8 % and its fibre distance grows by 0.8 %.
      const bending = first.M / (0.974 * 0.68409e6);
      // (6.18) in category 1: half of α, and la = 10 for 60.
      const bearingTerm = (la) => 0.5 + Math.sqrt((0.02 * la) / 0.46);
      const endResistance = (8682.7 / 2) * (bearingTerm(10) / bearingTerm(60));
      const interaction = u.bending_crippling * BENDING_CRIPPLING_LIMIT;
      return [
        row('First inner reaction', 'kN/m', 2.88, first.F / 1e3, 0.01, outputs.reactionsDown[1] / 1e3),
        row('Bending', '', 0.508, bending, 1, u.bending),
        row('Shear', '', 0.115, ((23 / 38) * q * L) / 19_776, 1, u.shear),
        row('Web crippling at the end', '', undefined, ((15 / 38) * q * L) / endResistance, 1, u.web_crippling),
        row('Moment and reaction', '', 1.03, bending + first.F / 8682.7, 1, interaction),
      ];
    },
  },
];

export default cases;
