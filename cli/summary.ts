import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { JOB_TYPES } from '../jobs/job-types.ts';
import { unheldRows } from '../jobs/results/tally.ts';
import type { Summary } from '../jobs/steps/summary.ts';
import { counted, grouped, signed, utilisationText } from '../reports/numbers.ts';
import { printable, textTable, warn } from './terminal.ts';

const LISTED_PROFILES = 10;
const LISTED_PROBLEMS = 15;

export function exitStatusOf({ counts, rows }: Pick<Summary, 'counts' | 'rows'>): 0 | 1 {
  return counts.ok === rows ? 0 : 1;
}

function rowsTable({ first_rows: rows }: Summary): string {
  return textTable(
    ['id', 'status', 'profile', 'mass kg', 'utilisation', 'governing'],
    rows.map((row) => [
      row.id,
      row.status,
      row.profile,
      row.total_mass_kg?.toFixed(1) ?? '',
      row.utilisation === null ? '' : utilisationText(row.utilisation),
      row.governing,
    ]),
    ['mass kg', 'utilisation'],
  );
}

function tonnageTable({ tonnage }: Summary): string {
  const table = textTable(
    ['profile', 'rows', 'pieces', 'mass t'],
    tonnage
      .slice(0, LISTED_PROFILES)
      .map((use) => [use.profile, String(use.rows), String(use.pieces), (use.mass_kg / 1000).toFixed(3)]),
    ['rows', 'pieces', 'mass t'],
  );
  return tonnage.length > LISTED_PROFILES ? `${table}\nand ${tonnage.length - LISTED_PROFILES} more profiles` : table;
}

function attentionList({ first_rows_needing_attention: rows }: Summary): string {
  const lines = rows
    .slice(0, LISTED_PROBLEMS)
    .map(({ line, id, status, message }) => printable(`  line ${line}, ${id}, ${status}: ${message}`));
  return ['Needing attention:', ...lines, ...(rows.length > LISTED_PROBLEMS ? ['  and more in the report'] : [])].join(
    '\n',
  );
}

export const countsText = (counts: Summary['counts']): string =>
  Object.entries(counts)
    .flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []))
    .join(', ');

function totals({ type, rows, counts, total_mass_kg: mass, changes, alerts }: Summary): string {
  const tonnage = mass > 0 ? `; ${grouped(mass / 1000, 3)} t in all` : '';
  const lines = [`${counted(rows, JOB_TYPES[type].rowNoun)}: ${countsText(counts)}${tonnage}.`];
  if (changes) {
    const difference = signed(changes.mass_difference_kg / 1000, 3);
    lines.push(
      `${changes.rows} changed (${difference} t); in ${changes.alerts} the earlier choice no longer passes or is withdrawn.`,
    );
  }
  if (alerts?.rows)
    lines.push(`In ${alerts.rows} the profile that was accepted when this job ran is not approved: see alerts.csv.`);
  return [...lines, ...(alerts ? unheldRows(alerts) : [])].join('\n');
}

export function warnOfStaleFiles({ type, files }: Summary, folder: string): void {
  const unwritten = JOB_TYPES[type].occasionalFiles.filter((file) => !files.includes(file));
  const stale = unwritten.map((file) => join(folder, file)).filter((file) => existsSync(file));
  warn(stale.map((file) => `${file} is left from an earlier run, and does not hold these results.`));
}

/** A short schedule is shown row by row, a long one by profile. */
export function printSummary(summary: Summary, folder: string): void {
  warn(summary.warnings);
  const isShort = summary.first_rows.length === summary.rows;
  const files = summary.files.filter((file) => !file.includes('/'));
  const sheets = summary.files.length - files.length;
  const blocks = [
    JOB_TYPES[summary.type].sizesRows &&
      (isShort ? rowsTable(summary) : summary.tonnage.length > 0 && tonnageTable(summary)),
    summary.first_rows_needing_attention.length > 0 && attentionList(summary),
    `${totals(summary)}\nSaved in ${join(folder, '/')}: ${[...files, ...(sheets > 0 ? [`${sheets} in sheets/`] : [])].join(', ')}`,
  ];
  console.log(blocks.filter(Boolean).join('\n\n'));
}
