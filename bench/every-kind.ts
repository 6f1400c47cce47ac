// Seeded rows of every kind that reach for every branch, to show that a change of the code alters no result.
import Papa from 'papaparse';
import { seeded } from './random.ts';

type Cells = Record<string, string | number | undefined>;

const random = seeded(1993);
const pick = <T>(...choices: T[]): T => choices[Math.floor(random() * choices.length)];
const between = (least: number, greatest: number, decimals = 2): number =>
  Number((least + random() * (greatest - least)).toFixed(decimals));
/** The value in this share of the rows, and nothing in the others. */
const some = <T>(share: number, value: T): T | undefined => (random() < share ? value : undefined);

/** The shapes that the built-in catalogue lacks, stocky and slender. */
export const OTHER_SHAPES = [
  'name,shape,h_mm,b1_mm,b2_mm,c1_mm,c2_mm,d_mm,t_mm,r_mm,web_angle_deg',
  ...[1, 1.5, 2.5, 4].flatMap((t) =>
    [80, 140, 200].flatMap((h) => [
      `U${h}x${t},U,${h},45,45,,,,${t},${t},`,
      `H${h}x${t},hat,${h},${h / 2 + 30},35,,${h > 100 ? 14 : 0},,${t},${t},${h > 150 ? 75 : 90}`,
      `C${h}x${t},C,${h},60,${h > 100 ? 52 : 60},20,20,${h > 150 ? 12 : 0},${t},${t},`,
      `Z${h}x${t},Z,${h},55,55,${h > 100 ? 18 : 0},${h > 100 ? 18 : 0},,${t},${t},`,
    ]),
  ),
].join('\n');

function steelChoice(): Cells {
  const catalogue = some(0.25, 'shapes');
  const shapes = some(0.4, catalogue ? pick('U', 'hat', 'C', 'Z', '2C') : pick('C', 'Z', 'Sigma', '2C', 'C Z'));
  return {
    catalogue: catalogue ?? 'pruszynski',
    shapes,
    profile: catalogue || shapes ? undefined : some(0.15, pick('C200x60x2.0', 'Z100x68/60x2.5', 'C150x60x2.0')),
    fastener_spacing_mm: shapes === '2C' ? some(0.7, pick(200, 900)) : undefined,
    grade: some(0.1, pick('S280GD', 'S235', 'S460MC')),
    gamma_m0: some(0.05, 1.05),
    gamma_m1: some(0.05, 1.1),
  };
}

function sheetingAbove(): Cells {
  const fixing = pick('troughs', 'alternate_troughs', 'crests');
  const sheet = { sheet_t_mm: pick(0.6, 0.75, 1), sheet_pitch_mm: pick(185, 207), sheet_trough_mm: 40 };
  return {
    ...pick<Cells>(
      {},
      { cd_knm_m: between(0.3, 2) },
      { sheet_fasteners_per_m: 5 },
      {
        ...sheet,
        sheet_fixing: fixing,
        sheet_position: fixing === 'crests' ? 'negative' : 'positive',
        sheet_i_cm4_m: some(0.3, 12),
      },
      { ...sheet, sheet_fixing: 'troughs', sheet_position: 'negative', sheet_depth_mm: 35, roof_width_m: 12 },
    ),
    sheet_shear_kn: some(0.05, 3000),
  };
}

