import {
  facts,
  listSection,
  markup,
  note,
  shortened,
  statusBadge,
  table,
  type Content,
  type Markup,
  type TableColumn,
} from './html.ts';
import { grouped, signed, utilisationText } from './numbers.ts';
import { page, type PageOrigin } from './page.ts';
import { utilisationHistogram } from './svg/bars.ts';

export interface ReportedRow {
  readonly id: string;
  readonly line: number;
  readonly status: string;
  readonly profile: string;
  readonly total_mass_kg: number | null;
  readonly utilisation: number | null;
  readonly governing: string;
  readonly message: string;
}

export interface ReportedChange {
  readonly id: string;
  readonly earlier_choice: string;
  readonly profile_before: string;
  readonly profile_after: string;
  readonly status_before: string;
  readonly status_after: string;
  readonly mass_difference_kg: number;
}

interface ProfileUse {
  readonly kind: string;
  readonly profile: string;
  readonly rows: number;
  readonly pieces: number;
  readonly mass_kg: number;
}

/** Its lists of rows are the first few, so the page's size does not grow with the job. */
export interface JobReport {
  readonly origin: PageOrigin;
  readonly rows: number;
  readonly counts: Readonly<Record<string, number>>;
  readonly totalMass: number;
  readonly tonnage: readonly ProfileUse[];
  readonly bands: readonly number[];
  readonly governing: Readonly<Record<string, number>>;
  readonly attention: readonly ReportedRow[];
  readonly first: readonly ReportedRow[];
  readonly links: readonly { readonly label: string; readonly file: string }[];
  readonly changes?: {
    readonly rows: number;
    readonly alerts: number;
    readonly massDifference: number;
    readonly firstAlerts: readonly ReportedChange[];
    readonly firstOthers: readonly ReportedChange[];
  };
  /** Against the accepted results. */
  readonly alerts?: {
    readonly rows: number;
    readonly unheld: readonly string[];
    readonly first: readonly ReportedChange[];
  };
  readonly assumptions: readonly string[];
  /** A sentence for each default that was used. `assumptions` may repeat them. */
  readonly defaults: readonly string[];
  readonly warnings: readonly string[];
}

const LISTED_PROFILES = 150;
const LISTED_CHARACTERS = 400;

function own(text: string): Markup {
  return markup`<span class="own">${shortened(text, LISTED_CHARACTERS)}</span>`;
}

function firstOf(listed: number, all: number, file: string): Content {
  return (
    all > listed && markup`<p class="note">The first ${grouped(listed)} of ${grouped(all)}; ${file} has them all.</p>`
  );
}

const ROW_HEAD: readonly TableColumn<ReportedRow>[] = [
  { title: 'Line', numeric: true, cell: ({ line }) => line },
  { title: 'Id', cell: ({ id }) => own(id) },
  { title: 'Status', cell: ({ status }) => statusBadge(status) },
];

function attentionSection({ attention, rows, counts }: JobReport): Content {
  const faulty = attention.filter(({ status }) => status !== 'ok');
  return (
    rows > counts.ok && [
      markup`<h2>Rows needing attention</h2>`,
      table(faulty, [...ROW_HEAD, { title: 'Why', cell: ({ message }) => own(message) }]),
      firstOf(faulty.length, rows - counts.ok, 'results.csv'),
    ]
  );
}

/** Many rows often have the same remark, so it is given once. */
function remarksSection({ attention, first, rows }: JobReport): Content {
  const remarked = attention.filter(({ status }) => status === 'ok');
  const messages = [...new Set(remarked.map(({ message }) => message))];
  const linesWith = (message: string): string =>
    remarked.flatMap((row) => (row.message === message ? row.line : [])).join(', ');
  return (
    messages.length > 0 && [
      markup`<h2>Rows that are ok, with a remark</h2>`,
      table(messages, [
        { title: 'Remark', cell: own },
        { title: 'Lines', cell: linesWith },
      ]),
      rows > first.length && markup`<p class="note">A long list is cut short; results.csv has each row's remark.</p>`,
    ]
  );
}

function changesTable(changes: readonly ReportedChange[]): Markup {
  const outcome = (status: string, profile: string): Content =>
    status === '' ? 'no such row' : [own(profile), status !== 'ok' && [' ', statusBadge(status)]];
  return table(changes, [
    { title: 'Id', cell: ({ id }) => own(id) },
    { title: 'Before', cell: (change) => outcome(change.status_before, change.profile_before) },
    { title: 'Earlier choice', cell: (change) => change.earlier_choice.replaceAll('_', ' ') },
    { title: 'After', cell: (change) => outcome(change.status_after, change.profile_after) },
    { title: 'Difference [kg]', numeric: true, cell: (change) => signed(change.mass_difference_kg, 1) },
  ]);
}

function acceptedSection({ alerts }: JobReport): Content {
  if (!alerts || alerts.rows + alerts.unheld.length === 0) return undefined;
  return [
    markup`<h2>${alerts.rows > 0 ? 'Accepted choices that no longer pass or are withdrawn' : 'Against the accepted results'}</h2>`,
    alerts.rows > 0 &&
      markup`<p class="callout bad">The accepted profile is no longer approved for ${grouped(alerts.rows)} of the rows. That steel may be on order.</p>
      ${changesTable(alerts.first)}${firstOf(alerts.first.length, alerts.rows, 'alerts.csv')}`,
    alerts.unheld.map((sentence) => markup`<p class="note">${sentence}</p>`),
  ];
}

