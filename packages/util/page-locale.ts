/** `QLocale.setDefault()` writes it. */
export const defaultLocale: { tag?: string } = {};

/** The language tag that serves where nothing nearer has one. */
export function pageLocale(): string | undefined {
  return defaultLocale.tag || globalThis.document?.documentElement.lang || globalThis.navigator?.language;
}

/** A malformed tag in the page must not stop a widget, so the browser's language stands in for it. */
export function usableLocale(locale: string | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(locale?.replace('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The user's language. With none set on Linux, WebKit reports "C", which is no language tag. */
export function browserLocale(): string {
  return usableLocale(globalThis.navigator?.language) ?? new Intl.NumberFormat().resolvedOptions().locale;
}
