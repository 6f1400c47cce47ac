import type { Worksheet } from '../worksheet.ts';
import type { Deck, DeckAnalysis } from './deck.ts';
import { POISSON_RATIO, shearModulus } from './material.ts';
import { rectangleTorsion } from './saint-venant.ts';

export interface ConcreteRib {
  readonly load: number;
  /** Uncracked over cracked stiffness, in bending and in torsion. */
  readonly kb: number;
  readonly kt: number;
}

/** Equal rectangular ribs and their flanges, all of one concrete. */
export interface ConcreteDeck {
  readonly span: number;
  readonly spacing: number;
  readonly b: number;
  readonly h: number;
  readonly flangeThickness: number;
  readonly ribs: readonly ConcreteRib[];
  readonly terms: number;
  /** Of each rib. */
  readonly resistances?: { readonly sagging: readonly number[]; readonly hogging: readonly number[] };
}

export interface DeckStiffnesses extends Deck {
  /** Of an uncracked rib. */
  readonly J: number;
}

/** With E = 1, since the modulus cancels from the forces. */
export function stiffnessesOf({ span, spacing, b, h, flangeThickness, ribs }: ConcreteDeck): DeckStiffnesses {
  const EI = (b * h ** 3) / 12;
  const { J } = rectangleTorsion(b, h);
  const GJ = shearModulus(1) * J;
  return {
    span,
    spacing,
    J,
    flangeRigidity: flangeThickness ** 3 / (12 * (1 - POISSON_RATIO ** 2)),
    ribs: ribs.map(({ load, kb, kt }) => ({ EI: EI / kb, GJ: GJ / kt, load })),
  };
}

export function writeDeck(sheet: Worksheet, deck: ConcreteDeck, { J, flangeRigidity }: DeckStiffnesses): void {
  sheet.topic('Deck');
  sheet.given('L', deck.span, 'mm', 'Span');
  sheet.given('s', deck.spacing, 'mm', 'Spacing of the ribs');
  sheet.given('b', deck.b, 'mm', 'Width of a rib');
  sheet.given('h', deck.h, 'mm', 'Depth of a rib');
  sheet.given('t', deck.flangeThickness, 'mm', 'Thickness of the flanges');
  sheet.given('ν', POISSON_RATIO, '', "Poisson's ratio; the modulus itself cancels");
  sheet.given('J', J, 'mm4', "Torsion constant, from Saint-Venant's series");
  sheet.derived('D/E', flangeRigidity, 'mm3', '{t}^3 / (12 * (1 - {ν}^2))', { meaning: 'Rigidity of the flanges' });
}

export function writeRibs(sheet: Worksheet, deck: ConcreteDeck, stiffnesses: Deck, analysis: DeckAnalysis): void {
  deck.ribs.forEach(({ load, kb, kt }, index) => {
    const { EI, GJ } = stiffnesses.ribs[index];
    const { midspanMoment, torque } = analysis.ribs[index];
    sheet.topic(`Rib ${index + 1}`);
    sheet.given('q', load, 'N/mm', 'Load');
    sheet.derived('EI/E', EI, 'mm4', `{b} * {h}^3 / 12 / ${kb}`, { meaning: 'Bending stiffness, over k_b' });
    sheet.derived('GJ/E', GJ, 'mm4', `{J} / (2 * (1 + {ν})) / ${kt}`, { meaning: 'Torsional stiffness, over k_t' });
    sheet.given('M_mid', midspanMoment, 'Nmm', 'Moment at midspan');
    sheet.given('T', Math.abs(torque), 'Nmm', 'Torque at the supports');
  });
}
