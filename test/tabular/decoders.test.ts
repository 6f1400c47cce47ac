import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decoderFor } from '../../tabular/csv/decoders.ts';

test.each(['windows-1250', 'windows-1251', 'windows-1252'])('every byte of %s reads as in iconv-lite', (encoding) => {
  const bytes = Uint8Array.from({ length: 256 }, (_, index) => 255 - index);
  expect(decoderFor(encoding).write(bytes)).toBe(iconv.decode(Buffer.from(bytes), encoding));
});

function decoded(encoding, bytes, blockLength) {
  const decoder = decoderFor(encoding);
  let text = '';
  for (let at = 0; at < bytes.length; at += blockLength) text += decoder.write(bytes.subarray(at, at + blockLength));
  return text + decoder.end();
}

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s is read across blocks', (encoding) => {
  const text = 'aaaaPłatew 😀 ab€ прогон, 6 m²'.repeat(5);
  expect(decoded(encoding, iconv.encode(text, encoding), 4)).toBe(text);
});

test('damaged UTF-8 reads the same wherever its blocks end', () => {
  const byte = fc.constantFrom(0x41, 0x0a, 0x82, 0xac, 0xc5, 0xe2, 0xf0, 0x9f, 0xff);
  fc.assert(
    fc.property(fc.array(byte), fc.integer({ min: 1, max: 5 }), (bytes, blockLength) => {
      expect(decoded('utf-8', Uint8Array.from(bytes), blockLength)).toBe(Buffer.from(bytes).toString());
    }),
  );
});

test('a single byte added to UTF-16 is dropped', () => {
  expect(decoded('utf-16le', Uint8Array.of(0x36, 0, 0x0a), 4)).toBe('6');
});
