import { E } from '../../material.ts';
import type { WebGeometry } from '../5-effective-section/web-geometry.ts';
import type { SteelSection } from '../steel-section.ts';

/** The webs of a section with what else their resistances depend on. */
export interface Web extends WebGeometry {
  /** `single` follows 6.1.7.2, also for two channels back to back; `hat` and `sheet` follow 6.1.7.3. */
  readonly family: 'single' | 'hat' | 'sheet';
  readonly fyb: number;
  readonly E: number;
  readonly rotationPrevented: boolean;
}

/** Channels back to back keep each other's web from rotating: EN 1993-1-3 6.1.7.2(4). */
export function webOf({ web, steel, profile: { shape } }: SteelSection, rotationPrevented = false): Web {
  const family = shape === 'hat' || shape === 'sheet' ? shape : 'single';
  return { family, fyb: steel.fyb, E, rotationPrevented: rotationPrevented || shape === '2C', ...web };
}
