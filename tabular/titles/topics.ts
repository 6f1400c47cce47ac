/** Something that a column of numbers may give, and that must not be passed over. */
export interface Topic {
  /** Completes "may be …". */
  readonly what: string;
  /** Tested on a title's bare words, joined by spaces. */
  readonly words?: RegExp;
  /** Tested on a title that is a symbol. */
  readonly symbol?: RegExp;
  /** The columns that take it, in any kind of row. A hint names those that suit the file. */
  readonly columns: readonly string[];
  /** Said where no column suits, in place of the plain statement that it is not checked. */
  readonly otherwise?: string;
  /** Said after the columns. */
  readonly caveat?: string;
  /** Harmless in a file that has the first of `columns`, which it then only repeats. */
  readonly isSetting?: boolean;
}

const FROM_LOADS = 'which these rows do not take: their forces are worked out from their loads';
const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

export const LOAD: Topic = {
  what: 'a load',
  symbol: /^[dgqsw](?![xyz])/,
  columns: ['dead_kn_m2', 'imposed_kn_m2', 'snow_kn_m2', 'uls_kn_m', 'point_loads'],
  otherwise: 'which these rows do not take',
};

export const BUCKLING: Topic = {
  what: 'a length or a factor for buckling',
  words: anyOf(
    /buckl|\bunbraced|\bunrestrained|\bunsupported|\b(?:lcr|ltb)\b|\b[kβ] ?factor|\brestraints?\b/,
    /\b(?:eff|effective|critical|free|system|braced) (?:len|height)|length (?:factor|coef)/,
    /\b(?:brac(?:e|es|ing)|nogg\w+|bridging|stays?) (?:spacing|length|cent|distance|interval)/,
    /knick|kippl|wybocz|zwichrz|flamb|pandeo|vzper|\bknik|effektiv|efektywn|efficace|libre|libera|obliczeniow|расчетн/,
  ),
  symbol: /^(?:l(?!\d?$)|l0|k|β|μ|beta|c[bm]$)/,
  columns: ['lcr_y_m', 'lcr_z_m', 'lcr_t_m', 'l_ltb_m', 'braces', 'brace_spacing_m'],
};

export const WEAKENING: Topic = {
  what: 'a hole or another weakening',
  words: anyOf(
    /(?<!w)hole|opening|notch|\bcut ?outs?\b|\bcop(?:e|es|ed|ing)\b|\bslot|perforat|penetration|punch|knockout/,
    /\b(?:web|flange) cut|\bcut depth|birdsmouth|pitting|fatigue/,
    /corro[sd]|\brust\b|\bloss\b|damage|\bdents?\b|\bnet (?:area|section)|weaken|temperature/,
    /otwor|otvor|offnung|\bloch|ausklink|ouverture|\btrous?\b|agujero|koroz|korros|отверст|корроз/,
  ),
  symbol: /^d[0h]$/,
  columns: [],
  otherwise: 'which lightspan does not check, apart from the holes of a tie and of a joint',
};

