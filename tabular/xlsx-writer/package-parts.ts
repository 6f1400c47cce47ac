import { escapedAttribute, MAIN_NAMESPACE, SCHEMAS } from './xml.ts';

const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const NAME_LENGTH = 31;

export const STYLES_PATH = 'xl/styles.xml';
export const sheetPath = (index: number): string => `xl/worksheets/sheet${index + 1}.xml`;

function uniqueName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/[[\]/\\:*?'"<>&\p{Cc}]/gu, ' ').trim() || 'Sheet';
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` (${copy})`;
    const name = stem.slice(0, NAME_LENGTH - suffix.length).trimEnd() + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

const contentType = (path: string, type: string): string =>
  `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

function relationships(targets: readonly (readonly [type: string, path: string])[]): string {
  const each = targets.map(
    ([type, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** The parts that list a workbook's sheets, by their paths in the archive. */
export function packageParts(sheetNames: readonly string[]): Record<string, string> {
  // Excel keeps that name for itself.
  const taken = new Set(['history']);
  const tabs = sheetNames.map(
    (name, index) =>
      `<sheet name="${escapedAttribute(uniqueName(name, taken))}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const parts = [
    ...sheetNames.map((_, index) => ({ type: 'worksheet', path: sheetPath(index) })),
    { type: 'styles', path: STYLES_PATH },
  ];
  return {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      contentType('xl/workbook.xml', 'sheet.main') +
      `${parts.map(({ type, path }) => contentType(path, type)).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml':
      `<workbook ${MAIN_NAMESPACE} xmlns:r="${RELATIONSHIPS}">` +
      `<bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(parts.map(({ type, path }) => [type, path.slice('xl/'.length)])),
  };
}
