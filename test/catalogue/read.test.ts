import { readFile } from 'node:fs/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findProfile } from '../../catalogue/catalogue.ts';
import { CATALOGUE_LIMITS, CatalogueError } from '../../catalogue/read.ts';
import { sectionIn } from '../../kinds/shared/steel-columns.ts';
import { CHANNEL, csvOf, fromRows, fromText } from './support.ts';

const NO_LIPS = { c1_mm: '', c2_mm: '' };
const SIGMA = { shape: 'Sigma', web_outer_mm: 35, web_slope_mm: 20, web_offset_mm: 25 };
const SHEET = { ...NO_LIPS, shape: 'sheet', h_mm: 60, b1_mm: 120, b2_mm: 40, t_mm: 0.75, pitch_mm: 220 };
const GROOVED = { ...SHEET, grooves1: 2, groove1_width_mm: 20, groove1_depth_mm: 5 };

const only = async (row) => findProfile(await fromRows(row), 'A');

describe("a user's catalogue", () => {
  it('works out the mass, and takes the usual coating', async () => {
    expect(await only({})).toMatchObject({
      h: 200,
      b1: 60,
      c2: 20,
      d: 0,
      t: 2,
      r: 3,
      coating: 0.04,
      forming: 'rolled',
    });
    expect((await only({})).mass).toBeCloseTo(690.2 * 7850e-6, 2);
  });

  it('takes the optional columns', async () => {
    const profile = await only({
      d_mm: 10,
      coating_mm: 'AZ185',
      grade: 'S320GD+Z',
      mass_kg_m: 5.7,
      forming: 'press braked',
    });
    expect(profile).toMatchObject({
      d: 10,
      coating: expect.closeTo(0.0487, 4),
      grade: 'S320GD',
      mass: 5.7,
      forming: 'pressed',
    });
    expect((await only({ coating_mm: 0 })).coating).toBe(0);
  });

  it.each([
    [
      { ...NO_LIPS, shape: 'U' },
      { c1: 0, c2: 0 },
    ],
    [
      { shape: 'U', c1_mm: 0, c2_mm: 0 },
      { c1: 0, c2: 0 },
    ],
    [
      { shape: 'z', c2_mm: 0 },
      { shape: 'Z', c1: 20, c2: 0 },
    ],
    [SIGMA, { webOuter: 35, webSlope: 20, webOffset: 25 }],
    [
      { shape: 'hat', c1_mm: '', web_angle_deg: 70 },
      { c2: 20, webAngle: 70 },
    ],
    [
      { ...GROOVED, web_folds_mm: '5/15 15/20' },
      {
        grooves1: { count: 2, spacing: 80 / 3 + 20 },
        webFolds: [
          [5, 15],
          [15, 20],
        ],
      },
    ],
  ])('reads %j', async (row, expected) => {
    const profile = await only(row);
    expect(profile).toMatchObject(expected);
    expect(sectionIn(profile, undefined).bending('top').W).toBeGreaterThan(0);
  });

  it("keeps a profile outside the standard's range, with the reason", async () => {
    expect(sectionIn(await only({ t_mm: 0.8 }), undefined).exclusion).toContain('b/t');
  });

  it('names a pair of channels, unless a row has that name', async () => {
    const { profiles } = await fromRows({ name: 'C1' }, { name: 'C2' }, { name: '2C2', shape: 'Z' }, { name: 'K9' });
    expect(profiles.filter(({ shape }) => shape === '2C').map(({ name }) => name)).toEqual(['2C1', '2CK9']);
  });

  it('doubts a mass that is a tenth off', async () => {
    expect((await fromRows({ mass_kg_m: 6.2 })).warnings).toEqual([
      expect.stringMatching(/^line 2: mass_kg_m: 6.2 .* 5.419/),
    ]);
  });
});

