import { BeamSection } from '../../../engine/steel/beam/section.ts';
import { steelSection } from '../../../engine/steel/candidate/steel-section.ts';
import { poseBeam } from '../rows.ts';
import { firstYield, imperfectionOf } from './first-yield.ts';
import { vlasovBeam } from './vlasov.ts';

/*
 * A case gives `profile` and `spans` in m, and may give `braces`, `overhang`, `lap`, `eccentricity` in mm, `pointAt`
 * in place of a line load, and `axial`, in kN for each unit of load. `angle` is that of the load from straight down
 * the web, in degrees: a slope up to 90, and beyond that a side rail under its dead load and suction.
 */

const { abs, cos, max, min, PI, sin } = Math;
export const STANDARD = ['ltb', 'torsion', 'buckling', 'buckling_bending'];
const ALL = [...STANDARD, 'ltb_torsion'];

/** As the beam model has it: weightless, with no local buckling and no hardening in its bends. */
function idealised(section, flipped) {
  const { name, profile, counted, steel, t, gross, web, model } = section;
  const stocky = steelSection(profile, { ...steel, fyb: 1e-3 });
  const ideal = { name, profile, counted, steel, t, gross, web, mass: 0, fya: steel.fyb };
  Object.assign(ideal, { model: { ...model, t: 10 * t }, compression: stocky.compression });
  ideal.bending = (side) => stocky.bending(side);
  ideal.flipped = flipped ?? (section.flipped === section ? ideal : idealised(section.flipped, ideal));
  return ideal;
}

function cellsOf({ profile, spans, braces, overhang, lap, eccentricity, pointAt, axial = 0, angle = 0 }, load) {
  const radians = (angle * PI) / 180;
  const parts = angle <= 90 ? { dead: load } : { dead: load * sin(radians), wind_up: -load * cos(radians) };
  const loads = Object.entries(parts).map(([action, value]) => [action, value.toFixed(6)]);
  return {
    ...{ profile, braces, spans_m: spans.join('+'), overhang_right_m: overhang, eccentricity_mm: eccentricity },
    ...{ gamma_g: 1, gamma_q: 1, slope_deg: angle === 180 ? 0 : min(angle, 90), axial_kn: (axial * load).toFixed(6) },
    ...(lap && { joint: 'lapped', lap_m: lap }),
    ...(pointAt
      ? { point_loads: loads.map(([action, value]) => `${action}:${value}@${pointAt}`).join(' ') }
      : Object.fromEntries(loads.map(([action, value]) => [`${action}_kn_m`, value]))),
  };
}

/** The load, in kN/m or kN, at which the greatest of these checks reaches 1. */
export async function allowedLoad(each, names = ALL) {
  const [real] = (await poseBeam(cellsOf(each, 1))).candidates;
  const candidate = new BeamSection(idealised(real.section), real.detailing);
  let [low, high, load] = [0, Infinity, 1];
  for (let turn = 1; turn < 50; turn++) {
    const { checks } = (await poseBeam(cellsOf(each, load))).assess(candidate);
    const greatest = max(...checks.map(({ name, utilisation }) => (names.includes(name) ? utilisation : 0)));
    if (abs(greatest - 1) < 5e-4) return load;
    if (greatest < 1) low = load;
    else high = load;
    const guess = load / greatest ** 0.7;
    load = guess > low && guess < high && (turn % 4 > 0 || high === Infinity) ? guess : (low + high) / 2;
  }
  throw new Error(`no load found for ${JSON.stringify(each)}`);
}

/** The model of a case, with its sideways load toward `sense` y. */
export async function modelOf(each, load, sense = 1) {
  const { spans, braces = 0, overhang = 0, lap = 0, pointAt, axial = 0, angle = 0 } = each;
  const [{ section }] = (await poseBeam(cellsOf(each, 1))).candidates;
  const { centroid, ys, zs } = section.gross;
  const layout = { braces, spans: spans.map((span) => 1000 * span), overhang: 1000 * overhang, lap: 1000 * lap };
  const force = pointAt ? 1000 * load : load;
  const loads = {
    fy: sense * force * sin((angle * PI) / 180),
    fz: -force * cos((angle * PI) / 180),
    ey: each.eccentricity ?? -centroid[0] - ys,
    ez: section.profile.h - section.profile.t / 2 - centroid[1] - zs,
    N: 1000 * axial * load,
  };
  return { section, beam: vlasovBeam(section, { ...layout, pointAt: pointAt && 1000 * pointAt }, loads) };
}

/** The load at first yield over the load that those checks allow: of the straight beam, and of the imperfect one. */
export async function yieldRatios(each, names = ALL) {
  const load = await allowedLoad(each, names);
  const ratios = { straight: Infinity, imperfect: Infinity };
  for (const sense of (each.angle ?? 0) % 180 === 0 ? [1] : [1, -1]) {
    const { section, beam } = await modelOf(each, load, sense);
    const { fyb } = section.steel;
    const centred = await modelOf({ ...each, eccentricity: 0 }, load, sense);
    const shape = imperfectionOf(centred.beam, fyb, section.gross.principal.angle);
    ratios.straight = min(ratios.straight, firstYield(beam, fyb).factor);
    for (const either of [shape, shape.map((value) => -value)])
      ratios.imperfect = min(ratios.imperfect, firstYield(beam, fyb, either).factor);
  }
  return ratios;
}
