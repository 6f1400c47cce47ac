import type { Worksheet } from '../../../worksheet.ts';
import { distortion, type Distortion, type StiffenerInteraction } from './distortional.ts';
import type { Loading } from './local-buckling.ts';
import type { CriticalStress } from './stiffener.ts';

/** EN 1993-1-3 5.5.3.4.4: stiffeners in both the flange and the web of a sheet buckle together, at σcr,mod. */
export function interactingStiffeners(stiffeners: readonly Distortion[], loading: Loading): readonly Distortion[] {
  const weakest = (role: string): CriticalStress | undefined =>
    stiffeners
      .filter(({ part }) => part.panel.role === role)
      .map(({ critical }) => critical)
      .sort((a, b) => a.sigma - b.sigma)
      .at(0);
  const [groove, fold] = [weakest('flange'), weakest('web')];
  if (!groove || !fold) return stiffeners;
  const beta = fold.model === 'web' ? fold.beta : 1;
  return stiffeners.map(({ part, critical, stress }) => {
    const [flange, web] = part.panel.role === 'web' ? [groove.sigma, critical.sigma] : [critical.sigma, fold.sigma];
    const sigma = flange / (1 + ((beta * flange) / web) ** 4) ** 0.25;
    return { ...distortion(part, critical, stress, loading, sigma), interaction: { flange, web, beta } };
  });
}

export function writeStiffenerInteraction(
  sheet: Worksheet,
  { flange, web, beta }: StiffenerInteraction,
  sigma: number,
): void {
  sheet.given('σ_cr,f', flange, 'N/mm2', "Critical stress of the flange's stiffener");
  sheet.given('σ_cr,w', web, 'N/mm2', "Critical stress of the web's stiffener");
  sheet.given('β_s', beta, '', "Stress at the web's stiffener over that at the flange");
  const formula = '{σ_cr,f} / (1 + ({β_s} * {σ_cr,f} / {σ_cr,w})^4)^0.25';
  sheet.derived('σ_cr,mod', sigma, 'N/mm2', formula, 'With both buckling together (5.5.3.4.4)');
}
