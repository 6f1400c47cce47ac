import { E } from '../../material.ts';
import { webCriticalStress, type StiffenerPart } from './critical-stress.ts';
import { distortion, plateBuckling, type Distortion, type Loading } from './distortional.ts';
import type { Extent, Material } from './local-buckling.ts';
import { reversedPanel, type Panel } from './plates.ts';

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
    // A fall in stress is a depth h / ec.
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
