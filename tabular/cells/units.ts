export interface Unit {
  /** Units convert to each other only if this is the same. It begins with `F` where a force is involved. */
  readonly dimension: string;
  /** In N and m. */
  readonly size: number;
}

/** In m/s². A load given as a mass, such as kg/m2, stands for its weight. */
const GRAVITY = 9.81;
const POUND = 4.4482216152605;

const LENGTHS = { mm: 0.001, cm: 0.01, dm: 0.1, m: 1, in: 0.0254, ft: 0.3048 };
const FORCES = {
  ...{ n: 1, dan: 10, kn: 1e3, mn: 1e6, kgf: 9.80665, tf: 9806.65, tonf: 9806.65 },
  ...{ g: GRAVITY / 1000, kg: GRAVITY, t: GRAVITY * 1000, lb: POUND, lbf: POUND, kip: 1000 * POUND },
};
const SYNONYMS = {
  ...{ pa: 'n/m2', kpa: 'kn/m2', mpa: 'n/mm2', gpa: 'kn/mm2' },
  ...{ psf: 'lb/ft2', psi: 'lb/in2', ksi: 'kip/in2', plf: 'lb/ft', klf: 'kip/ft', kips: 'kip', lbs: 'lb' },
  ...{ metre: 'm', metres: 'm', meter: 'm', meters: 'm', millimetres: 'mm', millimeters: 'mm', feet: 'ft' },
  ...{ '°': 'deg', o: 'deg', degree: 'deg', degrees: 'deg', 'kn/sqm': 'kn/m2', 'kg/sqm': 'kg/m2' },
};
const CYRILLIC: Readonly<Record<string, string>> = { к: 'k', н: 'n', м: 'm', с: 'c', п: 'p', а: 'a', г: 'g', т: 't' };

function allUnits(): Map<string, Unit> {
  const units = new Map<string, Unit>([
    ['deg', { dimension: 'angle', size: 1 }],
    ['rad', { dimension: 'angle', size: 180 / Math.PI }],
  ]);
  const add = (name: string, dimension: string, size: number): unknown => units.set(name, { dimension, size });
  for (const [force, newtons] of Object.entries(FORCES)) {
    add(force, 'F', newtons);
    for (const [length, metres] of Object.entries(LENGTHS)) {
      add(`${force}/${length}`, 'F/L', newtons / metres);
      add(`${force}/${length}2`, 'F/L2', newtons / metres ** 2);
      add(`${force}/${length}3`, 'F/L3', newtons / metres ** 3);
      // Joined to a length, these two would spell words such as `tin` and `gin`.
      if (force === 't' || force === 'g') continue;
      add(`${force}${length}`, 'FL', newtons * metres);
      add(`${force}${length}2`, 'FL2', newtons * metres ** 2);
      add(`${force}${length}/m`, 'FL/L', newtons * metres);
    }
  }
  for (const [length, metres] of Object.entries(LENGTHS)) {
    add(length, 'L', metres);
    add(`${length}2`, 'L2', metres ** 2);
    add(`${length}4/m`, 'L4/L', metres ** 4);
  }
  for (const [name, meaning] of Object.entries(SYNONYMS)) units.set(name, units.get(meaning) as Unit);
  return units;
}

const UNITS = allUnits();

/** Reads `kN/m²`, `KN/M^2`, `kN m-2`, `kN·m` and `кН/м2` alike. */
export function findUnit(text: string): Unit | undefined {
  const key = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[кнмспагт]/g, (letter) => CYRILLIC[letter])
    .replace(/[\s.·⋅*]?([cm]?m)\^?[-−]([123])$/, (_, length: string, power: string) =>
      power === '1' ? `/${length}` : `/${length}${power}`,
    )
    .replace(/[\s^.·⋅*-]/g, '');
  return UNITS.get(key);
}

export const isForceUnit = ({ dimension }: Unit): boolean => dimension.startsWith('F');

/** What multiplies a value in `from` to give it in `to`, if they measure the same thing. */
export function conversion(from: Unit, to: string | undefined): number | undefined {
  const target = to === undefined ? undefined : findUnit(to);
  return target?.dimension === from.dimension ? Number((from.size / target.size).toPrecision(15)) : undefined;
}
