import { gableDeflection, rectangleFactors } from '../../engine/timber/deflection.ts';
import { timberOf, valuesFor, type TimberGrade } from '../../engine/timber/material.ts';
import { norrisFactor, norrisWeights } from '../../engine/timber/norris.ts';
import { rectangle, secondMoment, taperedShear } from '../../engine/timber/section.ts';
import { momentAt, shearAt, taperOf } from '../../engine/timber/taper.ts';
import { glulamKind } from '../../kinds/glulam/kind.ts';
import { pose } from '../support/rows.ts';
import { depthAlong, integratedDeflection, shearFromEquilibrium } from '../timber/mechanics.ts';
import type { Comparison, ValidationCase } from './case.ts';

const chapter = 'Tapered timber beams';
const GRADES: TimberGrade[] = ['1', '2', '3'];

const near = (name, unit, expected, absolute, ours, printed = undefined): Comparison => ({
  name,
  unit,
  printed,
  expected,
  tolerance: { absolute },
  ours,
});

/** By width, then grade: K_τ, K_c90, K_t90. */
const TABLE_6_1 = {
  110: [
    [76, 60, 1600],
    [75, 52, 1878],
    [32, 22, 1156],
  ],
  130: [
    [88, 69, 1837],
    [87, 60, 2178],
    [44, 31, 1600],
  ],
  140: [
    [100, 79, 2090],
    [100, 69, 2500],
    [54, 37, 1936],
  ],
};

/** By grade, at slopes of 1:20, 1:15 and 1:10. */
const TABLE_6_2 = {
  compression: [
    [0.894, 0.831, 0.705],
    [0.894, 0.832, 0.706],
    [0.938, 0.898, 0.804],
  ],
  tension: [
    [0.89, 0.822, 0.673],
    [0.818, 0.818, 0.667],
    [0.884, 0.884, 0.759],
  ],
};
const CORRECTED = { 'tension 2 20': 0.889, 'tension 3 20': 0.934 };

const BOX = { b: 156, hf: 144, web: 24 };
const FIRST_JOINT = { h: 990, M: momentAt(7, 18_000, 1385), Q: shearAt(7, 18_000, 1385) };
const INNER_EDGE = 990 / 2 - 144;

const FORMS = [
  { name: 'one sloping edge', axisShare: 0.5 },
  { name: 'two sloping edges', axisShare: 0 },
];

