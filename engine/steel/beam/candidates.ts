import type { SteelSection } from '../en1993/steel-section.ts';
import type { Bearing } from './bearing.ts';
import { BeamSection, type Detailing } from './section.ts';

/** A file may have a different bearing in every row, so the memory is emptied when it holds this many. */
const MOST_DETAILINGS = 256;

const detailings = new Map<Bearing, Detailing[]>();
let detailingCount = 0;

const isSame = (a: Detailing, b: Detailing): boolean =>
  a.loadBearing === b.loadBearing &&
  a.restrained === b.restrained &&
  a.lapped === b.lapped &&
  a.webHeld === b.webHeld &&
  a.material.gammaM0 === b.material.gammaM0 &&
  a.material.gammaM1 === b.material.gammaM1;

/** The same object for the same values, so that rows alike share their resistances. */
export function detailingOf(values: Detailing): Detailing {
  const alike = detailings.get(values.bearing) ?? [];
  for (const each of alike) if (isSame(each, values)) return each;
  if (++detailingCount > MOST_DETAILINGS) {
    detailings.clear();
    detailingCount = 1;
  }
  detailings.set(values.bearing, [...(detailings.get(values.bearing) ?? []), values]);
  return values;
}

interface Known {
  readonly lists: WeakMap<readonly SteelSection[], readonly BeamSection[]>;
  readonly sections: WeakMap<SteelSection, BeamSection>;
}

const known = new WeakMap<Detailing, Known>();

/** The same objects for the same sections and detailing. */
export function beamSections(sections: readonly SteelSection[], detailing: Detailing): readonly BeamSection[] {
  let memory = known.get(detailing);
  if (!memory) known.set(detailing, (memory = { lists: new WeakMap(), sections: new WeakMap() }));
  const list = memory.lists.get(sections);
  if (list) return list;

  const made = memory.sections;
  const fresh = sections.map((section) => {
    let each = made.get(section);
    if (!each) made.set(section, (each = new BeamSection(section, detailing)));
    return each;
  });
  if (sections.length > 1) memory.lists.set(sections, fresh);
  return fresh;
}
