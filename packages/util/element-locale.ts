import { closestElement } from './dom.js';
import { pageLocale } from './page-locale.js';

/** The language of the nearest `setLocale()` or `lang` attribute, else the default one. */
export function localeOf(element?: Element): string | undefined {
  for (let each = element; each; each = (each.getRootNode() as ShadowRoot).host) {
    const nearest = closestElement(each, '[data-qt-locale],[lang]:not(:root)');
    const tag = nearest?.getAttribute('data-qt-locale') ?? nearest?.getAttribute('lang');
    if (tag) return tag;
  }
  return pageLocale();
}
