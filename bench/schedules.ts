import { createWriteStream } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { seeded } from './random.ts';

type Between = (least: number, greatest: number, decimals: number) => string;

/** A row that repeats an earlier one is drawn again, so that remembering rows cannot help. */
async function writeSchedule(
  path: string,
  header: string,
  rows: number,
  draw: (between: Between, index: number) => string,
): Promise<void> {
  const random = seeded(1993);
  const between: Between = (least, greatest, decimals) => (least + random() * (greatest - least)).toFixed(decimals);
  const seen = new Set<string>();
  function* lines(): Iterable<string> {
    let text = `id,${header}\n`;
    while (seen.size < rows) {
      const row = draw(between, seen.size);
      if (seen.has(row)) continue;
      text += `R${seen.add(row).size},${row}\n`;
      if (text.length < 65_536) continue;
      yield text;
      text = '';
    }
    yield text;
  }
  await pipeline(lines(), createWriteStream(path));
}

/** Restrained single spans under snow and uplift. */
export function writeSimpleSchedule(path: string, rows: number): Promise<void> {
  const header = 'spans_m,spacing_m,dead_kn_m2,snow_kn_m2,wind_up_kn_m2,restraint';
  return writeSchedule(path, header, rows, (between) =>
    [
      between(3, 8, 3),
      between(1, 2, 2),
      between(0.1, 0.4, 3),
      between(0.4, 1.4, 3),
      between(0.3, 1.2, 3),
      'full',
    ].join(),
  );
}

interface Mix {
  readonly spanCounts?: readonly number[];
  readonly restraints?: readonly string[];
  /** One more column, by the row's index. */
  readonly extra?: readonly [column: string, cell: (index: number) => string];
}

/** Unequal spans under patterned load and uplift. Unless told otherwise: one to five, and a third in each restraint. */
export function writeMixedSchedule(path: string, rows: number, mix: Mix = {}): Promise<void> {
  const { spanCounts = [1, 2, 3, 4, 5], restraints = ['full', 'sheeting', 'none'], extra } = mix;
  const header = `spans_m,spacing_m,dead_kn_m2,imposed_kn_m2,wind_up_kn_m2,restraint,braces${extra ? `,${extra[0]}` : ''}`;
  return writeSchedule(path, header, rows, (between, index) => {
    const spans = Array.from({ length: spanCounts[index % spanCounts.length] }, () => between(3, 6.5, 2)).join('+');
    const restraint = restraints[index % restraints.length];
    const braces = restraint === 'full' ? '0' : between(restraint === 'none' ? 0.51 : 0, 2.49, 0);
    return [
      spans,
      between(0.6, 1.5, 2),
      between(0.1, 0.4, 3),
      between(0.4, 1, 3),
      between(0.3, 0.9, 3),
      restraint,
      braces,
      ...(extra ? [extra[1](index)] : []),
    ].join();
  });
}

/** The whole catalogue at 25 spans, in six systems: two in each restraint. */
export function writeTableRequest(path: string): Promise<void> {
  const systems = ['1,full,,0', '3,full,,0', '2,sheeting,,0', '3,sheeting,,1', '1,none,,0', '2,none,,1'];
  const rows = systems.map((system, index) => `T${index + 1},3..9/0.25,${system}\n`);
  return writeFile(path, `id,spans_m,span_count,restraint,joint,braces\n${rows.join('')}`);
}

/** All the rows of a schedule, over and over, under new ids. */
export async function writeRepeated(path: string, from: string, times: number): Promise<void> {
  const [header, ...rows] = (await readFile(from, 'utf8')).trimEnd().split('\n');
  const copies = Array.from({ length: times }, (_, copy) => rows.map((row) => `${copy}${row}\n`).join(''));
  await writeFile(path, `${header}\n${copies.join('')}`);
}

/** Lipped channels and Zs, drawn evenly from the sizes that purlins come in. */
export function writeCatalogue(path: string, profiles: number): Promise<void> {
  const random = seeded(1993);
  const rows = Array.from({ length: profiles }, (_, index) => {
    const shape = index % 2 === 0 ? 'C' : 'Z';
    const [h, t] = [100 + Math.round(200 * random()), (1.5 + 1.5 * random()).toFixed(2)];
    const b = 50 + Math.round(25 * random());
    return `${shape}${index},${shape},${h},${b},${b},20,20,${t},3\n`;
  });
  return writeFile(path, `name,shape,h_mm,b1_mm,b2_mm,c1_mm,c2_mm,t_mm,r_mm\n${rows.join('')}`);
}
