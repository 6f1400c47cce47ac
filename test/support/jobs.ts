import { buffer } from 'node:stream/consumers';
import { inPlaceOfBuiltIn } from '../../catalogue/in-use.ts';
import { readCatalogue } from '../../catalogue/read.ts';
import { partsOf } from '../../jobs/in-process.ts';
import { openJob, planJob } from '../../jobs/job.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { memorySource } from '../../tabular/source.ts';

/** `catalogues` holds the text of each of the user's own, by name. */
export async function localJob(text, { type = 'schedules', name = 'input.csv', catalogues = {}, settings = {} } = {}) {
  const own = await Promise.all(
    Object.entries(catalogues).map(([each, content]) => readCatalogue(each, memorySource(each, content))),
  );
  const source = memorySource(name, text);
  return {
    plan: await planJob(type, source, { settings }),
    source,
    catalogues: inPlaceOfBuiltIn(await builtInCatalogues(), own),
  };
}

/** The files that the CLI writes for this input, as text by name. */
export async function localFiles(text, options = undefined) {
  const job = await localJob(text, options);
  const files = {};
  await openJob(job.plan, job.catalogues).merge(partsOf(job), {
    async write(name, content) {
      files[name] = Buffer.from(content instanceof Uint8Array ? content : await buffer(content)).toString();
    },
  });
  return files;
}

/** A catalogue of lipped channels, each given as [depth, thickness]. */
export const channels = (...sizes) =>
  'name,shape,h_mm,b1_mm,b2_mm,c1_mm,c2_mm,t_mm,r_mm\n' +
  sizes.map(([h, t]) => `C${h}x${t},C,${h},60,60,18,18,${t},3\n`).join('');

/** Restrained beams that all differ. `extra` gives further cells of a row by column. */
export function beams(count, extra = () => ({})) {
  const rows = Array.from({ length: count }, (_, index) => ({
    id: `B${index + 1}`,
    spans_m: (3 + ((index * 37) % 300) / 100).toFixed(2),
    dead_kn_m: (0.2 + (index % 997) / 2000).toFixed(4),
    snow_kn_m: (0.5 + (index % 13) / 20).toFixed(2),
    restraint: 'full',
    bearing_mm: 'cleat',
    ...extra(index),
  }));
  return [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${cells.join(',')}\n`).join('');
}
