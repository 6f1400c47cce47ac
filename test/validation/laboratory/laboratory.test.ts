import { describe, expect, it } from 'vitest';
import { size } from '../../../index.ts';
import { allowedForce, BOLTED_FLANGES, PLAIN_CHANNELS } from './crippling.ts';
import { allowedLoad, measuredSpring, PURLINS } from './purlins.ts';

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe('full-scale purlins', () => {
  it.each(PURLINS.map((test) => [test.name, test]))('%s bore more than the default spring allows', async (_, test) => {
    expect(await allowedLoad(test)).toBeLessThan(test.broke);
  });

  it('broke within a tenth of the prediction with their measured springs', async () => {
    const measured = PURLINS.filter(measuredSpring);
    expect(measured).toHaveLength(9);
    for (const test of measured) {
      expect(Math.abs((await allowedLoad(test, measuredSpring(test))) / test.broke - 1), test.name).toBeLessThan(0.1);
    }
  });

  it('did not all bear what a guessed spring of 1.0 allows', async () => {
    const ratios = await Promise.all(PURLINS.map(async (test) => (await allowedLoad(test, 1)) / test.broke));
    expect(Math.max(...ratios)).toBeGreaterThan(1);
  });
});

describe('web crippling', () => {
  it('is never allowed more than a test bore', () => {
    for (const test of [...PLAIN_CHANNELS, ...BOLTED_FLANGES]) expect(allowedForce(test).ours).toBeLessThan(test.broke);
  });

  it.each([
    ['opposed forces', 24],
    ['one force', 24],
  ])('of a plain channel under %s is reduced little more than its worst test needs', (loading, count) => {
    const tests = PLAIN_CHANNELS.filter(({ title }) => title.startsWith(loading));
    expect(tests).toHaveLength(count);
    expect(Math.min(...tests.map((test) => test.broke / allowedForce(test).ours))).toBeLessThan(1.05);
  });

  it('of a plain channel between opposed forces is on average 0.80 of the clause', () => {
    const opposed = PLAIN_CHANNELS.filter(({ title }) => title.startsWith('opposed'));
    expect(mean(opposed.map((test) => test.broke / allowedForce(test).byClause))).toBeCloseTo(0.8, 2);
  });

  it('of a lipped section follows the clause', () => {
    for (const test of BOLTED_FLANGES) expect(allowedForce(test).ours).toBe(allowedForce(test).byClause);
  });
});

describe('as rows of a schedule', () => {
  const content = `name,shape,h_mm,b1_mm,b2_mm,c1_mm,c2_mm,t_mm,r_mm,coating_mm,grade
C90,C,90.5,49.5,49.5,15,15,1.2,1.5,0,S550MC
U75,U,74.5,40.5,40.5,,,3.84,3.9,0,S420MC`;
  const resultOf = async (row) => (await size([row], { catalogues: [{ name: 'tested.csv', content }] })).results[0];

  it.each([undefined, 475, 950, 1900])(
    'a pair screwed at %s mm fails at the least load that broke one',
    async (spacing) => {
      const strut = { kind: 'member', profile: '2C90', length_m: 2.16, axial_kn: 43, fastener_spacing_mm: spacing };
      expect((await resultOf(strut)).status).toBe('fails');
    },
  );

  it('a plain channel between opposed forces fails at the 51.3 kN that broke it, by a rule of our own', async () => {
    const pinched = (force) =>
      resultOf({
        ...{ profile: 'U75', spans_m: '2x1', restraint: 'full', bearing_mm: 40 },
        ...{ point_loads: `dead:${force}@1`, gamma_g: 1 },
      });
    expect(await pinched(51.3)).toMatchObject({ status: 'fails', governing: 'web_crippling' });
    expect((await pinched(51.3)).clause).toMatch(/^Own rule/);
    expect((await pinched(45)).status).toBe('ok');
  });
});
