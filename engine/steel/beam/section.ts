import { WEIGHT_PER_MASS } from '../../actions/loads.ts';
import type { Candidate } from '../../search/problem.ts';
import type { Worksheet } from '../../worksheet.ts';
import { bendingResistance, lagFreeLength } from '../candidate/moment-resistances.ts';
import { writeBending } from '../en1993/6.1-resistance/bending.ts';
import { cripplingExclusion } from '../en1993/6.1-resistance/crippling.ts';
import { shearResistance, type Shear } from '../en1993/6.1-resistance/shear.ts';
import { webOf, type Web } from '../en1993/6.1-resistance/web.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import type { ProfileShape } from '../profile.ts';
import { isSameSeating, SeatedWeb, type Seating } from './bearing.ts';

/** All that a section's bending and shear resistances depend on besides the section. */
export interface Detailing {
  readonly gammaM0: number;
  /** Cleats at the supports stiffen the web. */
  readonly cleated: boolean;
  /** The web cannot rotate where a force bears on it. */
  readonly webHeld: boolean;
  readonly lapped: boolean;
  /** Held sideways and without axial force, so that the reserves of 6.1.4.1 and 6.1.4.2 may be used. */
  readonly restrained: boolean;
}

/** A section under a sagging or a hogging moment. */
export interface BeamBending {
  /** The side of the profile, as catalogued, that is compressed. */
  readonly side: 'top' | 'bottom';
  readonly McRd: number;
  /** For 6.1.8 and 6.1.9: at the compressed fibre and at the stretched one. */
  readonly Mcom: number;
  readonly Mten: number;
  /** Weff fyb. */
  readonly MRk: number;
  /** Mf,Rd / Mpl,Rd of 6.1.10. */
  readonly flangeShare: number;
  readonly Ieff: number;
  /** The gross modulus to the compressed flange. */
  readonly Wgr: number;
  /** Ends in `symbol`, or else `M_c,Rd`. */
  readonly write: (sheet: Worksheet, symbol?: string) => void;
}

function bendingOf(section: SteelSection, side: BeamBending['side'], detailing: Detailing): BeamBending {
  const conditions = detailing.restrained ? 'stable' : 'combined';
  const bending = bendingResistance(section, side, conditions, detailing.gammaM0);
  const { McRd, Mcom, Mten, flangeShare, effective, fyb } = bending;
  const { Iy, fibres } = section.gross;
  const Wgr = Iy / Math.max(...fibres.map(({ z }) => (side === 'top' ? z : -z)));
  const write: BeamBending['write'] = (sheet, symbol) => writeBending(sheet, bending, symbol);
  return { side, McRd, Mcom, Mten, MRk: effective.W * fyb, flangeShare, Ieff: effective.I, Wgr, write };
}

/** The least of each figure, with the working of the lesser resistance. */
function weakerWayUp(a: BeamBending, b: BeamBending): BeamBending {
  const { side, McRd, write } = b.McRd < a.McRd ? b : a;
  const least = (name: Exclude<keyof BeamBending, 'side' | 'write'>): number => Math.min(a[name], b[name]);
  const [Mcom, Mten, MRk, flangeShare] = [least('Mcom'), least('Mten'), least('MRk'), least('flangeShare')];
  return { side, McRd, Mcom, Mten, MRk, flangeShare, Ieff: least('Ieff'), Wgr: least('Wgr'), write };
}

/** A section with its resistances as a beam. Each is worked out when first read, then kept. */
export class BeamSection implements Candidate {
  readonly name: string;
  readonly mass: number;
  /** N/mm. */
  readonly weight: number;
  readonly shape: ProfileShape;
  readonly depth: number;
  readonly fyb: number;
  readonly section: SteelSection;
  readonly detailing: Detailing;
  /** Lapped pieces with one web nest by turning over; hats and sheets nest as they lie. */
  readonly eitherWayUp: boolean;
  readonly exclusion: string | undefined;
  #Iy?: number;
  #sagging?: BeamBending;
  #hogging?: BeamBending;
  #lagFreeLength?: number;
  #shear?: Shear;
  #web?: Web;
  #seated?: SeatedWeb;
  #cripplingRange?: { readonly fault: string | undefined };

  constructor(section: SteelSection, detailing: Detailing) {
    const { shape } = section.profile;
    this.name = section.name;
    this.mass = section.mass;
    this.weight = section.mass * WEIGHT_PER_MASS;
    this.shape = shape;
    this.depth = section.profile.h;
    this.fyb = section.steel.fyb;
    this.section = section;
    this.detailing = detailing;
    this.eitherWayUp = detailing.lapped && shape !== 'hat' && shape !== 'sheet';
    this.exclusion =
      section.exclusion ?? (detailing.lapped && shape === '2C' ? 'channels back to back cannot be lapped' : undefined);
  }

  get Iy(): number {
    return (this.#Iy ??= this.section.gross.Iy);
  }

  get Iz(): number {
    return this.section.gross.Iz;
  }

  get Iyz(): number {
    return this.section.gross.Iyz;
  }

  get sagging(): BeamBending {
    return (this.#sagging ??= this.#bending('top', 'bottom'));
  }

  get hogging(): BeamBending {
    return (this.#hogging ??= this.#bending('bottom', 'top'));
  }

  get lagFreeLength(): number {
    return (this.#lagFreeLength ??= lagFreeLength(this.section));
  }

  get shear(): Shear {
    return (this.#shear ??= shearResistance(this.web, this.detailing.cleated, this.detailing.gammaM0));
  }

  /** A file may have another bearing in every row, so only the latest is kept. */
  webOn(seating: Seating): SeatedWeb {
    if (this.#seated === undefined || !isSameSeating(this.#seated.seating, seating))
      this.#seated = new SeatedWeb(this.web, seating);
    return this.#seated;
  }

  /** Why no force may bear on this web without a cleat. */
  get cripplingExclusion(): string | undefined {
    return (this.#cripplingRange ??= { fault: cripplingExclusion(this.web) }).fault;
  }

  get web(): Web {
    return (this.#web ??= webOf(this.section, this.detailing.webHeld));
  }

  #bending(side: BeamBending['side'], opposite: BeamBending['side']): BeamBending {
    const { section, detailing } = this;
    const upright = bendingOf(section, side, detailing);
    const turnsOver = this.eitherWayUp && section.flipped !== section;
    return turnsOver ? weakerWayUp(upright, bendingOf(section, opposite, detailing)) : upright;
  }
}

export const bendingUnder = (section: BeamSection, M: number): BeamBending =>
  M < 0 ? section.hogging : section.sagging;
