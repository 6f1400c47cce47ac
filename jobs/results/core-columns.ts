export const STATUSES = ['ok', 'fails', 'no_section', 'invalid'] as const;

export type Status = (typeof STATUSES)[number];

/** The columns that every result has. */
export interface ResultCore {
  readonly id: string;
  readonly status: Status;
  readonly profile: string;
  readonly mass_kg_m: number | null;
  readonly total_mass_kg: number | null;
  readonly utilisation: number | null;
  readonly governing: string;
  readonly clause: string;
  readonly combination: string;
  readonly deflection_mm: number | null;
  readonly next_profile: string;
  readonly message: string;
  readonly line: number;
}

export const CORE_COLUMNS: Readonly<Record<keyof ResultCore, string>> = {
  id: "The row's id.",
  status:
    '`ok`; `fails` (the given profile does not pass); `no_section` (nothing passes); `invalid` (the row cannot be used).',
  profile: 'The lightest that passes, or the given one.',
  mass_kg_m: "The profile's mass per metre.",
  total_mass_kg: 'Of all `quantity` pieces, laps included.',
  utilisation:
    'The greatest of all checks, rounded up; 9999 stands for anything larger. With `no_section`, that of the nearest miss.',
  governing: 'The check that gives it.',
  clause: "That check's clause.",
  combination: "That check's combination of actions.",
  deflection_mm: 'The greatest deflection, up or down.',
  next_profile: 'The next lightest that passes.',
  message: 'Why the row is not `ok`, or what to know about it.',
  line: "The row's line in the input.",
};

/** In a file with groups. They show which row decides its group, and let `compare` tell it from those that follow. */
export const GROUP_COLUMNS = ['group', 'profile_alone', 'mass_alone_kg_m'] as const;
