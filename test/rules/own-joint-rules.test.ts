import { describe, expect, it } from 'vitest';
import { ownRuleOn } from '../../engine/own-rule.ts';
import { poseJoint, ROWS } from '../joints/support.ts';
import { workingOf } from './support.ts';

const worked = async (cells) => workingOf(await poseJoint(cells));
const cited = (clause, isOwn) => (isOwn ? ownRuleOn(`EN 1993-1-3 ${clause}`) : `EN 1993-1-3 ${clause}`);

function expectClause({ check, step }, name, clause) {
  expect(check[name].clause, name).toBe(clause);
  expect(step('u', name).clause, `working of ${name}`).toBe(clause);
}

const IN_PLANE = [
  ['a force along the parts', {}, false],
  ['a force across them', { transverse_kn: 2 }, true],
  ['a moment', { moment_knm: 0.1 }, true],
];

describe('fillet welds', () => {
  it.each(IN_PLANE)('name the interaction as ours only where there is one: %s', async (_, forces, isOwn) => {
    const joint = await worked({ ...ROWS.fillet, profile: '2x60', ...forces });
    expectClause(joint, 'fillet_weld', cited('8.5.2', isOwn));
  });
});
