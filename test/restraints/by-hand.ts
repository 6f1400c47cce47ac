/* The sharp-cornered sections of rows.ts, worked from textbook formulas with nothing of the engine. */

const { PI, sqrt, min, max, abs, cosh, cos, sin, atan } = Math;
export const [E, G, FY] = [210000, 81000, 220];
/** On the centre line, then overall. */
const [h, b, c, t] = [150, 50, 18, 2];
const [H, B] = [152, 52];

const A = t * (h + 2 * b + 2 * c);
/** The average yield strength, on which a fully effective cross-section may count: (3.1) and (6.6). */
export const FYA = FY + ((300 - FY) * 7 * 4 * t * t) / A;
const It = (A * t * t) / 3;
const Iy = t * (h ** 3 / 12 + (b * h * h) / 2 + c ** 3 / 6 + (c * (h - c) ** 2) / 2);
const aboutWeb = t * ((2 * b ** 3) / 3 + 2 * c * b * b);
export const Wy = Iy / (h / 2);

/** From the web to the centroid, and to the shear centre on its other side. */
const yc = (t * (b * b + 2 * b * c)) / A;
const e = ((b * t) / (12 * Iy)) * (3 * b * h * h + 6 * c * h * h - 8 * c ** 3);
const squareOver = (length, from, to) => (t * length * (from * from + from * to + to * to)) / 3;
const omegaC = [(e * h) / 2, ((e - b) * h) / 2, ((e - b) * h) / 2 - (e + b) * c];
export const C = {
  A,
  Iy,
  Iz: aboutWeb - A * yc * yc,
  It,
  Iw: 2 * (squareOver(h / 2, 0, omegaC[0]) + squareOver(b, omegaC[0], omegaC[1]) + squareOver(c, omegaC[1], omegaC[2])),
  e,
  yc,
};

const Iyz = (t * h * b * b) / 2 + t * b * c * (h - c);
const theta = atan((2 * Iyz) / (Iy - aboutWeb)) / 2;
const radius = sqrt(((Iy - aboutWeb) / 2) ** 2 + Iyz ** 2);
const [tip, lip] = [(b * h) / 2, (b * h) / 2 + b * c];
const meanOmega = (t * (b * tip + c * (tip + lip))) / A;
const corners = [
  [0, h / 2],
  [b, h / 2],
  [b, h / 2 - c],
];
const [Iu, Iv] = [(Iy + aboutWeb) / 2 + radius, (Iy + aboutWeb) / 2 - radius];
export const Z = {
  Iy,
  Iyz,
  Iz: Iv,
  It,
  Iw: 2 * (squareOver(b, 0, tip) + squareOver(c, tip, lip)) - A * meanOmega ** 2,
  theta,
  /** The greatest under a moment in the plane of the web, with nothing to hold the section. */
  stressPerMoment: max(...corners.map(([y, z]) => abs(aboutWeb * z - Iyz * y))) / (Iy * aboutWeb - Iyz ** 2),
  Wu: Iu / max(...corners.map(([y, z]) => z * cos(theta) + y * sin(theta))),
  Wv: Iv / max(...corners.map(([y, z]) => abs(y * cos(theta) - z * sin(theta)))),
};

export function chi(lambda, plateau = 0.2, beta = 1) {
  const phi = 0.5 * (1 + 0.34 * (lambda - plateau) + beta * lambda ** 2);
  return min(1, 1 / lambda ** 2, 1 / (phi + sqrt(phi ** 2 - beta * lambda ** 2)));
}

/** The three-factor formula for a uniform load at the height zg. */
export function criticalMoment({ Iz, Iw }, L, zg) {
  const Nz = (PI ** 2 * E * Iz) / L ** 2;
  return 1.127 * Nz * (sqrt(Iw / Iz + (G * It) / Nz + (0.454 * zg) ** 2) - 0.454 * zg);
}

export function unrestrainedC(L, q, eccentricity = e) {
  const M = (q * L * L) / 8;
  const Mcr = criticalMoment(C, L, (Math.sign(q) * H) / 2);
  const k = sqrt((G * It) / (E * C.Iw));
  const bimoment = ((q * eccentricity) / k ** 2) * (1 - 1 / cosh((k * L) / 2));
  const levels = [h / 2, h / 2, h / 2 - c];
  const stress = (B) => max(...levels.map((z, at) => abs((M * z) / Iy + (B * omegaC[at]) / C.Iw)));
  const share = abs(M) / (Wy * FY);
  const ltb = share / chi(sqrt((Wy * FY) / Mcr));
  const ltbTorsion = ltb + stress(bimoment / (1 - abs(M) / Mcr)) / FY - share;
  return { Mcr, ltb, bimoment, torsion: stress(bimoment) / FYA, ltbTorsion };
}