function beam(): Cells {
  const count = pick(1, 1, 1, 2, 2, 3, 4, 7);
  const span = between(1.5, 7);
  const spans = Array.from({ length: count }, () => between(0.8 * span, 1.2 * span));
  const restraint = pick('full', 'sheeting', 'none');
  const joint = count > 1 ? pick('continuous', 'butted', 'lapped') : undefined;
  const point = (action: string): string => `${action}:${between(0.3, 4)}@${between(0, 0.8 * span)}`;
  const characteristic = {
    spacing_m: between(0.5, 1.8),
    dead_kn_m2: between(0.1, 0.5),
    imposed_kn_m2: some(0.4, between(0.3, 2)),
    imposed_category: some(0.2, pick('H', 'E')),
    snow_kn_m2: some(0.7, between(0.3, 1.5)),
    wind_down_kn_m2: some(0.2, between(0.1, 0.6)),
    wind_up_kn_m2: some(0.6, between(0.3, 1.4)),
    point_loads: some(0.2, pick(point('dead'), `${point('imposed')} ${point('wind_up')}`)),
    slope_deg: some(0.3, pick(5, 15, 35, 90)),
    uls_equation: some(0.1, '6.10ab'),
  };
  return {
    spans_m: random() < 0.4 ? `${count}x${span}` : spans.join('+'),
    overhang_left_m: some(0.1, between(0.2, 1.2)),
    overhang_right_m: some(0.1, between(0.2, 1.2)),
    joint,
    lap_m: joint === 'lapped' ? between(0.05 * span, 0.2 * span) : undefined,
    ...(random() < 0.9 ? characteristic : { uls_kn_m: between(-3, 6), sls_kn_m: some(0.6, between(0.3, 3)) }),
    axial_kn: some(0.15, between(-30, 25)),
    restraint,
    braces: some(0.6, pick(1, 2, 3, 4)),
    ...(restraint === 'sheeting' && sheetingAbove()),
    eccentricity_mm: restraint === 'none' ? some(0.3, pick(0, -20, 15)) : undefined,
    bearing_mm: some(0.7, pick<string | number>('cleat', 'cleat', 80, 150, between(40, 200, 0))),
    point_bearing_mm: some(0.1, pick<string | number>('cleat', 60)),
    hold_down: some(0.3, 'fixings'),
    web_rotation_prevented: some(0.05, 'yes'),
    deflection_limit: some(0.3, pick(150, 300)),
    ...steelChoice(),
  };
}

function member(): Cells {
  const axial = some(0.85, between(-120, 120));
  const moment = axial === undefined || random() < 0.5 ? between(-12, 12) : undefined;
  const holes = (axial ?? 0) < 0 && some(0.4, { holes: 2, hole_diameter_mm: 13, bolt_spacing_mm: some(0.5, 50) });
  return {
    length_m: between(0.5, 6),
    axial_kn: axial,
    my_knm: moment,
    ...some(0.3, { mz_knm: between(-1.5, 1.5), mz_sense: some(0.3, 'signed') }),
    ...some(0.4, { vz_kn: between(0, 40), web_stiffened: some(0.3, 'yes') }),
    lcr_z_m: some(0.3, pick(0, 1, 2)),
    lcr_t_m: some(0.2, pick(0, 1, 2)),
    l_ltb_m: some(0.3, pick(0, 1, 2)),
    ...(moment !== undefined && some(0.3, { c1: 1.127, c2: 0.454 })),
    ...holes,
    ...steelChoice(),
  };
}

const sheeting = (): Cells => ({
  spans_m: `${pick(1, 2, 3, 5)}x${between(1, 5)}`,
  overhang_right_m: some(0.2, 0.4),
  joint: some(0.2, 'butted'),
  face_up: pick('narrow', 'wide'),
  dead_kn_m2: between(0.05, 0.4),
  imposed_kn_m2: some(0.3, between(0.4, 3)),
  snow_kn_m2: between(0.4, 1.5),
  wind_up_kn_m2: some(0.6, between(0.4, 1.4)),
  bearing_mm: pick(10, 60, 120, 200),
  hold_down: some(0.6, 'fixings'),
});

function joint(): Cells {
  const tension = some(0.4, between(0.3, 3));
  const thin = { t_mm: pick(0.6, 0.8, 1, 1.5), support_t_mm: pick(1.5, 2, 3), shear_kn: between(1, 14) };
  const thick = { t_mm: pick(1.5, 2, 2.5), support_t_mm: pick(2.5, 4, 6), shear_kn: between(10, 70) };
  const splice = { splice_chi: 0.6, splice_buckling: 'in_plane', splice_w_over_a_mm: 55, splice_lcr_m: 4 };
  const screw = { fastener: 'screw', typical_strength: 'steel', tension_kn: tension, washer_mm: tension && 16 };
  return {
    width_mm: some(0.4, pick(80, 150)),
    ductility: some(0.2, 'elsewhere'),
    ...pick<Cells>(
      { ...thick, fastener: 'bolt', tension_kn: tension, moment_knm: some(0.3, between(0.5, 5)) },
      {
        ...thick,
        fastener: 'bolt',
        bolt_class: pick('4.6', '10.9'),
        transverse_kn: some(0.4, 6),
        ...some(0.4, splice),
      },
      { ...thin, ...screw },
      { ...thin, fastener: 'screw', tested_shear_kn: '5.2@4.8 7.2@5.5' },
      { ...thin, fastener: 'rivet', typical_strength: pick('stainless', 'monel') },
      { ...thin, fastener: 'pin', support_t_mm: 10, tested_shear_kn: 16, diameter_mm: 4.5 },
      { ...thin, fastener: pick('spot_fusion', 'spot_resistance') },
      { ...thin, fastener: 'arc_spot', support_t_mm: 8, electrode_fu_mpa: 490, weld_length_mm: some(0.3, 20) },
      { ...thick, fastener: 'fillet', width_mm: pick(60, 120), fillets: pick('any', 'sides', 'end') },
    ),
  };
}

