import { isAscii } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import type { ByteSource } from '../source.ts';
import { guessCodePage } from './code-page.ts';

const BLOCK = 1 << 16;
const SAMPLE_LENGTH = 4000;
const MARKS = {
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
  'utf-8': 'efbbbf',
};

/** The same blocks however the source cuts its bytes, so nothing that follows depends on that. */
async function* blocksOf(source: ByteSource): AsyncIterable<Buffer> {
  let held: Uint8Array[] = [];
  let length = 0;
  for await (const piece of source.open()) {
    held.push(piece);
    length += piece.length;
    if (length < BLOCK) continue;
    const bytes = held.length === 1 ? Buffer.from(piece.buffer, piece.byteOffset, length) : Buffer.concat(held);
    let start = 0;
    for (; start + BLOCK <= length; start += BLOCK) yield bytes.subarray(start, start + BLOCK);
    held = start < length ? [bytes.subarray(start)] : [];
    length -= start;
  }
  if (length > 0) yield Buffer.concat(held);
}

export async function firstBlock(source: ByteSource): Promise<Buffer> {
  for await (const block of blocksOf(source)) return block;
  return Buffer.alloc(0);
}

/** In UTF-16, every second byte of ASCII is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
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

async function likeliestEncoding(sample: Buffer): Promise<Encoding> {
  const characters = sample.toString().match(/\P{ASCII}/gu) ?? [];
  const broken = characters.filter((character) => character === '\ufffd').length;
  // Text in a code page is hardly ever valid UTF-8, so this is UTF-8 with some damage.
  const isDamaged = characters.length >= 4 * broken;
  const name = isDamaged ? 'utf-8' : await guessCodePage(sample);
  const reading = isDamaged ? 'has bytes that are not UTF-8' : `is not UTF-8 and was read as ${name}`;
  return { name, warning: `The file ${reading}. If names look wrong, save it as CSV UTF-8.` };
}

/** The one accent that decides may be on the last line, so this reads on until it is sure. */
async function utf8OrCodePage(source: ByteSource): Promise<Encoding> {
  const strict = new TextDecoder('utf-8', { fatal: true });
  const accepts = (block?: Buffer): boolean => {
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
      const words = block.toString('latin1').match(/[ -~]?[\x80-\xff]+[ -~]?(?:[\x80-\xff]+[ -~]?){0,20}/g);
      sample += `${[...new Set(words)].join(' ').slice(0, SAMPLE_LENGTH)} `;
    } else if (!isUtf8) break;
  }
  return isUtf8 && accepts() ? { name: 'utf-8' } : likeliestEncoding(Buffer.from(sample, 'latin1'));
}

const encodings = new WeakMap<ByteSource, Encoding>();

/** `head` is the source's first block. */
export async function encodingOf(source: ByteSource, head: Buffer): Promise<Encoding> {
  const start = head.subarray(0, 4).toString('hex');
  const marked = Object.entries(MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
  const name = marked ?? unmarkedUtf16(head);
  const encoding = name ? { name } : (encodings.get(source) ?? (await utf8OrCodePage(source)));
  encodings.set(source, encoding);
  return encoding;
}

/** The source's text, without byte-order marks. */
export async function* textOf(source: ByteSource, encoding: string): AsyncIterable<string> {
  const decoder =
    encoding === 'utf-8'
      ? new StringDecoder('utf8')
      : (await import('iconv-lite')).default.getDecoder(encoding as 'utf8');
  for await (const block of blocksOf(source)) yield decoder.write(block).replaceAll('\ufeff', '');
  yield decoder.end() ?? '';
}
