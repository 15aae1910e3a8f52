// The JSON text that `saveState()` and `saveGeometry()` return.

export function writeSaved(format: string, fields: object): string {
  return JSON.stringify({ format, version: 1, ...fields });
}

/** The fields, still unchecked. Null for anything but version 1 of that format, or for more characters than `limit`. */
export function readSaved<T>(format: string, text: unknown, limit: number): T | null {
  try {
    // Trimming drops the byte order mark that an editor may have added.
    const saved = (text as string).length <= limit && JSON.parse((text as string).trim());
    return saved.format === format && saved.version === 1 ? saved : null;
  } catch {
    return null;
  }
}

/** Whether it is a whole number from `least` to the largest size that a widget can have. */
export function isWhole(value: unknown, least = 0): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) < 2 ** 24;
}
