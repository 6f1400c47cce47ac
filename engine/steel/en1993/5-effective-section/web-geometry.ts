import type { Profile } from '../../profile.ts';
import { stiffenerSecondMoment } from './stiffener.ts';
import { chordOf, lengthOf, relativeTo, sumOf } from '../../section/geometry.ts';
import { outlineOf, type Leg } from '../../section/outline.ts';
import { reversedPanel, type Panel, type PlateModel } from './plates.ts';
import { webAngleOf } from './proportions.ts';
import { basicEffectiveWidth } from './sheet-web.ts';

/** The webs of a section, all alike, as clauses 6.1.5 and 6.1.7 describe them. */
export interface WebGeometry {
  /** In the section, or in a metre of sheet. */
  readonly count: number;
  readonly t: number;
  /** Inner radius of the corners. */
  readonly r: number;
  /** Between the centre lines of the flanges. */
  readonly hw: number;
  /** Slant height between the sharp corners. */
  readonly sw: number;
  /** To the flanges, in degrees. */
  readonly phi: number;
  /** Both flanges have a lip that counts, or another web. */
  readonly stiffenedFlanges: boolean;
  readonly folds?: FoldGeometry;
}

/** Longitudinal stiffeners of a web. */
export interface FoldGeometry {
  /** Sum over the stiffeners, each about its weaker axis parallel to a flat beside it: 5.5.3.4.3(7). */
  readonly Is: number;
  /** Developed slant height. */
  readonly sd: number;
  /** Slant height of the largest flat part. */
  readonly sp: number;
  /** Greatest and least distance of a bend from the straight line between the web's ends. */
  readonly eMax: number;
  readonly eMin: number;
  /** The bends of each stiffener lie on opposite sides of that line, as 6.1.7.4 requires. */
  readonly straddle: boolean;
  /** At either flange: its developed width, and the slant height of the flat part of the web beside it. */
  readonly top: { readonly bd: number; readonly sp: number };
  readonly bottom: { readonly bd: number; readonly sp: number };
}

/** `web` runs downward. */
function foldGeometry(legs: readonly Leg[], web: readonly Leg[], model: PlateModel, fyb: number): FoldGeometry {
  const { t } = model;
  const panel = model.panels.filter(({ name }) => name === web[0].panel)[0];
  const seff0 = basicEffectiveWidth({ t, fyb });
  const offsets = web
    .filter(({ stiffens }) => stiffens)
    .map(({ from, to }) => [from, to].map((point) => relativeTo(chordOf(web), point)[1]));
  const distances = offsets.flat().map(Math.abs);
  const beside = (flange: string, flat: Leg): FoldGeometry['top'] => ({
    bd: sumOf(legs, (leg) => (leg.panel === flange && leg.role === 'flange' ? lengthOf(leg) : 0)),
    sp: lengthOf(flat),
  });
  const own = (from: Panel, index: number): number =>
    stiffenerSecondMoment(from, index, t, ({ width }) => Math.min(seff0, width / 2));
  const last = panel.stiffeners.length - 1;
  return {
    Is: sumOf([...panel.stiffeners.keys()], (index) =>
      Math.min(own(panel, index), own(reversedPanel(panel), last - index)),
    ),
    sd: sumOf(web, lengthOf),
    sp: Math.max(...web.map(lengthOf)),
    eMax: Math.max(...distances),
    eMin: Math.min(...distances),
    straddle: offsets.every(([a, b]) => a * b < -1e-9),
    top: beside('top flange', web[0]),
    bottom: beside('bottom flange', web[web.length - 1]),
  };
}

export function webGeometry(profile: Profile, model: PlateModel, fyb: number): WebGeometry {
  const [legs] = outlineOf(profile);
  const web = legs.filter(({ panel }) => panel === 'web' || panel === 'right web');
  return {
    count: model.panels.filter(({ role }) => role === 'web').length * model.repeats,
    t: model.t,
    r: profile.r,
    hw: profile.h - profile.t,
    sw: lengthOf(chordOf(web)),
    phi: webAngleOf(profile),
    stiffenedFlanges: !model.panels.some(({ flats }) => flats[0].outstand),
    folds: web.length > 1 ? foldGeometry(legs, web, model, fyb) : undefined,
  };
}
