import { utf8Text } from '../bytes.ts';

/** Turns a file into text a block at a time. A character may lie across two blocks. */
export interface Decoder {
  write(block: Uint8Array): string;
  /** What is left of a last character that was cut short. */
  end(): string;
}

const REPLACEMENT = '\ufffd';
/** Bytes 0x80 to 0x9f of Windows-1252, for which some releases of Node give the control characters of Latin-1. */
const WESTERN_SIGNS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

function utf8Decoder(): Decoder {
  const streaming = new TextDecoder('utf-8', { ignoreBOM: true });
  let isBetweenCharacters = true;
  return {
    write(block) {
      const startsWhole = isBetweenCharacters;
      isBetweenCharacters = block[block.length - 1] < 0x80;
      // Node decodes several times faster when it need not carry bytes over.
      return startsWhole && isBetweenCharacters ? utf8Text(block) : streaming.decode(block, { stream: true });
    },
    end: () => streaming.decode(),
  };
}

/** An odd last byte is dropped: it is a line end or Ctrl-Z that a program added without knowing the encoding. */
function utf16Decoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding);
  return { write: (block) => decoder.decode(block, { stream: true }), end: () => '' };
}

/** `TextDecoder` has no UTF-32. Every block but the last must hold whole characters. */
function utf32Decoder(isLittleEndian: boolean): Decoder {
  return {
    write(block) {
      const view = new DataView(block.buffer, block.byteOffset, block.length);
      const characters: string[] = [];
      for (let at = 0; at + 4 <= block.length; at += 4) {
        const code = view.getUint32(at, isLittleEndian);
        characters.push(code <= 0x10ffff ? String.fromCodePoint(code) : REPLACEMENT);
      }
      return characters.join('');
    },
    end: () => '',
  };
}

/** A byte that the code page leaves unassigned becomes U+FFFD, and not a control character. */
function codePageDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding);
  const mend = (control: string): string =>
    encoding === 'windows-1252' ? WESTERN_SIGNS[control.charCodeAt(0) - 0x80] : REPLACEMENT;
  // Streaming avoids the faulty shortcut in those releases of Node, which also drops a leading ÿ.
  return { write: (block) => decoder.decode(block, { stream: true }).replace(/[\x80-\x9f]/g, mend), end: () => '' };
}

export function decoderFor(encoding: string): Decoder {
  if (encoding === 'utf-8') return utf8Decoder();
  if (encoding.startsWith('utf-16')) return utf16Decoder(encoding);
  if (encoding.startsWith('utf-32')) return utf32Decoder(encoding === 'utf-32le');
  return codePageDecoder(encoding);
}
