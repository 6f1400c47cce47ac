import { strToU8, zipSync } from 'fflate';
import { partsOf, resultsOf } from '../../jobs/in-process.ts';
import { openJob, planJob } from '../../jobs/job.ts';
import { scheduleColumns } from '../../jobs/schedule/row-poser.ts';
import { kinds } from '../../kinds/registry.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { openTable } from '../../tabular/read/open-table.ts';
import { memorySource } from '../../tabular/source.ts';

export const sourceOf = (content) => (content.open ? content : memorySource('schedule', content));

/** A source that gives its bytes `size` at a time. */
export function inPieces(content, size) {
  const bytes = Buffer.from(content);
  async function* open() {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
  return { name: 'schedule', size: bytes.length, open };
}

export async function all(batches) {
  const items = [];
  for await (const batch of batches) items.push(...batch);
  return items;
}

/** The layout and the raw rows of a schedule. */
export async function read(content, options = {}) {
  const table = await openTable(sourceOf(content), kinds.map(scheduleColumns), options);
  return { ...table.layout, rows: await all(table.rows()) };
}

async function localJob(content, options) {
  const source = sourceOf(content);
  return { source, plan: await planJob('schedules', source, options), catalogues: await builtInCatalogues() };
}

export async function size(content, options = {}) {
  return all(resultsOf(await localJob(content, options)));
}

/** The files that a job writes, by name. */
export async function filesOf(content) {
  const local = await localJob(content);
  const files = {};
  async function write(name, data) {
    const pieces = [];
    for await (const piece of data instanceof Uint8Array ? [data] : data) pieces.push(piece);
    files[name] = Buffer.concat(pieces);
  }
  await openJob(local.plan, local.catalogues).merge(partsOf(local), { write });
  return files;
}

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** A cell is text, a number, null, or `[attributes, inner XML]`. */
function cellXml(cell, address) {
  if (cell === null) return '';
  if (Array.isArray(cell)) return `<c r="${address}" ${cell[0]}>${cell[1]}</c>`;
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
}

function sheetXml({ rows, merged = [] }) {
  const body = rows.map((cells, row) => {
    const written = cells.map((cell, index) => cellXml(cell, String.fromCharCode(65 + index) + (row + 1)));
    return `<row r="${row + 1}">${written.join('')}</row>`;
  });
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet><sheetData>${body.join('')}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

/** A workbook written part by part, with cells that a library will not write. Style n has `formats[n - 1]`, and may be `struck`. */
export function workbook(
  sheets,
  { formats = [], struck = [], strings = '', properties = '', edit = (xml) => xml } = {},
) {
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="http://x/${type}" Target="${target}"/>`;
  const tabs = sheets.map(
    ({ name = 'Sheet', state = 'visible' }, n) => `<sheet name="${name}" state="${state}" r:id="s${n}"/>`,
  );
  const relations = sheets.map((_, n) => relation(`s${n}`, 'worksheet', `/xl/worksheets/${n}.xml`));
  const codes = formats.map((code, n) =>
    code.trim ? `<numFmt numFmtId="${164 + n}" formatCode="${escaped(code)}"/>` : '',
  );
  const styles = formats.map(
    (code, n) => `<xf numFmtId="${code.trim ? 164 + n : code}" fontId="${Number(struck.includes(n + 1))}"/>`,
  );
  const parts = {
    '_rels/.rels': `<Relationships>${relation('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><sheets>${tabs.join('')}</sheets>${properties}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}${relation('f', 'styles', 'styles.xml')}${relation('t', 'sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(sheets.map((sheet, n) => [`xl/worksheets/${n}.xml`, edit(sheetXml(sheet))])),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}
