import { concatBytes } from '../bytes.ts';
import { FileError } from '../errors.ts';
import { FILE_LIMITS } from '../limits.ts';
import type { ByteSource } from '../source.ts';
import { unpack, zipEntries, type ZipEntry } from './zip.ts';

/** The text of a workbook's part by its path, if it has one. */
export type Archive = (path: string) => Promise<string | undefined>;

export const damaged = (detail: string): FileError =>
  new FileError(`the workbook is damaged (${detail}); open it in a spreadsheet and save it again`);

const tooLarge = (what: string, bytes: number): FileError =>
  new FileError(`the workbook ${what} ${bytes / 1e6} MB; save the sheet as CSV, which may be far larger`);

function partsIn(archive: Uint8Array): Map<string, ZipEntry> {
  try {
    return new Map(zipEntries(archive).map((entry) => [entry.path.toLowerCase(), entry]));
  } catch {
    throw damaged('it cannot be unpacked');
  }
}

export async function openArchive(source: ByteSource): Promise<Archive> {
  if (source.size > FILE_LIMITS.workbookBytes) throw tooLarge('is larger than', FILE_LIMITS.workbookBytes);
  const pieces: Uint8Array[] = [];
  for await (const piece of source.open()) pieces.push(piece);
  const parts = partsIn(concatBytes(pieces));
  let unpacked = 0;

  return async (path) => {
    const entry = parts.get(path.toLowerCase());
    if (!entry) return undefined;
    unpacked += entry.size;
    if (unpacked > FILE_LIMITS.unpackedBytes) throw tooLarge('unpacks to more than', FILE_LIMITS.unpackedBytes);
    const part = await unpack(entry).catch(() => {
      throw damaged(`${path} cannot be unpacked`);
    });
    return new TextDecoder(part[0] === 0xff ? 'utf-16le' : 'utf-8').decode(part);
  };
}
