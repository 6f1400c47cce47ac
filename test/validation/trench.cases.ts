import { bisect } from '../../engine/search/bisection.ts';
import { depthFromCoefficients, limitTerms, publishedLimitDepth } from '../../engine/trench/limit-depth.ts';
import { bandThrust, pressureBands } from '../../engine/trench/pressure.ts';
import { wedgeSafetyFactor } from '../../engine/trench/wedge.ts';
import type { ValidationCase } from './case.ts';

const chapter = 'Slurry trenches';

// The paper's units, m and 10 kN, in the engine's.
const M = 1000;
const WEIGHT = 1e-5;
const PRESSURE = 1e-2;
const DEGREE = Math.PI / 180;

const trenchOf = ({ phi, c, soil, water, q, depth = 10 }) => ({
  layers: [
    { bottom: Infinity, unitWeight: soil * WEIGHT, buoyantWeight: WEIGHT, phi: phi * DEGREE, cohesion: c * PRESSURE },
  ],
  waterDepth: water * M,
  waterWeight: WEIGHT,
  surcharge: q * PRESSURE,
  depth: depth * M,
  width: 0.6 * M,
  slurryDepth: 0,
  guideWallDepth: 0,
  isBraced: false,
});

const example = (q) => trenchOf({ phi: 19.5, c: 0.8, soil: 2, water: 1, q });
const raised = trenchOf({ phi: 19.5, c: 0.8, soil: 1.88, water: 2.5, q: 0 });
const sand = trenchOf({ phi: 30, c: 0, soil: 1.8, water: 2, q: 1 });

/** For the one wedge to `depth`, with tension in the soil, as the references were calculated. */
function slurryFor(trench, depth, factor) {
  const bands = pressureBands(trench, depth * M, factor, { allowTension: true });
  return (2 * bands.reduce((sum, band) => sum + bandThrust(band), 0)) / (depth * M) ** 2 / WEIGHT;
}
const factorAt = (trench, depth, slurry) => bisect((F) => slurryFor(trench, depth, F) <= slurry, 0.1, 10, 1e-6)[0];
const limitDepth = (trench, slurry) => publishedLimitDepth(trench, slurry * WEIGHT).depth / M;

const row = (name, unit, expected, absolute, ours, printed = undefined) => ({
  name,
  unit,
  printed,
  expected,
  tolerance: { absolute },
  ours,
});

const cases: ValidationCase[] = [
  {
    chapter,
    title: "Trench paper: the example's coefficients and limit depth",
    departure:
      'The printed A is two thirds of its own formula, C cannot be recovered, and the printed depth does not follow from the printed coefficients. The width of 0.6 m and 1.5 m of sand cover are inferred. With that cover the soil presses harder than the slurry at the water table, so the method gives no depth.',
    compare() {
      const { A, B, C, p1 } = limitTerms(example(2.7), 0.6 * M, 1.18 * WEIGHT, 10 * M);
      return [
        row('A', '10 kN/m³', 0.3195, 0.001, A / WEIGHT, 0.213),
        row('B', '10 kN/m²', 0.472, 0.0005, B / PRESSURE, 0.472),
        row('C', '10 kN/m', 0.627, 0.001, C / (PRESSURE * M), 2.9233),
        row('Net pressure at the water table', '10 kN/m²', 0.037, 0.001, p1 / PRESSURE),
        row(
          'Z from the printed A, B and C',
          'm',
          9.104,
          0.01,
          depthFromCoefficients({ A: 0.213, B: 0.472, C: 2.9233 }),
          13.88,
        ),
      ];
    },
  },
  {
    chapter,
    title: 'Trench paper: safety factor of the wedge in its example',
    departure:
      'The paper has no wedge check. These references let the soil take tension and look at one depth; sizing does neither.',
    compare: () =>
      [
        [1.5, 0.697, 0.64],
        [1, 0.77, 0.692],
        [0, 1.003, 0.839],
      ].flatMap(([cover, atTen, atLimit]) => [
        row(`F at 10 m, ${cover} m of cover`, '', atTen, 0.002, factorAt(example(1.8 * cover), 10, 1.18)),
        row(`F at 13.88 m, ${cover} m of cover`, '', atLimit, 0.002, factorAt(example(1.8 * cover), 13.88, 1.18)),
      ]),
  },
  {
    chapter,
    title: 'Trench paper: the example with its guide wall raised',
    departure: "The paper's slurry of 10.6 kN/m³ meets neither its own criterion nor the wedge at 11.5 m.",
    compare() {
      const [, byPaper] = bisect((slurry) => limitDepth(raised, slurry) < 11.5, 1.06, 1.3, 1e-6);
      return [
        row('Z', 'm', 9.17, 0.01, limitDepth(raised, 1.06)),
        row('F at 10 m', '', 1.054, 0.002, factorAt(raised, 10, 1.06)),
        row('F at 11.5 m', '', 0.957, 0.002, factorAt(raised, 11.5, 1.06)),
        row("Slurry for 11.5 m, the paper's criterion", '10 kN/m³', 1.143, 0.002, byPaper, 1.06),
        row('Slurry for 11.5 m, F = 1', '10 kN/m³', 1.086, 0.002, slurryFor(raised, 11.5, 1)),
        row('Slurry for 11.5 m, F = 1.3', '10 kN/m³', 1.232, 0.002, slurryFor(raised, 11.5, 1.3)),
      ];
    },
  },
  {
    chapter,
    title: 'A trench in sand that fails at the published limit depth',
    compare: () => [
      row('Z', 'm', 9.625, 0.002, limitDepth(sand, 1.1)),
      row('F there', '', 0.942, 0.002, wedgeSafetyFactor({ ...sand, depth: 9625, guideWallDepth: 1500 }, 1.1 * WEIGHT)),
    ],
  },
  {
    chapter,
    title: 'Closed forms for dry sand and for clay',
    compare() {
      const drySand = trenchOf({ phi: 30, c: 0, soil: 1.8, water: Infinity, q: 0 });
      const clay = trenchOf({ phi: 0, c: 3, soil: 1.8, water: Infinity, q: 0 });
      const sandFactor = (2 * Math.sqrt(1.8 * 1.1) * Math.tan(30 * DEGREE)) / (1.8 - 1.1);
      return [
        row('F = 2 √(γ γs) tan φ / (γ − γs)', '', sandFactor, 0.0001, wedgeSafetyFactor(drySand, 1.1 * WEIGHT)),
        row('F = 4c / H (γ − γs), with tension', '', (4 * 3) / (10 * (1.8 - 1.1)), 0.0001, factorAt(clay, 10, 1.1)),
      ];
    },
  },
];

export default cases;
