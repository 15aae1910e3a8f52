import { wrong } from '../util/errors.js';

export type ColorScheme = 'light' | 'dark' | 'system';

export type Density = 'normal' | 'compact';

// The compact measures are those of Qt's Fusion style at 9 points.
const DENSITIES = {
  normal: '--qt-compact:0;--qt-control-height:28px;--qt-font:13px/1.4 system-ui,sans-serif',
  compact: '--qt-compact:1;--qt-control-height:22px;--qt-font:12px system-ui,sans-serif',
};

/** One for each document that has widgets. */
const sheets = new Map<Document, CSSStyleSheet>();
let chosen: string | undefined;
let watcher: (() => void) | undefined;
let rootDensity = '';

function apply(target: Document): void {
  const stated = (): unknown =>
    getComputedStyle(target.documentElement).colorScheme !== 'normal' ||
    target.querySelector('meta[name=color-scheme]');
  const scheme = chosen ?? (stated() ? 'initial' : 'light dark');
  const parts = Object.entries(DENSITIES).map(([name, tokens]) => `:where([data-qt-density=${name}]){${tokens}}`);
  if (!sheets.has(target)) {
    sheets.set(target, new target.defaultView!.CSSStyleSheet());
    target.adoptedStyleSheets.push(sheets.get(target)!);
  }
  sheets.get(target)!.replaceSync(`:where(:root){--qt-color-scheme:${scheme};${rootDensity}}${parts.join('')}`);
}

/** Widgets take their document's `color-scheme`. Where it has none, they follow the system. */
export function startColorScheme(target: Document, signal: AbortSignal): void {
  if (!target.defaultView || !target.documentElement) return;
  apply(target);
  signal.addEventListener('abort', () => sheets.delete(target));
}

/** Makes every widget light or dark, whatever the page is. The page itself does not change. */
export function setColorScheme(scheme: ColorScheme): void {
  if (!['light', 'dark', 'system'].includes(scheme)) wrong('"light", "dark" or "system"', scheme, 'setColorScheme()');
  chosen = scheme === 'system' ? 'light dark' : scheme;
  for (const target of new Set([document, ...sheets.keys()])) apply(target);
  watcher?.();
}

export function unsetColorScheme(): void {
  chosen = undefined;
  for (const target of sheets.keys()) apply(target);
  watcher?.();
}

/** Makes every widget compact, with the heights that it has in Qt, or gives it back its normal size. */
export function setDensity(density: Density): void {
  if (!Object.hasOwn(DENSITIES, density)) wrong('"normal" or "compact"', density, 'setDensity()');
  rootDensity = density === 'compact' ? DENSITIES.compact : '';
  for (const target of new Set([document, ...sheets.keys()])) apply(target);
}

const systemIsDark = (): MediaQueryList => matchMedia('(prefers-color-scheme:dark)');

/** Whether a widget at the top of the page is dark. */
export function isDark(): boolean {
  const style = getComputedStyle(document.documentElement);
  const scheme =
    style.getPropertyValue('--qt-color-scheme') ||
    style.colorScheme.replace('normal', '') ||
    (document.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content ?? 'light dark');
  return scheme.includes('dark') && (!scheme.includes('light') || systemIsDark().matches);
}

/** Calls `check` when `isDark()` may have changed. Pages switch their scheme by an attribute of the root. */
export function watchColorScheme(check: () => void): void {
  watcher = check;
  systemIsDark().addEventListener('change', check);
  new MutationObserver(check).observe(document.documentElement, { attributes: true });
}