const timber = (): Cells => ({
  spans_m: between(6, 16, 1),
  taper: pick('gable', 'single_slope'),
  spacing_m: between(2, 4.5),
  dead_kn_m2: between(0.2, 0.5),
  snow_kn_m2: between(0.5, 1.3),
  wind_up_kn_m2: some(0.4, between(0.4, 0.9)),
  brace_spacing_m: pick(1.2, 1.5, 3),
  min_slope_deg: some(0.6, pick(2, 2.8)),
  timber_grade: pick(1, 2),
});

function concreteBeam(): Cells {
  const moment = between(20, 300);
  return {
    b_mm: pick(250, 300, 400),
    h_mm: pick(400, 500, 700),
    cover_mm: pick(30, 45),
    concrete: pick('C25/30', 'C35/45', 'C60/75'),
    m_uls_knm: moment,
    m_sls_knm: between(0.2 * moment, 0.7 * moment),
    crack_limit_mm: pick(0.2, 0.3),
    crack_loading: some(0.3, 'short'),
    ...some(0.3, { torque_knm: 4, min_torsional_stiffness_knm2: 4000 }),
  };
}

const ribbedDeck = (): Cells => ({
  ...{ spans_m: between(4, 8), rib_count: 4, spacing_m: between(0.8, 1.4), b_mm: 200, h_mm: 400, slab_mm: 70 },
  rib_loads_kn_m: Array.from({ length: 4 }, () => between(0, 25)).join(' '),
  rib_k_t: pick(1, 3),
  rib_resistance_knm: 90,
});

const trench = (): Cells => ({
  depth_m: between(6, 20, 1),
  width_m: 0.6,
  ...pick<Cells>({ phi_deg: between(18, 36, 0) }, { layers_m: '3 6 12', phi_deg: '28 22 35' }),
  cohesion_kn_m2: some(0.5, between(2, 15, 0)),
  soil_kn_m3: 18.5,
  ...some(0.7, { water_depth_m: between(2, 6, 1), buoyant_kn_m3: 10 }),
  surcharge_kn_m2: some(0.4, 10),
});

/** Each kind, with its rows in every hundred. */
const KINDS: readonly (readonly [kind: string, share: number, draw: () => Cells])[] = [
  ['beam', 58, beam],
  ['member', 20, member],
  ['sheeting', 5, sheeting],
  ['joint', 10, joint],
  ['glulam', 1, timber],
  ['plyweb', 1, timber],
  ['rc_beam', 3, concreteBeam],
  ['ribbed_deck', 1, ribbedDeck],
  ['trench', 1, trench],
];

/** As CSV. Some rows ask for a sheet, some repeat an earlier one, and some are grouped with near or distant rows. */
export function everyKindSchedule(count: number): string {
  const turns = KINDS.flatMap((entry) => Array.from({ length: entry[1] }, () => entry));
  const rows: Cells[] = [];
  while (rows.length < count) {
    const [kind, , draw] = pick(...turns);
    const earlier = some(0.05, rows.at(-1 - Math.floor(Math.min(40, rows.length) * random())));
    const group = some(0.12, `${kind} ${pick(`near ${Math.floor(rows.length / 50)}`, `apart ${rows.length % 199}`)}`);
    const own = earlier ?? { kind, ...draw(), max_utilisation: some(0.1, 0.85), group };
    rows.push({ ...own, id: `R${rows.length + 1}`, quantity: some(0.2, pick(0, 3)), explain: some(0.08, 'yes') });
  }
  return Papa.unparse(rows, { columns: [...new Set(rows.flatMap(Object.keys))], newline: '\n' });
}
