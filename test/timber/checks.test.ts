import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { glulamKind } from '../../kinds/glulam/kind.ts';
import { plywebKind } from '../../kinds/plyweb/kind.ts';
import { pose } from '../support/rows.ts';
import { expectSoundWorking } from '../support/working.ts';
import { deflectedLine, depthAlong, inertia, integratedDeflection, shearFromEquilibrium } from './mechanics.ts';
import { assessed, cellsOf, forms, greatestOver, tenths } from './support.ts';

const Q = 6;
const demandOf = ({ checks }, name) => checks.find((each) => each.name === name).demand;
const expectClose = (ours, reference, share) => expect(Math.abs(ours / reference - 1)).toBeLessThan(share);

const shapes = fc
  .record({ taper: forms, spans_m: tenths(8, 24), h: fc.integer({ min: 700, max: 1500 }), ratio: tenths(0.3, 1) })
  .map(({ ratio, ...rest }) => ({ ...rest, h0: Math.max(320, Math.round(ratio * rest.h)) }))
  .filter(({ h, h0, spans_m }) => (h - h0) / (500 * spans_m) < 0.176);

function model({ taper, spans_m, h0, h }, section) {
  const span = 1000 * spans_m;
  const depth = depthAlong(taper, span, h0, h);
  const moment = (x) => (Q * x * (span - x)) / 2;
  const beam = { depth, moment, axis: (x) => depth(x) / 2 };
  const shear = (x, share) => shearFromEquilibrium(section, beam, x, section.hf + share * (depth(x) - 2 * section.hf));
  const end = taper === 'gable' ? span / 2 - 0.1 : span - 0.1;
  return {
    span,
    end,
    depth,
    moment,
    shear,
    greatestStress: greatestOver(0, span, 2000, (x) => (moment(x) * depth(x)) / 2 / inertia(section, depth(x))),
    greatestShear: greatestOver(0.1, end, 200, (x) => greatestOver(0, 1, 20, (share) => Math.abs(shear(x, share)))),
  };
}

