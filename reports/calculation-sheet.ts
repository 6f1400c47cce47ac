import { SYMBOLS } from '../engine/actions/combinations.ts';
import type { Action } from '../engine/actions/loads.ts';
import { governingCheck, type Check } from '../engine/check.ts';
import type { Figure } from '../engine/figure.ts';
import type { Step, Working } from '../engine/trace.ts';
import { inNumbers, inSymbols, symbolMarkup } from './formula.ts';
import { facts, listSection, markup, note, statusBadge, table, type Content, type Markup } from './html.ts';
import { quantityText, utilisationText } from './numbers.ts';
import { inputsTable, type SheetInput } from './inputs.ts';
import { checkTitle } from './names.ts';
import { page, type PageOrigin } from './page.ts';
import { beamFigure } from './svg/beam.ts';
import { drawingFigure, isWide } from './svg/drawing.ts';
import { plotFigure } from './svg/plot.ts';

export interface Rejection {
  readonly profile: string;
  readonly mass: number | undefined;
  readonly reason: string;
  readonly utilisation: number | undefined;
}

export interface CalculationSheet {
  readonly origin: PageOrigin;
  readonly id: string;
  readonly line: number;
  readonly kindSummary: string;
  readonly status: string;
  /** The candidate that the working is for: with `no_section`, the nearest miss. */
  readonly subject: string | undefined;
  readonly message: string;
  readonly limit: number;
  readonly results: readonly (readonly [label: string, value: string])[];
  /** The kind's own result columns. */
  readonly outputs: readonly { readonly column: string; readonly value: string; readonly meaning: string }[];
  readonly inputs: readonly SheetInput[];
  /** The file's columns that no check reads, each with this row's cell. */
  readonly unusedColumns: readonly string[];
  readonly checks: readonly Check[];
  readonly checkedPart: string | undefined;
  readonly working: Working;
  readonly assumptions: readonly string[];
  /** Lighter candidates that were rejected, the heaviest first. */
  readonly rejections: readonly Rejection[];
  readonly unlistedRejections: number;
}

function meter(utilisation: number, limit: number): Markup {
  const share = utilisation <= 1 ? Math.round(utilisation * 100) : 100;
  return markup`<span class="meter${utilisation <= limit ? '' : ' over'}"><i style="width:${share}%"></i></span>`;
}

function checkBadge({ utilisation, requirement }: Check, limit: number): Markup {
  if (!(utilisation <= limit)) return statusBadge('fails');
  return requirement ? markup`<span class="status caution">${requirement}</span>` : statusBadge('ok');
}

function checksTable({ checks, limit }: CalculationSheet): Markup {
  return table(checks, [
    { title: 'Check', cell: ({ name }) => checkTitle(name) },
    { title: 'Clause', cell: ({ clause }) => clause },
    { title: 'Combination', cell: ({ combination }) => combination },
    { title: 'Demand', numeric: true, cell: ({ demand, unit }) => quantityText(demand, unit) },
    { title: 'Resistance', numeric: true, cell: ({ resistance, unit }) => quantityText(resistance, unit) },
    {
      title: 'Utilisation',
      numeric: true,
      cell: ({ utilisation }) => [meter(utilisation, limit), ' ', utilisationText(utilisation)],
    },
    { title: '', cell: (check) => checkBadge(check, limit) },
  ]);
}

const ACTIONS: Readonly<Record<Action, string>> = {
  dead: 'dead load with self-weight',
  imposed: 'imposed load',
  snow: 'snow',
  windDown: 'wind pressure',
  windUp: 'wind suction',
};

/** Spells out the letters of combinations such as `1.35G+1.5S`. */
function actionsKey({ checks }: CalculationSheet): Content {
  const letters = new Set(checks.flatMap(({ combination }) => combination.split(/[^A-Za-z]+/)));
  const used = (Object.keys(ACTIONS) as Action[]).filter((action) => letters.has(SYMBOLS[action]));
  return (
    used.length > 0 &&
    markup`<p class="note">${used.map((action) => `${SYMBOLS[action]}: ${ACTIONS[action]}`).join('; ')}.</p>`
  );
}

function stepRow({ symbol, value, unit, meaning, formula, values, clause, unconfirmed }: Step): Markup {
  const result = symbol === 'u' ? utilisationText(value) : quantityText(value, unit);
  const isArithmetic = formula !== undefined && !/^\{[^}]+\}$/.test(formula) && formula.includes('{');
  return markup`<tr>
    <td>${meaning ?? (symbol === 'u' && 'Utilisation')}</td>
    <td>${symbolMarkup(symbol)} ${formula && ['= ', inSymbols(formula), ' ']}<span class="numbers">${
      isArithmetic && ['= ', inNumbers(formula, values ?? {}), ' ']
    }<b>= ${result}</b></span></td>
    <td>${clause}${unconfirmed && markup` <span class="status caution">unconfirmed</span>`}</td>
  </tr>`;
}

