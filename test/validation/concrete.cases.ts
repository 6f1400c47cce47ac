import { barsOf } from '../../engine/concrete/bars.ts';
import { bondCracks } from '../../engine/concrete/bond-model.ts';
import { crackedTorsion, fittedSlip, linearisedTorsion } from '../../engine/concrete/cracked-torsion.ts';
import { analyseDeck } from '../../engine/concrete/deck.ts';
import { concreteOf } from '../../engine/concrete/material.ts';
import { rectangleTorsion } from '../../engine/concrete/saint-venant.ts';
import { crackedSection } from '../../engine/concrete/service-stress.ts';
import { rcBeamKind } from '../../kinds/rc-beam/kind.ts';
import { ribbedDeckKind } from '../../kinds/ribbed-deck/kind.ts';
import { pose } from '../support/rows.ts';
import type { ValidationCase } from './case.ts';

const chapter = 'Reinforced concrete';

const derived = (name, unit, expected, tolerance, ours) => ({ name, unit, expected, tolerance, ours });
const printed = (name, unit, expected, tolerance, ours) => ({
  name,
  unit,
  printed: expected,
  expected,
  tolerance,
  ours,
});
const close = { percent: 0.1 };

async function outputsOf(kind, cells) {
  const problem = await pose(kind, cells);
  return problem.assess(problem.candidates[0]).outputs;
}

const beam = { b_mm: '300', h_mm: '500', cover_mm: '40', concrete: 'C30/37', m_uls_knm: '150', m_sls_knm: '100' };
const withBond = (G, moments = {}) =>
  outputsOf(rcBeamKind, {
    ...beam,
    ...moments,
    profile: '3x20',
    bond_modulus_mpa: G,
    cracking_strain: '0.0001',
    first_crack_spacing_mm: '2000',
  });

/** Crack spacing, compression zone, slip, slip for 10 N of dowel force, and k_t for bars of 8, 12 and 18 mm. */
const TABLE_3 = [
  [500, 25, 0.02766, 7.178e-4, [1.63, 1.44, 1.3]],
  [500, 50, 0.01512, 4.027e-4, [1.56, 1.4, 1.28]],
  [500, 75, 0.00926, 2.58e-4, [1.48, 1.36, 1.25]],
  [250, 25, 0.02766, 7.178e-4, [2.27, 1.88, 1.6]],
];
const { J } = rectangleTorsion(125, 250);
const blockOf = (length, x, diameter, torque = 1e5) => ({ b: 125, h: 250, E: 25_000, J, length, x, diameter, torque });
const table3 = TABLE_3.flatMap(([length, x, underTorque, perTenNewtons, factors]) =>
  [8, 12, 18].map((diameter, index) => ({
    name: `k_t, l = ${length}, X = ${x}, bar ${diameter}`,
    block: blockOf(length, x, diameter),
    slip: { underTorque, perDowelForce: perTenNewtons / 10 },
    kt: factors[index],
  })),
);

/** Width, depth and slip in micrometres. */
// prettier-ignore
const TABLES_1_AND_2 = [
  [60, 100, 3.104], [80, 100, 1.668], [100, 100, 1.043], [60, 180, 7.614], [80, 180, 3.879], [100, 180, 2.305],
  [160, 180, 0.769], [180, 180, 0.585], [60, 140, 5.2469], [80, 140, 2.72018], [100, 140, 1.641188],
  [140, 140, 0.770339], [60, 160, 6.40637], [80, 160, 3.288858], [100, 160, 1.96683], [160, 160, 0.688064],
  [120, 120, 0.89508], [90, 130, 1.87789], [90, 150, 2.292], [130, 150, 0.99102], [150, 150, 0.71663],
];

/** Each rib's divisor of GJ, and the moments in the first three ribs. */
// prettier-ignore
const TABLE_4 = [
  [[1, 1, 1, 1, 1], [3.194, 6.688, 11.498]],
  [[2, 1, 1, 1, 1], [3.015, 6.802, 11.54]],
  [[4, 1, 1, 1, 1], [2.711, 6.995, 11.611]],
  [[1, 4, 1, 1, 1], [1.085, 6.486, 12.978]],
  [[1, 4, 1, 4, 1], [1.184, 7.083, 14.729]],
];

