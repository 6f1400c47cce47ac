/** Coefficients by rising power of ξ, which runs from 0 to 1 along an element. */
type Polynomial = readonly number[];

function product(a: Polynomial, b: Polynomial): Polynomial {
  const result = new Array<number>(a.length + b.length - 1).fill(0);
  a.forEach((first, i) => b.forEach((second, j) => (result[i + j] += first * second)));
  return result;
}

const derivative = (a: Polynomial): Polynomial => a.slice(1).map((value, power) => value * (power + 1));

/** ∫ ξ^power a dξ. */
const integral = (a: Polynomial, power: number): number =>
  a.reduce((sum, value, own) => sum + value / (own + power + 1), 0);

const BUBBLES = 4;
const bubbles: Polynomial[] = [[0, 0, 1, -2, 1]];
while (bubbles.length < BUBBLES) bubbles.push(product(bubbles[bubbles.length - 1], [-1, 2]));

/**
 * An element of degree seven: the value and slope at its start, shapes that vanish with their slopes at both ends,
 * and the value and slope at its end. One such element does the work of about eight cubic ones.
 */
const VALUES: readonly Polynomial[] = [[1, 0, -3, 2], [0, 1, -2, 1], ...bubbles, [0, 0, 3, -2], [0, 0, -1, 1]];
const SLOPES = VALUES.map(derivative);
const CURVATURES = SLOPES.map(derivative);
export const SHAPES = VALUES.length;

/** An element's matrix: for each pair of shape functions, the integrals of their product times 1, ξ and ξ². */
export type Form = Float64Array;

const formOf = (rows: readonly Polynomial[], columns: readonly Polynomial[]): Form =>
  Float64Array.from(
    rows.flatMap((row) => columns.flatMap((column) => [0, 1, 2].map((power) => integral(product(row, column), power)))),
  );

export const VALUE_VALUE = formOf(VALUES, VALUES);
export const SLOPE_SLOPE = formOf(SLOPES, SLOPES);
export const CURVATURE_CURVATURE = formOf(CURVATURES, CURVATURES);
export const VALUE_CURVATURE = formOf(VALUES, CURVATURES);
export const AREAS = Float64Array.from(VALUES, (shape) => integral(shape, 0));

export const CURVATURE_TERMS = SHAPES - 2;
/** The coefficients of each shape's curvature, by rising power. */
export const CURVATURE_POLYNOMIALS = Float64Array.from(
  CURVATURES.flatMap((shape) => Array.from({ length: CURVATURE_TERMS }, (_, power) => shape.at(power) ?? 0)),
);
