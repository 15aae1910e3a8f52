import { wrong } from '../util/errors.js';

export type ColorScheme = 'light' | 'dark' | 'system';

let sheet: CSSStyleSheet | undefined;

function apply(value: string): void {
  if (!sheet) document.adoptedStyleSheets.push((sheet = new CSSStyleSheet()));
  sheet.replaceSync(`:where(:root){--qt-color-scheme:${value}}`);
}

/** Widgets take the page's `color-scheme`. Where the page has none, they follow the system. */
export function startColorScheme(): void {
  const stated = (): unknown =>
    getComputedStyle(document.documentElement).colorScheme !== 'normal' ||
    document.querySelector('meta[name=color-scheme]');
  if (!sheet) apply(stated() ? 'initial' : 'light dark');
}

/** Makes every widget light or dark, whatever the page is. The page itself does not change. */
export function setColorScheme(scheme: ColorScheme): void {
  if (!['light', 'dark', 'system'].includes(scheme)) wrong('"light", "dark" or "system"', scheme, 'setColorScheme()');
  apply(scheme === 'system' ? 'light dark' : scheme);
}
