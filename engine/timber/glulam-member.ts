import type { Worksheet } from '../worksheet.ts';
import type { Member, Size, TimberBeam } from './beam.ts';
import { depthFactor, laminationFactor, valuesFor } from './material.ts';
import { SNIP } from './sources.ts';
import { taperOf } from './taper.ts';

export interface GlulamBeam extends TimberBeam {
  readonly lamination: number;
}

export interface Glulam extends Member<GlulamBeam> {
  /** Design strengths with all their factors. */
  readonly bendingStrength: number;
  readonly shearStrength: number;
}

/** The greatest depth sets the depth factor of every section. */
export function glulamOf(beam: GlulamBeam, size: Size): Glulam {
  const values = valuesFor(beam.timber, Math.min(size.section.b, size.h));
  const factor = beam.conditions * laminationFactor(beam.lamination);
  return {
    beam,
    size,
    taper: taperOf(beam.form, beam.span, size),
    values,
    bendingStrength: values.bending * factor * depthFactor(size.h),
    shearStrength: values.shear * factor,
  };
}

export function writeGlulamStrengths(sheet: Worksheet, { beam, size, bendingStrength, shearStrength }: Glulam): void {
  sheet.given('m_b', depthFactor(size.h), '', 'For the greatest depth', `${SNIP} Table 7`);
  sheet.given('m_sl', laminationFactor(beam.lamination), '', 'For the laminations', `${SNIP} Table 8`);
  sheet.derived('R_u,d', bendingStrength, 'N/mm2', '{m_b} * {m_sl} * {R_u}', { unconfirmed: true });
  sheet.derived('R_v,d', shearStrength, 'N/mm2', '{m_sl} * {R_v}', { unconfirmed: true });
}
