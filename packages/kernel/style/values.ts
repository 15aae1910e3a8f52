// Qt's lengths, colours and addresses, as CSS.
import { resolveResource } from '../../util/resources.js';
import palette from './palette.scss?inline';

const theme = new Map([...palette.matchAll(/--([\w-]+):\s*([^;}]+)[;}]/g)].map(([, role, value]) => [role, value]));

/** A colour role of Qt's, or another value of the theme's. */
export function themeValue(role: string): string | undefined {
  return theme.get(role);
}

/** Splits at the separators that are outside brackets and strings. */
export function split(text: string, separator: RegExp): string[] {
  const pieces = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[^]/g)) {
    depth += Number('(['.includes(token)) - Number(')]'.includes(token));
    if (!depth && token.length === 1 && separator.test(token)) pieces.push('');
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim());
}

/** Whether its strings and brackets close. If not, CSS would read on into the rules that follow. */
export function isClosed(text: string): boolean {
  const open: string[] = [];
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\\n\r\f])*"|'(?:\\.|[^'\\\n\r\f])*'|\/\*|[()[\]{}"'\\]/g)) {
    if (token === '(' || token === '[') open.push(token === '(' ? ')' : ']');
    else if (!/^["']./.test(token) && token !== open.pop()) return false;
  }
  return !open.length;
}

export function wordsOf(value: string): string[] {
  return split(value, /\s/).filter(Boolean);
}

/** A number alone is pixels. Qt's `em` is the height of a line of text. */
export function toLength(word: string): string | undefined {
  const [, number, unit] = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))([a-z%]*)$/i.exec(word) ?? [];
  if (!number) return /^(calc|min|max|clamp)\(/.test(word) && CSS.supports('top', word) ? word : undefined;
  const length = Number(number) + (unit.toLowerCase().replace(/^em$/, 'lh') || 'px');
  return CSS.supports('top', length) ? length : undefined;
}

const pixelsOf = (length: string): number => (/^-?[\d.]+px$/.test(length) ? parseFloat(length) : NaN);

export function sum(...lengths: string[]): string {
  const others = lengths.filter((each) => Number.isNaN(pixelsOf(each)));
  const pixels = lengths.reduce((total, each) => total + (pixelsOf(each) || 0), 0);
  return others.length ? `calc(${others.join(' + ')} + ${pixels}px)` : `${pixels}px`;
}

export function times(length: string, factor: number): string {
  return Number.isNaN(pixelsOf(length)) ? `calc(${length} * ${factor})` : `${pixelsOf(length) * factor}px`;
}

export const minus = (length: string): string => times(length, -1);

export function toUrl(word: string): string | undefined {
  const path = /^url\(([^]*)\)$/i.exec(word)?.[1].trim();
  if (path === undefined) return undefined;
  const url = resolveResource(path.replace(/^(["'])([^]*)\1$/, '$2'));
  return url ? `url(${JSON.stringify(url)})` : 'none';
}

function fromComponents(model: string, components: string[]): string {
  const share = (text: string, full: number): number =>
    Math.min(Math.max(parseFloat(text) / (text.endsWith('%') ? 100 : full), 0), 1);
  const [, second, third] = components.map((each) => share(each, 255));
  const given = components[3] ?? '1';
  const alpha = share(given, parseFloat(given) > 1 ? 255 : 1);
  if (model === 'rgb')
    return `rgba(${[share(components[0], 255), second, third].map((each) => each * 255).join()},${alpha})`;
  const hue = share(components[0], 359) * 359;
  if (model === 'hsl') return `hsl(${hue} ${second * 100}% ${third * 100}% / ${alpha})`;
  return `hwb(${hue} ${(1 - second) * third * 100}% ${(1 - third) * 100}% / ${alpha})`;
}

/** Replaces the colours and addresses that are written in Qt's way. */
export function translateValue(value: string): string {
  const pieces =
    /url\((?:"[^"]*"|'[^']*'|[^()"'])*\)|"[^"]*"|'[^']*'|#([\da-f]{2})([\da-f]{6})\b|\b(rgb|hsv|hsl|palette)a?\(([^()]*)\)/gi;
  return value.replace(pieces, (all, alpha?: string, rgb?: string, model?: string, inside?: string) => {
    if (alpha) return `#${rgb}${alpha}`;
    if (!model) return toUrl(all) ?? all;
    const components = inside!.split(',').map((each) => each.trim().toLowerCase());
    if (/^p/i.test(model)) return themeValue(components[0].replace('tooltip', 'tool-tip')) ?? all;
    const isQts = [3, 4].includes(components.length) && components.every((each) => /^-?[\d.]+%?$/.test(each));
    return isQts ? fromComponents(model.toLowerCase(), components) : all;
  });
}

export function isColor(word: string): boolean {
  return (
    CSS.supports('color', word) && (!word.includes('var(') || /^(var|light-dark|color-mix|rgb|hsl|okl)/.test(word))
  );
}

let probe: OffscreenCanvasRenderingContext2D | undefined;

/** From 0 to 1, for a colour that covers what is behind it and does not depend on the page. */
export function brightnessOf(color: string): number | undefined {
  probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  if (/var\(|light-dark|current/i.test(color)) return undefined;
  probe.fillStyle = '#0000';
  probe.fillStyle = color;
  probe.clearRect(0, 0, 1, 1);
  probe.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
  return alpha < 200 ? undefined : (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}
