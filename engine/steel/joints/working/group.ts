import { OWN_RULE } from '../../../own-rule.ts';
import type { Step, Trace } from '../../../trace.ts';
import { SHEAR_MARGINS, shearCondition, tensionCondition } from '../ductility.ts';
import { CLAUSES, isMechanical } from '../fastener.ts';
import type { Group, GroupChecks, GroupInShear } from '../group.ts';
import type { Joint } from '../joint.ts';
import { jointLength } from '../layout.ts';
import { spacingOf, type Distance } from '../spacing.ts';
import { groupPlan, groupSection } from './drawings.ts';
import { mechanicalShearSteps, tensionSteps, type ResistanceSteps } from './mechanical.ts';
import { forceValues, recordJoint, recordSections } from './parts.ts';
import { arcSpotSteps, spotSteps } from './spot-welds.ts';
import { derived, given, utilisationStep } from './steps.ts';

function layoutSteps({ fastener, layout }: Group, joint: Joint): Step[] {
  const spacing = spacingOf(fastener, joint);
  function distance(name: Distance, meaning: string): Step[] {
    const symbol = `${name[0]}_${name[1]}`;
    const { min, max, isOwnMin } = spacing[name];
    const clause = CLAUSES[fastener.type];
    const limits = [
      { ...given(`${symbol},min`, min, 'mm', 'At least'), clause: isOwnMin ? OWN_RULE : clause },
      { ...given(`${symbol},max`, max, 'mm', 'At most'), clause },
    ];
    return [given(symbol, layout[name], 'mm', meaning), ...limits.filter(({ value }) => value < Infinity)];
  }
  return [
    given('n', layout.count, '', 'Number of fasteners'),
    given('n_2', layout.across, '', 'In a row across the parts'),
    ...distance('e1', 'End distance'),
    ...distance('e2', 'Edge distance'),
    ...(layout.rows > 1 ? distance('p1', 'Pitch along the parts') : []),
    ...(layout.across > 1 ? distance('p2', 'Pitch across the parts') : []),
  ];
}

function shareSteps({ fastener, layout, shares, inShear, inTension }: Group, joint: Joint): Step[] {
  const { moment, transverse, openingMoment } = joint.forces;
  const { x, y, polar, opening } = shares;
  const known = {
    ...forceValues(joint),
    n: layout.count,
    x,
    y,
    I_p: polar,
    I_o: opening,
    L: jointLength(layout),
    L_j: inShear?.Lj ?? 0,
    d: fastener.d,
  };
  const steps: Step[] = [];
  function share(symbol: string, value: number, meaning: string, formula: string): void {
    const noLever = given(symbol, value, 'N', `${meaning}: the group has no lever for the moment`);
    steps.push(value < Infinity ? derived(symbol, value, 'N', meaning, formula, known) : noLever);
  }
  if (inShear) {
    const direct = transverse > 0 ? 'sqrt({V_Ed} ^ 2 + {Q_Ed} ^ 2) / {n}' : '{V_Ed} / {n}';
    const elastic = 'sqrt(({V_Ed} / {n} + {M_Ed} * {y} / {I_p}) ^ 2 + ({Q_Ed} / {n} + {M_Ed} * {x} / {I_p}) ^ 2)';
    if (moment > 0) steps.push(given('I_p', polar, 'mm2', 'Sum of squared distances from the centroid'));
    share('F_v,Ed', shares.shear, 'Shear on the most loaded fastener', moment > 0 ? elastic : direct);
  }
  if (inShear && inShear.betaLf < 1) {
    const formula = 'max(0.75, 1 - ({L_j} - 15 * {d}) / (200 * {d}))';
    steps.push({
      ...derived('β_Lf', inShear.betaLf, '', 'Long joint', formula, known),
      clause: 'EN 1993-1-8 3.8',
      unconfirmed: true,
    });
  }
  if (inTension) {
    if (openingMoment > 0) steps.push(given('I_o', opening, 'mm2', 'Sum of squared distances from the end row'));
    const formula = `{T_Ed} / {n}${openingMoment > 0 ? ' + {M_o,Ed} * {L} / {I_o}' : ''}`;
    share('F_t,Ed', shares.tension, 'Tension on the most loaded fastener', formula);
  }
  return steps;
}

function ductilitySteps(group: Group, joint: Joint): Step[] {
  const { fastener, inShear, inTension } = group;
  const steps: Step[] = [];
  if (inShear) {
    const { brittle, needed } = shearCondition(group, inShear, joint);
    const meaning = `Needed: ${SHEAR_MARGINS[fastener.type]} times the weakest mode of the sheets, for each fastener`;
    steps.push(given('F_v,Rd', brittle, 'N', 'Shear resistance'), given('F_v,min', needed, 'N', meaning));
  }
  if (inTension) {
    const { brittle, needed } = tensionCondition(fastener, inTension, joint);
    const meaning = 'Needed: pull-through of all the sheets, or pull-out where that is less';
    steps.push(given('F_t,Rd', brittle, 'N', 'Tension resistance'), given('F_t,min', needed, 'N', meaning));
  }
  return steps.map((step) => ({ ...step, clause: CLAUSES[fastener.type] }));
}

function shearSteps({ fastener }: Group, inShear: GroupInShear, joint: Joint): ResistanceSteps {
  if (fastener.type === 'spot') return spotSteps(fastener, inShear, joint);
  return fastener.type === 'arc_spot' ? arcSpotSteps(fastener, joint) : mechanicalShearSteps(fastener, inShear, joint);
}

function recordModes(trace: Trace, { all }: GroupChecks, modes: ResistanceSteps, demand: string, betaLf: number): void {
  for (const each of all) {
    if (!(each.name in modes)) continue;
    const steps = modes[each.name];
    const { symbol, value } = steps[steps.length - 1];
    const formula = `{${demand}} / ${betaLf < 1 ? `({β_Lf} * {${symbol}})` : `{${symbol}}`}`;
    const known = { [demand]: each.demand, [symbol]: value, β_Lf: betaLf };
    trace.steps(each.name, [...steps, utilisationStep(each, formula, known)]);
  }
}

function recordInteraction(trace: Trace, { all, terms }: GroupChecks): void {
  const combined = all.find(({ name }) => name === 'shear_tension');
  if (!terms || !combined) return;
  const [tension, shear] = terms;
  trace.steps(combined.name, [
    given('u_t', tension.utilisation, '', `The greatest in tension: ${tension.name}`),
    given('u_v', shear.utilisation, '', `The greatest in shear: ${shear.name}`),
    utilisationStep(combined, '{u_t} + {u_v}', { u_t: tension.utilisation, u_v: shear.utilisation }),
  ]);
}

export function recordGroup(trace: Trace, group: Group, checks: GroupChecks, joint: Joint): void {
  const { fastener, inShear, inTension } = group;
  trace.figure(groupPlan(group, joint));
  trace.figure(groupSection(group, joint));
  recordJoint(trace, joint);
  trace.steps('Layout', layoutSteps(group, joint));
  trace.steps('Force on one fastener', shareSteps(group, joint));
  if (joint.ductile) trace.steps('Ductility', ductilitySteps(group, joint));
  if (inShear) recordModes(trace, checks, shearSteps(group, inShear, joint), 'F_v,Ed', inShear.betaLf);
  if (inShear?.sections) recordSections(trace, inShear.sections, checks.all, joint);
  if (inTension && isMechanical(fastener))
    recordModes(trace, checks, tensionSteps(fastener, inTension, joint), 'F_t,Ed', 1);
  recordInteraction(trace, checks);
}
