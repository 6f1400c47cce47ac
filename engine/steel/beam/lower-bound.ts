import type { Analysis } from '../../beam/analysis.ts';
import { CONTACT_STRIDE, type Contact } from '../../beam/contacts.ts';
import { deflectionPeak } from '../../beam/deflection.ts';
import { deflectionAt, momentAt, shearAt } from '../../beam/diagram.ts';
import { fillContactForces, fillSectionForces, ForceTable } from '../../beam/envelope.ts';
import { peaksOf, sectionsAt } from '../../beam/peaks.ts';
import { BENDING_CRIPPLING_LIMIT, bendingCrippling } from '../en1993/6.1-resistance/interaction.ts';
import { skewStiffnessFactor } from '../en1993/7-serviceability.ts';
import { E } from '../material.ts';
import type { Beam } from './beam.ts';
import type { Seating } from './bearing.ts';
import { inertiaUnder } from './deflection.ts';
import { pressesOnWeb } from './local-forces.ts';
import type { AnalysedBeam } from './restraint.ts';
import { bendingUnder, type BeamSection } from './section.ts';

// A quick lower bound on the utilisation of a beam's own checks, which rules out most light sections.

/**
 * An effect at one place in one combination and pattern is linear in the beam's weight g. The places that govern
 * a beam of typical weight therefore give, for any other, real effects: never above the peaks, and close to them.
 */
export interface Probe {
  readonly weightless: number;
  readonly perWeight: number;
}

interface ContactProbe {
  readonly contact: Contact;
  readonly F: Probe;
  readonly M: Probe;
  /** An upward force counts too. */
  readonly eitherSense: boolean;
}

export interface Probes {
  readonly sagging: Probe;
  readonly hogging: Probe;
  readonly shear: Probe;
  /** The greatest force where a piece ends, and the greatest elsewhere. */
  readonly atEnd: ContactProbe | undefined;
  readonly within: ContactProbe | undefined;
  /** EI w over the allowed deflection, and the greatest moment of that combination. */
  readonly deflection: Probe;
  readonly serviceMoment: Probe;
}

const TYPICAL_WEIGHT = 0.05;
const NOTHING: Probe = { weightless: 0, perWeight: 0 };
/** Covers the rounding between a probe and the full check. */
const MARGIN = 1e-9;

const probe = (value: number, perWeight: number, scale: number): Probe => ({
  weightless: scale * (value - TYPICAL_WEIGHT * perWeight),
  perWeight: scale * perWeight,
});

export const valueOf = ({ weightless, perWeight }: Probe, g: number): number => weightless + perWeight * g;

function sectionProbe(table: ForceTable, row: number, analysis: Analysis, isShear: boolean): Probe {
  const { loading, model } = analysis.ultimate[table.state[row]];
  const unit = (isShear ? shearAt : momentAt)(model.unit.diagram, table.place[row], table.offset[row]);
  return probe(isShear ? table.V[row] : table.M[row], loading.selfWeight * unit, 1 / sectionsAt(table, row, analysis));
}

function contactProbe(
  table: ForceTable,
  analysis: Analysis,
  { holdDown }: Beam,
  atEnd: boolean,
): ContactProbe | undefined {
  let row = -1;
  let greatest = 0;
  for (let each = 0; each < table.count; each++) {
    const { before, after, sections } = analysis.contacts[table.place[each]];
    if ((before < 0 || after < 0) !== atEnd || Math.abs(table.F[each]) <= greatest * sections) continue;
    if (!pressesOnWeb(table.F[each], analysis.contacts[table.place[each]], holdDown)) continue;
    row = each;
    greatest = Math.abs(table.F[each]) / sections;
  }
  if (row < 0) return undefined;
  const contact = analysis.contacts[table.place[row]];
  const { loading, model } = analysis.ultimate[table.state[row]];
  const at = table.place[row] * CONTACT_STRIDE;
  return {
    contact,
    F: probe(table.F[row], loading.selfWeight * model.unit.atContacts[at], 1 / contact.sections),
    M: probe(table.M[row], loading.selfWeight * model.unit.atContacts[at + 1], 1 / contact.sections),
    eitherSense: pressesOnWeb(-1, contact, holdDown),
  };
}

/** Working space. Nothing in it outlives the call that fills it. */
const probed = new ForceTable();

