import { OWN_RULE } from '../../own-rule.ts';
import type { Step, Trace } from '../../trace.ts';
import type { EffectiveBending, EffectiveSection, Side } from '../en1993/5-effective-section/effective.ts';
import type { Material } from '../en1993/5-effective-section/local-buckling.ts';
import { plateSteps, sheetWebSteps } from '../en1993/5-effective-section/plate-steps.ts';
import { hasEdgeStiffener, platesOf, type Panel, type Plate } from '../en1993/5-effective-section/plates.ts';
import { stiffenerSteps } from '../en1993/5-effective-section/stiffener-steps.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { effectiveDrawing, profileDrawing } from './drawing.ts';
import { grossSteps } from './gross-steps.ts';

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

/** Stocky sides of folds and grooves are left out, and so is whatever is in tension. */
function panelBlocks(effective: EffectiveSection, panel: Panel, name: string, material: Material): Step[][] {
  const { plates, webs, stiffeners, firstPass } = effective;
  const own = platesOf(panel).flatMap((plate) => plates.filter((each) => each.plate === plate && each.stress > 0));
  return [
    ...own
      .filter(({ plate, rho }) => rho < 1 || plate.role === 'lip' || panel.flats.includes(plate))
      .map((each) => plateSteps(each, plateName(each.plate, panel, name), material)),
    ...webs.filter((web) => web.panel === panel).map((web) => sheetWebSteps(web, material)),
    ...stiffeners
      .filter(({ part }) => part.panel === panel)
      .map((last) => {
        const first = firstPass.find(({ part }) => part.panel === panel && part.index === last.part.index);
        const what = `${stiffenerWord(panel)} of ${name}, with the steel beside it`;
        return stiffenerSteps(last, first, `${panel.stiffeners.length > 1 ? 'a' : 'the'} ${what}`, material);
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

/** Takes the corner factor off a property of the sharp-cornered strips. */
function cornerSteps({ model, gross }: SteelSection, side: SectionState, lines: (times: string) => Line[]): Step[] {
  const [I, W_el] = side === 'left' || side === 'right' ? [gross.Iz, gross.WelZ] : [gross.Iy, gross.WelY];
  const pitches: Line = ['n_p', model.repeats, '', '', 'Pitches in a metre; the sharp-cornered values are for one'];
  return working('EN 1993-1-3 5.1(4)', { δ: model.delta, A: gross.A, I, W_el }, [
    ...(model.sheet ? [pitches] : []),
    ...lines(model.sheet ? ' * {n_p}' : ''),
  ]);
}

function compressionSteps(section: SteelSection, material: Material): Step[] {
  const { compression } = section;
  const { sharpArea, A, shift, panels } = compression;
  const shifts: Line[] = [
    ['e_y', shift[0], 'mm', '', 'Shift of the centroid to the right'],
    ['e_z', shift[1], 'mm', '', 'Shift of the centroid upward'],
  ];
  return [
    ...bucklingSteps(compression, panels, material),
    ...cornerSteps(section, 'compression', (times) => [
      ['A_eff,sh', sharpArea, 'mm2', '', 'Effective area with sharp corners'],
      ['A_eff', A, 'mm2', `min({A_eff,sh} * (1 - {δ})${times}, {A})`, 'Effective area'],
      ...shifts.filter(([, value]) => value !== 0),
    ]),
  ];
}

function bendingSteps(section: SteelSection, effective: EffectiveBending, material: Material): Step[] {
  const { panels, hc, sharpI, I, compressedFibre, tensionFibre, curling, curlingFactor, W, side } = effective;
  const curled: Line[] = [
    ['u_c', Math.max(...curling.map(({ u }) => u)), 'mm', '', 'Greatest flange curling, over 5 % of the depth (5.4)'],
    ['k_u', curlingFactor, '', '', `Modulus with the curled flanges over that without. ${OWN_RULE}`],
  ];
  const fibre = section.model.sheet ? 'face' : 'centre line';
  const modulus = `min(${curlingFactor < 1 ? '{k_u} * ' : ''}{I_eff} / max({z_c}, {z_t}), {W_el})`;
  return [
    ...bucklingSteps(
      effective,
      panels.filter(({ role }) => role !== 'web'),
      material,
    ),
    ...working('', {}, [['h_c', hc, 'mm', '', 'Compressed depth with the effective flanges and the rest gross']]),
    ...bucklingSteps(
      effective,
      panels.filter(({ role }) => role === 'web'),
      material,
    ),
    ...cornerSteps(section, side, (times) => [
      ['I_eff,sh', sharpI, 'mm4', '', 'Effective second moment with sharp corners'],
      ['I_eff', I, 'mm4', `min({I_eff,sh} * (1 - 2 * {δ})${times}, {I})`, 'Effective second moment'],
      ['z_c', compressedFibre, 'mm', '', `From the neutral axis to the compressed ${fibre}`],
      ['z_t', tensionFibre, 'mm', '', `And to the ${fibre} in tension`],
      ...(curlingFactor < 1 ? curled : []),
      ['W_eff', W, 'mm3', modulus, 'Effective section modulus'],
    ]),
  ];
}

/** The gross section, then the effective one in each state, each with its drawing. */
export function traceSection(trace: Trace, section: SteelSection, states: readonly SectionState[]): void {
  const material = { t: section.t, fyb: section.steel.fyb };
  trace.figure(profileDrawing(section));
  trace.steps('Section properties', grossSteps(section));
  const symmetric = section.flipped === section && states.includes('top') && states.includes('bottom');
  for (const state of new Set(states)) {
    if (symmetric && state === 'bottom') continue;
    const side = state === 'compression' ? undefined : state;
    const compressed = symmetric && side === 'top' ? 'top or bottom' : side;
    const topic = `Effective section${compressed ? `, ${compressed} side compressed` : ' in compression'}`;
    const effective = side && section.bending(side);
    trace.figure(effectiveDrawing(section, effective ?? section.compression, side, topic));
    trace.steps(topic, effective ? bendingSteps(section, effective, material) : compressionSteps(section, material));
  }
}
