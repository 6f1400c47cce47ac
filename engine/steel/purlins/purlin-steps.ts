import { OWN_RULE } from '../../own-rule.ts';
import type { Step } from '../../trace.ts';
import { unconfirmed, working, type Line } from '../en1993/6.1-resistance/working.ts';
import { unitLength } from './flange-model.ts';
import type { FlangeResult } from './free-flange.ts';
import type { PurlinBeam } from './purlin-beam.ts';
import type { PurlinSection } from './purlin-section.ts';
import { shearStiffness, shearStiffnessNeeded, type Diaphragm, type Sheeting } from './sheeting.ts';
import { isEtaUnconfirmed, springCorrection, springParameter } from './tables.ts';

const doubting = (isUnconfirmed: boolean, steps: Step[]): Step[] => (isUnconfirmed ? unconfirmed(steps) : steps);

function connectionSteps({ connection }: Sheeting, { springs }: FlangeResult): Step[] {
  const { source, factors, CDA } = springs;
  const clause = 'EN 1993-1-3 10.1.5.2';
  if (factors) {
    const lines: Line[] = [
      ['C_100', factors.C100, 'Nmm/mm/rad', '', 'Table 10.3, for a flange of 100 mm'],
      ['k_ba', factors.kba, '', '', "For the purlin's flange width"],
      ['k_t', factors.kt, '', '', "For the sheet's thickness"],
      ['k_bR', factors.kbR, '', '', 'For the pitch of the ribs'],
      ['k_A', factors.kA, '', '', 'For the load, at its least'],
      ['k_bT', factors.kbT, '', '', "For the width of the sheet's flange"],
      ['C_D,A', CDA, 'Nmm/mm/rad', '{C_100} * {k_ba} * {k_t} * {k_bR} * {k_A} * {k_bT}', 'Stiffness of the connection'],
    ];
    return doubting(factors.unconfirmed, working(clause, {}, lines));
  }
  if (source === 'count' && connection.source === 'count') {
    return working(clause, { p: connection.perMetre }, [
      ['C_D,A', CDA, 'Nmm/mm/rad', '130 * {p}', 'With p fasteners a metre'],
    ]);
  }
  return working(clause, {}, [
    ['C_D,A', CDA, 'Nmm/mm/rad', '', source === 'given' ? 'Rotational spring, as given' : 'Default; not a lower bound'],
  ]);
}

const FOR_EACH_CHANNEL = `For each channel. ${OWN_RULE}`;

function springSteps(sheeting: Sheeting, result: FlangeResult): Step[] {
  const { E, nu, t, h, hd, a, b } = result.purlin;
  const { CDA, CDC, CD, pivotsOnWeb, K } = result.springs;
  const { bending, share } = sheeting;
  const series = bending
    ? working('EN 1993-1-3 10.1.5.2', { E, I_eff: bending.I, s: bending.spacing, 'C_D,A': CDA }, [
        ['C_D,C', CDC, 'Nmm/mm/rad', '2 * {E} * {I_eff} / {s}', 'Bending of the sheet, at an edge purlin'],
        [
          'C_D',
          CD,
          'Nmm/mm/rad',
          `${share} / (1 / {C_D,A} + 1 / {C_D,C})`,
          share < 1 ? FOR_EACH_CHANNEL : 'Rotational spring',
        ],
      ])
    : [];
  const halved: Line[] =
    share < 1 && !bending ? [['C_D', CD, 'Nmm/mm/rad', `${share} * {C_D,A}`, FOR_EACH_CHANNEL]] : [];
  const formula = '1 / (4 * (1 - {ν}^2) * {h}^2 * ({h_d} + {b_mod}) / ({E} * {t}^3) + {h}^2 / {C_D})';
  return [
    ...connectionSteps(sheeting, result),
    ...unconfirmed(series),
    ...working('EN 1993-1-3 10.1.5.1', { E, ν: nu, t, 'C_D,A': CDA, C_D: CD }, [
      ...halved,
      ['h', h, 'mm', '', 'Overall depth'],
      ['h_d', hd, 'mm', '', 'Developed depth of the web'],
      ['b', b, 'mm', '', 'Width of the sheeted flange'],
      ['a', a, 'mm', '{b} / 2', 'From the web to the fastener'],
      pivotsOnWeb
        ? ['b_mod', a, 'mm', '{a}', 'The sheet bears at the web']
        : ['b_mod', 2 * a + b, 'mm', '2 * {a} + {b}', "The sheet may bear at the flange's tip"],
      ['K', K, 'N/mm2', formula, 'Lateral spring of the free flange'],
    ]),
  ];
}

