import { wrong } from '../util/errors.js';

export type ColorScheme = 'light' | 'dark' | 'system';

/** One for each document that has widgets. */
const sheets = new Map<Document, CSSStyleSheet>();
let chosen: string | undefined;

function apply(target: Document, value: string): void {
  if (!sheets.has(target)) {
    sheets.set(target, new target.defaultView!.CSSStyleSheet());
    target.adoptedStyleSheets.push(sheets.get(target)!);
  }
  sheets.get(target)!.replaceSync(`:where(:root){--qt-color-scheme:${value}}`);
}

/** Widgets take their document's `color-scheme`. Where it has none, they follow the system. */
export function startColorScheme(target: Document, signal: AbortSignal): void {
  if (!target.defaultView || !target.documentElement) return;
  const stated = (): unknown =>
    getComputedStyle(target.documentElement).colorScheme !== 'normal' ||
    target.querySelector('meta[name=color-scheme]');
  apply(target, chosen ?? (stated() ? 'initial' : 'light dark'));
  signal.addEventListener('abort', () => sheets.delete(target));
}

/** Makes every widget light or dark, whatever the page is. The page itself does not change. */
export function setColorScheme(scheme: ColorScheme): void {
  if (!['light', 'dark', 'system'].includes(scheme)) wrong('"light", "dark" or "system"', scheme, 'setColorScheme()');
  chosen = scheme === 'system' ? 'light dark' : scheme;
  for (const target of new Set([document, ...sheets.keys()])) apply(target, chosen);
}
