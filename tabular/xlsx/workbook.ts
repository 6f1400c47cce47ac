import { posix } from 'node:path';
import { FileError, withSheetName } from '../errors.ts';
import type { ByteSource } from '../source.ts';
import { damaged, openArchive, type Archive } from './archive.ts';
import { readStyles } from './formats.ts';
import { readSheet, type Shared, type SheetContent } from './sheet.ts';
import { isTrue, stringGatherer, walk } from './xml.ts';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  content(): SheetContent;
  rows(): SheetContent['rows'];
}

interface Relation {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

function relationsOf(archive: Archive, part: string): Relation[] {
  const { dir, base } = posix.parse(part);
  const relations: Relation[] = [];
  walk(archive(posix.join(dir, '_rels', `${base}.rels`)) ?? '<none/>', {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const path = posix.resolve('/', dir, attribute('Target') ?? '').slice(1);
      relations.push({ id: attribute('Id'), type: posix.basename(attribute('Type') ?? ''), path });
    },
  });
  return relations;
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  const gatherer = stringGatherer();
  walk(xml, {
    open: gatherer.open,
    close: (tag, text) => (tag === 'si' ? strings.push(gatherer.take()) : gatherer.close(tag, text)),
  });
  return strings;
}

/** The worksheets in the order of their tabs. Each is unpacked when its rows are first asked for. */
export async function openWorkbook(source: ByteSource): Promise<Sheet[]> {
  const archive = await openArchive(source);
  const main = relationsOf(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const xml = main.endsWith('.xml') ? archive(main) : undefined;
  const relations = relationsOf(archive, main);
  if (xml === undefined || !relations.some(({ type }) => type === 'worksheet'))
    throw new FileError('the file is a zip archive but not an .xlsx workbook; save it as .xlsx or CSV');

  function part(relation: Relation | undefined): string {
    const text = relation ? archive(relation.path) : '<none/>';
    if (text === undefined) throw damaged(`${relation?.path} is missing`);
    return text;
  }
  const partOfType = (wanted: string): string => part(relations.find(({ type }) => type === wanted));

  const tabs: { name: string; isHidden: boolean; relation: Relation }[] = [];
  let countsFrom1904 = false;
  let isUncalculated = false;
  walk(xml, {
    open(tag, attribute) {
      if (tag === 'workbookPr') countsFrom1904 ||= isTrue(attribute('date1904'));
      if (tag === 'calcPr') isUncalculated = isTrue(attribute('fullCalcOnLoad'));
      const relation =
        tag === 'sheet' && relations.find(({ id, type }) => id === attribute('id') && type === 'worksheet');
      if (relation)
        tabs.push({ name: attribute('name') ?? '', isHidden: /hidden/i.test(attribute('state') ?? ''), relation });
    },
  });
  const shared: Shared = {
    strings: readStrings(partOfType('sharedStrings')),
    styles: readStyles(partOfType('styles'), countsFrom1904),
    isUncalculated,
  };
  return tabs.map(({ name, isHidden, relation }) => {
    let known: SheetContent | undefined;
    function content(): SheetContent {
      try {
        return (known ??= readSheet(part(relation), shared));
      } catch (error) {
        throw withSheetName(name, error);
      }
    }
    return { name, isHidden, content, rows: () => content().rows };
  });
}
