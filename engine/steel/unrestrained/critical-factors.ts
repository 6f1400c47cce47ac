import { criticalFactor, isStable, type Eigenproblem } from '../../beam/buckling/eigenvalue.ts';
import type { Grid } from '../../beam/buckling/elements.ts';
import { applyLoad, divisionsFor, lateralTorsionalEigenproblem } from '../../beam/buckling/lateral-torsional.ts';
import { stableFactor } from '../../beam/buckling/stable-factor.ts';
import type { Mesh } from '../../beam/layout.ts';
import type { CaseDiagrams, UnrestrainedBeam, UnrestrainedCase } from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

/** The critical load factor of a case, whose diagrams on that section are `forces`. */
export interface CriticalFactors {
  factor(loads: UnrestrainedCase, section: UnrestrainedSection, forces: CaseDiagrams): number;
  /** Whether the factor is above `needed`. That takes one factorisation, far less than finding it. */
  exceeds(loads: UnrestrainedCase, section: UnrestrainedSection, forces: CaseDiagrams, needed: number): boolean;
}

/** Continuity through the forks mostly raises the `stableFactor` by more than this. */
const CONTINUITY = 1.3;

/** Where the iteration starts. An earlier section's factor would be closer, but would alter the last digit. */
function guessOf(mesh: Mesh, section: UnrestrainedSection, { major, normal }: CaseDiagrams): number {
  return (mesh.bays.length > 1 ? CONTINUITY : 1) * (stableFactor(mesh, major, normal, section) || 1);
}

/** Each checker takes its own, since eigenproblems share their arrays. The latest factor of each case serves them all. */
export function criticalFactorsOf({ analysed, pieces, grids }: UnrestrainedBeam): () => CriticalFactors {
  const latest = new Map<UnrestrainedCase, { readonly section: UnrestrainedSection; readonly alpha: number }>();

  function known(loads: UnrestrainedCase, section: UnrestrainedSection): number | undefined {
    const found = latest.get(loads);
    return found?.section === section ? found.alpha : undefined;
  }

  return () => {
    let unloaded: { piece: number; section: UnrestrainedSection; grid: Grid; eigenproblem: Eigenproblem } | undefined;
    let applied: UnrestrainedCase | undefined;

    function eigenproblemOf(loads: UnrestrainedCase, section: UnrestrainedSection, forces: CaseDiagrams): Eigenproblem {
      const { piece } = loads;
      if (unloaded?.piece !== piece || unloaded.section !== section) {
        const grid = grids[piece](divisionsFor(pieces[piece].mesh, analysed.braces, section));
        unloaded = { piece, section, grid, eigenproblem: lateralTorsionalEigenproblem(grid, section) };
        applied = undefined;
      }
      if (applied !== loads) applyLoad(unloaded.eigenproblem, unloaded.grid, forces.major, forces.normal, section);
      applied = loads;
      return unloaded.eigenproblem;
    }

    return {
      factor(loads, section, forces) {
        let alpha = known(loads, section);
        if (alpha !== undefined) return alpha;
        alpha = criticalFactor(
          eigenproblemOf(loads, section, forces),
          guessOf(pieces[loads.piece].mesh, section, forces),
        );
        latest.set(loads, { section, alpha });
        return alpha;
      },
      exceeds(loads, section, forces, needed) {
        return needed < Infinity && isStable(eigenproblemOf(loads, section, forces), needed);
      },
    };
  };
}