/**
 * The greatest stress at midspan by second-order theory:  EIw φ'''' - GIt φ'' = q e + (q zg + M² / EIz) φ, solved by
 * repeated substitution in a sine series. The twist also turns M φ into a minor-axis moment.
 */
export function secondOrderStressC(L, q, eccentricity = e) {
  const places = Array.from({ length: 100 }, (_, at) => ((at + 0.5) * L) / 100);
  const waves = Array.from({ length: 10 }, (_, at) => ((2 * at + 1) * PI) / L);
  const M = (x) => (q * x * (L - x)) / 2;
  const sum = (terms) => terms.reduce((total, term) => total + term);
  let amounts = waves.map(() => 0);
  const twist = (x, power = 0) => sum(waves.map((k, at) => amounts[at] * k ** power * sin(k * x)));
  for (let turn = 0; turn < 60; turn++) {
    const torques = places.map((x) => q * eccentricity + ((q * H) / 2 + M(x) ** 2 / (E * C.Iz)) * twist(x));
    amounts = waves.map(
      (k) => sum(places.map((x, at) => torques[at] * sin(k * x))) / 50 / (E * C.Iw * k ** 4 + G * It * k * k),
    );
  }
  const [My, Mz, bimoment] = [M(L / 2), M(L / 2) * twist(L / 2), E * C.Iw * twist(L / 2, 2)];
  const inEitherFlange = ([y, z], at) =>
    abs((My * z) / Iy + (bimoment * omegaC[at]) / C.Iw) + abs((Mz * (y - yc)) / C.Iz);
  return max(...corners.map(inEitherFlange));
}

export function unrestrainedZ(L, q) {
  const M = (q * L * L) / 8;
  const [major, minor] = [(M * cos(theta)) / (Z.Wu * FY), (M * sin(theta)) / (Z.Wv * FY)];
  const Mcr = criticalMoment(Z, L, H / 2 / cos(theta));
  return { Mcr, bending: ((major + minor) * FY) / FYA, ltb: major / chi(sqrt((Z.Wu * FY) / Mcr)) + minor };
}

/** The flange, its lip and a fifth of the web. */
const Afz = t * (h / 5 + b + c);
const yfz = (t * ((b * b) / 2 + c * b)) / Afz;
const Ifz = aboutWeb / 2 - Afz * yfz * yfz;
export const FLANGE = { Afz, Ifz, Wfz: Ifz / max(yfz, b - yfz) };

const kh0 = (h * t * (b * b + 2 * c * b - (2 * c * c * b) / h)) / (4 * Iy);
export const KH = { zGravity: kh0, zUplift: abs(kh0 - B / 2 / H), cUplift: (e + b / 2) / H, cGravity: e / H };

/** bmod of 10.1.5.1(4): a where the sheet bears at the web, and 2a + b where it bears at the flange's tip. */
export const BMOD = { web: B / 2, tip: 2 * B };

export const lateralSpring = (CD, bmod = BMOD.tip) =>
  1 / ((4 * 0.91 * H * H * (H + bmod)) / (E * t ** 3) + (H * H) / CD);

export const flangeSum = (stress, lambda, Mfz) => (stress / chi(lambda, 0.4, 0.75) + abs(Mfz) / FLANGE.Wfz) / FY;

/** EN 1993-1-3 (10.7) at one place, with that place's rows of Tables 10.1 and 10.2. */
export function sheetedPurlin({ My, q, kh, La, CD, share, kappa, eta, bmod }) {
  const K = lateralSpring(CD, bmod);
  const R = (K * La ** 4) / (PI ** 4 * E * Ifz);
  const Mfz = (share * kh * q * La * La * (1 + kappa[0] * R)) / (1 + kappa[1] * R);
  const length = eta[0] * La * (1 + eta[1] * R ** eta[2]) ** eta[3];
  const lambda = length / (sqrt(Ifz / Afz) * PI * sqrt(E / FY));
  return { K, R, Mfz, length, utilisation: flangeSum(My / Wy, lambda, Mfz) };
}
