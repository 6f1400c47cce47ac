import { describe, expect, it } from 'vitest';
import { unrestrainedSectionOf } from '../../engine/steel/unrestrained/unrestrained-section.ts';
import { C, chi, E, FYA, G, unrestrainedC, Wy, Z } from './by-hand.ts';
import { lateralTorsionalFactor, twoSpanMoments } from './differences.ts';
import { assessed, exclusionOf, poseMember } from './rows.ts';
import { expectWithin } from './within.ts';

const { PI, sqrt, sin, cos, max } = Math;
const simple = { profile: 'sharpC', spans_m: 3, uls_kn_m: 1.5 };

/** From the working, so that only the analysis is under test. */
function rigiditiesOf({ value }) {
  const [Iv, It, Iw, zg] = ['I_v', 'I_t', 'I_w', 'z_g'].map((symbol) => value('ltb', symbol));
  return { EIz: E * Iv, EIw: E * Iw, GIt: G * It, zg };
}

const uniformMoment = ({ EIz, EIw, GIt }, L) => (PI / L) * sqrt(EIz * (GIt + EIw * (PI / L) ** 2));

describe('the critical moment of a row', () => {
  it('is lowered by a load on the top flange, and raised by uplift there', async () => {
    const [down, up] = [await assessed(simple), await assessed({ ...simple, uls_kn_m: -1.5 })];
    const atShearCentre = 1.13 * uniformMoment(rigiditiesOf(down), 3000);
    expect(down.value('ltb', 'M_cr')).toBeLessThan(0.8 * atShearCentre);
    expect(up.value('ltb', 'M_cr')).toBeGreaterThan(1.25 * atShearCentre);
  });

  // The height enters as √(1 + z²) ∓ z, so the geometric mean of the two directions is the load at the shear centre.
  it.each([
    ['a uniform load', { uls_kn_m: 1 }, { uls_kn_m: -1 }, 1.125, 1.14],
    ['a central load', { point_loads: 'snow:500@3' }, { point_loads: 'wind_up:5000@3' }, 1.34, 1.37],
  ])('gives C1 for %s', async (_, downward, upward, least, most) => {
    const [down, up] = await Promise.all(
      [downward, upward].map((loads) => assessed({ profile: 'sharpC', spans_m: 6, ...loads })),
    );
    const C1 = sqrt(down.value('ltb', 'M_cr') * up.value('ltb', 'M_cr')) / uniformMoment(rigiditiesOf(down), 6000);
    expect(C1).toBeGreaterThan(least);
    expect(C1).toBeLessThan(most);
  });

  it('is within 1 % of the closed form under the uniform moment of two loaded overhangs', async () => {
    const overhangs = { overhang_left_m: 0.01, overhang_right_m: 0.01, point_loads: 'snow:900@-0.01 snow:900@3.01' };
    const row = await assessed({ profile: 'sharpC', spans_m: 3, ...overhangs });
    expectWithin(1, row.value('ltb', 'M_cr'), uniformMoment(rigiditiesOf(row), 3000));
  });

  it.each([0, 1])('matches finite differences on unequal spans with %i braces', async (braces) => {
    const row = await assessed({ ...simple, spans_m: '3+5', braces });
    const beam = { to: 8000, step: 50, held: [0, 3000, 8000, ...(braces ? [1500, 5500] : [])] };
    const alpha = lateralTorsionalFactor(beam, rigiditiesOf(row), twoSpanMoments(3000, 5000, 1.5), () => 1.5);
    expectWithin(0.5, row.value('ltb', 'α_cr'), alpha);
  });

  it('matches them for a point load on an overhang', async () => {
    const row = await assessed({ profile: 'sharpC', spans_m: 4, overhang_right_m: 1.5, point_loads: 'snow:1000@5.5' });
    const M = (x) => -1.5e6 * (x < 4000 ? (1500 * x) / 4000 : 5500 - x);
    const beam = { to: 5500, step: 50, held: [0, 4000] };
    const alpha = lateralTorsionalFactor(
      beam,
      rigiditiesOf(row),
      (x) => M(x) / 1000,
      () => 0,
      [[5500, 1500]],
    );
    expectWithin(0.5, 1000 * row.value('ltb', 'α_cr'), alpha);
  });

  it('takes the worst pattern of imposed load', async () => {
    const row = await assessed({ profile: 'sharpC', spans_m: '4+4', imposed_kn_m: 100 });
    const beam = { to: 8000, step: 50, held: [0, 4000, 8000] };
    const utilisations = [1.5, 0].map((second) => {
      const M = twoSpanMoments(4000, 4000, 1.5, second);
      const peak = max(...Array.from({ length: 161 }, (_, node) => Math.abs(M(50 * node))));
      const alpha = lateralTorsionalFactor(beam, rigiditiesOf(row), M, (x) => (x < 4000 ? 1.5 : second));
      const MRk = row.value('ltb', 'M_u,Rk');
      return (100 * peak) / (chi(sqrt(MRk / (alpha * peak))) * MRk);
    });
    expectWithin(0.5, row.u.ltb, max(...utilisations));
  });

  it('treats butted spans as simple ones', async () => {
    const butted = await assessed({ ...simple, spans_m: '2+3+2', joint: 'butted', braces: 1 });
    const alone = await assessed({ ...simple, braces: 1 });
    for (const name of ['ltb', 'torsion', 'ltb_torsion']) expectWithin(1e-4, butted.u[name], alone.u[name]);
  });

  it('is higher where the wider flange is the compressed one', async () => {
    const row = await assessed({ profile: 'lopsided', spans_m: 4, uls_kn_m: 1 });
    expect(row.value('ltb', 'z_j')).toBeGreaterThan(20);
    const beam = { to: 4000, step: 50, held: [0, 4000] };
    const alpha = lateralTorsionalFactor(
      beam,
      rigiditiesOf(row),
      (x) => (x * (4000 - x)) / 2,
      () => 1,
    );
    expect(row.value('ltb', 'α_cr')).toBeGreaterThan(1.1 * alpha);
  });
});

