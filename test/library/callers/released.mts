// Code that compiled against release 1. It is compiled, and never run.
import { compare, explain, section, size, sizeToFolder, table, tableToFolder } from 'lightspan';
import type { Cell, CompareOptions, Input, Options, Result, Row, SectionOptions, TableRow } from 'lightspan';

type Single = string | number | boolean | null | undefined;
interface Purlin extends Row {
  readonly spans_m: number;
  readonly restraint: string;
}
interface Priced extends Result {
  readonly cost: number;
}
interface Project extends Options {
  readonly client?: string;
}

declare const text: string;
declare const texts: Record<string, string>[];
declare const singles: Record<string, Single>;
declare const purlins: Purlin[];
declare const input: Input;
declare const options: Project;
declare const compareOptions: CompareOptions;
declare const sectionOptions: SectionOptions;

export const row: Row = { id: 1, kind: text, restraint: 'Full', snow_kn_m2: '0,8', explain: 1, braces: null, cost: 5 };
export const rows: Row[] = [singles, ...texts, ...purlins, { [text]: 1 }, { spans_m: true, grade: undefined }];
export const record: Record<string, Single> = row;
export const cells: Single[] = [row.spans_m, row.restraint, row[text], ...Object.values(row)];
export const key: keyof Row = text;
export const settings: Row | undefined = options.set;
export const given: readonly Row[] | string | Uint8Array =
  typeof input === 'object' && 'name' in input ? input.content : input;
export const sizer: (input: Input, options?: Options) => Promise<{ results: Result[] }> = size;

await size(texts, { set: singles, catalogues: [text, texts, { name: text, content: rows }] });
await size([{ spans_m: '4x6', restraint: text, 'Snow [kPa]': 1, kind: 'no such kind' }]);
await size(purlins);
await sizeToFolder(input, text, options);
await tableToFolder(input, text, options);
await explain(rows, 1, options);
await compare(input, texts, compareOptions);
await section(text, sectionOptions);

const [result] = (await size(input, options)).results;
export const byName: Record<string, Cell | undefined> = result;
export const read: (Cell | undefined)[] = [result.cost, result[text], result.reactions_down_kn, result.group];
export const used: (number | null | undefined)[] = [result.u_bending, result.u_of_a_later_release];
export const asText = typeof result.volume_m3 === 'string' ? result.volume_m3.trim() : (result.e1_mm as string);
export const made: Result[] = [{ ...result, reactions_down_kn: '', u_bending: undefined, cost: 1 }, result as Priced];
export const cast = [byName as Result, result as Row];
export const again: Row = { id: result.id, profile: result.profile, max_utilisation: result.u_bending };
export const loads: TableRow[] = (await table(texts)).rows;
