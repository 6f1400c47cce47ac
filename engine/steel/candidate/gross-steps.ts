import type { Step } from '../../trace.ts';
import { FORMING_FACTORS } from '../en1993/3-material.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { E, isThinStrip } from '../material.ts';

const lineIf = (holds: boolean, ...lines: Line[]): Line[] => (holds ? lines : []);

/** The gross properties that mean something for the shape. */
export function grossLines({ gross, model }: SteelSection): Line[] {
  const { A, Iy, Iz, Iyz, It, Iw, WelY, WelZ, ys, zs, principal } = gross;
  const per = model.sheet ? ', for a metre of width' : '';
  return [
    ['A', A, 'mm2', '', `Gross area, with rounded corners and the core thickness${per}`],
    ['I_y', Iy, 'mm4', '', `Second moment about the axis along the flanges${per}`],
    ['W_el,y', WelY, 'mm3', '', `Elastic modulus, to the farthest centre line${per}`],
    ...lineIf(
      !model.sheet,
      ['I_z', Iz, 'mm4', '', 'Second moment about the axis across the flanges'],
      ['W_el,z', WelZ, 'mm3', '', 'Elastic modulus, to the farthest centre line'],
      ...lineIf(
        Iyz !== 0,
        ['I_yz', Iyz, 'mm4', '', 'Product moment'],
        ['α', (principal.angle * 180) / Math.PI, 'deg', '', 'From y to the principal axis u, anticlockwise'],
        ['I_u', principal.Iy, 'mm4', '', 'Principal second moment'],
        ['I_v', principal.Iz, 'mm4', '', 'Principal second moment'],
      ),
      ['I_t', It, 'mm4', '', 'Torsion constant'],
      ['I_w', Iw, 'mm6', '', 'Warping constant'],
      ...lineIf(ys !== 0, ['y_0', ys, 'mm', '', 'Shear centre, to the right of the centroid']),
      ...lineIf(zs !== 0, ['z_0', zs, 'mm', '', 'Shear centre, above the centroid']),
    ),
  ];
}

function ignoredLips({ profile, counted }: SteelSection): Line[] {
  const lips = [
    ['c_1', 'c1', 'Top lip, ignored since c/b < 0.2'],
    ['c_2', 'c2', 'Bottom lip, ignored since c/b < 0.2'],
    ['d', 'd', 'Return lip, ignored since d/b < 0.1'],
  ] as const;
  return lips.flatMap(([symbol, key, meaning]) =>
    lineIf(counted[key] !== profile[key], [symbol, profile[key], 'mm', '', `${meaning} (EN 1993-1-3 5.2(2))`]),
  );
}

export function grossSteps(section: SteelSection): Step[] {
  const { profile, steel, t, model, gross, fya } = section;
  const thinStrip = isThinStrip(steel) ? ", at 0.9 of the table's for strip under 3 mm" : '';
  const strengths = { f_yb: steel.fyb, f_u: steel.fu };
  const average = 'min({f_yb} + ({f_u} - {f_yb}) * {k} * {n} * {t}^2 / {A}, ({f_u} + {f_yb}) / 2)';
  return [
    ...working('EN 1993-1-3 3.2.4', {}, [
      ['f_yb', steel.fyb, 'N/mm2', '', `Basic yield strength of ${steel.grade}${thinStrip}`],
      ['f_u', steel.fu, 'N/mm2', '', 'Tensile strength'],
      ['E', E, 'N/mm2', '', 'Modulus of elasticity'],
      ['t_nom', profile.t, 'mm', '', 'Nominal thickness'],
      ['t_coat', profile.coating, 'mm', '', 'Metallic coating of both faces'],
      ['t', t, 'mm', '{t_nom} - {t_coat}', 'Core thickness'],
      ...ignoredLips(section),
      ...grossLines(section),
    ]),
    ...working('EN 1993-1-3 3.2.2', { ...strengths, t, A: gross.A }, [
      ['k', FORMING_FACTORS[profile.forming], '', '', `Factor for a ${profile.forming} profile`],
      ['n', model.tightBends * model.repeats, '', '', 'Bends with r ≤ 5t, in right angles'],
      ['f_ya', fya, 'N/mm2', average, 'Average yield strength'],
    ]),
    ...working('EN 1993-1-3 5.1(4)', {}, [
      ['Σr', model.bendSum, 'mm', '', 'Sum of the inner radii, each times its angle over 90°'],
      ['Σb_p', model.widthSum, 'mm', '', 'Sum of the flat widths'],
      ['δ', model.delta, '', '0.43 * {Σr} / {Σb_p}', 'Corner factor, for the effective sections'],
    ]),
  ];
}