describe('torsion', () => {
  it.each([-60, 10, 45])('follows the closed form at an eccentricity of %i mm', async (e) => {
    const row = await assessed({ ...simple, eccentricity_mm: e });
    expectWithin(2, row.u.torsion, unrestrainedC(3000, 1.5, e).torsion);
  });

  it('takes the plane of the web where no eccentricity is given, and says so', async () => {
    const row = await assessed(simple);
    expectWithin(1, row.value('torsion', 'e'), C.e);
    expect(row.assumptions).toContain('plane of the web');
  });

  it.each([{ eccentricity_mm: 0 }, { profile: 'sharpZ' }, { profile: '2CsharpC' }, { profile: 'tall' }])(
    'is absent where the load passes through the shear centre: %o',
    async (cells) => expect(Object.keys((await assessed({ ...simple, ...cells })).u)).not.toContain('torsion'),
  );

  it.each([
    ['sharpC', 1],
    ['2CsharpC', 2],
  ])('finds the shear stress V S / (I t) in the web of a very short %s', async (profile, webs) => {
    const row = await assessed({ profile, spans_m: 0.2, uls_kn_m: 100, eccentricity_mm: 0.001 });
    const S = 2 * (18 * 66 + 50 * 75 + 75 * 37.5);
    expectWithin(1, Math.abs(row.value('torsion', 'τ_V')), (10000 * S) / (webs * C.Iy * 2));
  });

  it('stresses each fibre by its own effective modulus', async () => {
    // The load is 0.001 mm off centre, so all but bending is negligible. Only the crown of this hat buckles.
    const row = await assessed({ profile: 'flat', spans_m: 2, uls_kn_m: 0.4, eccentricity_mm: 0.001, axial_kn: -20 });
    const { gross, fya } = row.section;
    const { Wcom, Wten } = row.section.bending('top');
    expect(gross.Iy / (38.5 - gross.centroid[1]) / Wcom).toBeGreaterThan((1.1 * gross.Iy) / gross.centroid[1] / Wten);
    expectWithin(0.1, row.u.torsion, (20000 / gross.A + 0.2e6 / Wten) / fya);
  });

  it('counts the buckling of the web of a Z under its minor-axis moment', async () => {
    const row = await assessed({ profile: 'deep', spans_m: 3, snow_kn_m: 1, slope_deg: 60, eccentricity_mm: 0 });
    const { minor } = unrestrainedSectionOf(row.section, 0, false);
    for (const { Weff, MRk } of minor) expectWithin(1e-9, Weff * 350, MRk);
    const { principal, WelZ } = row.section.gross;
    const aboutZ = row.section.bending('left').W / WelZ;
    expect(minor[0].Weff).toBeLessThan((0.95 * aboutZ * principal.Iz) / max(...principal.fibres.map(({ y }) => y)));
  });

  it('carries a warping torque by shear in the flanges', async () => {
    const short = { profile: '2CsharpC', spans_m: 0.2, uls_kn_m: 100, eccentricity_mm: 400 };
    const row = await assessed(short);
    const Tw = Math.abs(row.value('torsion', 'T_w,Ed'));
    expectWithin(2, Tw, 10000 * 400);
    // Each flange carries Tw / h as a rectangle 100 mm wide with lips would.
    const [S, I] = [2 * (18 * 51 + 51 ** 2 / 2), 2 * 2 * (18 * 51 ** 2 + 51 ** 3 / 3)];
    expectWithin(10, Math.abs(row.value('torsion', 'τ_w')), ((Tw / 150) * S) / (I * 2));
  });
});

