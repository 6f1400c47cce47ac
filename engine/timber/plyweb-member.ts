import type { Worksheet } from '../worksheet.ts';
import type { Member, TimberBeam } from './beam.ts';
import { PLYWOOD_E, TIMBER_E, writeStrength, type Plywood, type PlywoodValues } from './material.ts';
import type { PlywebSize } from './plyweb-sizes.ts';
import { edgeStress } from './section.ts';
import { depthAt, momentAt, taperOf, worstPlace } from './taper.ts';

export interface PlywebBeam extends TimberBeam {
  readonly plywood: Plywood;
  /** The flanges' strength in tension, before the factor for conditions. */
  readonly flangeTension: number;
  /** From a support to the first scarf joint of the web. */
  readonly firstJoint: number;
  /** The greatest clear depth of a web over its thickness. */
  readonly slenderness: number;
}

export interface Plyweb extends Member<PlywebBeam, PlywebSize> {
  /** Where the bending stress is greatest, found when first asked for. */
  critical(): number;
}

/** The section counts as all timber, so the stiffer plywood has this much more normal stress. */
export const MODULAR_RATIO = PLYWOOD_E / TIMBER_E;

/** At the outer edge of the flanges. */
export function flangeStress({ size, taper }: Member, q: number, x: number): number {
  return edgeStress(size.section, depthAt(taper, x), momentAt(q, taper.span, x));
}

/** The flanges are made of boards, so they take the strengths of narrow timber. */
export function plywebOf(beam: PlywebBeam, size: PlywebSize): Plyweb {
  let critical: number | undefined;
  const member: Plyweb = {
    beam,
    size,
    taper: taperOf(beam.form, beam.span, size),
    values: beam.timber.bySide[0],
    critical: () => (critical ??= worstPlace((x) => flangeStress(member, 1, x), 0, beam.span / 2)),
  };
  return member;
}

const PLYWOOD_STRENGTHS: readonly (readonly [key: keyof PlywoodValues, symbol: string, meaning: string])[] = [
  ['tension', 'R_p,t', 'Plywood in tension along the face grain'],
  ['tension45', 'R_p,45', 'Plywood in tension at the worst angle'],
  ['panelShear', 'R_p,v', 'Plywood in shear through its thickness'],
  ['glueShear', 'R_p,g', 'Plywood in shear between the veneers'],
];

export function writePlywebMaterials(sheet: Worksheet, { beam }: Plyweb): void {
  const { plywood, conditions, timber } = beam;
  writeStrength(
    sheet,
    'R_t',
    [beam.flangeTension, conditions],
    'Glued timber in tension',
    timber.given.tension !== undefined,
  );
  for (const [key, symbol, meaning] of PLYWOOD_STRENGTHS) {
    writeStrength(
      sheet,
      symbol,
      [plywood[key], conditions],
      meaning,
      key === 'tension' || plywood.given[key] !== undefined,
    );
  }
  sheet.given('m_j', plywood.scarfFactor, '', 'Share of the tensile strength that a scarf joint has');
  sheet.given('n', MODULAR_RATIO, '', "The plywood's modulus over the timber's");
  sheet.derived('G_p', plywood.G, 'N/mm2', String(plywood.G), {
    meaning: 'Shear modulus of the plywood',
    unconfirmed: plywood.given.G === undefined,
  });
}
