import { trenchProblem, type Slurry, type TrenchProblem } from '../../engine/trench/problem.ts';
import { RowError } from '../../tabular/errors.ts';
import { defineKind } from '../kind.ts';
import { scaledOutput } from '../shared/scaled-output.ts';
import { SLURRY_WEIGHTS, trenchColumns, USUAL_SLURRY_WEIGHTS } from './columns.ts';
import { KN_M3, trenchOf, type TrenchRow } from './pose.ts';

const STEPS_PER_KN_M3 = 100;
const SLURRY = /^(\d+(?:[.,]\d{1,4})?)\s*(?:kN\/m[3³])?$/i;

function slurryOf(weight: number): Slurry {
  const rounded = weight.toFixed(2);
  return { name: `${Number(rounded) === weight ? rounded : weight} kN/m3`, unitWeight: weight * KN_M3 };
}

interface Range {
  readonly min: number;
  readonly max: number;
}

/** Rows nearly always share one range. */
let latest: (Range & { readonly slurries: readonly Slurry[] }) | undefined;

function slurriesOf({ min, max }: Range): readonly Slurry[] {
  if (latest?.min !== min || latest.max !== max) {
    const slurries: Slurry[] = [];
    for (let step = Math.floor(min * STEPS_PER_KN_M3); step / STEPS_PER_KN_M3 <= max; step++) {
      if (step / STEPS_PER_KN_M3 >= min) slurries.push(slurryOf(step / STEPS_PER_KN_M3));
    }
    latest = { min, max, slurries };
  }
  return latest.slurries;
}

function givenSlurry(profile: string, { min, max }: Range): Slurry {
  const weight = Number(SLURRY.exec(profile)?.[1].replace(',', '.'));
  if (weight >= min && weight <= max) return slurryOf(weight);
  throw new RowError(
    'profile',
    `"${profile}" is not a slurry that the row allows; give a unit weight from ${min} to ${max} kN/m3`,
  );
}

/** `widest` stands for the limits that the row leaves empty. No slurry is lighter than its water. */
function allowedWeights(row: TrenchRow, widest: Range): Range {
  const { water_kn_m3: water } = row;
  const { min_slurry_kn_m3: min = Math.max(widest.min, water), max_slurry_kn_m3: max = widest.max } = row;
  if (min < water) throw new RowError('min_slurry_kn_m3', `${min} is lighter than the water; give at least ${water}`);
  if (max < min) throw new RowError('max_slurry_kn_m3', `${max} is below min_slurry_kn_m3; give at least ${min}`);
  return { min, max };
}

/** Where no weight of slurry can pass, naming the nearest miss would not help. */
function whyNoSlurryHolds({ wedge }: TrenchProblem): string | undefined {
  if (!wedge)
    return 'no wedge check covers an inclined wall; give a slurry as the profile to see its published limit depth';
  if (wedge.slurryWeight < Infinity) return undefined;
  return "no slurry holds the soil at or above the slurry's own surface; give a guide_wall_m that reaches below it";
}

export const trenchKind = defineKind({
  name: 'trench',
  summary:
    'The lightest slurry that holds a trench at the required safety factor, by wedge equilibrium at every depth.',
  columns: trenchColumns,
  checks: ['wedge'],
  outputs: [
    scaledOutput('slurry_kn_m3', 'slurryWeight', KN_M3, 4, 'Unit weight of the slurry.'),
    {
      name: 'wedge_safety_factor',
      meaning: 'The safety factor that this slurry gives, rounded down; 100 stands for anything larger.',
      value: ({ outputs }) =>
        typeof outputs?.safetyFactor === 'number' ? Math.floor(outputs.safetyFactor * 1000 + 1e-9) / 1000 : undefined,
    },
    scaledOutput('wedge_depth_m', 'toe', 1000, 3, 'Depth of the toe of the worst wedge, at the required factor.'),
    scaledOutput(
      'guide_wall_kn_m',
      'wallThrust',
      1,
      3,
      'Thrust that the slurry leaves to the guide wall, at that factor.',
    ),
    scaledOutput('paper_limit_depth_m', 'limitDepth', 1000, 3, 'The published limit depth. It is often unsafe.'),
    {
      name: 'paper_limit_note',
      meaning: 'Why there is no published limit depth.',
      value: ({ outputs }) => outputs?.limitNote,
    },
  ],
  specifiedBy: [],
  template: [
    'id,kind,depth_m,width_m,phi_deg,cohesion_kn_m2,soil_kn_m3,buoyant_kn_m3,water_depth_m,surcharge_kn_m2,guide_wall_m',
    'T1,trench,12,0.6,32,0,18,10,3,5,1.5',
    '',
  ].join('\n'),
  work: () => 100,
  pose(row, { profile }) {
    const candidates =
      profile === undefined
        ? slurriesOf(allowedWeights(row, USUAL_SLURRY_WEIGHTS))
        : [givenSlurry(profile, allowedWeights(row, SLURRY_WEIGHTS))];
    const problem = trenchProblem(trenchOf(row), row.safety_factor, candidates);
    const reason = profile === undefined ? whyNoSlurryHolds(problem) : undefined;
    return reason === undefined ? problem : { ...problem, exclusion: () => reason };
  },
});
