import { concatBytes, latin1Bytes, latin1Text, utf8Text } from '../bytes.ts';
import type { ByteSource } from '../source.ts';
import { guessCodePage } from './code-page.ts';
import { decoderFor } from './decoders.ts';

const BLOCK = 1 << 16;
const SAMPLE_LENGTH = 4000;
const BYTE_ORDER_MARKS = {
  'utf-32le': '\xff\xfe\0\0',
  'utf-32be': '\0\0\xfe\xff',
  'utf-16le': '\xff\xfe',
  'utf-16be': '\xfe\xff',
  'utf-8': '\xef\xbb\xbf',
};

/** Cuts the source into blocks of one size, so that nothing depends on the pieces in which its bytes arrive. */
async function* blocksOf(source: ByteSource): AsyncIterable<Uint8Array> {
  let held: Uint8Array[] = [];
  let length = 0;
  for await (const piece of source.open()) {
    held.push(piece);
    length += piece.length;
    if (length < BLOCK) continue;
    const bytes = held.length === 1 ? piece : concatBytes(held);
    let start = 0;
    for (; start + BLOCK <= length; start += BLOCK) yield bytes.subarray(start, start + BLOCK);
    held = start < length ? [bytes.subarray(start)] : [];
    length -= start;
  }
  if (length > 0) yield concatBytes(held);
}

export async function firstBlock(source: ByteSource): Promise<Uint8Array> {
  for await (const block of blocksOf(source)) return block;
  return new Uint8Array(0);
}

/** In UTF-16, every second byte of ASCII is zero. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) > head.length / 100) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export interface Encoding {
  readonly name: string;
  /** Where names may come out wrong. */
  readonly warning?: string;
}

function likeliestEncoding(sample: Uint8Array): Encoding {
  const characters = utf8Text(sample).match(/\P{ASCII}/gu) ?? [];
  const broken = characters.filter((character) => character === '\ufffd').length;
  // Text in a code page is hardly ever valid UTF-8, so this is UTF-8 with some damage.
  const isDamaged = characters.length >= 4 * broken;
  const name = isDamaged ? 'utf-8' : guessCodePage(sample);
  const reading = isDamaged ? 'has bytes that are not UTF-8' : `is not UTF-8 and was read as ${name}`;
  return { name, warning: `The file ${reading}. If names look wrong, save it as CSV UTF-8.` };
}

function isAscii(block: Uint8Array): boolean {
  const text = utf8Text(block);
  return text.length === block.length && !text.includes('\ufffd');
}

/** The only byte beyond ASCII may be on the last line, so this may read the whole file. */
async function utf8OrCodePage(source: ByteSource): Promise<Encoding> {
  const strict = new TextDecoder('utf-8', { fatal: true });
  const accepts = (block?: Uint8Array): boolean => {
    try {
      strict.decode(block, { stream: block !== undefined });
      return true;
    } catch {
      return false;
    }
  };
  let isUtf8 = true;
  let mayBeMidCharacter = false;
  let sample = '';
  for await (const block of blocksOf(source)) {
    if (!mayBeMidCharacter && isAscii(block)) continue;
    mayBeMidCharacter = block[block.length - 1] >= 0x80;
    isUtf8 &&= accepts(block);
    if (sample.length < SAMPLE_LENGTH) {
      const words = latin1Text(block).match(/[ -~]?[\x80-\xff]+[ -~]?(?:[\x80-\xff]+[ -~]?){0,20}/g);
      sample += `${[...new Set(words)].join(' ').slice(0, SAMPLE_LENGTH)} `;
    } else if (!isUtf8) break;
  }
  return isUtf8 && accepts() ? { name: 'utf-8' } : likeliestEncoding(latin1Bytes(sample));
}

const encodings = new WeakMap<ByteSource, Encoding>();

/** `head` is the source's first block. */
export async function encodingOf(source: ByteSource, head: Uint8Array): Promise<Encoding> {
  const start = latin1Text(head.subarray(0, 4));
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
  const name = marked ?? unmarkedUtf16(head);
  const encoding = name ? { name } : (encodings.get(source) ?? (await utf8OrCodePage(source)));
  encodings.set(source, encoding);
  return encoding;
}

/** The source's text, without byte-order marks. */
export async function* textOf(source: ByteSource, encoding: string): AsyncIterable<string> {
  const decoder = decoderFor(encoding);
  for await (const block of blocksOf(source)) yield decoder.write(block).replaceAll('\ufeff', '');
  yield decoder.end();
}
