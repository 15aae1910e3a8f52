import { wrong } from '../util/errors.js';

/** Answers with a translation, or with nothing where it has none. */
export interface Translator {
  translate(context: string, source: string): string | undefined;
  /** @internal Tells the widgets that the language has changed. */
  _announce?(): void;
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

export function installTranslator(translator: Translator): boolean {
  if (typeof translator?.translate !== 'function') wrong('a QTranslator', translator, 'installTranslator()');
  if (translators.includes(translator)) translators.splice(translators.indexOf(translator), 1);
  translators.unshift(translator);
  translator._announce?.();
  return true;
}

/** Returns whether it was installed. */
export function removeTranslator(translator: Translator): boolean {
  if (!translators.includes(translator)) return false;
  translators.splice(translators.indexOf(translator), 1);
  translator._announce?.();
  return true;
}
