// Reads a zip archive (PKWARE's APPNOTE, section 4.3). The libraries that run in a browser either skip the check sum,
// without which a changed bit could change a load, or inflate in JavaScript at a fraction of the platform's speed.
import { utf8Text } from '../bytes.ts';

const SIGNATURE = { localHeader: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const LENGTH = { localHeader: 30, entry: 46, end: 22, zip64Locator: 20, longestComment: 0xffff };
/** A 32-bit field with this value has its true one in the entry's Zip64 field. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const STORED = 0;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);

export interface ZipEntry {
  readonly path: string;
  readonly isStored: boolean;
  readonly crc32: number;
  /** Once unpacked, as the archive states it. */
  readonly size: number;
  readonly packed: Uint8Array;
}

/** Little-endian fields. Reading beyond the end throws. */
class Fields extends DataView<ArrayBufferLike> {
  u16 = (at: number): number => this.getUint16(at, true);
  u32 = (at: number): number => this.getUint32(at, true);
  u64 = (at: number): number => Number(this.getBigUint64(at, true));
}

function centralDirectory(fields: Fields): { readonly start: number; readonly count: number } {
  const last = fields.byteLength - LENGTH.end;
  let end = last;
  while (fields.u32(end) !== SIGNATURE.end) {
    if (last - --end > LENGTH.longestComment) throw new Error('the archive has no directory');
  }
  const locator = end - LENGTH.zip64Locator;
  if (locator < 0 || fields.u32(locator) !== SIGNATURE.zip64Locator)
    return { start: fields.u32(end + 16), count: fields.u16(end + 10) };
  const zip64End = fields.u64(locator + 8);
  return { start: fields.u64(zip64End + 48), count: fields.u64(zip64End + 32) };
}

/** An entry's unpacked size, packed size and place. `extra` is where its extra fields start. */
function extentOf(fields: Fields, entry: number, extra: number): number[] {
  const extent = [24, 20, 42].map((offset) => fields.u32(entry + offset));
  if (!extent.includes(IN_ZIP64)) return extent;
  let at = extra;
  while (fields.u16(at) !== ZIP64_FIELD) at += 4 + fields.u16(at + 2);
  let taken = 0;
  return extent.map((value) => (value === IN_ZIP64 ? fields.u64(at + 4 + 8 * taken++) : value));
}

/** Throws if the archive's directory is damaged. */
export function zipEntries(archive: Uint8Array): ZipEntry[] {
  const fields = new Fields(archive.buffer, archive.byteOffset, archive.length);
  const { start, count } = centralDirectory(fields);
  const entries: ZipEntry[] = [];
  for (let at = start; entries.length < count;) {
    const name = at + LENGTH.entry;
    const extra = name + fields.u16(at + 28);
    const [size, packedSize, header] = extentOf(fields, at, extra);
    if (fields.u32(at) !== SIGNATURE.entry || fields.u32(header) !== SIGNATURE.localHeader)
      throw new Error('an entry is not where the directory says');
    const data = header + LENGTH.localHeader + fields.u16(header + 26) + fields.u16(header + 28);
    entries.push({
      // Some Windows programs write backslashes.
      path: utf8Text(archive.subarray(name, extra)).replaceAll('\\', '/'),
      isStored: fields.u16(at + 10) === STORED,
      crc32: fields.u32(at + 16),
      size,
      packed: archive.subarray(data, data + packedSize),
    });
    at = extra + fields.u16(at + 30) + fields.u16(at + 32);
  }
  return entries;
}

/** A gzip file is the same deflated data followed by its sum and size, so the platform checks both as it inflates. */
async function asGzip({ isStored, crc32, size, packed }: ZipEntry): Promise<Uint8Array[]> {
  const deflated = isStored ? (await import('fflate')).deflateSync(packed, { level: 0 }) : packed;
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, crc32, true);
  trailer.setUint32(4, size, true);
  return [GZIP_HEADER, deflated, new Uint8Array(trailer.buffer)];
}

/** Throws if the content is damaged. It stops at the stated size, so a false one cannot exhaust the memory. */
export async function unpack(entry: ZipEntry): Promise<Uint8Array> {
  const gzip = await asGzip(entry);
  const packed = new ReadableStream({
    start(stream) {
      for (const piece of gzip) stream.enqueue(piece);
      stream.close();
    },
  });
  const content = new Uint8Array(entry.size);
  let length = 0;
  await packed.pipeThrough(new DecompressionStream('gzip')).pipeTo(
    new WritableStream<Uint8Array>({
      write(piece) {
        content.set(piece, length);
        length += piece.length;
      },
    }),
  );
  if (length !== entry.size) throw new Error('the entry is shorter than stated');
  return content;
}
