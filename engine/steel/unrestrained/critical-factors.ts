import { criticalFactor, isStable, type Pencil } from '../../beam/buckling/eigenvalue.ts';
import type { Grid } from '../../beam/buckling/elements.ts';
import { applyLoad, divisionsFor, lateralTorsionalPencil } from '../../beam/buckling/lateral-torsional.ts';
import { stableFactor } from '../../beam/buckling/stable-factor.ts';
import type { Mesh } from '../../beam/layout.ts';
import type { FreeBeam, FreeCase, FreeForces } from './unrestrained-beam.ts';
import type { FreeSection } from './unrestrained-section.ts';

/** The critical load factor of a case, whose diagrams on that section are `forces`. */
export interface Stability {
  factor(loads: FreeCase, section: FreeSection, forces: FreeForces): number;
  /** It takes one factorisation at most. */
  exceeds(loads: FreeCase, section: FreeSection, forces: FreeForces, needed: number): boolean;
}

/** Continuity through the forks mostly raises the `stableFactor` by more than this. */
const CONTINUITY = 1.3;

/** It depends on nothing found earlier, so neither does the last digit of the result. */
function guessOf(mesh: Mesh, section: FreeSection, { major, normal }: FreeForces): number {
  return (mesh.bays.length > 1 ? CONTINUITY : 1) * (stableFactor(mesh, major, normal, section) || 1);
}

/** Each trial takes its own, since pencils share their arrays. The latest factor of each case serves them all. */
export function stabilities({ analysed, pieces, grids }: FreeBeam): () => Stability {
  const latest = new Map<FreeCase, { readonly section: FreeSection; readonly alpha: number }>();

  function known(loads: FreeCase, section: FreeSection): number | undefined {
    const found = latest.get(loads);
    return found?.section === section ? found.alpha : undefined;
  }

  return () => {
    let unloaded: { piece: number; section: FreeSection; grid: Grid; pencil: Pencil } | undefined;
    let applied: FreeCase | undefined;

    function pencilOf(loads: FreeCase, section: FreeSection, forces: FreeForces): Pencil {
      const { piece } = loads;
      if (unloaded?.piece !== piece || unloaded.section !== section) {
        const grid = grids[piece](divisionsFor(pieces[piece].mesh, analysed.braces, section));
        unloaded = { piece, section, grid, pencil: lateralTorsionalPencil(grid, section) };
        applied = undefined;
      }
      if (applied !== loads) applyLoad(unloaded.pencil, unloaded.grid, forces.major, forces.normal, section);
      applied = loads;
      return unloaded.pencil;
    }

    return {
      factor(loads, section, forces) {
        let alpha = known(loads, section);
        if (alpha !== undefined) return alpha;
        alpha = criticalFactor(pencilOf(loads, section, forces), guessOf(pieces[loads.piece].mesh, section, forces));
        latest.set(loads, { section, alpha });
        return alpha;
      },
      exceeds(loads, section, forces, needed) {
        return needed < Infinity && isStable(pencilOf(loads, section, forces), needed);
      },
    };
  };
}
