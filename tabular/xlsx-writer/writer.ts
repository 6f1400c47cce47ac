import { Zip, ZipDeflate } from 'fflate';
import { concatBytes, utf8Bytes } from '../bytes.ts';
import { packageParts, sheetPath, STYLES_PATH } from './package-parts.ts';
import { Styles } from './styles.ts';
import { rowXml, sheetEnd, sheetStart, type SheetRow, type SheetSetup } from './worksheet.ts';
import { DECLARATION } from './xml.ts';

/** Fixed, so that the same rows give the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

export interface Worksheet extends SheetSetup {
  readonly rows: readonly SheetRow[];
}

/** Writes its sheets one after the other. Rows are compressed as they come, so a long sheet takes little memory. */
export class WorkbookWriter {
  readonly #packed: Uint8Array[] = [];
  readonly #zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.#packed.push(bytes);
  });
  readonly #styles = new Styles();
  readonly #sheets: readonly SheetSetup[];
  #index = 0;
  #part: ZipDeflate | undefined;
  #lines = 0;

  constructor(sheets: readonly SheetSetup[]) {
    this.#sheets = sheets;
    for (const [path, xml] of Object.entries(packageParts(sheets.map(({ name }) => name)))) this.#write(path, xml);
  }

  /** Adds to the first sheet that has not been ended. */
  add(rows: readonly SheetRow[]): void {
    let xml = '';
    for (const row of rows) xml += rowXml(row, ++this.#lines, this.#styles);
    this.#sheetPart(rows).push(utf8Bytes(xml));
  }

  endSheet(): void {
    this.#sheetPart([]).push(utf8Bytes(sheetEnd(this.#sheets[this.#index])), true);
    this.#index++;
    this.#part = undefined;
    this.#lines = 0;
  }

  /** Ends the sheets that are left, and gives the file's bytes in pieces. */
  finish(): readonly Uint8Array[] {
    while (this.#index < this.#sheets.length) this.endSheet();
    this.#write(STYLES_PATH, this.#styles.xml());
    this.#zip.end();
    return this.#packed;
  }

  #sheetPart(firstRows: readonly SheetRow[]): ZipDeflate {
    if (this.#part) return this.#part;
    this.#part = this.#open(sheetPath(this.#index));
    this.#part.push(utf8Bytes(sheetStart(this.#sheets[this.#index], firstRows)));
    return this.#part;
  }

  #write(path: string, xml: string): void {
    this.#open(path).push(utf8Bytes(DECLARATION + xml), true);
  }

  #open(path: string): ZipDeflate {
    const part = Object.assign(new ZipDeflate(path, { level: 1 }), { mtime: MODIFIED });
    this.#zip.add(part);
    return part;
  }
}

/** A workbook whose rows are all at hand. */
export function writeWorkbook(sheets: readonly Worksheet[]): Uint8Array {
  const writer = new WorkbookWriter(sheets);
  for (const { rows } of sheets) {
    writer.add(rows);
    writer.endSheet();
  }
  return concatBytes(writer.finish());
}
