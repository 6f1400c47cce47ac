import { finding, plainFinding, type Finding, type LineLoad } from './beam.ts';
import type { Plyweb, PlywebBeam } from './plyweb-member.ts';
import type { PlywebSize } from './plyweb-sizes.ts';
import { reactionOf, writeReaction } from './shared-rules.ts';
import { SNIP } from './sources.ts';

/** A web up to this many thicknesses deep reaches its shear strength. */
const STOCKY_WEB = 35;

/**
 * A more slender web needs a check of its stability by graphs that Pinchuk uses and that were not available. So the
 * slenderness up to which none is needed is taken as a limit.
 */
export function webSlenderness({ beam, size }: Plyweb, load: LineLoad): Finding {
  const slenderness = (size.h - 2 * size.hf) / size.sheet;
  return plainFinding('web_slenderness', `${SNIP} 4.30`, load, [slenderness, beam.slenderness, ''], (sheet) => {
    sheet.derived('λ_w', slenderness, '', '({h} - 2 * {h_f}) / {δ_1}');
    sheet.derived('λ_max', beam.slenderness, '', String(beam.slenderness), { unconfirmed: true });
    return '{λ_w} / {λ_max}';
  });
}

export function shearResistance(beam: PlywebBeam, size: PlywebSize, h: number): number {
  const hw = h - 2 * size.hf;
  const area = size.section.web * Math.min(hw, STOCKY_WEB * size.sheet);
  return area * (1 + size.hf / hw) * beam.plywood.panelShear * beam.conditions;
}

/** EN 1995-1-1 (9.9) at the weaker support. */
export function webBuckling(member: Plyweb, load: LineLoad): Finding {
  const { form, h0, h } = member.taper;
  const resistanceAt = (depth: number): number => shearResistance(member.beam, member.size, depth);
  const depth = form === 'gable' || resistanceAt(h0) <= resistanceAt(h) ? h0 : h;
  const resistance = resistanceAt(depth);
  return finding('web_buckling', 'EN 1995-1-1 9.1.1', load, [reactionOf(member, load), resistance, 'N'], (sheet) => {
    writeReaction(sheet, member, load);
    sheet.derived('h_w', depth - 2 * member.size.hf, 'mm', `{${depth === h0 ? 'h_0' : 'h'}} - 2 * {h_f}`);
    const formula = `{δ} * min({h_w}, ${STOCKY_WEB} * {δ_1}) * (1 + {h_f} / {h_w}) * {R_p,v}`;
    sheet.derived('Q_R', resistance, 'N', formula, { clause: 'EN 1995-1-1 (9.9)', unconfirmed: true });
    return '{Q} / {Q_R}';
  });
}
