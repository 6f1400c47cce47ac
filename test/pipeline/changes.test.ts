import { describe, expect, it } from 'vitest';
import { compareResults } from '../../jobs/compare/compare.ts';
import { memorySource } from '../../tabular/source.ts';
import { channels, localFiles, localJob } from '../support/jobs.ts';

describe("compare, with the later run's schedule", () => {
  const schedule = 'id,spans_m,snow_kn_m,restraint,bearing_mm\nP1,6,1.5,full,cleat\n';
  const older = channels([230, 2], [300, 3]);
  // The maker keeps the name and thins the steel.
  const newer = older.replace('18,18,2,3', '18,18,1.2,3');

  async function compareUnder(own) {
    const results = async (range) =>
      memorySource('results.csv', (await localFiles(schedule, { catalogues: { own: range } }))['results.csv']);
    return compareResults(
      await results(older),
      await results(newer),
      await localJob(schedule, { catalogues: { own } }),
    );
  }

  it('finds that the earlier choice no longer passes', async () => {
    expect((await compareUnder(newer)).changes).toMatchObject([{ id: 'P1', earlier_choice: 'no_longer_passes' }]);
  });

  it('refuses another catalogue, under which it would still pass', async () => {
    await expect(compareUnder(older)).rejects.toThrow(/gives C230x2 ok for "P1", but the later results have C300x3 ok/);
  });
});

it("results with a NUL, which a workbook's cell can bring, are read", async () => {
  const results = memorySource(
    'results.csv',
    'id,line,status,profile,total_mass_kg,next_profile,note\nP1,2,ok,A,1,,a\0b\n',
  );
  expect((await compareResults(results, results)).changes).toEqual([]);
});

describe('results that a spreadsheet saved with thousands marks', () => {
  const results = (profile, mass, utilisation) =>
    memorySource(
      'results.csv',
      `id;line;status;profile;total_mass_kg;next_profile;utilisation\nP1;2;ok;${profile};${mass};;${utilisation}\n`,
    );
  const compareWith = (mass, utilisation) => compareResults(results('A', mass, utilisation), results('B', 42000, 1));

  it.each([
    ['41 040', '0,75'],
    ['41.040,00', '0,75'],
    ['41,040.0', '0.75'],
  ])('are read: %s kg', async (mass, utilisation) => {
    expect((await compareWith(mass, utilisation)).mass_difference_kg).toBe(960);
  });

  it('are refused where the mark could be a decimal one', async () => {
    await expect(compareWith('41.040', '0,75')).rejects.toThrow(/total_mass_kg: "41.040" could mean 41.04 or 41040/);
  });
});