const cases: ValidationCase[] = [
  {
    chapter,
    title: 'Table 6.1: weights of the Norris criterion',
    compare: () =>
      Object.entries(TABLE_6_1).flatMap(([width, rows]) =>
        GRADES.flatMap((grade, row) => {
          const values = valuesFor(timberOf(grade), Number(width));
          const [compressed, tensioned] = [norrisWeights(values, true), norrisWeights(values, false)];
          const ours = [compressed.shear, compressed.crossGrain, tensioned.crossGrain];
          return ['Kτ', 'Kc90', 'Kt90'].map((symbol, at) =>
            near(`${symbol}, grade ${grade}, b = ${width}`, '', rows[row][at], 0.6, ours[at], rows[row][at]),
          );
        }),
      ),
  },
  {
    chapter,
    title: 'Table 6.2: the factor Kα',
    departure: 'In tension at 1:20, the printed figures of grades 2 and 3 repeat the next column. They are recomputed.',
    compare: () =>
      Object.entries(TABLE_6_2).flatMap(([edge, rows]) =>
        GRADES.flatMap((grade, row) =>
          [20, 15, 10].map((run, at) => {
            const ours = norrisFactor(valuesFor(timberOf(grade), 140), 1 / run, edge === 'compression');
            const expected = CORRECTED[`${edge} ${grade} ${run}`] ?? rows[row][at];
            return near(`Kα, ${edge}, grade ${grade}, 1:${run}`, '', expected, 0.002, ours, rows[row][at]);
          }),
        ),
      ),
  },
  {
    chapter,
    title: 'Shear on the axis over shear on the sloping edge, without shear force',
    compare: () =>
      FORMS.map(({ name, axisShare }) => {
        const cut = { h: 800, growth: 0.1, axisSlope: 0.1 * axisShare, M: 1e8, Q: 0 };
        const printed = axisShare ? -1 / 4 : -1 / 2;
        const ratio = taperedShear(rectangle(140), cut, 0) / taperedShear(rectangle(140), cut, 400);
        return near(name, '', printed, 1e-9, ratio, printed);
      }),
  },
  {
    chapter,
    title: 'The tapered shear formulas against the equilibrium of a slice',
    compare: () =>
      FORMS.flatMap(({ name, axisShare }) =>
        Object.entries({ rectangle: rectangle(140), 'flanged section': BOX }).flatMap(([shape, section]) =>
          [-300, 0, 300].map((y) => {
            const depth = (x) => 700 + x / 12;
            const beam = { depth, axis: (x) => axisShare * depth(x), moment: (x) => 3.5 * x * (18_000 - x) };
            const expected = shearFromEquilibrium(section, beam, 3600, beam.axis(3600) + y);
            const cut = { h: 1000, growth: 1 / 12, axisSlope: axisShare / 12, M: beam.moment(3600), Q: 7 * 5400 };
            return near(`τ, ${shape}, ${name}, y = ${y}`, 'MPa', expected, 1e-6, taperedShear(section, cut, y));
          }),
        ),
      ),
  },
  {
    chapter,
    title: 'The plywood-web beam of 18 m, at the first joint of its web',
    departure:
      'The load, 7 kN/m, follows from the printed M and Q. Flanges 144 mm deep and 24 mm of web are unconfirmed. The printed tapered stresses are illegible, so they are recomputed.',
    compare() {
      const shear = (growth, y) => taperedShear(BOX, { ...FIRST_JOINT, growth, axisSlope: growth / 2 }, y);
      const I = secondMoment(BOX, 990) / 1e4;
      return [
        near('M', 'kNm', 80.54, 0.05, FIRST_JOINT.M / 1e6, 80.5),
        near('Q', 'kN', 53.31, 0.05, FIRST_JOINT.Q / 1e3, 53.3),
        { name: 'I', unit: 'cm4', printed: 885_000, expected: 885_000, tolerance: { percent: 1 }, ours: I },
        near('τ at the flange, constant depth', 'MPa', 2.396, 0.02, shear(0, INNER_EDGE), 2.4),
        near('τ on the axis, constant depth', 'MPa', 2.769, 0.02, shear(0, 0), 2.76),
        near('τ at the top flange, tapered', 'MPa', 2.293, 0.005, shear(1 / 15, INNER_EDGE)),
        near('τ on the axis, tapered', 'MPa', 2.466, 0.005, shear(1 / 15, 0)),
        near('τ at the bottom flange, tapered', 'MPa', 2.079, 0.005, shear(1 / 15, -INNER_EDGE)),
      ];
    },
  },
  {
    chapter,
    title: 'Deflection of a gable beam: the published formula over numerical integration',
    departure: 'Below h0/h = 0.5 the formula falls short, so sizing takes the greater of it and virtual work.',
    compare: () =>
      [0.5, 0.625, 0.75, 1].map((ratio) => {
        const taper = taperOf('gable', 18_000, { h0: 1200 * ratio, h: 1200 });
        const depth = depthAlong('gable', 18_000, 1200 * ratio, 1200);
        const EI = (x) => (10_000 * 140 * depth(x) ** 3) / 12;
        const integrated = integratedDeflection(18_000, 5.5, EI, (x) => (500 * 140 * depth(x)) / 1.2);
        const stiffness = { section: rectangle(140), E: 10_000, G: 500 / 1.2 };
        const published = gableDeflection(stiffness, taper, rectangleFactors(taper), 5.5);
        return near(`h0/h = ${ratio}`, '', 1, 0.005, published / integrated);
      }),
  },
  {
    chapter,
    title: 'A gable beam 140x750/1200 of 18 m, against an independent calculation',
    async compare() {
      const problem = await pose(glulamKind, {
        profile: '140x750/1200',
        spans_m: '18',
        timber_grade: '2',
        uls_kn_m: '7',
        sls_kn_m: '5.5',
        brace_spacing_m: '1.5',
        deflection_limit: '300',
      });
      const { checks } = problem.assess(problem.candidates[0]);
      return Object.entries({ bending: 0.915, shear: 0.6, ltb: 0.703, deflection: 0.984 }).map(([name, expected]) =>
        near(`u_${name}`, '', expected, 0.001, checks.find((each) => each.name === name).utilisation),
      );
    },
  },
];

export default cases;