describe('glulam', () => {
  const row = ({ taper, spans_m, h0, h }) => ({ taper, spans_m, profile: `140x${h0}/${h}`, uls_kn_m: Q, sls_kn_m: Q });
  const gable = { spans_m: 18, profile: '140x750/1200', uls_kn_m: 7, brace_spacing_m: 1.5, bearing_mm: 250 };

  it('finds the greatest stresses and deflection anywhere in the beam', () =>
    fc.assert(
      fc.asyncProperty(shapes, async (shape) => {
        const ours = await assessed(glulamKind, row(shape));
        const { span, depth, greatestStress, greatestShear } = model(shape, { b: 140, hf: 0, web: 140 });
        expectClose(demandOf(ours, 'bending'), greatestStress, 1e-4);
        expectClose(demandOf(ours, 'shear'), greatestShear, 1e-3);
        const EI = (x) => (1e4 * 140 * depth(x) ** 3) / 12;
        const integrated = integratedDeflection(span, Q, EI, (x) => (500 * 140 * depth(x)) / 1.2);
        expectClose(ours.deflection, Math.max(integrated, ours.outputs.publishedDeflection ?? 0), 1e-4);
      }),
      { numRuns: 40 },
    ));

  it.each(['gable', 'single_slope'])('plots the forces and the deflected line of a %s', async (taper) => {
    const problem = await pose(glulamKind, cellsOf({ ...gable, taper, sls_kn_m: -5 }));
    const { figures } = expectSoundWorking(problem, problem.candidates[0]);
    const curve = (title) => figures.find((each) => each.title.includes(title)).series[0].points;
    expect(curve('moments')[24]).toEqual([9000, 283.5e6]);
    expect(curve('shear')[48]).toEqual([18_000, -63_000]);
    const depth = depthAlong(taper, 18_000, 750, 1200);
    const EI = (x) => (1e4 * 140 * depth(x) ** 3) / 12;
    const line = deflectedLine(18_000, 5, EI, (x) => (500 * 140 * depth(x)) / 1.2, 4800);
    curve('deflections').forEach(([, value], step) => expect(value).toBeCloseTo(-line[100 * step], 3));
  });

  it('is stable in every bay, wherever the braces stand', () =>
    fc.assert(
      fc.asyncProperty(shapes, tenths(1, 7), async (shape, spacing) => {
        const ours = await assessed(glulamKind, { ...row(shape), brace_spacing_m: spacing });
        const { span, depth, moment } = model(shape, { b: 140, hf: 0, web: 140 });
        const lp = 1000 * spacing;
        const bay = (start, capped) => {
          const over = (f) =>
            Math.max(f(start), f(start + lp), Math.abs(start + lp / 2 - span / 2) < lp / 2 ? f(span / 2) : -Infinity);
          const [deep, shallow] = [over(depth), -over((x) => -depth(x))];
          const phi = (140 * 140 ** 2 * Math.sqrt(shallow / deep)) / (lp * deep);
          return (6 * over(moment)) / (140 * deep ** 2) / (capped ? Math.min(1, phi) : phi);
        };
        const anywhere = greatestOver(0, span - lp, 4000, (start) => bay(start, false));
        expectClose(demandOf(ours, 'ltb'), Math.max(anywhere, bay(Math.max(0, span / 2 - lp), true)), 1e-3);
      }),
      { numRuns: 40 },
    ));

  it('takes an unbraced span with 1.13 and the root of the depth ratio', async () => {
    const { u } = await assessed(glulamKind, { ...gable, brace_spacing_m: '' });
    const phi = (140 * 140 ** 2 * 1.13 * Math.sqrt(0.625)) / (18_000 * 1200);
    expect(u.ltb).toBeCloseTo(8.4375 / phi / 12, 9);
  });

  it('under uplift has the slope in tension and the bottom edge unbraced, steadied by the top braces', async () => {
    const { u } = await assessed(glulamKind, { ...gable, uls_kn_m: -7 });
    expect(u.bending).toBeCloseTo(9.818 / (12 * 0.889), 3);
    expect(u.ltb).toBeCloseTo(8.4375 / ((140 * 140 ** 2 * 1.13) / (18_000 * 1200)) / 12, 9);
    expect(Object.keys(u)).toEqual(['bending', 'shear', 'ltb', 'ridge_bending']);
  });

  it('turned over and lifted is the same beam', async () => {
    const { bearing, ...upright } = (await assessed(glulamKind, gable)).u;
    const turned = { ...gable, sloping_edge: 'bottom', uls_kn_m: -7, brace_spacing_m: '', bottom_brace_spacing_m: 1.5 };
    expect((await assessed(glulamKind, turned)).u).toEqual(upright);
    expect(bearing).toBeCloseTo(63_000 / (140 * 250) / 3, 9);
  });

  it('checks the ridge along and across the grain', async () => {
    const { u } = await assessed(glulamKind, gable);
    expect(u.ridge_bending).toBeCloseTo((1.0835 * 8.4375) / 12, 9);
    expect(u.ridge_tension).toBeCloseTo(0.084375 / (1.4 * (0.01 / 0.2016) ** 0.2 * 0.3), 9);
  });

  it('adds its own weight to the dead load', async () => {
    const loads = { uls_kn_m: '', dead_kn_m: 1, snow_kn_m: 3, wind_up_kn_m: 4 };
    const { outputs, totalMass } = await assessed(glulamKind, { ...gable, ...loads });
    const dead = 1 + 0.14 * 0.975 * 500 * 9.81e-3;
    expect(totalMass).toBeCloseTo(0.14 * 0.975 * 18 * 500, 6);
    expect(outputs.reactionsDown[0]).toBeCloseTo((1.35 * dead + 4.5) * 9000, 6);
    expect(outputs.reactionsUp[0]).toBeCloseTo((6 - dead) * 9000, 6);
  });
});