describe('refusals', () => {
  it.each([
    [{ name: '' }, /name: /],
    [{ name: 'x'.repeat(61) }, /name: is too long/],
    [{ name: 'a\u0007b' }, /name: has a line break, tab or other control/],
    [{ shape: 'I' }, /shape: "I"/],
    [{ h_mm: 0.2 }, /h_mm: "0.2"/],
    [{ t_mm: 'two' }, /t_mm: "two"/],
    [{ r_mm: -1 }, /r_mm: "-1"/],
    [{ c2_mm: '' }, /c2_mm: is empty/],
    [{ grade: 'S999' }, /grade: "S999"/],
    [{ coating_mm: 275 }, /coating_mm: "275"/],
    [{ mass_kg_m: 54.2 }, /mass_kg_m: 54.2 does not suit/],
    [{ shape: 'U' }, /c1_mm: "20" applies only/],
    [{ pitch_mm: 200 }, /pitch_mm: "200" applies only/],
    [{ shape: 'Sigma' }, /web_outer_mm: is empty/],
    [{ t_mm: 0.3, coating_mm: 0.3 }, /coating is as thick/],
    [{ t_mm: 30 }, /thickness is half/],
    [{ c1_mm: 2 }, /no longer than the thickness/],
    [{ h_mm: 40 }, /lips take the whole depth/],
    [{ c1_mm: 0, c2_mm: 0, d_mm: 10 }, /return lip needs a lip/],
    [{ d_mm: 58 }, /return lip reaches the web/],
    [{ r_mm: 19 }, /radii do not fit in the lip of the top flange/],
    [{ ...SIGMA, web_outer_mm: 2 }, /no flat part/],
    [{ ...SIGMA, web_slope_mm: 65 }, /folds take the whole depth/],
    [{ ...SIGMA, web_offset_mm: 56 }, /set in beyond the flanges/],
    [{ ...SHEET, pitch_mm: '' }, /pitch_mm: is empty/],
    [{ ...SHEET, pitch_mm: 150 }, /re-entrant/],
    [{ ...SHEET, web_folds_mm: '5/15' }, /not two or four points/],
    [{ ...SHEET, web_folds_mm: '5/25 15/20' }, /do not run in order/],
    [{ ...GROOVED, groove1_depth_mm: '' }, /groove1_depth_mm: is empty/],
    [{ ...GROOVED, groove1_base_mm: 21 }, /wider at their base/],
    [{ ...GROOVED, groove1_depth_mm: 30 }, /half as deep/],
    [{ ...GROOVED, groove1_spacing_mm: 19 }, /overlap/],
    [{ ...GROOVED, groove1_spacing_mm: 100 }, /do not fit in the top flange/],
  ])('%j', async (row, reason) => {
    const error = await fromRows({ name: 'good' }, row).catch((caught) => caught);
    expect(error).toBeInstanceOf(CatalogueError);
    expect(error.message).toMatch(/^line 3: /);
    expect(error.message).toMatch(reason);
  });

  it('a name that is another way of typing an earlier one', async () => {
    await expect(fromRows({ name: 'C1x2.0' }, { name: 'c 1×2' })).rejects.toThrow(/line 3: .* also the name on line 2/);
  });

  it('lists every bad line, and prints the first 50', async () => {
    const error = await fromRows(...Array.from({ length: 60 }, (_, name) => ({ name, t_mm: 0 }))).catch(
      (caught) => caught,
    );
    expect(error.reasons).toHaveLength(60);
    expect(error.message).toMatch(/^60 lines cannot be used:[^]*line 51:.*\n {2}and 10 more$/);
  });

  it('a file without rows, or without a column', async () => {
    const short = Object.fromEntries(Object.entries(CHANNEL).filter(([name]) => name !== 'r_mm'));
    await expect(fromText(`${Object.keys(CHANNEL).join()}\n`)).rejects.toThrow(/no (profiles|rows)/);
    await expect(fromText(csvOf([short]))).rejects.toThrow(/r_mm/);
  });

  it('a strength in place of a grade, which would leave the default steel in force', async () => {
    for (const title of ['fy', 'f_yb', 'Yield strength', 'material'])
      await expect(fromRows({ [title]: 280 })).rejects.toThrow(title);
    expect((await only({ fy: 280, grade: 'S280GD' })).grade).toBe('S280GD');
    expect((await only({ full_name: 'x' })).h).toBe(200);
  });

  it('a strength that the grade does not give', async () => {
    await expect(fromRows({ fy: 280, grade: 'S350GD' })).rejects.toThrow('S350GD yields at 350 N/mm2, but "fy" is 280');
    await expect(fromRows({ fy: 280, grade: '' })).rejects.toThrow('line 2: grade: is empty');
    expect((await only({ fy: 390, fu: 300, grade: 'S350GD' })).grade).toBe('S350GD');
    expect((await only({ fy: '-', grade: '' })).grade).toBeUndefined();
  });

  it.each(['lip_angle_deg', 'Angle of lip', 'hole_mm', 'Perforated', 'zinc', 'tolerance'])(
    'a column %s, which would weaken the profile',
    async (title) => {
      await expect(fromRows({ [title]: 45 })).rejects.toThrow(`"${title}" is not read`);
      expect((await only({ [`note ${title}`]: 45 })).h).toBe(200);
    },
  );

  it('too many profiles, or too many bytes', async () => {
    const rows = Array.from({ length: CATALOGUE_LIMITS.profiles + 1 }, (_, name) => ({ ...CHANNEL, name }));
    await expect(fromText(csvOf(rows))).rejects.toThrow('line 5002: a catalogue may have up to 5000 profiles');
    await expect(fromText(new Uint8Array(CATALOGUE_LIMITS.bytes + 1))).rejects.toThrow('up to 20 MB');
  });

  it('whatever is accepted and in range has finite properties', async () => {
    const size = (most) => fc.integer({ min: 0, max: most });
    const row = fc.record({
      ...{ shape: fc.constantFrom('C', 'Z'), h_mm: size(300), b1_mm: size(120), b2_mm: size(120), c1_mm: size(40) },
      ...{ c2_mm: size(40), d_mm: fc.constantFrom(0, 0, 9), t_mm: fc.constantFrom(1.5, 3, 8), r_mm: size(8) },
    });
    let accepted = 0;
    await fc.assert(
      fc.asyncProperty(row, async (cells) => {
        const profile = await only(cells).catch((error) => void expect(error).toBeInstanceOf(CatalogueError));
        const section = profile && sectionIn(profile, undefined);
        if (!section || section.exclusion) return;
        accepted++;
        const moduli = ['top', 'bottom', 'left', 'right'].map((side) => section.bending(side).W);
        for (const value of [section.gross.Iw, section.compression.A, ...moduli])
          expect(value > 0 && value < Infinity).toBe(true);
      }),
      { numRuns: 400 },
    );
    expect(accepted).toBeGreaterThan(20);
  });
});

