const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '×': 'x',
  '*': 'x',
  х: 'x',
  с: 'c',
  т: 't',
  е: 'e',
  м: 'm',
  н: 'h',
  а: 'a',
  σ: 'sigma',
  '∑': 'sigma',
};

/** Lower case, with Cyrillic and mathematical look-alikes as Latin letters. */
export function latinised(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^ -)+-~]/gu, (letter) => LOOK_ALIKES[letter] ?? letter);
}

/** The same for every way of typing one name: `C200x60x2.0`, `c 200×60×2,0` and `C-200x60x2`. */
export function nameKey(name: string): string {
  return latinised(name)
    .replace(/(\d+)[.,](\d+)/g, (_, whole: string, decimals: string) => `${whole}.${decimals}`.replace(/\.?0*$/, ''))
    .replace(/(?<=\d)\s+(?=\d)/g, 'x')
    .replace(/(?<=\p{L})[-_]|\s/gu, '');
}

/** The name by which a cell or a file finds its catalogue: letter case and the file's ending do not matter. */
export function catalogueName(text: string): string {
  return text
    .normalize('NFC')
    .trim()
    .toLowerCase()
    .replace(/\.(csv|xlsx)$/, '');
}