describe('biaxial bending', () => {
  it("gives a Z's brace the sideways moment of two half spans", async () => {
    const row = await assessed({ profile: 'sharpZ', spans_m: 4, uls_kn_m: 1, braces: 1 });
    // The sideways load is (Iyz / Iy) q, so the brace takes 5/8 of it and bends the span back by 5 q L² / 32.
    const [My, Mz] = [2e6, (-(Z.Iyz / Z.Iy) * 5 * 4000 ** 2) / 32];
    const [Mu, Mv] = [My * cos(Z.theta) - Mz * sin(Z.theta), My * sin(Z.theta) + Mz * cos(Z.theta)];
    expectWithin(2, row.u.bending, (Mu / Z.Wu + Math.abs(Mv) / Z.Wv) / FYA);
  });

  it('carries the load down a slope about the minor axis, with braces as supports', async () => {
    const sloped = { profile: 'sharpC', spans_m: 3, snow_kn_m: 100, slope_deg: 20 };
    const [normal, along] = [cos(PI / 9), sin(PI / 9)].map((share) => (150 * share * 3000 ** 2) / 8);
    for (const [braces, share] of [
      [0, 1],
      [1, 1 / 4],
    ]) {
      const { u, value } = await assessed({ ...sloped, braces });
      expectWithin(0.2, value('bending', 'M_v,Ed'), share * along);
      expectWithin(1.5, u.bending, normal / (Wy * FYA) + (share * along) / value('bending', 'M_v,Rk'));
    }
  });

  it('twists even a doubly symmetric section on a slope', async () => {
    const { u } = await assessed({ profile: '2CsharpC', spans_m: 3, snow_kn_m: 1, slope_deg: 20 });
    expect(u.torsion).toBeGreaterThan(0);
  });

  it.each(['sharpZ', 'deep', 'lopsided'])('gives %s the resistances that it has as a member', async (profile) => {
    const { u } = await assessed({ profile, spans_m: 4, uls_kn_m: 0.5 });
    const member = await poseMember({ profile, length_m: 4, my_knm: 1 });
    const { checks } = member.assess(member.candidates[0]);
    expectWithin(1e-6, u.bending, checks.find(({ name }) => name === 'bending').utilisation);
  });

  it('refuses a Z that is stiffer across its web than along it', async () => {
    expect(await exclusionOf({ profile: 'squat', spans_m: 2, uls_kn_m: 1 })).toMatch(/skew principal axes/);
  });

  it('refuses a flat hat on a slope, and only there', async () => {
    const hat = { profile: 'flat', spans_m: 1.5, snow_kn_m: 0.3 };
    expect(await exclusionOf(hat)).toBeUndefined();
    expect(await exclusionOf({ ...hat, slope_deg: 30 })).toMatch(/stiffer across its webs/);
  });
});

