import { ownRuleOn } from '../own-rule.ts';
import type { Worksheet } from '../worksheet.ts';
import { compressesSlope, finding, type Finding, type LineLoad } from './beam.ts';
import { writeInertia } from './plyweb-flanges.ts';
import { MODULAR_RATIO, type Plyweb } from './plyweb-member.ts';
import { firstMoment, rates, secondMoment, taperedShear, type Cut } from './section.ts';
import { reactionOf, writeReaction } from './shared-rules.ts';
import { PINCHUK } from './sources.ts';
import { depthAt, momentAt, shearAt, worstPlace, writeCut } from './taper.ts';

function cutAt({ taper }: Plyweb, q: number, x: number): Cut {
  const { span, slope } = taper;
  return { h: depthAt(taper, x), growth: slope, axisSlope: slope / 2, M: momentAt(q, span, x), Q: shearAt(q, span, x) };
}

/** From the axis to the inner edge of a flange. */
const innerEdge = ({ size }: Plyweb, { h }: Cut): number => h / 2 - size.hf;

function writeShear(sheet: Worksheet, member: Plyweb, load: LineLoad, x: number, y: number): void {
  const { section } = member.size;
  const cut = cutAt(member, load.q, x);
  const { dS, dI } = rates(section, cut, y);
  writeCut(sheet, member.taper, load.q, x, 'The worst section');
  sheet.derived('Q', cut.Q, 'N', '{q} * ({l} / 2 - {x})');
  writeInertia(sheet, member, cut.h);
  sheet.given('y', y, 'mm', 'From the axis, towards the sloping edge');
  const S = firstMoment(section, cut.h, y);
  sheet.derived('S', S, 'mm3', '({b} * {h_f} * ({h_x} - {h_f}) + {δ} * ({h_w}^2 / 4 - {y}^2)) / 2');
  sheet.derived("S'", dS, 'mm2', '({b} * {h_f} / 2 + {δ} * {h_w} / 4 + {δ} * {y} / 2) * {t}');
  sheet.derived("I'", dI, 'mm3', '({b} * {h_f} * ({h_x} - {h_f}) + {δ} * {h_w}^2 / 4) * {t}');
  const formula = "({Q} * {S} + {M} * {S'} - {M} * {S} * {I'} / {I}) / ({δ} * {I})";
  sheet.derived('τ', taperedShear(section, cut, y), 'N/mm2', formula, { clause: `${PINCHUK} (5.6)` });
}

/** The greater of the shear on the axis at the shallow support and that along the sloping flange. */
export function webShear(member: Plyweb, load: LineLoad): Finding {
  const { beam, size, taper } = member;
  const alongFlange = (x: number): number => {
    const cut = cutAt(member, load.q, x);
    return Math.abs(taperedShear(size.section, cut, innerEdge(member, cut)));
  };
  const atSupport = taperedShear(size.section, cutAt(member, load.q, 0), 0);
  const x = worstPlace(alongFlange, 0, taper.span / 2);
  const stress = Math.max(atSupport, alongFlange(x));
  const strength = beam.plywood.panelShear * beam.conditions;
  return finding('shear', `${PINCHUK} (5.6)`, load, [stress, strength, 'N/mm2'], (sheet) => {
    if (stress === atSupport) writeShear(sheet, member, load, 0, 0);
    else writeShear(sheet, member, load, x, innerEdge(member, cutAt(member, load.q, x)));
    return 'abs({τ}) / {R_p,v}';
  });
}

/** Beside the flange in tension, from the support to the first joint. */
export function principalTension(member: Plyweb, load: LineLoad): Finding {
  const { beam, size, taper } = member;
  const side = compressesSlope(beam, load) ? -1 : 1;
  const normalAt = (cut: Cut): number =>
    (MODULAR_RATIO * cut.M * innerEdge(member, cut)) / secondMoment(size.section, cut.h);
  function principalAt(x: number): number {
    const cut = cutAt(member, load.q, x);
    const half = normalAt(cut) / 2;
    const shear = taperedShear(size.section, cut, side * innerEdge(member, cut));
    return half + Math.sqrt(half * half + shear * shear);
  }
  const x = worstPlace(principalAt, 0, Math.min(beam.firstJoint, taper.span / 2));
  const stress = principalAt(x);
  const strength = beam.plywood.tension45 * beam.conditions;
  return finding('principal_tension', ownRuleOn(`${PINCHUK} (2.10)`), load, [stress, strength, 'N/mm2'], (sheet) => {
    const cut = cutAt(member, load.q, x);
    writeShear(sheet, member, load, x, side * innerEdge(member, cut));
    sheet.derived('σ_w', normalAt(cut), 'N/mm2', '{n} * {M} * abs({y}) / {I}');
    sheet.derived('σ_1', stress, 'N/mm2', '{σ_w} / 2 + sqrt({σ_w}^2 / 4 + {τ}^2)');
    return '{σ_1} / {R_p,45}';
  });
}

/** The flange's force changes fastest at the shallow support: elsewhere the taper carries part of the shear. */
export function glueLine(member: Plyweb, load: LineLoad): Finding {
  const { beam, size } = member;
  const { timberWidth, hf, h0 } = size;
  const flangeMoment = (timberWidth * hf * (h0 - hf)) / 2;
  const stress = (reactionOf(member, load) * flangeMoment) / (secondMoment(size.section, h0) * 2 * hf);
  const strength = beam.plywood.glueShear * beam.conditions;
  return finding('glue_line', `${PINCHUK} (2.12)`, load, [stress, strength, 'N/mm2'], (sheet) => {
    writeReaction(sheet, member, load);
    sheet.derived('h_x', h0, 'mm', '{h_0}');
    writeInertia(sheet, member, h0);
    sheet.derived('S_f', flangeMoment, 'mm3', '{b_t} * {h_f} * ({h_x} - {h_f}) / 2', {
      meaning: "Of a flange's timber",
    });
    sheet.derived('τ_g', stress, 'N/mm2', '{Q} * {S_f} / ({I} * 2 * {h_f})', { meaning: 'On two glue lines' });
    return '{τ_g} / {R_p,g}';
  });
}
