import { kinds } from '../kinds/registry.ts';

const TABLE = `id,spans_m,span_count,shapes,restraint,bearing_mm,table_spacings_m
Z single span,3..9/0.5,1,Z,sheeting,cleat,1.2 1.5 1.8
Z two spans,3..9/0.5,2,Z,sheeting,cleat,1.2 1.5 1.8`;

const CATALOGUE = `name,shape,h_mm,b1_mm,b2_mm,c1_mm,c2_mm,t_mm,r_mm,grade
C150x50x1.5,C,150,50,50,15,15,1.5,3,S350GD
Z200x70/62x2.0,Z,200,70,62,20,20,2.0,3,S350GD`;

/** Starter files as CSV: one for each kind of row, a table request and a catalogue. */
export const TEMPLATES: ReadonlyMap<string, string> = new Map([
  ...kinds.map(({ name, template }) => [name, template] as const),
  ['table', TABLE],
  ['catalogue', CATALOGUE],
]);
