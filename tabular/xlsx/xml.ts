import { Parser } from 'saxen';
import { damaged } from './archive.ts';

export type Attribute = (name: string) => string | undefined;

interface Visitor {
  open?(tag: string, attribute: Attribute): void;
  /** `text` is what stands in an element that has no children. */
  close?(tag: string, text: string): void;
}

export const isTrue = (text: string | undefined): boolean => text === '1' || text === 'true';

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Names are given without their namespace prefixes, which differ from one program to the next. */
export function walk(xml: string, visitor: Visitor): void {
  let content = '';
  new Parser()
    .on('openTag', (name, attributes, decode) => {
      content = '';
      visitor.open?.(localName(name), (wanted) => {
        const all = attributes() || {};
        const value =
          all[wanted] ?? (wanted === 'id' ? Object.entries(all).find(([key]) => key.endsWith(':id'))?.[1] : undefined);
        return value && decode(value);
      });
    })
    .on('text', (text, decode) => (content += decode(text)))
    .on('cdata', (text) => (content += text))
    .on('closeTag', (name) => visitor.close?.(localName(name), content))
    .on('error', () => {
      throw damaged('its XML is not well formed');
    })
    .parse(xml);
}

/** Gathers the runs of a string, leaving out phonetic guides. `take` gives the text so far and starts again. */
export function stringGatherer(): { open(tag: string): void; close(tag: string, text: string): void; take(): string } {
  let gathered = '';
  let isPhonetic = false;
  return {
    open(tag) {
      if (tag === 'rPh') isPhonetic = true;
    },
    close(tag, text) {
      if (tag === 'rPh') isPhonetic = false;
      else if (tag === 't' && !isPhonetic) gathered += text;
    },
    take() {
      const text = gathered.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
      gathered = '';
      return text;
    },
  };
}
