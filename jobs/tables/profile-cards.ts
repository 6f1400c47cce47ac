import type { Candidate } from '../../engine/search/problem.ts';
import { profileDrawing } from '../../engine/steel/candidate/drawing.ts';
import { isSteelSection } from '../../engine/steel/candidate/steel-section.ts';
import { grossLines } from '../../engine/steel/candidate/working.ts';
import { compressedSectionOf } from '../../engine/steel/en1993/6.1-resistance/compression.ts';
import type { SteelSection } from '../../engine/steel/en1993/steel-section.ts';
import type { ProfileCard } from '../../reports/load-tables.ts';
import type { Table } from './assemble.ts';

function cardOf(section: SteelSection): ProfileCard {
  const { model, steel } = section;
  const per = model.sheet ? '/m' : '';
  const sides = section.flipped === section ? (['top'] as const) : (['top', 'bottom'] as const);
  return {
    name: section.name,
    drawing: profileDrawing(section),
    properties: [
      { symbol: 'm', value: section.mass, unit: model.sheet ? 'kg/m2' : 'kg/m' },
      { symbol: 'f_yb', value: steel.fyb, unit: 'N/mm2' },
      ...grossLines(section).map(({ symbol, value, unit }) => ({ symbol, value, unit: unit + per })),
      { symbol: 'A_eff', value: compressedSectionOf(section).Aeff, unit: `mm2${per}` },
      ...sides.flatMap((side) => {
        const [{ I, W }, suffix] = [section.bending(side), sides.length > 1 ? `,${side}` : ''];
        return [
          { symbol: `I_eff,y${suffix}`, value: I, unit: `mm4${per}` },
          { symbol: `W_eff,y${suffix}`, value: W, unit: `mm3${per}` },
        ];
      }),
    ],
  };
}

/** A kind's candidate is a section, or holds one. */
function sectionsOf(candidate: Candidate): SteelSection[] {
  return [candidate, 'section' in candidate && candidate.section].filter(isSteelSection);
}

/** The steel profiles that have a load in the table. */
export function listedSections({ request, profiles }: Table): SteelSection[] {
  const listed = new Set(profiles.map(({ name }) => name));
  return request.candidates.filter(({ name }) => listed.has(name)).flatMap(sectionsOf);
}

/** One for each steel profile that has a load in some table, in each grade. */
export function profileCards(tables: readonly Table[]): ProfileCard[] {
  return [...new Set(tables.flatMap(listedSections))].map(cardOf);
}