describe('the hash', async () => {
  const text = await readFile(new URL('../../catalogue/data/pruszynski.csv', import.meta.url), 'utf8');
  const [header, ...rows] = text.trim().split('\n');
  const { hash } = await fromText(text);

  it("is the same whatever the file's name, order or dialect", async () => {
    const polish = `\uFEFF${text
      .replaceAll(',', ';')
      .replace(/(?<=;\d+)\./g, ',')
      .replaceAll('\n', '\r\n')}`;
    const others = [fromText(text, 'other'), fromText([header, ...rows.toReversed()].join('\n')), fromText(polish)];
    for (const other of await Promise.all(others)) expect(other.hash).toBe(hash);
  });

  it('changes with any value', async () => {
    const changes = [
      {},
      { name: 'B' },
      { shape: 'Z' },
      { h_mm: 201 },
      { c2_mm: 21 },
      { r_mm: 3.1 },
      { coating_mm: 0.03 },
      { grade: 'S320GD' },
      { mass_kg_m: 5.5 },
      { forming: 'pressed' },
    ];
    const hashes = await Promise.all(changes.map(async (row) => (await fromRows({ mass_kg_m: 5.4, ...row })).hash));
    expect(new Set(hashes).size).toBe(changes.length);
  });
});

it.each([
  [{ Re: 280 }, /"Re" is not read/],
  [{ ReH: 280, grade: 'S350GD' }, /yields at 350/],
  [{ Powłoka: 'Z600' }, /give a metallic coating/],
])('a weaker steel is not hidden under %j', async (cells, message) => {
  await expect(fromRows(cells)).rejects.toThrow(message);
});
