import { wrong } from '../util/errors.js';
import { pageLocale, usableLocale } from '../util/page-locale.js';

/** Answers with a translation, or with nothing where it has none. */
export interface Translator {
  translate(context: string, source: string, disambiguation?: string | null, n?: number): string | undefined;
  /** @internal Tells the widgets that the language has changed. */
  _announce?(): void;
}

/** Newest first. */
export const translators: Translator[] = [];

/** Of several contexts, the first that has a translation serves. `n` picks the plural form, and replaces `%n`. */
export function translate(
  contexts: string | readonly string[],
  source: string,
  disambiguation?: string | null,
  n = -1,
): string {
  let found: string | undefined;
  for (const context of typeof contexts === 'string' ? [contexts] : contexts)
    for (const translator of translators) found ||= translator.translate(context, source, disambiguation, n);
  found ||= source;
  return n < 0
    ? found
    : found.replace(/%(L?)n/g, (_, local) => (local ? n.toLocaleString(usableLocale(pageLocale())) : `${n}`));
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