function flangeSteps({ webShare, Afz, Ifz, Wfz, isInverted }: PurlinSection): Step[] {
  const part = `Free flange with 1/${Math.round(1 / webShare)} of the web${isInverted ? ', the purlin upside down' : ''}`;
  const lines: Line[] = [
    ['A_fz', Afz, 'mm2', '', part],
    ['I_fz', Ifz, 'mm4', '', 'Its second moment of area about z'],
    ['W_fz', Wfz, 'mm3', '', 'Its least modulus about z'],
  ];
  return doubting(webShare < 0.2, working('EN 1993-1-3 10.1.4.1', {}, lines));
}

function lateralSteps(result: FlangeResult, R: number): Step[] {
  const { purlin, La, q, momentRow: row, lateralStress, sections, springs } = result;
  const isUplift = q < 0;
  const { isZ, E, Iy, Iyz, gs, h, a, e, f, kh0, Ifz, Wfz } = purlin;
  const kh = Math.abs(isUplift ? purlin.kh.uplift : purlin.kh.gravity);
  const lever: Line = isUplift
    ? ['f', f, 'mm', '', 'From the shear centre across to the fastener']
    : ['e', e, 'mm', '', 'From the shear centre across to the web, where the sheet bears'];
  const ofZ = isUplift ? 'abs({k_h0} - {a} / {h})' : 'abs({k_h0})';
  const khFormula = isZ ? ofZ : `abs({k_h0}) + abs({${lever[0]}}) / {h}`;
  const Mfz = lateralStress * Wfz * sections;
  const given = { E, I_y: Iy, I_yz: Iyz, h, a, K: springs.K, I_fz: Ifz };
  const common = working('EN 1993-1-3 10.1.4.1', given, [
    ['L_a', La, 'mm', '', 'Between anti-sag bars or supports'],
    ['R', R, '', '{K} * {L_a}^4 / (pi^4 * {E} * {I_fz})', 'Spring parameter'],
    ['g_s', gs, 'mm', '', 'From the shear centre up to the sheeted flange'],
    ...(isZ ? [] : [lever]),
    ['k_h0', kh0, '', '{I_yz} / {I_y} * {g_s} / {h}', 'From the skew principal axes'],
    [
      'k_h',
      kh,
      '',
      khFormula,
      `Lateral load on the free flange for each unit of ${isUplift ? 'uplift' : 'gravity load'}`,
    ],
  ]);
  if (!row)
    return [
      ...common,
      { symbol: 'M_fz,Ed', value: Mfz, unit: 'Nmm', meaning: 'From the flange as a beam on an elastic foundation' },
    ];
  const correction = `(1 ${row.above < 0 ? '-' : '+'} ${Math.abs(row.above)} * {R}) / (1 + ${row.below} * {R})`;
  const share = row.share === 9 / 128 ? '9 / 128' : `1 / ${Math.round(1 / row.share)}`;
  const table = working('EN 1993-1-3 Table 10.1', { R, k_h: kh, L_a: La }, [
    ['q_Ed', Math.abs(q), 'N/mm', '', 'Design load'],
    ['κ_R', springCorrection(row, R), '', correction, 'Relief by the spring'],
    ['M_fz,Ed', Mfz, 'Nmm', `{κ_R} * ${share} * {k_h} * {q_Ed} * {L_a}^2`, 'Lateral moment in the free flange'],
  ]);
  return [...common, ...doubting(row.unconfirmed, table)];
}

function slendernessSteps(
  { buckling, reduction, purlin, La, isUplift }: FlangeResult,
  R: number,
  bars: number,
): Step[] {
  const { E, fyb, Ifz, Afz } = purlin;
  if ('alphaCr' in buckling) {
    return working('EN 1993-1-3 10.1.4.2', { f_yb: fyb }, [
      ['α_cr', buckling.alphaCr, '', '', 'Critical load factor of the flange on its elastic foundation'],
      ['σ_max', buckling.peakStress, 'N/mm2', '', 'Greatest compression of the flange in this span'],
      ['λ_fz', reduction.lambda, '', 'sqrt({f_yb} / ({α_cr} * {σ_max}))', 'Relative slenderness'],
    ]);
  }
  const [first, second, third, fourth] = buckling.eta;
  const length = `${first} * {L_a} * (1 + ${second} * {R}^${third})^(${fourth})`;
  const steps = working('EN 1993-1-3 10.1.4.2', { L_a: La, R, E, f_yb: fyb, I_fz: Ifz, A_fz: Afz }, [
    ['l_fz', reduction.lambda * unitLength(purlin), 'mm', length, 'Buckling length, from Table 10.2'],
    [
      'λ_fz',
      reduction.lambda,
      '',
      '{l_fz} / (sqrt({I_fz} / {A_fz}) * pi * sqrt({E} / {f_yb}))',
      'Relative slenderness',
    ],
  ]);
  return doubting(isEtaUnconfirmed(bars, isUplift), steps);
}

