import { beamKind } from './beam/kind.ts';
import { glulamKind } from './glulam/kind.ts';
import { jointKind } from './joint/kind.ts';
import type { Kind } from './kind.ts';
import { memberKind } from './member/kind.ts';
import { plywebKind } from './plyweb/kind.ts';
import { rcBeamKind } from './rc-beam/kind.ts';
import { ribbedDeckKind } from './ribbed-deck/kind.ts';
import { sheetingKind } from './sheeting/kind.ts';
import { trenchKind } from './trench/kind.ts';

const DECLARED = [
  beamKind,
  memberKind,
  sheetingKind,
  jointKind,
  glulamKind,
  plywebKind,
  rcBeamKind,
  ribbedDeckKind,
  trenchKind,
];

/** Any of the kinds, with the names that it declares. */
export type DeclaredKind = (typeof DECLARED)[number];

/** In the order of the result's columns. */
export const kinds: readonly Kind[] = DECLARED;
