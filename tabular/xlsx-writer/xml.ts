export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN_NAMESPACE = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** What XML cannot hold, and text that would be read as such an escape, is written as `_xHHHH_`. */
export function escaped(text: string): string {
  return text.replace(/[&<>]|(?![\t\n])[\p{Cc}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4})/gu, (character) => {
    const code = character.charCodeAt(0);
    return '&<>'.includes(character) ? `&#${code};` : `_x${code.toString(16).toUpperCase().padStart(4, '0')}_`;
  });
}

export const escapedAttribute = (text: string): string => escaped(text).replaceAll('"', '&quot;');
