const TITLES: ReadonlyMap<string, string> = new Map([
  ['ltb', 'Lateral-torsional buckling'],
  ['ltb_torsion', 'Buckling and torsion'],
  ['bending_shear', 'Bending and shear'],
  ['bending_crippling', 'Bending and crippling'],
  ['axial_bending', 'Axial force and bending'],
  ['buckling_bending', 'Buckling and bending'],
  ['lap_shear', 'Shear in a lap'],
  ['lap_bending_shear', 'Bending and shear in a lap'],
  ['shear_tension', 'Shear and tension'],
]);

const natural = new Intl.Collator('en', { numeric: true });

/** As makers list profiles: by series, which is a name without its last dimension. Within one, the order is kept. */
export function bySeries<T extends { readonly name: string }>(profiles: readonly T[]): T[] {
  const seriesOf = ({ name }: T): string => name.replace(/[x×][\d.,]+$/, '');
  return profiles.toSorted((a, b) => natural.compare(seriesOf(a), seriesOf(b)));
}

/** A check's name in words. */
export function checkTitle(name: string): string {
  return TITLES.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}
