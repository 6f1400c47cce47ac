import { explainRows, partsOf, resultsOf } from '../../jobs/in-process.ts';
import { openJob, planJob } from '../../jobs/job.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { memorySource } from '../../tabular/source.ts';

export const HOSTILE = `<script>alert(1)</script><img src=//x.invalid/a onerror="alert('&amp;')"></style></title>`;

const quoted = (cell) => `"${String(cell ?? '').replaceAll('"', '""')}"`;

/** Rows of cells by column, as CSV. */
export function csvOf(rows) {
  const names = [...new Set(rows.flatMap(Object.keys))];
  return [names, ...rows.map((row) => names.map((name) => row[name]))]
    .map((cells) => `${cells.map(quoted).join(',')}\n`)
    .join('');
}

export async function localJob(type, csv, { name = 'input.csv', settings, catalogues } = {}) {
  const source = memorySource(name, csv);
  return {
    plan: await planJob(type, source, { settings }),
    source,
    catalogues: catalogues ?? (await builtInCatalogues()),
  };
}

/** Runs a job, and gives the bytes of its files by name. */
export async function filesOf(job, parts = partsOf(job)) {
  const files = {};
  await openJob(job.plan, job.catalogues).merge(parts, {
    async write(name, content) {
      const pieces = [];
      for await (const piece of content instanceof Uint8Array ? [content] : content) pieces.push(piece);
      files[name] = Buffer.concat(pieces);
    },
  });
  return files;
}

export async function resultsFor(job) {
  const results = [];
  for await (const batch of resultsOf(job)) results.push(...batch);
  return results;
}

/** The result and the calculation sheet of each row. */
export async function sheetsFor(job) {
  const sheets = [];
  for (const { id } of await resultsFor(job)) {
    const [{ result, sheet }] = await explainRows(job, id);
    sheets.push({ result, html: sheet?.html });
  }
  return sheets;
}

const CHARACTERS = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'", '&amp;': '&' };

/** What a reader sees of some HTML. */
export function textOf(html) {
  return html
    .replace(/<style>[^]*?<\/style>/, '')
    .replace(/<\/?(sub|sup|b|span)\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&[^;]+;/g, (entity) => CHARACTERS[entity])
    .replace(/\s+/g, ' ');
}

/** From a second-level heading to the next. */
export function sectionOf(html, heading) {
  return html.split('<h2').find((part) => textOf(`<h2${part}`).startsWith(` ${heading}`)) ?? '';
}
