import { spawnSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sectionProperties } from '../../jobs/section/properties.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { CHANNEL, csvOf, fromRows } from '../catalogue/support.ts';

const catalogues = await builtInCatalogues();
const EXAMPLE = { ...CHANNEL, h_mm: 250, c1_mm: 21, c2_mm: 21, t_mm: 1.5 };
const own = async (row) => new Map([['own', await fromRows(row)]]);
/** By the tolerances of the validation cases. */
const within = (value, share = 0.005) =>
  expect.toSatisfy((actual) => Math.abs(actual / value - 1) < share, `near ${value}`);

describe('sectionProperties', () => {
  it('gives the figures of Examples 3.2 and 3.3 in the units of their keys', async () => {
    expect(sectionProperties('a', await own(EXAMPLE), { gamma_m0: 1.1 })).toMatchObject({
      ...{ profile: 'A', status: 'ok', message: '', grade: 'S350GD', t_core_mm: 1.46, d_mm: null, gamma_m0: 1.1 },
      ...{ area_eff_mm2: within(258.07), shift_y_mm: within(7.3823), shift_z_mm: 0 },
      ...{ ieff_top_mm4: within(4257600), weff_top_mm3: within(30075), weff_bottom_mm3: within(30075) },
      ...{ nc_rd_kn: within((258.07 * 0.35) / 1.1), mc_rd_top_knm: within((30075 * 350e-6) / 1.1) },
    });
  });

  it("gives a sheet's for a metre, in its own grade", () => {
    const expected = {
      catalogue: 'sheets',
      grade: 'S250GD',
      weff_top_mm3: within(2737, 0.015),
      iz_mm4: null,
      mc_rd_left_knm: null,
    };
    expect(sectionProperties('t35e x 0,5', catalogues)).toMatchObject(expected);
  });

  it('gives only the gross properties of a profile out of range', () => {
    const properties = sectionProperties('C100x60x1.0', catalogues);
    expect(properties).toMatchObject({ status: 'out_of_range', area_eff_mm2: null, mc_rd_top_knm: null });
    expect(properties.message).toContain('b/t is 62.5');
    expect(properties.area_mm2).toBeGreaterThan(200);
  });

  it('says which lip it ignores', async () => {
    expect(sectionProperties('A', await own({ c2_mm: 10 })).message).toMatch(/^the bottom lip is too short/);
  });

  it.each([
    ['S350GD+AZ185', {}, 2.9513],
    ['s350gd + z 600', {}, 3 - 0.0845],
    ['S350GD+Z100', {}, 2.96],
    ['S350GD+Z275', { coating_mm: 0 }, 3 - 0.0387],
    ['S350GD+Z', { coating_mm: 0 }, 3],
    [undefined, { grade: 'S350GD+AZ185' }, 2.9513],
    ['S350GD', { grade: 'S280GD+AZ185' }, 2.9513],
  ])('takes the thicker coating of the grade %s and the catalogue %o', async (grade, cells, core) => {
    const coated = sectionProperties('A', await own({ t_mm: 3, ...cells }), grade && { grade });
    expect(coated).toMatchObject({ grade: 'S350GD', t_core_mm: within(core, 1e-4) });
    const bare = sectionProperties('A', await own({ t_mm: 3, coating_mm: 0 }));
    expect(coated).toMatchObject({ area_mm2: within((bare.area_mm2 * core) / 3, 1e-4), mass_kg_m: bare.mass_kg_m });
  });

  it('says where the strengths are reduced', () => {
    const inS355 = (name) => sectionProperties(name, catalogues, { grade: 'S355' });
    expect(inS355('C200x60x2')).toMatchObject({ fyb_n_mm2: 319.5, message: expect.stringContaining('0.9') });
    expect(inS355('C200x60x3')).toMatchObject({ fyb_n_mm2: 355, message: '' });
  });

  it('has a finite figure or none, for every built-in profile', () => {
    for (const { name } of [...catalogues.values()].flatMap(({ profiles }) => profiles)) {
      const numbers = Object.values(sectionProperties(name, catalogues)).filter((value) => typeof value === 'number');
      expect(numbers.every(Number.isFinite), name).toBe(true);
    }
  });

  it('refuses a setting that means nothing to a section', () => {
    expect(() => sectionProperties('C200x60x2', catalogues, { braces: 1 })).toThrow('braces: does not apply');
  });
});

describe('lightspan section', { timeout: 30_000 }, () => {
  const main = fileURLToPath(new URL('../../cli/main.ts', import.meta.url));
  const run = (...words) => spawnSync(process.execPath, [main, 'section', ...words], { encoding: 'utf8' });

  it("prints one JSON object, from the user's catalogue and in the given grade", async () => {
    const folder = await mkdtemp(join(tmpdir(), 'lightspan-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    await writeFile(join(folder, 'own.csv'), csvOf([EXAMPLE]));
    const { status, stdout } = run('A', '--json', '--grade', 's280gd+z', '--catalogue', join(folder, 'own.csv'));
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual(sectionProperties('A', await own(EXAMPLE), { grade: 'S280GD' }));
  });

  it('prints a table, and exits with 1 out of range', () => {
    const { status, stdout } = run('c 100×60×1,0');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^C100x60x1.0 in S350GD[^]*Core thickness +0.96 +mm[^]*Out of range: b\/t is 62.5/);
    expect(stdout).not.toContain('Effective');
  });

  it('exits with 2 and a hint for an unknown name', () => {
    expect(run('C200x61x2.0')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('did you mean C200x60x2.0?'),
    });
  });
});
