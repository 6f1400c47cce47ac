import { ownRuleOn } from '../../own-rule.ts';
import type { Step } from '../../trace.ts';
import { cripplingSteps } from '../en1993/6.1-resistance/crippling-steps.ts';
import { bendingShearSteps } from '../en1993/6.1-resistance/interaction-steps.ts';
import { BENDING_CRIPPLING_LIMIT } from '../en1993/6.1-resistance/interaction.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import type { BiaxialCrippling, BiaxialShear } from './biaxial-web.ts';
import type { BiaxialResult } from './biaxial.ts';
import { inSense, type FreeSection } from './free-section.ts';

export function axesLines({ sin, cos, isInverted }: FreeSection): Line[] {
  const meaning = `Angle of the principal axes u and v${isInverted ? ', the section upside down' : ''}`;
  return sin === 0 && !isInverted ? [] : [['θ', Math.atan2(sin, cos), 'rad', '', meaning]];
}

const RESISTANCE = 'Weff fyb, or up to Wel fya where fully effective';

const BIAXIAL = '({M_u,Ed} / {M_u,Rk} + {M_v,Ed} / {M_v,Rk}) * {γ_M0}';

function biaxialLines({ section, x, Mu, Mv }: BiaxialResult): Line[] {
  return [
    ...axesLines(section),
    ['x', x, 'mm', '', 'Governing place, from the first support'],
    ['M_u,Ed', Math.abs(Mu), 'Nmm', '', 'On one section, about the major axis'],
    ['M_v,Ed', Math.abs(Mv), 'Nmm', '', 'About the minor axis'],
    ['M_u,Rk', inSense(section.major, Mu).McRk, 'Nmm', '', `About the major axis: ${RESISTANCE}`],
    ['M_v,Rk', inSense(section.minor, Mv).McRk, 'Nmm', '', `About the minor axis: ${RESISTANCE}`],
  ];
}

/** `axial` is the share that an axial force takes, its shift moments included. */
export function biaxialSteps(bending: BiaxialResult, gammaM0: number, axial: number, clause: string): Step[] {
  const share: Line[] = [
    ['n', axial, '', '', 'Share of the axial force, with the moments from the shift of the centroid'],
  ];
  return working(clause, { γ_M0: gammaM0 }, [
    ...biaxialLines(bending),
    ...(axial > 0 ? share : []),
    ['u', axial + bending.ratio * gammaM0, '', axial > 0 ? `{n} + ${BIAXIAL}` : BIAXIAL],
  ]);
}

/** The clauses name only one moment. */
export const BIAXIAL_SHEAR_CLAUSE = ownRuleOn('EN 1993-1-3 6.1.10');
export const BIAXIAL_CRIPPLING_CLAUSE = ownRuleOn('EN 1993-1-3 6.1.11');

/** `axial` is NEd / NRd. */
export function biaxialShearSteps(
  { bending, V, VbRd, flangeShare }: BiaxialShear,
  gammaM0: number,
  axial: number,
): Step[] {
  return [
    ...working('EN 1993-1-3 6.1.4.1', { γ_M0: gammaM0 }, [
      ...biaxialLines(bending),
      ['u_M', bending.ratio * gammaM0, '', BIAXIAL, 'Utilisation by both moments'],
    ]),
    ...bendingShearSteps(axial + bending.ratio * gammaM0, V, VbRd, flangeShare, BIAXIAL_SHEAR_CLAUSE),
  ];
}

export function biaxialCripplingSteps({ sum, bending, edge, F, crippling }: BiaxialCrippling, gammaM0: number): Step[] {
  const u_M = edge.ratio * gammaM0;
  return [
    ...working(BIAXIAL_CRIPPLING_CLAUSE, { γ_M0: gammaM0 }, [
      ...biaxialLines(bending),
      ['k_u', edge.major, '', '', "Stress from Mu at the web's worse edge, over its greatest; tension positive"],
      ['k_v', edge.minor, '', '', 'The same from Mv'],
      [
        'u_M',
        u_M,
        '',
        'abs({k_u} * {M_u,Ed} / {M_u,Rk} + {k_v} * {M_v,Ed} / {M_v,Rk}) * {γ_M0}',
        'Utilisation of that edge by both moments',
      ],
    ]),
    ...cripplingSteps(crippling),
    ...working(BIAXIAL_CRIPPLING_CLAUSE, { u_M, 'R_w,Rd': crippling.RwRd }, [
      ['F_Ed', Math.abs(F), 'N', '', 'Reaction or point load on one section there'],
      ['Σ', sum, '', '{u_M} + {F_Ed} / {R_w,Rd}', 'Bending with the local force'],
      ['u', sum / BENDING_CRIPPLING_LIMIT, '', `{Σ} / ${BENDING_CRIPPLING_LIMIT}`],
    ]),
  ];
}
