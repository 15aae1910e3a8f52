// What the descriptions of containers, menus and views have in common.
import { addSides, along, type Axis, EXTENTS, type Look } from '../look.js';
import type { States } from '../description.js';
import { brightnessOf, sum, themeValue } from '../values.js';

/** Whether the sheet decides the size, so that our padding and least size go. */
export const isBoxed = (look: Look): boolean => look.hasBorder || look.has(/^(margin|padding)/);

export const hasImage = (look: Look): boolean => !!look.get('image') || !!look.get('border-picture');

export const when = (condition: unknown, css: string): string => (condition ? css : '');

/** The sheet's margin and padding, which are none where it gives none. */
export const boxCss = (look: Look): string =>
  `margin:${look.margin.join(' ')};padding:${look.padding.map((each) => (each[0] === '-' ? 0 : each)).join(' ')};`;

/** Undoes a width or height that Qt does not heed. */
export const freeCss = (axis: Axis): string =>
  `${EXTENTS[axis]}:auto;min-${EXTENTS[axis]}:0;max-${EXTENTS[axis]}:none;`;

/** The size of a sub-control without its margin. `content` stands in for a size that the sheet does not give. */
export function borderSize(look: Look, axis: Axis, content: string): string {
  const given = look.get(EXTENTS[axis]) ?? content;
  const least = look.get(`min-${EXTENTS[axis]}`);
  return sum(least ? `max(${given},${least})` : given, along(addSides(look.border, look.padding), axis));
}

/** A small picture, such as a check box. An image that has no size from the sheet shrinks to `size`. */
export const glyphCss = (look: Look, size: string): string =>
  `box-sizing:border-box;width:${borderSize(look, 0, look.get('height') ?? size)};height:${borderSize(look, 1, look.get('width') ?? size)};`;

/** Whether the rules of some state change one of these properties. */
export function changesWithState(plain: Look, any: Look, names: RegExp): boolean {
  return [...any.values].some(([name, value]) => names.test(name) && plain.values.get(name) !== value);
}

/** The theme's selection is a pale colour that only its own text is readable on. */
export function selectionCss(look: Look): string {
  if (look.get('--qt-selection'))
    return when(!look.get('--qt-selected-text'), `--qt-selected-text:${inkOn(look.get('--qt-selection')!)};`);
  if (!look.get('color') && !look.hasBackground) return '';
  return `--qt-selection:${themeValue('highlight')};${when(!look.get('--qt-selected-text'), `--qt-selected-text:${themeValue('highlighted-text')};`)}`;
}

/** A colour for text on a background. On one that lets the view through, the text keeps its colour. */
export function inkOn(color = '#0000'): string {
  const brightness = brightnessOf(color);
  if (color.startsWith('var(--qt-accent,')) return themeValue('highlighted-text')!;
  return brightness === undefined ? 'var(--qss-ink,currentColor)' : brightness > 0.55 ? '#000' : '#fff';
}

/** Lines and every other row, as shades of the sheet's background. */
export function shadesCss(look: Look): string {
  const ground = look.get('background-color');
  if (!ground || brightnessOf(ground) === undefined) return '';
  const shade = (token: string, share: number): string =>
    when(!look.get(token), `${token}:color-mix(in srgb,${ground},#888 ${share}%);`);
  return shade('--qt-divider', 35) + shade('--qt-alternate-base', 10);
}

/** The places in a row of tabs or sections. `each` is a selector for those that count. */
export function rowStates(
  each: string,
  selected: string,
  first = `:nth-child(1 of ${each})`,
  last = `:nth-last-child(1 of ${each})`,
): States {
  return {
    first: `${first}:not(${last})`,
    last: `${last}:not(${first})`,
    'only-one': first + last,
    middle: `*:not(${first},${last})`,
    'next-selected': `:has(+ ${selected})`,
    'previous-selected': `${selected} + *`,
  };
}