const cases: ValidationCase[] = [
  {
    chapter,
    title: 'Crack width to EN 1992-1-1: 300 x 500, three 20 mm bars, 100 kNm',
    departure: 'The crack paper has no worked example, so the reference is an independent calculation.',
    async compare() {
      const { sigmaS, srMax, wk } = await outputsOf(rcBeamKind, { ...beam, profile: '3x20' });
      const section = { b: 300, h: 500, cover: 40, concrete: concreteOf('C30/37'), fyk: 500 };
      return [
        derived('x', 'mm', 113.24, close, crackedSection(section, barsOf(3, 20), 100e6).x),
        derived('σs', 'MPa', 257.37, close, sigmaS),
        derived('sr,max', 'mm', 271.28, close, srMax),
        derived('wk', 'mm', 0.277, { absolute: 0.0005 }, wk),
      ];
    },
  },
  {
    chapter,
    title: 'Simplified bond model on the same beam',
    departure: "The paper's terms for the faces of a crack are left out, since it gives no values for them.",
    async compare() {
      const { bondSpacing, bondWidth, bondPsiS, sigmaS } = await withBond('6600');
      const tie = { diameter: 20, rho: barsOf(3, 20).area / (300 * 125), Ec: 33_000, sigmaS };
      const { leastSpacing } = bondCracks(tie, { G: 6600, crackingStrain: 0.0001, firstSpacing: 2000 });
      return [
        derived('Least spacing, G = 6600', 'mm', 233.1, close, leastSpacing),
        derived('Spacing', 'mm', 250, close, bondSpacing),
        derived('Width', 'mm', 0.2076, close, bondWidth),
        derived('ψs', '', 0.6922, close, bondPsiS),
        derived('Width, G = 3300', 'mm', 0.4152, close, (await withBond('3300')).bondWidth),
        derived('Width, G = 13200', 'mm', 0.1038, close, (await withBond('13200')).bondWidth),
      ];
    },
  },
  {
    chapter,
    title: 'The bond model narrows its cracks as the load rises',
    departure: 'A new level of cracks forms between these two stresses. That is why the model approves nothing.',
    async compare() {
      const at = (stress) => withBond('6600', { m_uls_knm: '170', m_sls_knm: String((100 * stress) / 257.37) });
      const [lower, higher] = [await at(360), await at(412)];
      return [
        derived('Bond model, σs = 360', 'mm', 0.291, { absolute: 0.001 }, lower.bondWidth),
        derived('Bond model, σs = 412', 'mm', 0.205, { absolute: 0.001 }, higher.bondWidth),
        derived('EN 1992-1-1, σs = 360', 'mm', 0.417, { absolute: 0.001 }, lower.wk),
        derived('EN 1992-1-1, σs = 412', 'mm', 0.486, { absolute: 0.001 }, higher.wk),
      ];
    },
  },
  {
    chapter,
    title: "Crack paper, equation 2: the limits of Poisson's ratio",
    departure:
      "This tests our reading of the paper, with strains of 0.0015 and 0.0035 inferred. No row uses the equation: the bond model has no Poisson's ratio, and torsion takes 0.2.",
    compare: () =>
      [
        [0.0015, 0.167],
        [0.0035, 0.357],
      ].map(([strain, ratio]) =>
        printed(`At a strain of ${strain}`, '', ratio, { absolute: 0.001 }, 0.5 - 0.049875 / (100 * strain)),
      ),
  },
  {
    chapter,
    title: 'Torsion paper, Table 3: k_t from its own slips',
    departure: 'The table reproduces with G = E/2.4, not its stated 10000 MPa, and with diameters read as centimetres.',
    compare: () =>
      table3.map(({ name, block, slip, kt }) =>
        printed(name, '', kt, { absolute: 0.01 }, linearisedTorsion(block, slip).kt),
      ),
  },
  {
    chapter,
    title: "Torsion paper, Table 3's first row with the crushing law in full",
    departure: 'The paper linearises the law at 10 N, which overstates the stiffness. Sizing uses the full law.',
    compare: () =>
      [
        [0.1, 1.741],
        [1, 2.423],
        [2, 2.863],
      ].map(([torque, kt]) => {
        const slip = { underTorque: 0.2766 * torque, perDowelForce: 7.178e-5 };
        const ours = crackedTorsion(blockOf(500, 25, 8, torque * 1e6), slip).kt;
        return { ...derived(`k_t at ${torque} kNm`, '', kt, { absolute: 0.002 }, ours), printed: 1.63 };
      }),
  },
  {
    chapter,
    title: 'Torsion paper, Tables 1 and 2: our slip formula against its finite elements',
    departure: 'The formula is fitted to a separate elastic model, not to these tables.',
    compare: () =>
      TABLES_1_AND_2.map(([b, h, slip]) => {
        const ours = fittedSlip({ b, h, x: 30, length: 400, E: 32_500, torque: 10_000 }).underTorque * 1000;
        return printed(`Slip, ${b} x ${h}`, 'µm', slip, { percent: 7 }, ours);
      }),
  },
  {
    chapter,
    title: 'Torsion paper, Table 2 from a direct fit to Table 1',
    departure:
      "This tests that the two tables agree; the paper's own interpolation is up to 11.55 % off. No row uses the fit, since it holds for one compression zone and one crack spacing only.",
    compare: () =>
      TABLES_1_AND_2.slice(8).map(([b, h, slip]) => {
        const [u, v] = [Math.log(b / 100), Math.log(h / 100)];
        const fit = Math.exp(0.04 - 2.136 * u + 1.354 * v - 0.339 * u * v);
        return printed(`Slip, ${b} x ${h}`, 'µm', slip, { percent: 3 }, fit);
      }),
  },
  {
    chapter,
    title: 'Torsion paper, Table 3 with our slip formula',
    departure: "The table's slips come from an approximate method; ours are larger, which is the safe side.",
    compare: () => [
      ...TABLE_3.slice(0, 3).map(([length, x, slip]) =>
        printed(`Slip, X = ${x}`, 'mm', slip, { percent: 15 }, fittedSlip(blockOf(length, x, 8)).underTorque),
      ),
      ...table3.map(({ name, block, kt }) =>
        printed(name, '', kt, { percent: 5 }, linearisedTorsion(block, fittedSlip(block)).kt),
      ),
    ],
  },
  {
    chapter,
    title: 'Torsion paper, Table 4: moments in a five-rib deck',
    departure:
      'The paper leaves out the spacing of 1 m, J = 0.141 b⁴ and its five terms; they were inferred by fitting.',
    compare: () =>
      TABLE_4.flatMap(([divisors, moments], variant) => {
        const ribs = divisors.map((kt, rib) => ({
          EI: 250 ** 4 / 12,
          GJ: (0.141 * 250 ** 4) / 2.4 / kt,
          load: rib === 2 ? 10 : 0,
        }));
        const deck = analyseDeck({ span: 5000, spacing: 1000, flangeRigidity: 50 ** 3 / (12 * 0.96), ribs }, 5);
        return moments.map((moment, rib) => {
          const ours = deck.ribs[rib].midspanMoment / 1e6;
          return printed(`Variant ${variant + 1}, rib ${rib + 1}`, 'kNm', moment, { absolute: 0.002 }, ours);
        });
      }),
  },
  {
    chapter,
    title: 'Torsion paper, Table 4 as a ribbed_deck row',
    departure:
      "The row uses 25 terms and the exact J. The paper's five terms alone are 0.015 kNm off in the loaded rib.",
    async compare() {
      const cells = { spans_m: '5', rib_count: '5', spacing_m: '1', b_mm: '250', h_mm: '250', slab_mm: '50' };
      const [divisors, moments] = TABLE_4[4];
      const loads = { rib_loads_kn_m: '0 0 10 0 0', rib_k_t: divisors.join(' ') };
      const { midspanMoments } = await outputsOf(ribbedDeckKind, { ...cells, ...loads });
      return moments.map((moment, rib) =>
        printed(`Variant 5, rib ${rib + 1}`, 'kNm', moment, { absolute: 0.02 }, midspanMoments[rib] / 1e6),
      );
    },
  },
];

export default cases;
