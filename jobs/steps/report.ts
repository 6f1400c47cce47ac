import type { Catalogues } from '../../catalogue/catalogue.ts';
import { jobReport } from '../../reports/job-report.ts';
import type { PageOrigin } from '../../reports/page.ts';
import { utf8Bytes } from '../../tabular/bytes.ts';
import { LISTED_ROWS, unheldRows, type Tally } from '../results/tally.ts';
import type { Plan } from './plan.ts';
import type { FileSink } from './sink.ts';
import { catalogueHashes, summarise, summaryFile, type Summary } from './summary.ts';
import { ENGINE_VERSION } from './version.ts';

export function originOf(plan: Plan, catalogues: Catalogues): PageOrigin {
  return { input: plan.name, engineVersion: ENGINE_VERSION, catalogues: catalogueHashes(plan, catalogues) };
}

/** Ends every job: report.html, then summary.json. `written` are the job's other files, its sheets aside. */
export async function finishJob(
  plan: Plan,
  catalogues: Catalogues,
  tally: Tally,
  written: readonly string[],
  sink: FileSink,
): Promise<Summary> {
  const files = [...written, 'report.html', 'summary.json', ...tally.sheets.map(({ file }) => file)];
  const summary = summarise(plan, catalogues, tally, files);
  const report = jobReport({
    ...tally,
    origin: originOf(plan, catalogues),
    rows: plan.rows,
    totalMass: summary.total_mass_kg,
    tonnage: summary.tonnage,
    links: [
      ...written.map((file) => ({ label: file, file })),
      ...tally.sheets.slice(0, LISTED_ROWS).map(({ id, file }) => ({ label: `Calculation sheet: ${id}`, file })),
    ],
    changes: tally.changes && { ...tally.changes, massDifference: summary.changes?.mass_difference_kg ?? 0 },
    alerts: tally.alerts && {
      rows: tally.alerts.counts.rows,
      first: tally.alerts.first,
      unheld: unheldRows(tally.alerts.counts),
    },
    assumptions: summary.assumptions,
    warnings: summary.warnings,
  });
  await sink.write('report.html', utf8Bytes(report));
  await sink.write('summary.json', summaryFile(summary));
  return summary;
}
