import type { Check } from '../check.ts';
import type { Trace } from '../trace.ts';
import { worksheet, type Worksheet } from '../worksheet.ts';
import { pressurePlot, wedgeDrawing } from './figures.ts';
import { writeLimitDepth, type LimitDepth } from './limit-depth.ts';
import type { Trench } from './trench.ts';
import { trenchBands, writeWedge, type Wedge } from './wedge.ts';

interface TrenchResult {
  readonly trench: Trench;
  readonly factor: number;
  readonly wedge: Wedge | undefined;
  readonly stability: Check;
  readonly achieved: number | undefined;
  readonly wallThrust: number | undefined;
  readonly limit: LimitDepth;
}

function writeTrench(sheet: Worksheet, { trench, factor, stability, achieved, wallThrust }: TrenchResult): void {
  sheet.topic('Trench');
  sheet.given('H', trench.depth, 'mm', 'Depth');
  sheet.given('q', trench.surcharge, 'N/mm2', 'Surcharge');
  if (trench.waterDepth < Infinity) {
    sheet.given('z_w', trench.waterDepth, 'mm', 'Depth of the water table');
    sheet.given('γ_w', trench.waterWeight, 'N/mm3', 'Unit weight of water');
  }
  const wall = `${trench.isGuideWallAssumed ? 'assumed ' : ''}${trench.isBraced ? 'braced ' : ''}guide wall`;
  sheet.given('z_g', trench.guideWallDepth, 'mm', `Depth of the ${wall}`);
  sheet.given('z_s', trench.slurryDepth, 'mm', "Depth of the slurry's surface");
  sheet.given('γ_s', stability.resistance, 'N/mm3', 'Unit weight of the slurry');
  sheet.given('F', factor, '', 'Required safety factor on tan φ and c');
  if (achieved !== undefined) sheet.given('F_min', achieved, '', 'Safety factor that this slurry gives');
  if (wallThrust) sheet.given('P_g', wallThrust, 'N/mm', 'Thrust that the slurry leaves to the guide wall');
}

/** The order of the calculation sheet. Each rule prints its own lines. */
export function traceTrench(trace: Trace, result: TrenchResult): void {
  const { trench, factor, wedge, stability, limit } = result;
  const sheet = worksheet(trace);
  writeTrench(sheet, result);
  if (wedge) {
    const bands = trenchBands(trench, factor);
    trace.figure(wedgeDrawing(trench, bands, wedge));
    trace.figure(pressurePlot(trench, bands, stability.resistance));
    writeWedge(sheet, bands, wedge);
  } else {
    sheet.topic('wedge');
    sheet.given('γ_req', Infinity, 'N/mm3', 'No wedge check covers an inclined wall, so no slurry is approved');
  }
  sheet.utilisation(stability, '{γ_req} / {γ_s}');
  writeLimitDepth(sheet, limit);
}
