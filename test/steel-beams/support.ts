import { readCatalogue } from '../../catalogue/read.ts';
import { beamKind } from '../../kinds/beam/kind.ts';
import { memorySource } from '../../tabular/source.ts';
import { closelyFastened } from '../support/pairs.ts';
import { pose } from '../support/rows.ts';

export const HEADER =
  'name,shape,h_mm,b1_mm,b2_mm,c1_mm,c2_mm,t_mm,r_mm,d_mm,web_outer_mm,web_slope_mm,web_offset_mm,mass_kg_m';

/** One of each shape, and the profiles of the guide's examples. The masses are round, for sums by hand. */
export const PROFILES = [
  'C200,C,200,60,60,20,20,2,3,,,,,5.5',
  'Z200,Z,200,68,60,20,20,2,3,,,,,5.6',
  'Sigma200,Sigma,200,65,65,16,16,2,4,,35,20,20,5.7',
  'U200,U,200,50,50,0,0,2,3,,,,,4.6',
  'Hat100,hat,100,80,40,0,0,2,3,,,,,5.4',
  'Return200,C,200,90,90,25,25,1.5,3,12,,,,5.2',
  'Stocky100,C,100,48,48,18,18,3,4.5,,,,,4.9',
  'Slender300,C,300,60,60,20,20,1.2,2,,,,,4.2',
  'C250,C,250,60,60,21,21,1.5,3,,,,,4.7',
  'Z130,Z,130,57,57,19,19,1,3,,,,,2.1',
];

export async function cataloguesOf(lines) {
  const source = memorySource('own.csv', Buffer.from([HEADER, ...lines].join('\n')));
  return new Map([['own', await readCatalogue('own', source)]]);
}

export const OWN = await cataloguesOf(PROFILES);

/** Restrained, and from the profiles above, unless the cells say otherwise. */
export const posed = (cells, catalogues = OWN) =>
  pose(beamKind, { restraint: 'full', catalogue: 'own', ...closelyFastened(cells.profile), ...cells }, catalogues);

/** The assessment of one profile, with each check under its name. */
export async function checked(cells) {
  const problem = await posed({ profile: 'C200', ...cells });
  const [candidate] = problem.candidates;
  const exclusion = problem.exclusion(candidate);
  if (exclusion) throw new Error(exclusion);
  const assessment = problem.assess(candidate);
  const checks = Object.fromEntries(assessment.checks.map((each) => [each.name, each]));
  return { ...checks, assessment, ...assessment.outputs, problem, candidate, section: candidate.section };
}

/** Of C200, in N/mm. */
export const WEIGHT = 5.5 * 9.81e-3;
