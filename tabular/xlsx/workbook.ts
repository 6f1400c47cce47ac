import { FileError, withSheetName } from '../errors.ts';
import type { ByteSource } from '../source.ts';
import { damaged, openArchive, type Archive } from './archive.ts';
import { readStyles } from './formats.ts';
import { readSheet, type Shared, type SheetContent } from './sheet.ts';
import { isTrue, stringGatherer, walk } from './xml.ts';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  content(): Promise<SheetContent>;
}

interface Relation {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

const lastSegment = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The path in the archive of `target`, which is absolute or relative to `folder`. */
function resolvePath(folder: string, target: string): string {
  const segments: string[] = [];
  for (const segment of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

async function relationsOf(archive: Archive, part: string): Promise<Relation[]> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const relations: Relation[] = [];
  walk((await archive(`${folder}_rels/${lastSegment(part)}.rels`)) ?? '<none/>', {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const path = resolvePath(folder, attribute('Target') ?? '');
      relations.push({ id: attribute('Id'), type: lastSegment(attribute('Type') ?? ''), path });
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

/** The worksheets in the order of their tabs. Each is unpacked when its content is first asked for. */
export async function openWorkbook(source: ByteSource): Promise<Sheet[]> {
  const archive = await openArchive(source);
  const main =
    (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const xml = main.endsWith('.xml') ? await archive(main) : undefined;
  const relations = await relationsOf(archive, main);
  if (xml === undefined || !relations.some(({ type }) => type === 'worksheet'))
    throw new FileError('the file is a zip archive but not an .xlsx workbook; save it as .xlsx or CSV');

  async function part(relation: Relation | undefined): Promise<string> {
    const text = relation ? await archive(relation.path) : '<none/>';
    if (text === undefined) throw damaged(`${relation?.path} is missing`);
    return text;
  }
  const partOfType = (wanted: string): Promise<string> => part(relations.find(({ type }) => type === wanted));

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
    strings: readStrings(await partOfType('sharedStrings')),
    styles: readStyles(await partOfType('styles'), countsFrom1904),
    isUncalculated,
  };
  return tabs.map(({ name, isHidden, relation }) => {
    async function read(): Promise<SheetContent> {
      try {
        return readSheet(await part(relation), shared);
      } catch (error) {
        throw withSheetName(name, error);
      }
    }
    let content: Promise<SheetContent> | undefined;
    return { name, isHidden, content: () => (content ??= read()) };
  });
}
