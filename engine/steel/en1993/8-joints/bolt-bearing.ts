import type { Worksheet } from '../../../worksheet.ts';
import { BOLT_CLASSES, boltHole, isThickForBolts } from './bolts.ts';
import type { Bolt, DistancesAhead } from './fastener.ts';
import type { Joint, Part } from './joint.ts';

/** The bearing of a bolt on one part. */
interface PartBearing {
  readonly part: Part;
  readonly alphaB: number;
  /** Only a part under 3 mm has it. */
  readonly kt: number | undefined;
  readonly FbRd: number;
}

export interface BoltBearing {
  readonly rule: 'bolt';
  readonly bolt: Bolt;
  readonly ahead: DistancesAhead;
  readonly onPart: PartBearing;
  readonly onSupport: PartBearing;
  readonly FbRd: number;
}

/** EN 1993-1-3 Table 8.4. `k` is its 2.5 kt. */
function thinBearing({ d }: Bolt, part: Part, { e }: DistancesAhead, gammaM2: number): PartBearing {
  const { t, fu } = part;
  const alphaB = Math.min(1, e / (3 * d));
  const k = Math.min(2.5, 0.8 * t + 1.5);
  return { part, alphaB, kt: k / 2.5, FbRd: (k * alphaB * fu * d * t) / gammaM2 };
}

/** Returns the factors in the formula of the resistance. */
function writeThinFactors(sheet: Worksheet, alphaB: number, kt: number, name: string): string {
  sheet.derived('α_b', alphaB, '', 'min(1, {e} / (3 * {d}))', `For ${name}`);
  sheet.derived('k_t', kt, '', 'min(1, (0.8 * {t} + 1.5) / 2.5)', 'Thickness factor');
  return '2.5 * {α_b} * {k_t}';
}

/** EN 1993-1-8 Table 3.4 with the cap of 3.6.1(10) on a single row. The spacing of Table 8.4 makes k1 = 2.5. */
function thickBearing(bolt: Bolt, part: Part, { e, p }: DistancesAhead, gammaM2: number): PartBearing {
  const { t, fu } = part;
  const d0 = boltHole(bolt);
  const forPitch = p === undefined ? 1.5 / 2.5 : p / (3 * d0) - 0.25;
  const alphaB = Math.min(1, e / (3 * d0), forPitch, BOLT_CLASSES[bolt.boltClass].fub / fu);
  return { part, alphaB, kt: undefined, FbRd: (2.5 * alphaB * fu * bolt.d * t) / gammaM2 };
}

/** Returns the factors in the formula of the resistance. */
function writeThickFactors(sheet: Worksheet, alphaB: number, { p }: DistancesAhead, name: string): string {
  const forPitch = p === undefined ? '1.5 / 2.5' : '{p} / (3 * {d_0}) - 0.25';
  sheet.derived('α_b', alphaB, '', `min(1, {e} / (3 * {d_0}), ${forPitch}, {f_ub} / {f_u})`, {
    meaning: `For ${name}`,
    clause: 'EN 1993-1-8 Table 3.4, 3.6.1(10)',
  });
  return '2.5 * {α_b}';
}

/** The lesser of the two parts' resistances, each by the rule for its thickness. */
export function boltBearing(bolt: Bolt, { part, support, gammaM2 }: Joint, ahead: DistancesAhead): BoltBearing {
  const on = (each: Part): PartBearing =>
    (isThickForBolts(each.t) ? thickBearing : thinBearing)(bolt, each, ahead, gammaM2);
  const [onPart, onSupport] = [on(part), on(support)];
  return { rule: 'bolt', bolt, ahead, onPart, onSupport, FbRd: Math.min(onPart.FbRd, onSupport.FbRd) };
}

export function writeBoltBearing(sheet: Worksheet, bearing: BoltBearing): void {
  const { bolt, ahead } = bearing;
  const ofBolt = {
    d: bolt.d,
    d_0: boltHole(bolt),
    f_ub: BOLT_CLASSES[bolt.boltClass].fub,
    e: ahead.e,
    p: ahead.p ?? 0,
  };
  function writePart(symbol: string, { part, alphaB, kt, FbRd }: PartBearing, name: string): void {
    const rule = sheet.under(undefined, { ...ofBolt, t: part.t, f_u: part.fu });
    const factors =
      kt === undefined ? writeThickFactors(rule, alphaB, ahead, name) : writeThinFactors(rule, alphaB, kt, name);
    rule.derived(symbol, FbRd, 'N', `${factors} * {f_u} * {d} * {t} / {γ_M2}`, `Bearing on ${name}`);
  }
  writePart('F_b,p', bearing.onPart, 'the connected part');
  writePart('F_b,sup', bearing.onSupport, 'the support');
  sheet.derived('F_b,Rd', bearing.FbRd, 'N', 'min({F_b,p}, {F_b,sup})', 'Bearing resistance');
}
