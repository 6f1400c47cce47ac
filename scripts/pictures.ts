import { mkdir } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { explainRows, partsOf, resultsOf, type LocalJob } from '../jobs/in-process.ts';
import { openJob, planJob, type JobType } from '../jobs/job.ts';
import { builtInCatalogues } from '../node/built-in.ts';
import { fileSource } from '../node/file-source.ts';
import { launchChromium } from './chromium.ts';

const WIDTH = 860;

const pathOf = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));

async function exampleJob(type: JobType, name: string): Promise<LocalJob> {
  const source = await fileSource(pathOf(`examples/${name}`));
  return { plan: await planJob(type, source), source, catalogues: await builtInCatalogues() };
}

async function sheetOfFirstRow(job: LocalJob): Promise<string> {
  for await (const [{ id }] of resultsOf(job)) {
    const [{ sheet }] = await explainRows(job, id);
    if (sheet) return sheet.html;
  }
  throw new Error(`the first row of ${job.plan.name} has no sheet`);
}

async function catalogueOf(job: LocalJob): Promise<string> {
  let html = '';
  await openJob(job.plan, job.catalogues).merge(partsOf(job), {
    async write(name, content) {
      if (name === 'catalogue.html' && content instanceof Uint8Array) html = Buffer.from(content).toString();
    },
  });
  return html;
}

/** Each shows the top of its page, down to the end of an element. */
const pictures = [
  {
    name: 'sheet',
    html: await sheetOfFirstRow(await exampleJob('schedules', 'schedule.csv')),
    downTo: 'figure.wide >> nth=1',
  },
  {
    name: 'table',
    html: await catalogueOf(await exampleJob('tables', 'tables/sheeting.csv')),
    downTo: 'table.loads >> nth=2',
  },
];

await mkdir(pathOf('docs/images'), { recursive: true });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 2000 } });
  for (const { name, html, downTo } of pictures) {
    await page.setContent(html);
    const last = await page.locator(downTo).boundingBox();
    if (!last) throw new Error(`the ${name} has no ${downTo}`);
    const clip = { x: 0, y: 0, width: WIDTH, height: Math.ceil(last.y + last.height) + 4 };
    await page.screenshot({ path: pathOf(`docs/images/${name}.png`), clip });
    console.log(`Saved docs/images/${name}.png`);
  }
} finally {
  await browser.close();
}
