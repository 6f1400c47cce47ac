// Everything exported here is kept working in later releases.
export type { Deck, DeckAnalysis, Rib, RibForces } from './engine/concrete/deck.ts';
export type { Cell } from './jobs/results/cells.ts';
export type { Change, EarlierChoice } from './jobs/results/change.ts';
export type { Status } from './jobs/results/core-columns.ts';
export type { SectionProperties } from './jobs/section/properties.ts';
export type { Summary } from './jobs/steps/summary.ts';
export type { RefusedRequest } from './jobs/tables/assemble.ts';
export { ENGINE_VERSION } from './jobs/steps/version.ts';
export { compare, explain, section, size, sizeToFolder, table, tableToFolder } from './library/commands.ts';
export type { CompareOptions, SectionOptions } from './library/commands.ts';
export { analyseDeck } from './library/deck.ts';
export type { Input, Options } from './library/inputs.ts';
export type { Comparison, Explanation, Result, Sized, TableRow, Tables } from './library/outputs.ts';
export type { LooseRow, Row, StrictRow } from './library/row-types.ts';
export { FileError, RowError } from './tabular/errors.ts';
