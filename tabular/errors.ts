/** A file that cannot be used at all. The message names the place and the cause. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly line: number | undefined;

  constructor(reason: string, line?: number) {
    super(line === undefined ? reason : `line ${line}: ${reason}`);
    this.line = line;
  }
}

function reworded(error: FileError, message: string): FileError {
  return Object.assign(new FileError(message), { line: error.line });
}

export const sheetPrefix = (sheet: string | undefined): string => (sheet === undefined ? '' : `sheet "${sheet}": `);

/** Puts the worksheet's name before a refusal that lacks it, and any `advice` after. */
export function withSheetName(sheet: string | undefined, error: unknown, advice?: string): unknown {
  if (!(error instanceof FileError)) return error;
  const prefix = error.message.startsWith(sheetPrefix(sheet)) ? '' : sheetPrefix(sheet);
  if (advice) return reworded(error, `${prefix}${error.message.replace(/(?<![.?])$/, '.')} ${advice}`);
  return prefix === '' ? error : reworded(error, prefix + error.message);
}

/** Puts the file's name before a refusal, and leaves any other error as it is. */
export function withFileName(name: string, error: unknown): unknown {
  if (!(error instanceof FileError)) return error;
  return reworded(error, `${name}: ${error.message}`);
}

export async function aboutFile<T>(name: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw withFileName(name, error);
  }
}

/** A row that cannot be used. The message names the column, the value and what would be accepted. */
export class RowError extends Error {
  override readonly name = 'RowError';
  readonly column: string | undefined;

  constructor(column: string | undefined, reason: string) {
    super(column === undefined ? reason : `${column}: ${reason}`);
    this.column = column;
  }
}

/** Thrown by a column's parser with the cause alone; the row reader adds the column, the value and what it accepts. */
export class ValueError extends Error {
  override readonly name = 'ValueError';
}
