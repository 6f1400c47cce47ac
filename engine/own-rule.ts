/** Stands wherever a clause is printed for a rule that no standard has. */
export const OWN_RULE = 'Own rule of lightspan';

/** For a rule of ours that alters or extends that clause. */
export const ownRuleOn = (clause: string): string => `${OWN_RULE}, adapting ${clause}`;
