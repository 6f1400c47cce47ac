import { webRun, type Grooves, type Profile, type SheetProfile } from '../profile.ts';
import { bendsOf } from '../section/centre-line.ts';
import { lengthOf } from '../section/geometry.ts';
import { outlineOf } from '../section/outline.ts';
import { withCountedLips } from '../en1993/5-effective-section/proportions.ts';

type Rule = readonly [holds: boolean, fault: string];

function grooveRules(grooves: Grooves | undefined, flange: string, b: number, hw: number): Rule[] {
  if (!grooves) return [];
  const { count, width, depth, base, spacing } = grooves;
  return [
    [base <= width, `the grooves of the ${flange} flange are wider at their base than at their mouth`],
    [2 * depth < hw, `the grooves of the ${flange} flange are half as deep as the sheet, or deeper`],
    [count === 1 || spacing > width, `the grooves of the ${flange} flange overlap`],
    [(count - 1) * spacing + width < b, `the grooves do not fit in the ${flange} flange`],
  ];
}

function sheetRules(sheet: SheetProfile): Rule[] {
  const [run, hw] = [webRun(sheet), sheet.h - sheet.t];
  const web = [[0, 0], ...sheet.webFolds, [run, hw]];
  const descends = web.slice(1).every(([across, down], at) => down > web[at][1] && across >= 0 && across <= run);
  return [
    [run >= 0, 'the two flanges are wider than the pitch; re-entrant sheets are not covered'],
    [descends, 'the web folds do not run in order from the top corner to the bottom one'],
    ...grooveRules(sheet.grooves1, 'top', sheet.b1, hw),
    ...grooveRules(sheet.grooves2, 'bottom', sheet.b2, hw),
  ];
}

function shapeRules(profile: Profile): Rule[] {
  const { h, b1, b2, c1, c2, d, t } = profile;
  if (profile.shape === 'sheet') return sheetRules(profile);
  const facing = profile.shape !== 'Z' && profile.shape !== 'hat';
  const rules: Rule[] = [
    [[c1, c2, d].every((lip) => lip === 0 || lip > t), 'a lip is no longer than the thickness'],
    [(facing ? c1 + c2 : Math.max(c1, c2)) < h, 'the lips take the whole depth'],
    [d === 0 || c1 + c2 > 0, 'a return lip needs a lip'],
    [d + t < Math.min(b1, b2), 'the return lip reaches the web'],
  ];
  if (profile.shape !== 'Sigma') return rules;
  return [
    ...rules,
    [profile.webOuter > t, 'the web has no flat part beside its flanges'],
    [2 * (profile.webOuter + profile.webSlope) < h, 'the web folds take the whole depth'],
    [profile.webOffset + 2 * t < Math.min(b1, b2), 'the web is set in beyond the flanges'],
  ];
}

function bendFault(profile: Profile): string | undefined {
  const [legs] = outlineOf(profile);
  const bends = bendsOf(profile, legs);
  const tight = legs.find((leg, at) => !(bends[at].start.tangent + bends[at].end.tangent <= lengthOf(leg) + 1e-9));
  return tight && `the bend radii do not fit in the ${tight.role === 'lip' ? 'lip of the ' : ''}${tight.panel}`;
}

/** Why a strip of steel cannot be folded to these dimensions, if it cannot. */
export function geometryFault(profile: Profile): string | undefined {
  const { h, b1, b2, t, coating } = profile;
  const rules: Rule[] = [
    [coating < t, 'the coating is as thick as the whole sheet'],
    [2 * t < Math.min(h, b1, b2), 'the thickness is half the depth or the width of a flange, or more'],
    ...shapeRules(profile),
  ];
  return rules.find(([holds]) => !holds)?.[1] ?? bendFault(withCountedLips(profile));
}