export function probesOf(analysis: Analysis, beam: Beam): Probes {
  const { mesh, ultimate, service } = analysis;
  const table = probed;
  const probes: { -readonly [Name in keyof Probes]: Probes[Name] } = {
    sagging: NOTHING,
    hogging: NOTHING,
    shear: NOTHING,
    atEnd: undefined,
    within: undefined,
    deflection: NOTHING,
    serviceMoment: NOTHING,
  };
  if (ultimate.length > 0) {
    fillSectionForces(table, mesh, ultimate, TYPICAL_WEIGHT);
    const peaks = peaksOf(table, analysis);
    probes.sagging = sectionProbe(table, peaks.sagging, analysis, false);
    probes.hogging = sectionProbe(table, peaks.hogging, analysis, false);
    probes.shear = sectionProbe(table, peaks.shear, analysis, true);
    if (beam.seating.support !== 'cleat' || mesh.loadNodes.length > 0) {
      fillContactForces(table, analysis, TYPICAL_WEIGHT);
      probes.atEnd = contactProbe(table, analysis, beam, true);
      probes.within = contactProbe(table, analysis, beam, false);
    }
  }

  let worst = 0;
  let worstState = -1;
  for (let index = 0; index < service.length; index++) {
    const { loading, model } = service[index];
    const { w, segment, offset, referenceLength } = deflectionPeak(mesh, service[index], TYPICAL_WEIGHT);
    if (Math.abs(w) <= worst * referenceLength) continue;
    worst = Math.abs(w) / referenceLength;
    worstState = index;
    const perWeight = loading.selfWeight * deflectionAt(model.unit.diagram, segment, offset);
    probes.deflection = probe(w, perWeight, beam.deflectionLimit / referenceLength);
  }
  if (worstState < 0) return probes;

  const { loading, model } = service[worstState];
  fillSectionForces(table, mesh, [service[worstState]], TYPICAL_WEIGHT);
  let row = 0;
  for (let each = 1; each < table.count; each++) if (Math.abs(table.M[each]) > Math.abs(table.M[row])) row = each;
  const perWeight = loading.selfWeight * momentAt(model.unit.diagram, table.place[row], table.offset[row]);
  probes.serviceMoment = probe(table.M[row], perWeight, 1);
  return probes;
}

function contactLowerBound(
  { contact, F, M, eitherSense }: ContactProbe,
  section: BeamSection,
  seating: Seating,
): number {
  const crippling = section.webOn(seating).cripplingAt(contact);
  const force = valueOf(F, section.weight);
  if (!crippling || !((eitherSense ? Math.abs(force) : force) > MARGIN)) return 0;
  const alone = Math.abs(force) / crippling.RwRd;
  const moment = valueOf(M, section.weight);
  if (moment === 0) return alone;
  const sum = bendingCrippling(moment, bendingUnder(section, moment).McRd, force, crippling.RwRd);
  return Math.max(alone, sum / BENDING_CRIPPLING_LIMIT);
}

const safely = (utilisation: number): number => utilisation * (1 - MARGIN) - MARGIN;

/** Never above the greatest utilisation of the beam's own checks. It stops at the first that is clearly above `enough`. */
export function lowerBoundOf(
  probes: Probes,
  section: BeamSection,
  { seating, bendsFreely }: AnalysedBeam,
  enough: number,
): number {
  const g = section.weight;
  const sagging = valueOf(probes.sagging, g) / section.sagging.McRd;
  const hogging = -valueOf(probes.hogging, g) / section.hogging.McRd;
  let bound = safely(sagging > hogging ? sagging : hogging);
  if (bound > enough) return bound;
  if (probes.atEnd) bound = Math.max(bound, safely(contactLowerBound(probes.atEnd, section, seating)));
  if (probes.within) bound = Math.max(bound, safely(contactLowerBound(probes.within, section, seating)));
  if (bound > enough) return bound;
  const modulus = bendsFreely ? E * skewStiffnessFactor(section) : E;
  const deflection =
    valueOf(probes.deflection, g) / (modulus * inertiaUnder(section, valueOf(probes.serviceMoment, g)));
  const shear = valueOf(probes.shear, g) / section.shear.VbRd;
  return Math.max(bound, safely(Math.abs(deflection)), safely(Math.abs(shear)));
}
