// The colours of the theme's tokens at some place in the page.
import { QColor } from './color.js';
import { tokenDefaults } from './tokens.js';

const CACHE_SIZE = 200;
const resolved = new Map<string, QColor>();
let defaults: Map<string, string> | undefined;

/** Turns any CSS colour into sRGB. Only the browser knows what `light-dark()` or `color-mix()` come to. */
function resolve(page: Document, css: string, scheme: string): QColor {
  const probe = page.documentElement.appendChild(page.createElement('div'));
  Object.assign(probe.style, { display: 'none', forcedColorAdjust: 'none', colorScheme: scheme });
  probe.style.setProperty('color', `color-mix(in srgb,${css},${css})`, 'important');
  const numbers = getComputedStyle(probe).color.match(/-?[\d.]+(e-?\d+)?/g) ?? [];
  probe.remove();
  const [red = 0, green = 0, blue = 0, alpha = 255] = numbers.map((each) =>
    Math.round(Math.min(Math.max(+each, 0), 1) * 255),
  );
  return new QColor(red, green, blue, alpha);
}

/**
 * Gives the colour of the first token that has a value, or `system` under forced colours. Without an element in a
 * page it is the page's colour, and without a page that of the light theme.
 */
export function themeColorsAt(element: Element | null): (tokens: readonly string[], system: string) => QColor {
  const place =
    element?.isConnected && element.ownerDocument.defaultView ? element : globalThis.document?.documentElement;
  const view = place?.ownerDocument.defaultView;
  const style = view?.getComputedStyle(place);
  const valueOf = (token: string): string | undefined =>
    style?.getPropertyValue(`--qt-${token}`) || (defaults ??= tokenDefaults()).get(token);
  const cssOf = (tokens: readonly string[]): string => tokens.map(valueOf).find(Boolean)!;
  if (!view || !style) return (tokens) => new QColor(/#\w+/.exec(cssOf(tokens))![0]);
  const scheme = (place !== element && style.getPropertyValue('--qt-color-scheme')) || style.colorScheme;
  const [isDark, isForced] = ['prefers-color-scheme:dark', 'forced-colors:active'].map(
    (feature) => view.matchMedia(`(${feature})`).matches,
  );
  return (tokens, system) => {
    const css = isForced ? system : cssOf(tokens);
    const key = `${css} ${scheme} ${isDark}`;
    if (resolved.size > CACHE_SIZE) resolved.clear();
    if (!resolved.has(key)) resolved.set(key, resolve(view.document, css, scheme));
    return resolved.get(key)!;
  };
}
