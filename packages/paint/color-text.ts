import names from 'color-name';
import { type Components, FULL, hslToRgb } from './color-models.js';

export function colorNames(): string[] {
  return [...Object.keys(names), 'transparent'].sort();
}

// Eight digits have the alpha first, as in Qt. CSS has it last.
function parseHex(digits: string): Components | null {
  const count = digits.length === 8 ? 4 : 3;
  const size = digits.length / count;
  if (!Number.isInteger(size) || size > 4) return null;
  const parts = Array.from({ length: count }, (_, index) =>
    parseInt(
      digits
        .slice(index * size, (index + 1) * size)
        .repeat(4)
        .slice(0, 4),
      16,
    ),
  );
  return count === 4 ? [...parts.slice(1), parts[0]] : [...parts, FULL];
}

function component(text: string, scale: number): number {
  const share = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text) / scale;
  return Math.round(Math.min(Math.max(share, 0), 1) * FULL);
}

function parseFunction(text: string): Components | null {
  const [, kind, list] = /^(rgba?\(|hsla?\(|color\(srgb )([^()]*)\)$/.exec(text) ?? [];
  const parts = list?.match(/[^\s,/]+/g) ?? [];
  if (parts.length < 3 || parts.length > 4) return null;
  const [first, second, third, alpha = '1'] = parts as string[];
  const hue = Math.round((((Number(first.replace(/deg$/, '')) % 360) + 360) % 360) * 100);
  const isHsl = kind[0] === 'h';
  const values = isHsl
    ? [hue, component(second, 100), component(third, 100)]
    : [first, second, third].map((each) => component(each, kind[0] === 'r' ? 255 : 1));
  const opacity = component(alpha, 1);
  return [...values, opacity].some(Number.isNaN) ? null : [...(isHsl ? hslToRgb(values) : values), opacity];
}

// The browser knows the other notations, such as oklch() and color-mix().
function askBrowser(text: string): Components | null {
  if (!/^[a-z-]+\(/.test(text) || /var\(|currentcolor/.test(text) || !globalThis.CSS?.supports('color', text))
    return null;
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = text;
  context.fillRect(0, 0, 1, 1);
  return Array.from(context.getImageData(0, 0, 1, 1).data, (byte) => byte * 257);
}

function parse(text: string): Components | null {
  if (/^#[\da-f]+$/.test(text)) return parseHex(text.slice(1));
  const name = text.replace(/\s/g, '');
  if (name === 'transparent') return [0, 0, 0, 0];
  if (Object.hasOwn(names, name)) return [...names[name].map((byte) => byte * 257), FULL];
  return parseFunction(text) ?? askBrowser(text);
}

const parsed = new Map<string, Components | null>();
const MOST_REMEMBERED = 4096;

/** Red, green, blue and alpha in 16 bits, or null for a text that is no colour. */
export function parseColor(text: string): Components | null {
  let color = parsed.get(text);
  if (color === undefined) {
    if (parsed.size >= MOST_REMEMBERED) parsed.clear();
    parsed.set(text, (color = parse(text.toLowerCase())));
  }
  return color;
}