/** Left out where it would only repeat the accepted choices. */
function alertsSection({ changes, alerts }: JobReport): Content {
  if (!changes || changes.alerts === 0) return undefined;
  const isListed = ({ id, profile_before }: ReportedChange): boolean =>
    alerts?.first.some((alert) => alert.id === id && alert.profile_before === profile_before) ?? false;
  if (changes.firstAlerts.length === changes.alerts && changes.firstAlerts.every(isListed)) return undefined;
  return markup`<h2>Earlier choices that no longer pass or are withdrawn</h2>
    <p class="callout bad">The profile chosen earlier is no longer approved for ${grouped(changes.alerts)} of the rows. That steel may be on order.</p>
    ${changesTable(changes.firstAlerts)}${firstOf(changes.firstAlerts.length, changes.alerts, 'changes.csv')}`;
}

function otherChangesSection({ changes }: JobReport): Content {
  if (!changes || changes.rows === changes.alerts) return undefined;
  return markup`<h2>${changes.alerts > 0 ? 'Other changes' : 'Changes'} since the earlier run</h2>
    ${changesTable(changes.firstOthers)}${firstOf(changes.firstOthers.length, changes.rows - changes.alerts, 'changes.csv')}`;
}

function share(part: number, whole: number): Markup {
  const percent = (100 * part) / whole;
  return markup`<span class="meter"><i style="width:${percent.toFixed(0)}%"></i></span> ${percent.toFixed(1).padStart(5, '\u2007')}`;
}

function tonnageSection({ tonnage, totalMass }: JobReport): Content {
  return (
    tonnage.length > 0 && [
      markup`<h2>Tonnage by profile</h2>`,
      table(tonnage.slice(0, LISTED_PROFILES), [
        { title: 'Profile', cell: ({ profile }) => own(profile) },
        { title: 'Kind', cell: ({ kind }) => kind },
        { title: 'Rows', numeric: true, cell: ({ rows }) => grouped(rows) },
        { title: 'Pieces', numeric: true, cell: ({ pieces }) => grouped(pieces) },
        { title: 'Mass [t]', numeric: true, cell: ({ mass_kg }) => mass_kg > 0 && grouped(mass_kg / 1000, 3) },
        { title: 'Share [%]', numeric: true, cell: ({ mass_kg }) => mass_kg > 0 && share(mass_kg, totalMass) },
      ]),
      firstOf(LISTED_PROFILES, tonnage.length, 'summary.json'),
    ]
  );
}

function governingSection({ governing }: JobReport): Content {
  const checks = Object.entries(governing).sort(([, a], [, b]) => b - a);
  const total = checks.reduce((sum, [, count]) => sum + count, 0);
  return (
    total > 0 && [
      markup`<h2>Governing checks</h2>`,
      table(checks, [
        { title: 'Check', cell: ([name]) => name },
        { title: 'Times', numeric: true, cell: ([, count]) => grouped(count) },
        { title: 'Share [%]', numeric: true, cell: ([, count]) => share(count, total) },
      ]),
    ]
  );
}

function rowsSection({ first, rows }: JobReport): Content {
  return (
    first.some(({ profile }) => profile !== '') && [
      markup`<h2>Results</h2>`,
      table(first, [
        ...ROW_HEAD,
        { title: 'Profile', cell: ({ profile }) => own(profile) },
        {
          title: 'Mass [kg]',
          numeric: true,
          cell: ({ total_mass_kg }) => total_mass_kg !== null && grouped(total_mass_kg, 1),
        },
        {
          title: 'Utilisation',
          numeric: true,
          cell: ({ utilisation }) => utilisation !== null && utilisationText(utilisation),
        },
        { title: 'Governing', cell: ({ governing }) => governing },
      ]),
      firstOf(first.length, rows, 'results.csv'),
    ]
  );
}

function defaultsSection({ defaults }: JobReport): Content {
  return (
    defaults.length > 0 &&
    markup`<h2>Defaults used</h2><div class="basis">${defaults.map((each) => markup`<div>${note(each)}</div>`)}</div>`
  );
}

export function jobReport(report: JobReport): string {
  const { origin, changes, links } = report;
  return page('Job report', own(origin.input), origin, [
    facts([
      ['Rows', grouped(report.rows)],
      ...Object.entries(report.counts).map(([status, count]) => [status, grouped(count)] as const),
      ['Mass of the ok rows', report.totalMass > 0 && `${grouped(report.totalMass / 1000, 3)} t`],
      ['Rows changed', changes && grouped(changes.rows)],
      ['Tonnage difference', changes && `${signed(changes.massDifference / 1000, 3)} t`],
    ]),
    acceptedSection(report),
    alertsSection(report),
    attentionSection(report),
    remarksSection(report),
    listSection('Warnings', report.warnings.map(own)),
    otherChangesSection(report),
    tonnageSection(report),
    report.bands.some((count) => count > 0) && [markup`<h2>Utilisation</h2>`, utilisationHistogram(report.bands)],
    governingSection(report),
    rowsSection(report),
    listSection(
      'Assumptions',
      report.assumptions.filter((each) => !report.defaults.includes(each)),
    ),
    defaultsSection(report),
    listSection(
      'Files',
      links.map(({ label, file }) => markup`<a href="${file}">${own(label)}</a>`),
    ),
  ]);
}
