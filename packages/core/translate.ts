/** Answers with a translation, or with nothing where it has none. */
export interface Translator {
  translate(context: string, source: string): string | undefined;
}

/** Newest first. */
export const translators: Translator[] = [];

export function translate(context: string, source: string): string {
  for (const translator of translators) {
    const found = translator.translate(context, source);
    if (found) return found;
  }
  return source;
}
