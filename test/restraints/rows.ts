import { readCatalogue } from '../../catalogue/read.ts';
import { recorder } from '../../engine/trace.ts';
import { beamKind } from '../../kinds/beam/kind.ts';
import { memberKind } from '../../kinds/member/kind.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { memorySource } from '../../tabular/source.ts';
import { closelyFastened } from '../support/pairs.ts';
import { pose } from '../support/rows.ts';

/** The `sharp` ones have no bend radius and no coating, and are fully effective, so they can be worked by hand. */
const OWN = `name,shape,h_mm,b1_mm,b2_mm,c1_mm,c2_mm,t_mm,r_mm,coating_mm,grade
sharpZ,Z,152,52,52,19,19,2,0,0,S220GD
sharpC,C,152,52,52,19,19,2,0,0,S220GD
guide,C,250,60,60,21,21,1.5,3,0.04,S350GD
channel,U,120,50,50,0,0,3,3,0.04,S350GD
lopsided,C,180,70,45,20,16,2,3,0.04,S350GD
upturned,C,180,45,70,16,20,2,3,0.04,S350GD
tall,hat,120,50,30,0,12,1.5,2,0.04,S350GD
flat,hat,40,90,30,0,0,1.5,2,0.04,S350GD
deep,Z,400,60,60,18,18,1.5,2,0.04,S350GD
squat,Z,60,80,80,20,20,2,2,0.04,S350GD
longLips,Z,200,70,70,35,35,1.5,2,0.04,S350GD
wide,C,300,210,210,60,60,4,4,0.04,S350GD
`;
const own = await readCatalogue('own', memorySource('own.csv', OWN));
const catalogues = new Map([...(await builtInCatalogues()), ['own', own]]);
const isOwn = (profile) => own.profiles.some(({ name }) => profile === name || profile === `2C${name}`);

function poseKind(kind, cells) {
  const all = { ...(isOwn(cells.profile) && { catalogue: 'own' }), ...closelyFastened(cells.profile), ...cells };
  const texts = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return pose(kind, Object.fromEntries(texts), catalogues);
}

export const poseBeam = (cells) => poseKind(beamKind, { bearing_mm: 'cleat', ...cells });
export const poseMember = (cells) => poseKind(memberKind, cells);

/** The row's one profile: its utilisations by name, and any step of a check's working. */
export async function assessed(cells) {
  const problem = await poseBeam(cells);
  const [candidate] = problem.candidates;
  const working = recorder();
  const { checks, assumptions } = problem.assess(candidate, working);
  const stepOf = (topic, symbol) => working.topics.get(topic).find((step) => step.symbol === symbol);
  return {
    u: Object.fromEntries(checks.map(({ name, utilisation }) => [name, utilisation])),
    greatest: Math.max(...checks.map(({ utilisation }) => utilisation)),
    step: stepOf,
    value: (topic, symbol) => stepOf(topic, symbol).value,
    section: candidate.section,
    assumptions: assumptions.join('\n'),
  };
}

export async function exclusionOf(cells) {
  const problem = await poseBeam(cells);
  return problem.exclusion(problem.candidates[0]);
}
