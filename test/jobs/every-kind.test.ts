// What the jobs take for granted of every kind. A new kind is held to it by being in the registry.
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { kinds } from '../../kinds/registry.ts';
import { localFiles } from '../support/jobs.ts';

const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true }).data;
const resultsOf = async (rows) => rowsOf((await localFiles(Papa.unparse(rows)))['results.csv']);

describe.each(kinds)('a row of the kind $name', ({ name, template }) => {
  const rows = rowsOf(template).map((row) => ({ ...row, kind: name, profile: '', group: '' }));

  it('is refused if its profile is not known', async () => {
    const results = await resultsOf(rows.map((row) => ({ ...row, profile: 'NOSUCH' })));
    expect(results.map(({ status }) => status)).toEqual(rows.map(() => 'invalid'));
  });

  // A ribbed deck is described by its row, so it has no other candidate.
  if (name === 'ribbed_deck') return;

  it('is checked with the profile that it names, not with the lightest', async () => {
    const heavier = (await resultsOf(rows)).map((result) => result.next_profile);
    const named = rows.map((row, index) => ({ ...row, profile: heavier[index] })).filter(({ profile }) => profile);
    expect(named.length).toBeGreaterThan(0);
    const results = await resultsOf(named);
    expect(results.map(({ status, profile }) => [status, profile])).toEqual(
      named.map(({ profile }) => ['ok', profile]),
    );
  });
});