/** The first that fits is taken, so `Shear buckling length` is a length and `Torsional moment` a torque. */
export const TOPICS: readonly Topic[] = [
  WEAKENING,
  BUCKLING,
  { what: 'a limit of slenderness', words: /slender/, symbol: /^(?:λ|lambda)/, columns: [] },
  {
    what: 'a limit of frequency or vibration',
    words: /\bfreq|vibrat|\bhz\b|accelerat|czestotl|частот/,
    symbol: /^(?:f[n01]|hz)$/,
    columns: [],
  },
  {
    what: 'a limit of deflection',
    words: /\bdefl|displacement|deformation|\b(?:sway|drift)\b|\bsag\b(?! (?:bar|rod))|ugieci|durchbieg|fleche|прогиб/,
    symbol: /^(?:δ|delta|u|[fw](?:lim|adm|fin|inst))/,
    columns: ['deflection_limit'],
    caveat: 'It is the span over the deflection; a limit in mm, or under variable load alone, is not checked.',
  },
  {
    what: 'an eccentricity',
    words: /\becc\b|e[cx]c?entri|lever arm|ausmitte|exzentri|mimosr|эксцентр/,
    symbol: /^e(?:[xyz0]|max)?$/,
    columns: ['eccentricity_mm'],
    otherwise: 'which these rows do not take: give the moment that it causes',
  },
  {
    what: 'an imperfection or a settlement',
    words: /imperfection|settlement|\bbow\b|\bout of (?:plumb|straight)/,
    columns: [],
  },
  // Programs and standards disagree on x, so no column is offered for it.
  {
    what: 'a torque, or a moment about an axis that lightspan names otherwise',
    words: /\bmoment x\b/,
    symbol: /^mx/,
    columns: [],
    otherwise: 'so no column is suggested. A given torque is not checked in steel or timber',
  },
  { what: 'a torque', words: /torque|torsion|twist/, symbol: /^(?:mt(?!o)|m1|t(?!t))/, columns: ['torque_knm'] },
  {
    what: 'a moment about the minor axis',
    words: /(?:minor|weak).* (?:moment|bending)/,
    symbol: /^m[2z]/,
    columns: ['mz_knm'],
  },
  {
    what: 'a moment about the major axis',
    words: /(?:major|strong).* (?:moment|bending)/,
    symbol: /^m[3y]/,
    columns: ['my_knm'],
  },
  {
    what: 'a moment',
    words: /moment|^mom$|\bbending|hogging|sagging|момент/,
    symbol: /^b?m/,
    columns: ['my_knm', 'mz_knm', 'moment_knm', 'm_uls_knm'],
    otherwise: FROM_LOADS,
  },
  {
    what: 'a shear force along the flanges',
    words: /\b(?:minor|weak).* shear|\bshear [y3]\b/,
    symbol: /^(?:v(?:[3xy]|[a-z]+y$)|[fq]y(?![bk]))/,
    columns: [],
  },
  {
    what: 'a shear force',
    words: /\bshear|querkraft|tnac|tranchant|cortante|поперечн/,
    symbol: /^(?:v|[fq]z|sf)/,
    columns: ['vz_kn', 'shear_kn'],
    otherwise: FROM_LOADS,
  },
  {
    what: 'an axial force',
    words:
      /\baxial|^(?:comp|tens)$|compressi|\btensi(?:on|le)|\bthrust|normal ?(?:force|kraft)|\beffort normal|osiow|продольн/,
    symbol: /^(?:[np]|f[xct]|c[uf]?$)/,
    columns: ['axial_kn', 'tension_kn'],
  },
  {
    what: 'a force',
    words: /\bforces?\b|\breactions?\b|\bstress|kraft\b|\bsil[ay]\b|fuerza|\bforza|усили|\bсила/,
    symbol: /^[fhr]/,
    columns: ['point_loads', 'axial_kn'],
  },
  LOAD,
  {
    what: 'a limit',
    words: /^(?=.*\b(?:util|unity|u[cr]\b|dcr)).*\b(?:max|limit|target|allow)/,
    columns: ['max_utilisation'],
    isSetting: true,
  },
  {
    what: 'an overhang',
    words: /overhang|cantilever|wspornik|kragarm|консол/,
    columns: ['overhang_left_m', 'overhang_right_m'],
    isSetting: true,
  },
  {
    what: 'a slope',
    words: /\bslope|spadek|nachylen|neigung|\bpente\b|sklon|уклон/,
    columns: ['slope_deg'],
    isSetting: true,
  },
  {
    what: 'a partial factor',
    words: /partial (?:safety )?factor/,
    columns: ['gamma_q', 'gamma_g', 'gamma_m0', 'gamma_m1'],
    isSetting: true,
  },
  {
    what: 'a limit',
    words: /\blimit|\ballowable|\bpermissible|\bmax piece/,
    columns: ['max_utilisation', 'deflection_limit', 'max_depth_mm'],
    caveat: 'No other limit is checked.',
  },
];