function workingSection({ working, checks }: CalculationSheet): Content {
  const byName = new Map(checks.map((check) => [check.name, check]));
  const topics = [...working.topics].sort(([a], [b]) => Number(byName.has(a)) - Number(byName.has(b)));
  return (
    topics.length > 0 &&
    markup`<h2>Working</h2>
    <p class="note">Numbers are substituted in N and mm, and shown to four figures; the calculation keeps all of them. Utilisations are rounded up.</p>
    ${topics.map(([topic, steps]) => {
      const check = byName.get(topic);
      const context = check && [check.clause, check.combination].filter(Boolean).join(' · ');
      return markup`<h3>${check ? checkTitle(topic) : topic}${context && markup` <small>${context}</small>`}</h3>
        <table class="working"><tbody>${steps.map(stepRow)}</tbody></table>`;
    })}`
  );
}

function figuresSection(figures: readonly Figure[]): Content {
  const drawings = figures.filter((figure) => figure.type === 'drawing');
  const narrow = drawings.filter((drawing) => !isWide(drawing));
  const inThirds = narrow.length === 3 || narrow.length > 4;
  return (
    figures.length > 0 &&
    markup`<h2>Figures</h2><div class="figures${inThirds && ' thirds'}">${[
      [...narrow, ...drawings.filter(isWide)].map((drawing) => drawingFigure(drawing, inThirds ? 'third' : 'half')),
      figures.filter((figure) => figure.type === 'beam').map(beamFigure),
      figures.filter((figure) => figure.type === 'plot').map(plotFigure),
    ]}</div>`
  );
}

function outputsSection({ outputs }: CalculationSheet): Content {
  return (
    outputs.length > 0 && [
      markup`<h2>Further results</h2>`,
      table(outputs, [
        { title: 'Column', cell: ({ column }) => column },
        { title: 'Value', cell: ({ value }) => markup`<b>${value}</b>` },
        { title: 'Meaning', cell: ({ meaning }) => note(meaning) },
      ]),
    ]
  );
}

function rejected({ profile, mass, utilisation }: Rejection): Markup {
  return markup`<span class="own">${profile}${mass !== undefined && [' ', note(`${mass.toFixed(2)}\u00a0kg/m`)]}${
    utilisation !== undefined && markup` <b>${utilisationText(utilisation)}</b>`
  }</span>`;
}

function rejectionsSection({ rejections, unlistedRejections, status }: CalculationSheet): Content {
  const reasons = [...new Set(rejections.map(({ reason }) => reason))];
  return (
    reasons.length > 0 &&
    markup`<h2>${status === 'ok' ? 'Why each lighter candidate fails' : 'Why each candidate fails'}</h2>
    <div class="rejections">${table(reasons, [
      { title: 'Reason', cell: (reason) => reason },
      {
        title: 'Candidates, heaviest first, with their utilisations',
        cell: (reason) => rejections.filter((each) => each.reason === reason).map(rejected),
      },
    ])}</div>
    ${unlistedRejections > 0 && markup`<p class="note">${unlistedRejections} still lighter candidates were also rejected.</p>`}`
  );
}

export function calculationSheet(sheet: CalculationSheet): string {
  const governing = sheet.checks.length > 0 ? governingCheck(sheet.checks) : undefined;
  const restsOnUnconfirmed = [...sheet.working.topics.values()].some((steps) => steps.some((step) => step.unconfirmed));
  return page(
    `Calculation sheet: ${sheet.id}`,
    markup`${sheet.kindSummary.replaceAll('`', '')} Line ${sheet.line} of <span class="own">${sheet.origin.input}</span>.`,
    sheet.origin,
    [
      facts([
        ['Status', statusBadge(sheet.status)],
        [sheet.status === 'no_section' ? 'Nearest miss' : 'Profile', sheet.subject],
        ['Utilisation', governing && `${utilisationText(governing.utilisation)} (limit ${sheet.limit})`],
        ['Governing check', governing && checkTitle(governing.name)],
        ...sheet.results,
      ]),
      sheet.message && markup`<p class="callout ${sheet.status === 'ok' ? 'caution' : 'bad'}">${sheet.message}</p>`,
      restsOnUnconfirmed &&
        markup`<p class="callout caution">This result rests on coefficients that are not confirmed against the standard's text. They are marked in the working.</p>`,
      markup`<div class="signatures"><div>Prepared by, date</div><div>Checked by, date</div></div>`,
      governing && [
        markup`<h2>Checks</h2>`,
        sheet.checkedPart && markup`<p>${sheet.checkedPart}</p>`,
        checksTable(sheet),
        actionsKey(sheet),
      ],
      figuresSection(sheet.working.figures),
      outputsSection(sheet),
      markup`<h2>Inputs and defaults</h2>`,
      inputsTable(sheet.inputs),
      sheet.unusedColumns.length > 0 &&
        markup`<p class="callout caution">Not used in the calculation: <span class="own">${sheet.unusedColumns.join('; ')}</span>.</p>`,
      listSection('Assumptions', sheet.assumptions),
      workingSection(sheet),
      rejectionsSection(sheet),
    ],
  );
}
