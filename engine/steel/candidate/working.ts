import { recorder, type Step, type Trace } from '../../trace.ts';
import { worksheet, type Worksheet } from '../../worksheet.ts';
import { writeAverageYieldStrength, writeSteelAndThickness } from '../en1993/3-material.ts';
import { writeCornerFactor } from '../en1993/5-effective-section/corners.ts';
import {
  writeCompressedDepth,
  writeEffectiveArea,
  writeEffectiveModulus,
  writeEffectiveSecondMoment,
  type EffectiveBending,
  type EffectiveSection,
  type Side,
} from '../en1993/5-effective-section/effective.ts';
import { writeLocalBuckling, type Material } from '../en1993/5-effective-section/local-buckling.ts';
import { hasEdgeStiffener, platesOf, type Panel, type Plate } from '../en1993/5-effective-section/plates.ts';
import { writeIgnoredLips } from '../en1993/5-effective-section/proportions.ts';
import { writeSheetWeb } from '../en1993/5-effective-section/sheet-web.ts';
import { writeStiffener } from '../en1993/5-effective-section/stiffener-iteration.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { writeCurledFlanges } from '../own/curled-flanges.ts';
import { writeGrossProperties } from '../section/gross.ts';
import { effectiveDrawing, profileDrawing } from './drawing.ts';

/** Even compression, or bending with that side compressed. */
export type SectionState = Side | 'compression';

const stiffenerWord = (panel: Panel): string =>
  hasEdgeStiffener(panel) ? 'lip' : panel.role === 'web' ? 'fold' : 'groove';

function plateName(plate: Plate, panel: Panel, name: string): string {
  const flat = panel.flats.indexOf(plate);
  if (flat >= 0) return panel.flats.length > 1 ? `flat ${flat + 1} of ${name}` : name;
  if (!hasEdgeStiffener(panel)) return `a side of a ${stiffenerWord(panel)} of ${name}`;
  return `the ${panel.stiffeners[0][0] === plate ? 'lip' : 'return lip'} of ${name}`;
}

/** The lines that `write` puts on a sheet of its own. */
function linesOf(write: (sheet: Worksheet) => void): Step[] {
  const lines = recorder();
  write(worksheet(lines));
  return [...lines.topics.values()].flat();
}

/**
 * A block of lines for each plate and stiffener. Plates in tension and fully effective sides of stiffeners have none.
 */
function panelBlocks(effective: EffectiveSection, panel: Panel, name: string, material: Material): Step[][] {
  const { plates, webs, stiffeners, firstPass } = effective;
  const block = (write: (sheet: Worksheet) => void): Step[] =>
    linesOf((sheet) => write(sheet.under(undefined, { t: material.t, f_yb: material.fyb })));
  const own = platesOf(panel).flatMap((plate) => plates.filter((each) => each.plate === plate && each.stress > 0));
  return [
    ...own
      .filter(({ plate, rho }) => rho < 1 || plate.role === 'lip' || panel.flats.includes(plate))
      .map((each) => block((sheet) => writeLocalBuckling(sheet, each, plateName(each.plate, panel, name)))),
    ...webs.filter((web) => web.panel === panel).map((web) => block((sheet) => writeSheetWeb(sheet, web))),
    ...stiffeners
      .filter(({ part }) => part.panel === panel)
      .map((last) => {
        const first = firstPass.find(({ part }) => part.panel === panel && part.index === last.part.index);
        const what = `${stiffenerWord(panel)} of ${name}, with the steel beside it`;
        return block((sheet) =>
          writeStiffener(sheet, last, first, `${panel.stiffeners.length > 1 ? 'a' : 'the'} ${what}`),
        );
      }),
  ];
}

const numbersOf = (steps: readonly Step[]): string => steps.map(({ value }) => value.toPrecision(7)).join();

/** Panels that buckle alike are shown once, and so are a panel's like parts. */
function bucklingSteps(effective: EffectiveSection, panels: readonly Panel[], material: Material): Step[] {
  const alike = new Map<string, Panel[]>();
  for (const panel of panels) {
    const key = panelBlocks(effective, panel, '', material).map(numbersOf).sort().join();
    alike.set(key, [...(alike.get(key) ?? []), panel]);
  }
  return [...alike.values()].flatMap((group) => {
    const names = [...new Set(group.map(({ name }) => name))];
    const name = `${names.length < group.length ? 'each' : 'the'} ${names.join(' and ')}`;
    const blocks = panelBlocks(effective, group[0], name, material);
    return blocks.filter((block, at) => blocks.findIndex((each) => numbersOf(each) === numbersOf(block)) === at).flat();
  });
}

function traceCompression(trace: Trace, topic: string, { compression, model, gross, t, steel }: SteelSection): void {
  trace.steps(topic, bucklingSteps(compression, compression.panels, { t, fyb: steel.fyb }));
  writeEffectiveArea(worksheet(trace, topic), compression, model, gross);
}

/** In the order of the calculation: the flanges, the compressed depth, the webs, and then the whole section. */
function traceBending(trace: Trace, topic: string, section: SteelSection, effective: EffectiveBending): void {
  const material = { t: section.t, fyb: section.steel.fyb };
  const webs = effective.panels.filter(({ role }) => role === 'web');
  const flanges = effective.panels.filter(({ role }) => role !== 'web');
  const sheet = worksheet(trace, topic);
  trace.steps(topic, bucklingSteps(effective, flanges, material));
  writeCompressedDepth(sheet, effective);
  trace.steps(topic, bucklingSteps(effective, webs, material));
  writeEffectiveSecondMoment(sheet, effective, section.model, section.gross);
  writeCurledFlanges(sheet, effective);
  writeEffectiveModulus(sheet, effective);
}

function writeSectionProperties(
  sheet: Worksheet,
  { profile, counted, steel, t, gross, model, fya }: SteelSection,
): void {
  writeSteelAndThickness(sheet, steel, profile, t);
  writeIgnoredLips(sheet, profile, counted);
  writeGrossProperties(sheet, gross, model.sheet);
  writeAverageYieldStrength(sheet, profile.forming, model.tightBends * model.repeats, fya);
  writeCornerFactor(sheet, model);
}

/** The gross properties as a calculation sheet lists them. */
export function grossLines({ gross, model }: SteelSection): Step[] {
  return linesOf((sheet) => writeGrossProperties(sheet, gross, model.sheet));
}

/** The gross section, then the effective one in each state, each with its drawing. */
export function traceSection(trace: Trace, section: SteelSection, states: readonly SectionState[]): void {
  trace.figure(profileDrawing(section));
  writeSectionProperties(worksheet(trace, 'Section properties'), section);
  const symmetric = section.flipped === section && states.includes('top') && states.includes('bottom');
  for (const state of new Set(states)) {
    if (symmetric && state === 'bottom') continue;
    const side = state === 'compression' ? undefined : state;
    const compressed = symmetric && side === 'top' ? 'top or bottom' : side;
    const topic = `Effective section${compressed ? `, ${compressed} side compressed` : ' in compression'}`;
    const effective = side && section.bending(side);
    trace.figure(effectiveDrawing(section, effective ?? section.compression, side, topic));
    if (effective) traceBending(trace, topic, section, effective);
    else traceCompression(trace, topic, section);
  }
}