export function freeFlangeSteps({ analysed, sheeting }: PurlinBeam, result: FlangeResult, axialStress: number): Step[] {
  const { purlin, springs, La, reduction, sections, My, stress, lateralStress, utilisation } = result;
  const R = springParameter(springs.K, La, purlin.E * purlin.Ifz);
  const given = {
    λ_fz: reduction.lambda,
    W_fz: purlin.Wfz,
    'M_fz,Ed': lateralStress * purlin.Wfz * sections,
    f_yb: purlin.fyb,
    γ_M: Math.max(analysed.material.gammaM0, analysed.material.gammaM1),
  };
  const axial: Line[] =
    axialStress > 0 ? [['σ_N', axialStress, 'N/mm2', '', 'From the axial force, on the effective section']] : [];
  const lap: Line[] =
    sections > 1 ? [['n', sections, '', '', `Sections that resist at this place in the lap. ${OWN_RULE}`]] : [];
  const shared = sections > 1 ? ' / {n}' : '';
  const chi = reduction.chi === 1 ? '' : 'min(1 / {λ_fz}^2, 1 / ({Φ} + sqrt({Φ}^2 - 0.75 * {λ_fz}^2)))';
  return [
    ...flangeSteps(purlin),
    ...springSteps(sheeting, result),
    ...lateralSteps(result, R),
    ...slendernessSteps(result, R, analysed.braces),
    ...working('EN 1993-1-3 10.1.4.2', given, [
      ['Φ', reduction.phi, '', '0.5 * (1 + 0.34 * ({λ_fz} - 0.4) + 0.75 * {λ_fz}^2)', 'Buckling curve b'],
      ['χ_LT', reduction.chi, '', chi, 'Reduction factor'],
      ['x', result.x, 'mm', '', 'Governing place, from the first support'],
      ...lap,
      ['M_y,Ed', -My, 'Nmm', '', 'Moment that compresses the free flange'],
      ['W_eff', purlin.Weff, 'mm3', '', 'Effective modulus to the free flange, when that is compressed'],
      ...axial,
      [
        'σ_y',
        stress,
        'N/mm2',
        axialStress > 0 ? `({M_y,Ed} / {W_eff} + {σ_N})${shared}` : `{M_y,Ed} / {W_eff}${shared}`,
      ],
      ['σ_fz', lateralStress, 'N/mm2', `{M_fz,Ed} / {W_fz}${shared}`],
      ['u', utilisation, '', '({σ_y} / {χ_LT} + {σ_fz}) / ({f_yb} / {γ_M})'],
    ]),
  ];
}

export function sheetingStiffnessSteps(
  shear: number | Diaphragm,
  share: number,
  purlin: PurlinSection,
  span: number,
): Step[] {
  const { E, G, Iz, It, Iw, h } = purlin;
  const clause = 'EN 1993-1-3 10.1.1';
  const S = shearStiffness(shear);
  const needed = shearStiffnessNeeded(purlin, span);
  const provided =
    typeof shear === 'number'
      ? working(clause, {}, [['S', S, 'N', '', 'Shear stiffness of the sheeting, as given']])
      : unconfirmed(
          working(clause, { t: shear.t, b_roof: shear.roofWidth, s: shear.spacing, h_w: shear.depth }, [
            [
              'S',
              S,
              'N',
              `${shear.isEveryRibFixed ? '' : '0.2 * '}1000 * {t}^1.5 * (50 + 10 * {b_roof}^(1 / 3)) * {s} / {h_w}`,
              'Shear stiffness of the sheeting',
            ],
          ]),
        );
  const formula = '(pi^2 * {E} * {I_w} / {L}^2 + {G} * {I_t} + 0.25 * {h}^2 * pi^2 * {E} * {I_z} / {L}^2) * 70 / {h}^2';
  return [
    ...provided,
    ...working(clause, { E, G, I_z: Iz, I_t: It, I_w: Iw, h, L: span, S }, [
      ['S_min', needed, 'N', formula, 'Needed to hold the top flange'],
      share < 1
        ? ['u', needed / (share * S), '', `{S_min} / (${share} * {S})`, FOR_EACH_CHANNEL]
        : ['u', needed / S, '', '{S_min} / {S}'],
    ]),
  ];
}
