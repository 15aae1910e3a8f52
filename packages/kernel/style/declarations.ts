// From a declaration of Qt's to CSS. Most are CSS already.
import { resolveResource } from '../../util/resources.js';
import palette from './palette.scss?inline';
import { unsupported } from './problems.js';

/** A colour role of Qt's, or the font, as the theme has it. */
export function themeValue(role: string): string | undefined {
  return new RegExp(`--${role}:([^;}]+)`).exec(palette)?.[1];
}

/** What Qt's own properties, and those that mean more in Qt, stand for. `$` is the value. */
const EXPANSIONS: Record<string, string> = {
  'alternate-background-color': '--qt-alternate-base:$',
  'gridline-color': '--qt-divider:$',
  'placeholder-text-color': '--qt-placeholder-text:$',
  'selection-background-color': '--qt-selection:$',
  'selection-color': '--qt-selected-text:$',
  spacing: 'gap:$',
  image: 'background:$ center/contain no-repeat',
  'text-align': 'text-align:$;justify-content:$',
};

/** Qt gives two points in the box, where CSS takes a direction. */
function gradient(_all: string, kind: string, inside: string): string {
  const at = (name: string): number => Number(new RegExp(`\\b${name}\\s*:\\s*([-\\d.]+)`).exec(inside)?.[1] ?? 0);
  const stops = (from: number, to: number): string =>
    [...inside.matchAll(/stop\s*:\s*([\d.]+)\s+((?:[^,(]|\([^)]*\))+)/g)]
      .map(([, offset, color]) => `${color} ${(from + (to - from) * Number(offset)) * 100}%`)
      .join();
  const centre = `at ${at('cx') * 100}% ${at('cy') * 100}%`;
  if (kind === 'radial') return `radial-gradient(${`${at('radius') * 100}% `.repeat(2)}${centre},${stops(0, 1)})`;
  const [dx, dy] = [at('x2') - at('x1'), at('y2') - at('y1')];
  const side = `${dy > 0 ? 'bottom' : dy ? 'top' : ''} ${dx > 0 ? 'right' : dx || !dy ? 'left' : ''}`;
  const [start, end] = Math.abs(dy) > Math.abs(dx) ? [at('y1'), at('y2')] : [at('x1'), at('x2')];
  return `linear-gradient(to ${side},${start > end ? stops(1 - start, 1 - end) : stops(start, end)})`;
}

function translateValue(value: string): string {
  return value
    .replace(
      /url\(\s*["']?((?:qrc)?:[^"')]*)["']?\s*\)/g,
      (_, path: string) => `url(${JSON.stringify(resolveResource(path))})`,
    )
    .replace(/q(linear|radial)gradient\s*\(((?:[^()]|\([^()]*\))*)\)/gi, gradient)
    .replace(/palette\(\s*([a-z-]+)\s*\)/gi, (all, role: string) => themeValue(role.toLowerCase()) ?? all)
    .replace(/(rgba?\((?:[^,()]*,){3})\s*(\d+)\s*\)/gi, (all, start: string, alpha: string) =>
      Number(alpha) > 1 ? `${start}${Number(alpha) / 255})` : all,
    );
}

/** Other ways to read a declaration that is not CSS as it stands. */
function readings(name: string, value: string): string[] {
  const inPixels = value.replace(/(?<![\w#.(,]|, )[\d.]+(?![\w%.])/g, '$&px');
  const found = [`${name}:${value}`, `${name}:${inPixels}`];
  if (name === 'background-color') found.push(`background:${value}`);
  if (name === 'font') found.push(`font:${value} system-ui`, `font-weight:${value}`, `font-style:${value}`);
  return found;
}

/** The CSS for a declaration, or nothing and a warning. */
export function translateDeclaration(given: string, text: string): string {
  const name = given.startsWith('--') ? given : given.toLowerCase();
  const important = /!\s*important$/i.exec(text);
  // Qt has the alpha first, and its old font weights stop at 99.
  let value = translateValue(text.slice(0, important?.index).replace(/#([\da-f]{2})([\da-f]{6})\b/gi, '#$2$1'));
  if (/^font(-weight)?$/.test(name)) value = value.replace(/^\d\d(?= +[\di]|$)/, (old) => (+old > 60 ? '700' : '400'));

  const expansion = Object.hasOwn(EXPANSIONS, name) ? EXPANSIONS[name].split(';') : [`${name}:$`];
  const css = expansion.flatMap((each) => {
    const [property, template] = each.split(':');
    const candidates = readings(
      property,
      template.replace('$', () => value),
    );
    return candidates.find((reading) => CSS.supports(`(${reading})`)) ?? [];
  });
  if (!css.length) unsupported(CSS.supports(name, 'inherit') ? `${name}: ${text}` : `the property ${name}`);
  return css.map((each) => `${each}${important ? '!important' : ''};`).join('');
}
