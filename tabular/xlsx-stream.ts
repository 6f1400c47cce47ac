import { Zip, ZipDeflate } from 'fflate';
import { columnLetters } from './cells/cell-text.ts';
import { fittedWidths, LONGEST_PLAIN_TEXT, type Value } from './xlsx-writer.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const FROZEN_CORNER = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>';
/** Fixed, so that the same rows give the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

/** Places in `cellXfs`. Format 49 is `@`, which keeps `007` and `=A1` as they are once the cell is edited. */
const STYLE = { general: 0, text: 1, header: 2 };
const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const STYLES =
  `<styleSheet ${MAIN}><fonts>${font('')}${font('<b/>')}</fonts>` +
  '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf numFmtId="0"/>' +
  '<xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"/>' +
  '</cellXfs></styleSheet>';

const override = (part: string, type: string): string =>
  `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

function relations(targets: Readonly<Record<string, string>>): string {
  const each = Object.entries(targets).map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

const fixedParts = (sheet: string): Record<string, string> => ({
  '[Content_Types].xml':
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    `${override('workbook', 'sheet.main')}${override('worksheets/sheet1', 'worksheet')}${override('styles', 'styles')}</Types>`,
  '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets><sheet name="${sheet}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/styles.xml': STYLES,
});

/** What XML cannot hold, and text that would be read as such an escape, is written as `_xHHHH_`. */
function escaped(text: string): string {
  return text.replace(/[&<>]|(?![\t\n])[\p{Cc}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4})/gu, (character) => {
    const code = character.charCodeAt(0);
    return '&<>'.includes(character) ? `&#${code};` : `_x${code.toString(16).toUpperCase().padStart(4, '0')}_`;
  });
}

function cellXml(value: Value, index: number, line: number): string {
  if (value === null || value === '') return '';
  const address = columnLetters(index) + line;
  if (typeof value === 'number' && Number.isFinite(value)) return `<c r="${address}"><v>${value}</v></c>`;
  const text = String(value);
  const style = line === 1 ? STYLE.header : text.length <= LONGEST_PLAIN_TEXT ? STYLE.text : STYLE.general;
  const space = /^\s|\s$/.test(text) ? ' xml:space="preserve"' : '';
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t${space}>${escaped(text)}</t></is></c>`;
}

function sheetStart(rows: readonly (readonly Value[])[]): string {
  const columns = fittedWidths(rows).map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const view = `<sheetViews><sheetView workbookViewId="0">${FROZEN_CORNER}</sheetView></sheetViews>`;
  return `${DECLARATION}<worksheet ${MAIN}>${view}<cols>${columns.join('')}</cols><sheetData>`;
}

/**
 * A workbook of one long table, whose first row is its header. Rows are compressed as they come: write-excel-file
 * holds every cell, at more than 500 bytes each.
 */
export class TableWorkbook {
  readonly #packed: Uint8Array[] = [];
  readonly #zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.#packed.push(bytes);
  });
  readonly #sheet: ZipDeflate;
  #lines = 0;

  constructor(sheet: string) {
    for (const [path, xml] of Object.entries(fixedParts(sheet))) {
      this.#open(path).push(Buffer.from(DECLARATION + xml), true);
    }
    this.#sheet = this.#open('xl/worksheets/sheet1.xml');
  }

  /** The first rows that are added set the columns' widths. */
  add(rows: readonly (readonly Value[])[]): void {
    let xml = this.#lines === 0 ? sheetStart(rows) : '';
    for (const row of rows) {
      const line = ++this.#lines;
      xml += `<row r="${line}">${row.map((value, index) => cellXml(value, index, line)).join('')}</row>`;
    }
    this.#sheet.push(Buffer.from(xml));
  }

  async *finish(): AsyncIterable<Uint8Array> {
    this.#sheet.push(Buffer.from('</sheetData></worksheet>'), true);
    this.#zip.end();
    yield* this.#packed;
  }

  #open(path: string): ZipDeflate {
    const part = Object.assign(new ZipDeflate(path, { level: 1 }), { mtime: MODIFIED });
    this.#zip.add(part);
    return part;
  }
}