describe('plyweb', () => {
  const section = { b: 156, hf: 144, web: 24 };
  const paper = { spans_m: 18, profile: 'Box132x144x12x900/1500', uls_kn_m: 7, brace_spacing_m: 1.5, bearing_mm: 250 };

  it('finds the greatest stresses and deflection anywhere in the beam', () =>
    fc.assert(
      fc.asyncProperty(shapes, async (shape) => {
        const { taper, spans_m, h0, h } = shape;
        const profile = `Box132x144x12x${h0}/${h}`;
        const ours = await assessed(plywebKind, { taper, spans_m, profile, uls_kn_m: Q, sls_kn_m: Q });
        const { span, end, depth, moment, shear, greatestStress, greatestShear } = model(shape, section);
        const I = (x) => inertia(section, depth(x));
        expectClose(demandOf(ours, 'flange_tension'), greatestStress, 1e-4);
        expectClose(demandOf(ours, 'shear'), greatestShear, 1e-3);

        const force = (x) => (moment(x) * 132 * 144 * (depth(x) - 144)) / 2 / I(x);
        const glue = greatestOver(0.1, end, 200, (x) => Math.abs(force(x + 0.05) - force(x - 0.05)) / 0.1 / 288);
        expectClose(demandOf(ours, 'glue_line'), glue, 1e-3);

        const principal = (x) => {
          const half = (1.08 * moment(x) * (depth(x) / 2 - 144)) / I(x) / 2;
          return half + Math.hypot(half, shear(x, 0));
        };
        const atEitherEnd = greatestOver(0.1, 1500, 200, (x) => Math.max(principal(x), principal(span - x)));
        expectClose(demandOf(ours, 'principal_tension'), atEitherEnd, 1e-3);

        const integrated = integratedDeflection(
          span,
          Q,
          (x) => 1e4 * I(x),
          (x) => 750 * 24 * (depth(x) - 144),
        );
        expectClose(ours.deflection, Math.max(integrated, ours.outputs.publishedDeflection ?? 0), 1e-3);
      }),
      { numRuns: 40 },
    ));

  it('sets each stress against its own strength', async () => {
    const ours = await assessed(plywebKind, paper);
    const stress = demandOf(ours, 'flange_tension');
    const norris = 1 / Math.hypot(1, 13 / 15 / 1.5, 13 / 225 / 1.8);
    const slenderness = 1500 / (156 / Math.sqrt(12));
    const expected = {
      flange_tension: stress / 9,
      flange_compression: stress / (13 * norris),
      ltb: stress / (13 * (1 - 0.8 * (slenderness / 100) ** 2)),
      scarf_joint: (1.08 * stress) / (0.6 * 14),
      shear: demandOf(ours, 'shear') / 6,
      principal_tension: demandOf(ours, 'principal_tension') / 4.5,
      glue_line: demandOf(ours, 'glue_line') / 0.8,
      web_buckling: 63_000 / (2 * 35 * 12 ** 2 * (1 + 144 / 612) * 6),
      web_slenderness: 1212 / 12 / 50,
      bearing: 63_000 / (132 * 250 * 3),
    };
    expect(Object.keys(ours.u).sort()).toEqual(Object.keys(expected).sort());
    for (const [name, value] of Object.entries(expected)) expect(ours.u[name], name).toBeCloseTo(value, 9);
    const gamma = 756 / 1200;
    expect(ours.outputs.flangeForceSection).toBeCloseTo(18_000 * (Math.sqrt(gamma * (1 + gamma)) - gamma), 6);
    expect(ours.totalMass).toBeCloseTo(18 * (2 * 0.132 * 0.144 * 500 + 0.024 * 1.2 * 700), 6);
  });

  it('under uplift weakens the sloping flange in tension and buckles the other', async () => {
    const ours = await assessed(plywebKind, { ...paper, uls_kn_m: -7, bottom_brace_spacing_m: 6 });
    const stress = demandOf(ours, 'flange_tension');
    expect(ours.u.flange_tension).toBeCloseTo((stress * Math.hypot(1, 13 / 15 / 1.5, 13 / 225 / 0.3)) / 9, 9);
    expect(ours.u.flange_compression).toBeCloseTo(stress / 13, 9);
    expect(ours.u.ltb).toBeCloseTo((stress * 12 * (6000 / 156) ** 2) / (3000 * 13), 9);
  });

  it('checks the web of a single slope for buckling at its deep end too', async () => {
    const { u } = await assessed(plywebKind, { ...paper, taper: 'single_slope' });
    expect(u.web_buckling).toBeCloseTo(63_000 / (2 * 35 * 12 ** 2 * (1 + 144 / 1212) * 6), 9);
  });
});
