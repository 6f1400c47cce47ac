import type { Worksheet } from '../../../worksheet.ts';
import { E } from '../../material.ts';
import { areaOf } from '../../section/strips.ts';
import { distortion, type Distortion } from './distortional.ts';
import { plateBuckling, type Loading, type Material } from './local-buckling.ts';
import type { Extent } from './plate-strips.ts';
import { platesOf, reversedPanel, type Panel } from './plates.ts';
import {
  partStrips,
  stiffenerSecondMoment,
  type CriticalStress,
  type CriticalStressOf,
  type StiffenerPart,
} from './stiffener.ts';

/** A flat of a sheet's web, which runs away from the compressed flange. */
export interface WebFlat extends Extent {
  /** The compressed length. */
  readonly sn: number;
  /** The effective length at the far end of the compressed one; `head` is that at the near end. */
  readonly far: number;
  /** λe / λe0, and at least 1 where part of the flat is lost. */
  readonly ratio: number;
}

export interface SheetWeb {
  readonly panel: Panel;
  /** From the compressed flange to the neutral axis. */
  readonly ec: number;
  readonly seff0: number;
  readonly flats: readonly WebFlat[];
  readonly stiffener: Distortion | undefined;
}

/** EN 1993-1-3 (5.32), with the flange at fyb / γM0. */
export function basicEffectiveWidth({ t, fyb }: Material): number {
  return 0.76 * t * Math.sqrt(E / fyb);
}

/** 5.5.3.4.3: the web of a trapezoidal sheet in bending, with up to two stiffeners. */
export function sheetWeb(web: Panel, loading: Loading, ec: number): SheetWeb {
  const { stressAt } = loading;
  const panel = stressAt(web.flats[0].from) > stressAt(web.flats[0].to) ? web : reversedPanel(web);
  const seff0 = basicEffectiveWidth(loading);
  const top = stressAt(panel.flats[0].from);
  const flats = panel.flats.map((plate): WebFlat => {
    const [start, end] = [stressAt(plate.from), stressAt(plate.to)];
    const sn = plate.width * Math.min(1, Math.max(0, start / (start - end)));
    // (5.33) has h / ec for a point at a depth h below the flange, which is the fall in stress down to that point.
    const [near, far] = [seff0 * (1 + 0.5 * (top - start)), seff0 * (end > 0 ? 1 + 0.5 * (top - end) : 1.5)];
    const needed = sn / (near + far);
    const fit = Math.min(1, needed);
    const ratio = Math.max(needed, plateBuckling(plate, loading).ratio);
    return { plate, sn, head: near * fit, far: far * fit, tail: far * fit + plate.width - sn, ratio };
  });
  const fold = panel.stiffeners.at(0)?.[0];
  const middle = fold ? (stressAt(fold.from) + stressAt(fold.to)) / 2 : 0;
  if (!fold || middle <= 0) return { panel, ec, seff0, flats, stiffener: undefined };
  const part: StiffenerPart = {
    panel,
    index: 0,
    before: flats[0],
    own: [plateBuckling(fold, loading)],
    after: flats[1],
  };
  // 5.5.3.4.3(12) thins the stiffener by χd whatever its stress.
  const stiffener = distortion(part, webCriticalStress(part, loading.t, 1 - (top - middle)), 1, loading);
  return { panel, ec, seff0, flats, stiffener };
}

/** The sheet must hold t and f_yb. */
export function writeSheetWeb(sheet: Worksheet, { ec, seff0, flats }: SheetWeb): void {
  const rule = sheet.under('EN 1993-1-3 5.5.3.4.3', { E });
  rule.given('e_c', ec, 'mm', 'From the compressed flange to the neutral axis');
  rule.derived('s_eff,0', seff0, 'mm', '0.76 * {t} * sqrt({E} / {f_yb})', 'Basic effective width');
  flats.forEach(({ sn, head, far }, index) => {
    if (!(sn > 0)) return;
    const name = flats.length > 1 ? `flat ${index + 1} from the compressed flange` : 'the web';
    rule.given('s_n', sn, 'mm', `Compressed length of ${name}`);
    rule.given('s_eff,a', head, 'mm', 'Effective at its more compressed end');
    rule.given('s_eff,b', far, 'mm', 'Effective at its other end');
  });
}

/** 5.5.3.4.3(7) with kf = 1, for the stiffener nearest to the compressed flange, where the panel starts. */
function webCriticalStress(part: StiffenerPart, t: number, beta: number): CriticalStress {
  const [sa, ssa, sb, ssb, sc] = platesOf(part.panel).map(({ width }) => width);
  const s1 = part.panel.stiffeners.length === 1 ? 0.9 * (sa + ssa + sb) : sa + ssa + sb + 0.5 * (ssb + sc);
  const s2 = s1 - sa - 0.5 * ssa;
  const As = areaOf(partStrips(part, t));
  const Is = stiffenerSecondMoment(part.panel, 0, t, ({ width }) => Math.min(part.before.head, width));
  const sigma = (1.05 * E * Math.sqrt(Is * t ** 3 * s1)) / (As * s2 * (s1 - s2));
  return { model: 'web', As, Is, s1, s2, beta, sigma };
}

export function writeWebCriticalStress(sheet: Worksheet, { s1, s2, sigma }: CriticalStressOf<'web'>): void {
  sheet.given('s_1', s1, 'mm', 'Length of web that buckles');
  sheet.given('s_2', s2, 'mm', 'Its part beyond the stiffener');
  const formula = '1.05 * {E} * sqrt({I_s} * {t}^3 * {s_1}) / ({A_s} * {s_2} * ({s_1} - {s_2}))';
  sheet.derived('σ_cr,s', sigma, 'N/mm2', formula, 'Elastic critical stress');
}
