import { remembered } from '../../remembered.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { BeamSection, type Detailing } from './section.ts';

/** Only γM0 can take many values. A file that has more starts afresh, so that memory stays bounded. */
const MOST_DETAILINGS = 64;

let detailings: Detailing[] = [];

function isSame(a: Detailing, b: Detailing): boolean {
  for (const field in a) if (a[field as keyof Detailing] !== b[field as keyof Detailing]) return false;
  return true;
}

/** The same object for the same values, so that rows alike share their resistances. */
export function detailingOf(values: Detailing): Detailing {
  for (const each of detailings) if (isSame(each, values)) return each;
  detailings = detailings.length < MOST_DETAILINGS ? [values, ...detailings] : [values];
  return values;
}

const listsUnder = remembered((detailing: Detailing) => {
  const beamSectionOf = remembered((section: SteelSection) => new BeamSection(section, detailing));
  const listOf = (sections: readonly SteelSection[]): readonly BeamSection[] => sections.map(beamSectionOf);
  return { listOf, sharedListOf: remembered(listOf) };
});

/** The same objects for the same sections and detailing. */
export function beamSections(sections: readonly SteelSection[], detailing: Detailing): readonly BeamSection[] {
  const { listOf, sharedListOf } = listsUnder(detailing);
  return sections.length > 1 ? sharedListOf(sections) : listOf(sections);
}