describe('an axial force', () => {
  const euler = (L) => (PI ** 2 * E * C.Iz) / L ** 2;

  it.each([0, 2])('buckles the beam sideways between %i braces, and interacts with bending', async (braces) => {
    const { u, value } = await assessed({ ...simple, spans_m: 4.5, uls_kn_m: 0.3, axial_kn: 5, braces });
    expectWithin(1.5, value('buckling', 'N_cr,z'), euler(4500 / (braces + 1)));
    const critical = Math.min(value('buckling', 'N_cr,z'), value('buckling', 'N_cr,TF'));
    const NRk = value('buckling', 'N_Rk');
    expectWithin(1e-6, u.buckling, 5000 / (chi(sqrt(NRk / critical)) * NRk));
    const shift = value('buckling_bending', 'Δm');
    expectWithin(1e-6, u.buckling_bending, u.buckling ** 0.8 + (u.ltb + shift) ** 0.8);
  });

  it('sets the major-axis moment from the shift of the centroid against Mb,Rd', async () => {
    const { u, value, section } = await assessed({ profile: 'tall', spans_m: 4, uls_kn_m: 0.3, axial_kn: 5 });
    // The centroid moves down, so the force compresses the top, as the load does.
    const eN = -section.compression.shift[1];
    expect(eN).toBeGreaterThan(0.5);
    const MbRd = value('ltb', 'χ_LT') * section.bending('top').W * 350;
    expectWithin(1e-6, u.buckling_bending, u.buckling ** 0.8 + (u.ltb + (5000 * eN) / MbRd) ** 0.8);
  });

  it('has the longer buckling length of a span with an overhang', async () => {
    const { value } = await assessed({ ...simple, overhang_right_m: 3, axial_kn: 2 });
    // tan ka = 2 ka for an overhang as long as its span.
    expectWithin(1.5, value('buckling', 'N_cr,z'), euler((3000 * PI) / 1.16556));
  });

  it('in tension adds to biaxial bending, and interacts with buckling as 6.3 says', async () => {
    const z = { profile: 'sharpZ', spans_m: 3, uls_kn_m: 1 };
    const [plain, { u }] = [await assessed(z), await assessed({ ...z, axial_kn: -20 })];
    expectWithin(1e-6, u.axial_bending, u.tension + plain.u.bending);
    expect(u.ltb).toBe(plain.u.ltb);
    expectWithin(1e-6, u.buckling_bending, u.tension ** 0.8 + u.ltb ** 0.8);
  });

  it('adds its stress to that of torsion', async () => {
    const [plain, pulled] = [await assessed(simple), await assessed({ ...simple, axial_kn: -20 })];
    expectWithin(1.5, pulled.value('torsion', 'σ_tot') - plain.value('torsion', 'σ_tot'), 20000 / C.A);
  });
});

it('uses γM1 for buckling and γM0 for the cross-section', async () => {
  const z = { profile: 'sharpZ', spans_m: 3, uls_kn_m: 1, eccentricity_mm: 20 };
  const [plain, { u }] = [await assessed(z), await assessed({ ...z, gamma_m0: 1.1, gamma_m1: 1.2 })];
  expectWithin(1e-4, u.ltb, 1.2 * plain.u.ltb);
  for (const name of ['bending', 'torsion']) expectWithin(1e-4, u[name], 1.1 * plain.u[name]);
});

it('lets the second section of a lap fade towards its end', async () => {
  const lapped = { profile: 'sharpZ', spans_m: '2x4', joint: 'lapped', lap_m: 2, eccentricity_mm: 0.001 };
  const { u, value } = await assessed({ ...lapped, point_loads: 'snow:1000@2.4' });
  // Under a load P at a from the end of two spans L: M = P a b (4 L² - a (L + a)) / (4 L³), on 1.2 sections.
  const M = (1.5e6 * 2400 * 1600 * (4 * 4000 ** 2 - 2400 * 6400)) / (4 * 4000 ** 3);
  // That is the prismatic analysis, which gives the greater sagging moment.
  for (const check of ['ltb', 'bending']) expectWithin(0.5, value(check, 'M_u,Ed'), (M * cos(Z.theta)) / 1.2);
  // The result is raised to the moment in the piece that runs on, beside a tail with a tenth of the support's moment.
  const hogging = (1.5e6 * 2400 * (4000 ** 2 - 2400 ** 2)) / (4 * 4000 ** 2);
  expectWithin(2, u.torsion * FYA, (M + hogging / 10) * Z.stressPerMoment);
});

it('relieves a support by a lap', async () => {
  const two = { profile: 'sharpZ', spans_m: '2x4', uls_kn_m: 1, braces: 2 };
  expect((await assessed({ ...two, joint: 'lapped', lap_m: 0.6 })).u.ltb).toBeLessThan((await assessed(two)).u.ltb);
});
