import { criticalFactor } from '../../engine/beam/buckling/eigenvalue.ts';
import { twistedBeam } from '../../engine/beam/buckling/torsion.ts';
import { bucklingLength, etaOf } from '../../engine/steel/en1993/10.1-purlins/flange-buckling.ts';
import { lateralMoment, MOMENT_AT_END, MOMENT_WITHIN } from '../../engine/steel/en1993/10.1-purlins/lateral-moment.ts';
import { barWith, bucklingLengthOf, criticalMomentOf, loaded, uniformMoment } from '../restraints/models.ts';
import type { ValidationCase } from './case.ts';

const { PI, sqrt, cosh, tanh } = Math;
const chapter = 'Lateral buckling, torsion and purlins';
const L = 6000;
const section = { EIz: 8.4e10, EIw: 6.3e14, GIt: 7.3e7 };
const { EIz, EIw, GIt } = section;

function closedForm(length, zj = 0) {
  const Nz = (PI ** 2 * EIz) / length ** 2;
  return Nz * (sqrt(EIw / EIz + GIt / Nz + zj * zj) + zj);
}

const within = (percent, name, unit, expected, ours) => ({ name, unit, expected, ours, tolerance: { percent } });
const moment = (percent, name, expected, ours) => within(percent, name, 'kNm', expected / 1e6, ours / 1e6);
const uniform = loaded({ spans: [L], q: 1 });
const central = loaded({ spans: [L], points: [[L / 2, 1]] });

/** A very short span between two forks clamps the overhang beside it. */
function cantileverFactor(loads) {
  const slender = { EIz, GIt, EIw: GIt * (L / 400) ** 2 };
  const beam = loaded({ spans: [L / 2000], right: L, ...loads });
  return (criticalMomentOf(beam, slender) * L) / sqrt(EIz * GIt);
}

function twistOf({ mesh, diagram }, segment, s) {
  const beam = twistedBeam(mesh, GIt, EIw);
  beam.load(diagram);
  return { ...beam.stateAt(segment, s) };
}

export default [
  {
    chapter,
    title: 'Critical moment under uniform moment, against the closed form',
    compare: () => [
      moment(0.01, 'Doubly symmetric', closedForm(L), criticalMomentOf(uniformMoment(L), section)),
      moment(0.01, 'Two braces', closedForm(L / 3), criticalMomentOf(uniformMoment(L, 2), section)),
      moment(
        0.01,
        'Stiffer flange compressed',
        closedForm(L, 40),
        criticalMomentOf(uniformMoment(L), { ...section, zj: 40 }),
      ),
      moment(
        0.01,
        'Stiffer flange stretched',
        closedForm(L, -40),
        criticalMomentOf(uniformMoment(L, 0, -1), { ...section, zj: 40 }),
      ),
    ],
  },
  {
    chapter,
    title: "Moment gradient and load height, against Table 5.4 of V. Semko's guide",
    departure: "The table's factors are fitted to many sections; the eigenvalue is exact for this one.",
    compare: () => [
      within(1, 'C1, uniform load', '', 1.127, criticalMomentOf(uniform, section) / closedForm(L)),
      within(1.5, 'C1, central load', '', 1.348, criticalMomentOf(central, section) / closedForm(L)),
      moment(
        1,
        'Uniform load 100 mm above the shear centre',
        1.127 * closedForm(L, -45.4),
        criticalMomentOf(uniform, { ...section, zg: 100 }),
      ),
      moment(
        1,
        'Uplift at the same height',
        1.127 * closedForm(L, 45.4),
        criticalMomentOf(loaded({ spans: [L], q: -1 }), { ...section, zg: 100 }),
      ),
    ],
  },
  {
    chapter,
    title: 'Cantilever with hardly any warping stiffness, against the classical solutions',
    compare: () => [
      within(1, 'Load at the tip: Mcr L / sqrt(EIz GIt)', '', 4.013, cantileverFactor({ points: [[L + L / 2000, 1]] })),
      within(1.5, 'Uniform load: Mcr L / sqrt(EIz GIt)', '', 12.85 / 2, cantileverFactor({ q: 1 })),
    ],
  },
  {
    chapter,
    title: 'Warping torsion between forks, against the closed forms',
    compare() {
      const k = sqrt(GIt / EIw);
      const half = (k * L) / 2;
      const relief = 1 - 1 / cosh(half);
      const fixedEnd = (half - tanh(half)) / (k * k * (1 / tanh(2 * half) - 1 / (2 * half)));
      return [
        within(
          1e-6,
          'Uniform torque of 1 Nmm/mm: bimoment',
          'Nmm2',
          relief / k ** 2,
          twistOf(uniform, 0, L / 2).bimoment,
        ),
        within(
          1e-6,
          'Its twist',
          'mrad',
          (1e3 * ((L * L) / 8 - relief / k ** 2)) / GIt,
          1e3 * twistOf(uniform, 0, L / 2).twist,
        ),
        within(1e-6, 'Its warping torque at a fork', 'Nmm', tanh(half) / k, twistOf(uniform, 0, 0).warpingTorque),
        within(
          1e-6,
          'Central torque of 1 Nmm: bimoment',
          'Nmm2',
          tanh(half) / (2 * k),
          twistOf(central, 1, 0).bimoment,
        ),
        within(1e-6, 'Its St Venant torque at a fork', 'Nmm', relief / 2, twistOf(central, 0, 0).stVenantTorque),
        within(
          1e-6,
          'Two spans: bimoment at the middle fork',
          'Nmm2',
          -fixedEnd,
          twistOf(loaded({ spans: [L, L], q: 1 }), 1, 0).bimoment,
        ),
      ];
    },
  },
  {
    chapter,
    title: 'Free flange on an elastic foundation, against closed forms and EN 1993-1-3 Tables 10.1 and 10.2',
    departure: 'The tables are curves fitted to this model, so they agree with it to a few per cent.',
    compare() {
      const two = loaded({ spans: [L, L], q: 1 });
      const lifted = loaded({ spans: [L], q: -1 });
      function lateral(beam, R, x) {
        const bar = barWith(beam, R, L);
        bar.bend(beam.diagram, { gravity: 1, uplift: 1 });
        return Math.abs(bar.momentAt(x));
      }
      const strut = barWith(uniform, 36, L);
      strut.compress(uniform.diagram, 0, (PI / L) ** 2);
      const eulerLoads = criticalFactor(strut.eigenproblem);
      const wave = (PI / L) * 1e4 ** 0.25 * Math.SQRT1_2;
      const length = (kind, isUplift) => bucklingLength(etaOf(kind, 0, isUplift), L, 20);
      return [
        within(0.1, 'Constant compression, R = 36, in Euler loads', '', 4 + 36 / 4, eulerLoads),
        within(0.1, 'Moment under a load of 1 N on a long bar', 'Nmm', 1 / (4 * wave), lateral(central, 1e4, L / 2)),
        moment(
          2,
          'Lateral moment, simple span, R = 1',
          lateralMoment(MOMENT_WITHIN[0], 1, L, 1),
          lateral(uniform, 1, L / 2),
        ),
        moment(2, 'Lateral moment, inner support, R = 5', lateralMoment(MOMENT_AT_END[1], 1, L, 5), lateral(two, 5, L)),
        within(
          2,
          'Buckling length, simple span, uplift, R = 20',
          'mm',
          length('simple', true),
          bucklingLengthOf(lifted, 20, L),
        ),
        within(
          2,
          'Buckling length, two spans, gravity, R = 20',
          'mm',
          length('end', false),
          bucklingLengthOf(two, 20, L),
        ),
      ];
    },
  },
] satisfies ValidationCase[];
