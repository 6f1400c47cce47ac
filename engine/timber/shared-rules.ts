import { ownRuleOn } from '../own-rule.ts';
import type { Worksheet } from '../worksheet.ts';
import { finding, plainFinding, type Finding, type LineLoad, type Member } from './beam.ts';
import {
  deepestPlace,
  deflectionAt,
  gableDeflection,
  prismaticDeflection,
  type GableFactors,
  type Stiffness,
} from './deflection.ts';
import { secondMoment } from './section.ts';
import { SNIP } from './sources.ts';
import { shearAt } from './taper.ts';

export const reactionOf = ({ taper }: Member, { q }: LineLoad): number => shearAt(q, taper.span, 0);

export function writeReaction(sheet: Worksheet, member: Member, load: LineLoad): void {
  sheet.derived('Q', reactionOf(member, load), 'N', '{q} * {l} / 2', { meaning: 'At the support' });
}

/** `width` is that of the timber on the support, which the sheet holds as `symbol`. */
export function bearing(member: Member, load: LineLoad, width: number, symbol: string): Finding | undefined {
  if (!load.isDown) return undefined;
  const { beam, values, taper } = member;
  const reaction = reactionOf(member, load);
  const needed = reaction / (width * load.duration * values.bearing * beam.conditions);
  const bearingNeeded = Math.ceil(needed - 1e-9);
  const length = beam.bearing;
  if (length !== undefined) {
    const stress = reaction / (width * length);
    const found = finding(
      'bearing',
      `${SNIP} Table 3`,
      load,
      [stress, values.bearing * beam.conditions, 'N/mm2'],
      (sheet) => {
        writeReaction(sheet, member, load);
        sheet.given('l_b', length, 'mm', 'Length of the bearing');
        sheet.derived('σ_90', stress, 'N/mm2', `{Q} / ({${symbol}} * {l_b})`);
        return '{σ_90} / {R_b}';
      },
    );
    return { ...found, bearingNeeded };
  }
  // A length that nobody gave must not choose the beam's width, so the bearing may be as long as the support is deep.
  const found = plainFinding('bearing', ownRuleOn(`${SNIP} Table 3`), load, [needed, taper.h0, 'mm'], (sheet) => {
    writeReaction(sheet, member, load);
    sheet.derived('l_b', needed, 'mm', `{Q} / ({${symbol}} * ${load.duration === 1 ? '' : '{m_d} * '}{R_b})`, {
      meaning: 'Least length of bearing, to be provided, since none is given',
    });
    return '{l_b} / {h_0}';
  });
  return { ...found, bearingNeeded, check: { ...found.check, requirement: `needs ${bearingNeeded} mm` } };
}

export interface DeflectionModel {
  readonly stiffness: Stiffness;
  readonly factors: GableFactors;
  /** Writes k and c. */
  explain(sheet: Worksheet): void;
}

/** m_d lowers both moduli, which is the same as raising the load. */
export const deflectingLoad = ({ q, duration }: LineLoad): number => q / duration;

/** Only a gable has a published formula. */
export function publishedDeflection({ taper }: Member, model: DeflectionModel, load: LineLoad): number | undefined {
  return taper.form === 'gable'
    ? gableDeflection(model.stiffness, taper, model.factors, deflectingLoad(load))
    : undefined;
}

/** The greater of virtual work and the published formula, which falls short of it for a strong taper. */
export function deflection(member: Member, model: DeflectionModel, load: LineLoad): Finding {
  const { beam, taper } = member;
  const { stiffness } = model;
  const x = deepestPlace(stiffness, taper);
  const integrated = deflectionAt(stiffness, taper, deflectingLoad(load), x);
  const published = publishedDeflection(member, model, load);
  const f = Math.max(integrated, published ?? 0);
  const allowed = taper.span / beam.deflectionLimit;
  const clause = f === published ? `${SNIP} 4.33` : ownRuleOn(`${SNIP} 4.33`);
  return plainFinding('deflection', clause, load, [f, allowed, 'mm'], (sheet) => {
    sheet.given('x', x, 'mm', 'Place of the greatest deflection');
    sheet.given('f_w', integrated, 'mm', 'By virtual work over the varying depth, with bending and shear');
    sheet.derived('f_lim', allowed, 'mm', `{l} / ${beam.deflectionLimit}`);
    if (published === undefined) return '{f_w} / {f_lim}';
    const { section, E } = stiffness;
    sheet.given('I', secondMoment(section, taper.h), 'mm4', 'At the ridge');
    const f0 = prismaticDeflection(section, E, taper.h, taper.span, deflectingLoad(load));
    sheet.derived('f_0', f0, 'mm', `5 * {q} * {l}^4 / (384 * ${load.duration === 1 ? '' : '{m_d} * '}{E} * {I})`);
    model.explain(sheet);
    sheet.derived('f', published, 'mm', '{f_0} * (1 + {c} * ({h} / {l})^2) / {k}', { meaning: 'As published' });
    return 'max({f}, {f_w}) / {f_lim}';
  });
}
