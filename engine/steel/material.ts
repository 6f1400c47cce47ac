/** EN 1993-1-1 3.2.6, in N/mm². */
export const E = 210000;
export const G = 81000;
export const POISSON = 0.3;
/** kg/m³. */
export const STEEL_DENSITY = 7850;
/** Both faces of a Z275 coating, in mm: EN 1993-1-3 3.2.4(3). */
export const USUAL_COATING = 0.04;

/** fyb and fu of EN 1993-1-3 Table 3.1a: the hot-rolled steels of EN 10025. */
// prettier-ignore
const HOT_ROLLED = {
  S235: [235, 360], S275: [275, 430], S355: [355, 510],
  S275N: [275, 370], S355N: [355, 470], S420N: [420, 520], S460N: [460, 550],
  S275NL: [275, 370], S355NL: [355, 470], S420NL: [420, 520], S460NL: [460, 550],
  S275M: [275, 360], S355M: [355, 450], S420M: [420, 500], S460M: [460, 530],
  S275ML: [275, 360], S355ML: [355, 450], S420ML: [420, 500], S460ML: [460, 530],
} as const;

/** Table 3.1b. The coatings +Z, +ZA and +AZ share their strengths. */
// prettier-ignore
const STRENGTHS = {
  S220GD: [220, 300], S250GD: [250, 330], S280GD: [280, 360], S320GD: [320, 390], S350GD: [350, 420],
  ...HOT_ROLLED,
  CR220: [220, 300], CR250: [250, 330], CR320: [320, 400],
  S315MC: [315, 390], S355MC: [355, 430], S420MC: [420, 480], S460MC: [460, 520],
  S500MC: [500, 550], S550MC: [550, 600], S600MC: [600, 650], S650MC: [650, 700], S700MC: [700, 750],
  S260NC: [260, 370], S315NC: [315, 430], S355NC: [355, 470], S420NC: [420, 530],
  H240LA: [240, 340], H280LA: [280, 370], H320LA: [320, 400], H360LA: [360, 430], H400LA: [400, 460],
  H260LAD: [240, 340], H300LAD: [280, 370], H340LAD: [320, 400], H380LAD: [360, 430], H420LAD: [400, 460],
  DX51D: [140, 270], DX52D: [140, 270], DX53D: [140, 270],
} as const;

export type Grade = keyof typeof STRENGTHS;

export const GRADES = Object.keys(STRENGTHS) as readonly Grade[];
export const DEFAULT_GRADE: Grade = 'S350GD';

export interface Steel {
  readonly grade: Grade;
  readonly fyb: number;
  readonly fu: number;
}

function steels(factor: number): ReadonlyMap<Grade, Steel> {
  return new Map(
    GRADES.map((grade) => [grade, { grade, fyb: factor * STRENGTHS[grade][0], fu: factor * STRENGTHS[grade][1] }]),
  );
}

const tabulated = steels(1);
const thinStrip = steels(0.9);

/**
 * The same object for the same strengths. EN 10025 strip under 3 mm takes 0.9 of the table's values, as the note to
 * Table 3.1a recommends for coils 600 mm or wider; a designer rarely knows the coil, so it is always applied.
 */
export function steelOf(grade: Grade, nominalThickness: number): Steel {
  return (grade in HOT_ROLLED && nominalThickness < 3 ? thinStrip : tabulated).get(grade) as Steel;
}

/** Whether `steelOf` took 0.9 of the table's values. */
export function isThinStrip(steel: Steel): boolean {
  return steel === thinStrip.get(steel.grade);
}

/** g/cm³, by the letters of a coating's designation. */
export const COATING_DENSITIES = { Z: 7.1, ZF: 7.1, ZA: 6.6, ZM: 6.2, AZ: 3.8, AS: 3.0 } as const;

export type CoatingMetal = keyof typeof COATING_DENSITIES;

/** Of both faces together, in mm, from their mass in g/m². */
export function coatingThickness(metal: CoatingMetal, mass: number): number {
  return mass / COATING_DENSITIES[metal] / 1000;
}

export type Forming = 'rolled' | 'pressed';
