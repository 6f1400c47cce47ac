import { OWN_RULE } from '../../own-rule.ts';
import { coreThickness, webRun, type Profile } from '../profile.ts';
import { relativeTo, type Segment } from '../section/geometry.ts';

/** How far each fold or groove steps out of its plate. */
function stiffenerDepths(profile: Profile): number[] {
  if (profile.shape === 'Sigma') return [profile.webOffset];
  if (profile.shape !== 'sheet') return [];
  const { grooves1, grooves2, webFolds } = profile;
  const web: Segment = { from: [0, 0], to: [webRun(profile), profile.h - profile.t] };
  const offsets = webFolds.map((bend) => relativeTo(web, bend)[1]);
  return [
    ...[grooves1, grooves2].flatMap((grooves) => grooves?.depth ?? []),
    ...offsets.flatMap((offset, at) => (at % 2 === 1 ? Math.abs(offset - offsets[at - 1]) : [])),
  ];
}

/**
 * A fold or groove must be at least as deep as the sheet is thick. EN 1993-1-3 sets no least depth, and its 5.5.3 would
 * credit a mere crease with a tenth more strength than the flat plate has.
 */
export function shallowStiffenerFault(profile: Profile): string | undefined {
  const depth = Math.min(...stiffenerDepths(profile));
  if (!(depth < coreThickness(profile))) return undefined;
  const shown = Number(depth.toPrecision(4));
  return `a fold or groove ${shown} mm deep is shallower than the thickness (${OWN_RULE.toLowerCase()}); leave it out`;
}
