// What Node's `Buffer` would do, in terms that a browser also has.

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
/** A call with more arguments than this could overflow the stack. */
const MOST_ARGUMENTS = 8192;

export const utf8Bytes = (text: string): Uint8Array => encoder.encode(text);

/** Writes at `start`, where there must be room, and gives the number of bytes written. */
export const writeUtf8 = (text: string, bytes: Uint8Array, start: number): number =>
  encoder.encodeInto(text, bytes.subarray(start)).written;

/** Keeps a byte-order mark. A broken sequence becomes U+FFFD. */
export const utf8Text = (bytes: Uint8Array): string => decoder.decode(bytes);

export function utf16leBytes(text: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), true);
  return new Uint8Array(view.buffer);
}

/** A character for each byte, so that patterns can search bytes. */
export function latin1Text(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += MOST_ARGUMENTS)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + MOST_ARGUMENTS));
  return text;
}

export function latin1Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export const toBase64 = (bytes: Uint8Array): string => btoa(latin1Text(bytes));

export const fromBase64 = (text: string): Uint8Array => latin1Bytes(atob(text));

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let start = 0;
  for (const piece of pieces) {
    bytes.set(piece, start);
    start += piece.length;
  }
  return bytes;
}
