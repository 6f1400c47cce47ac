import { strFromU8, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unpack, zipEntries } from '../../tabular/xlsx/zip.ts';

/** Written by Python's zipfile, with every size and place in a Zip64 field. */
const ZIP64 = Buffer.from(
  'UEsDBC0AAAAIAHMSlF3M/DOj//////////8FABQAYS54bWwBABAADAAAAAAAAAAOAAAAAAAAALNJtEvLLCousdFPtAMAUEsDBC0AAAAIAHMSlF' +
    '0SDNhF//////////8FABQAYi54bWwBABAADQAAAAAAAAAPAAAAAAAAALNJsitOTc7PS7HRT7IDAFBLAQItAy0AAAAIAHMSlF3M/DOj////////' +
    '//8FABQAAAAAAAAAAACAAQAAAABhLnhtbAEAEAAMAAAAAAAAAA4AAAAAAAAAUEsBAi0DLQAAAAgAcxKUXRIM2EX//////////wUAHAAAAAAAAA' +
    'AAAIAB/////2IueG1sAQAYAA0AAAAAAAAADwAAAAAAAABFAAAAAAAAAFBLBgYsAAAAAAAAAC0ALQAAAAAAAAAAAAIAAAAAAAAAAgAAAAAAAACW' +
    'AAAAAAAAAIsAAAAAAAAAUEsGBwAAAAAhAQAAAAAAAAEAAABQSwUGAAAAAAIAAgCWAAAAiwAAAAAA',
  'base64',
);

const contents = (archive) =>
  Promise.all(zipEntries(archive).map(async (entry) => [entry.path, strFromU8(await unpack(entry))]));

test('Zip64 is read', async () => {
  expect(await contents(ZIP64)).toEqual([
    ['a.xml', '<a>first</a>'],
    ['b.xml', '<b>second</b>'],
  ]);
});

test('backslashes, an empty entry and a comment after the directory are read', async () => {
  const archive = Buffer.concat([zipSync({ 'xl\\a.xml': strToU8('') }), strToU8('a comment')]);
  archive.writeUInt16LE(9, archive.length - 11);
  expect(await contents(archive)).toEqual([['xl/a.xml', '']]);
});

test.each([0, 6])('at level %i, no changed bit and no cut changes what is read', async (level) => {
  const text = '<v>1.25</v>'.repeat(3);
  const archive = zipSync({ a: strToU8(text) }, { level });
  const read = async (bytes) => (await contents(bytes))[0][1];
  const outcomes = new Set([await read(archive)]);
  for (let at = 0; at < archive.length; at++) {
    for (const damaged of [archive.with(at, archive[at] ^ 1), archive.subarray(0, at)])
      outcomes.add(await read(damaged).catch(() => 'refused'));
  }
  expect([...outcomes]).toEqual([text, 'refused']);
});
