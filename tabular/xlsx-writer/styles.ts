import { escapedAttribute, MAIN_NAMESPACE } from './xml.ts';

export interface Style {
  readonly bold?: boolean;
  readonly shaded?: boolean;
  /** A number format, such as `0.00`. */
  readonly format?: string;
}

/** Keeps `007` and `=A1` as they are, even once the cell is edited. */
export const TEXT_FORMAT = '@';

const BUILT_IN_FORMATS = [
  ['General', 0],
  [TEXT_FORMAT, 49],
] as const;
const FIRST_CUSTOM_FORMAT = 164;

const calibri = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const FONTS = `<fonts>${calibri('')}${calibri('<b/>')}</fonts>`;
/** Excel reserves the first two fills. */
const FILLS =
  '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFEEF1F4"/><bgColor indexed="64"/></patternFill></fill></fills>';

/** The styles that a workbook's cells have used so far. A cell names its style by its index here. */
export class Styles {
  readonly #formatIds = new Map<string, number>(BUILT_IN_FORMATS);
  readonly #indexes = new Map<string, number>();
  /** Registered first, since a cell that names no style has index 0. */
  readonly general = this.indexOf({});
  readonly text = this.indexOf({ format: TEXT_FORMAT });

  indexOf({ bold, shaded, format = 'General' }: Style): number {
    const formatId = this.#formatIds.get(format) ?? FIRST_CUSTOM_FORMAT + this.#formatIds.size;
    this.#formatIds.set(format, formatId);
    const font = bold ? ' fontId="1" applyFont="1"' : '';
    const fill = shaded ? ' fillId="2" applyFill="1"' : '';
    const xml = `<xf numFmtId="${formatId}" applyNumberFormat="1"${font}${fill}/>`;
    const index = this.#indexes.get(xml) ?? this.#indexes.size;
    this.#indexes.set(xml, index);
    return index;
  }

  xml(): string {
    const custom = [...this.#formatIds]
      .slice(BUILT_IN_FORMATS.length)
      .map(([format, id]) => `<numFmt numFmtId="${id}" formatCode="${escapedAttribute(format)}"/>`);
    return (
      `<styleSheet ${MAIN_NAMESPACE}>${custom.length > 0 ? `<numFmts>${custom.join('')}</numFmts>` : ''}` +
      `${FONTS}${FILLS}<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>` +
      `<cellXfs>${[...this.#indexes.keys()].join('')}</cellXfs></styleSheet>`
    );
  }
}
