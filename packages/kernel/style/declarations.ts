// From a declaration to its longhands. What Qt does not read is left to CSS.
import { toBrush } from './gradients.js';
import { unsupported } from './problems.js';
import { isClosed, split, toLength, translateValue, wordsOf } from './values.js';

export type Longhand = [name: string, value: string];
type Reader = (words: string[], name: string) => Longhand[] | undefined;

export const SIDES = ['top', 'right', 'bottom', 'left'];
export const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];
const MIDDLES: Record<string, [number, number]> = { top: [0.5, 0], right: [1, 0.5], bottom: [0.5, 1], left: [0, 0.5] };

/** Qt's own properties that take a length, a keyword or an address, for a family to read. */
export const QT_PROPERTIES = new Set(
  `alignment image image-position icon icon-size subcontrol-origin subcontrol-position background-brush color-brush border-brush
  border-picture selection-brush button-layout dialogbuttonbox-buttons-have-icons lineedit-password-character
  lineedit-password-mask-delay messagebox-text-interaction-flags paint-alternating-row-colors-for-empty-area
  show-decoration-selected titlebar-show-tooltips-on-buttons widget-animation-duration -qt-background-role
  -qt-style-features activate-on-singleclick combobox-list-mousetracking combobox-popup dither-disable-text
  etch-disabled-text menu-scrollable menubar-altkey-navigation menubar-separator mouse-tracking
  scrollbar-contextmenu scrollbar-leftclick-absolute-position scrollbar-middleclick-absolute-position
  scrollbar-roll-between-buttons scrollbar-scroll-when-pointer-leaves-control scrollview-frame-around-contents
  spinbox-click-autorepeat-rate spincontrol-disable-on-bounds tabbar-elide-mode tabbar-prefer-no-arrows
  toolbutton-popup-delay arrow-keys-navigate-into-children outline-radius outline-top-left-radius
  outline-top-right-radius outline-bottom-left-radius outline-bottom-right-radius`.split(/\s+/),
);
export const isQtProperty = (name: string): boolean => QT_PROPERTIES.has(name) || /^[^-].*-icon$/.test(name);

/** The properties that set a token of the theme. */
const TOKENS: Record<string, string> = {
  'accent-color': '--qt-accent',
  'alternate-background-color': '--qt-alternate-base',
  'gridline-color': '--qt-divider',
  'placeholder-text-color': '--qt-placeholder-text',
  'selection-background-color': '--qt-selection',
  'selection-color': '--qt-selected-text',
};

function toBorderStyle(word: string): string | undefined {
  if (/^dot-(dot-)?dash$/i.test(word)) return 'dashed';
  return /^(none|hidden|solid|dashed|dotted|double|groove|ridge|inset|outset|native)$/i.exec(word)?.[0].toLowerCase();
}

const toWidth = (word: string): string | undefined =>
  toLength(word) ??
  (/^(thin|medium|thick)$/.test(word) ? `${['thin', 'medium', 'thick'].indexOf(word) * 2 + 1}px` : undefined);

/** One to four values, clockwise. Like Qt, it stops at a word of another kind. */
function fourOf<T>(words: string[], read: (word: string) => T | undefined): T[] | undefined {
  const values = words.map(read);
  const end = values.indexOf(undefined);
  const [first, second = first, third = first, fourth = second] = (end < 0 ? values : values.slice(0, end)) as T[];
  return first && [first, second, third, fourth];
}

const sidesOf = (name: string): string[] =>
  SIDES.filter((side) => name.includes(side) || !/top|right|bottom|left/.test(name));

const box: Reader = (words, name) => {
  const values = words.every(toLength) ? fourOf(words, toLength) : undefined;
  return values && sidesOf(name).map((side, index) => [`${name.split('-')[0]}-${side}`, values[index]]);
};

const borderColors: Reader = (words, name) => {
  const brushes = fourOf(words, toBrush);
  if (!brushes) return undefined;
  const sides = sidesOf(name);
  const colors = sides.map((side, index): Longhand => [
    `border-${side}-color`,
    brushes[index].colorAt(...MIDDLES[side]),
  ]);
  return [...colors, ['border-brush', (sides.length > 1 && words.length === 1 && brushes[0].layer) || '']];
};

const borderSides: Reader = (words, name) => {
  const kind = name.endsWith('width') ? 'width' : 'style';
  // Qt takes a style that it does not know for none.
  const values = fourOf(
    words,
    kind === 'width' ? toWidth : (word) => toBorderStyle(word) ?? (word === 'transparent' ? 'none' : undefined),
  );
  return values && sidesOf(name).map((side, index) => [`border-${side}-${kind}`, values[index]]);
};

const border: Reader = (words, name) => {
  if (!words.every((word) => toWidth(word) ?? toBorderStyle(word) ?? toBrush(word))) return undefined;
  if (words.length < 3 && words.at(-1)!.startsWith('var(') && !words.some(toBorderStyle)) return undefined;
  const style = words.find(toBorderStyle);
  const width = words.find(toWidth) ?? '0';
  return [
    ...borderSides([width], `${name}-width`)!,
    ...borderSides([style ?? 'none'], `${name}-style`)!,
    ...borderColors([words.find(toBrush) ?? 'currentColor'], `${name}-color`)!,
  ];
};

/** Two values are the horizontal and the vertical radius. CSS's three and four are corners. */
const radius: Reader = (words, name) => {
  if (!words.every(toLength)) return undefined;
  const lengths = words.map(toLength);
  const corners = CORNERS.filter((corner) => name === 'border-radius' || name.includes(corner));
  const values = fourOf(words, toLength)!;
  const pair = `${lengths[0]}/${lengths[1] ?? lengths[0]}`;
  return corners.map((corner, at) => [
    `border-${corner}-radius`,
    words.length > 2 ? `${values[at]}/${values[at]}` : pair,
  ]);
};

const borderImage: Reader = ([first, ...rest]) => {
  if (!/^(url\(|none$)/i.test(first) || rest.includes('/')) return undefined;
  const cuts = rest.filter(toLength).map(parseFloat).join(' ');
  const tiles = rest.filter((word) => /^(stretch|repeat|round)$/i.test(word)).join(' ');
  return [['border-picture', /^none$/i.test(first) ? '' : JSON.stringify([first, cuts, tiles])]];
};

const paint: Reader = ([first], name) => {
  const brush = toBrush(name !== 'color' && /^none$/i.test(first) ? 'transparent' : first);
  if (!brush) return undefined;
  if (name === 'selection-background-color')
    return [
      [TOKENS[name], brush.colorAt(0.5, 0.5)],
      ['selection-brush', brush.layer ?? ''],
    ];
  if (Object.hasOwn(TOKENS, name)) return [[TOKENS[name], brush.colorAt(0.5, 0.5)]];
  return [
    [name, brush.colorAt(0.5, 0.5)],
    [name === 'color' ? 'color-brush' : 'background-brush', brush.layer ?? ''],
  ];
};

const background: Reader = (words) => {
  const [isImage, isRepeat, isPlace] = [
    /^(url\(|none$)/i,
    /^(no-)?repeat(-x|-y|-xy)?$/i,
    /^(top|right|bottom|left|center)$/i,
  ].map((pattern) => (word: string) => pattern.test(word));
  if (!words.every((word) => isImage(word) || isRepeat(word) || isPlace(word) || toBrush(word))) return undefined;
  return [
    ...paint([words.findLast(toBrush) ?? 'transparent'], 'background-color')!,
    ['background-image', words.find(isImage) ?? 'none'],
    ['background-repeat', words.find(isRepeat)?.replace('-xy', '') ?? 'repeat'],
    ['background-position', words.filter(isPlace).join(' ') || 'left top'],
  ];
};

/** The weights of Qt 5 stop at 99. */
const toWeight = (word: string): string => (/^\d\d?$/.test(word) ? (+word > 60 ? '700' : '400') : word);

const family: Reader = (words) => {
  const generic = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-\w+|inherit|["'].*|var\(.*)$/i;
  const names = split(words.join(' '), /,/).filter(Boolean);
  return [['font-family', names.map((name) => (generic.test(name) ? name : JSON.stringify(name))).join()]];
};

/** Unlike CSS's, it needs neither a size nor a family. */
const font: Reader = (words) => {
  const found: Longhand[] = [
    ['font-style', 'normal'],
    ['font-weight', 'normal'],
  ];
  const rest = [...words];
  if (words.some((word) => /^var\(|^[^"']*\/|^(inherit|small-caps)$/.test(word))) return undefined;
  for (; rest.length; rest.shift()) {
    const isWeight = /^\d+$/.test(rest[0]) && (/^[1-9]00$/.test(rest[0]) || /^(\d|italic|oblique)/.test(rest[1] ?? ''));
    if (/^(italic|oblique)$/i.test(rest[0])) found.push(['font-style', rest[0]]);
    else if (isWeight || /^bold$/i.test(rest[0])) found.push(['font-weight', toWeight(rest[0])]);
    else if (!/^normal$/i.test(rest[0])) break;
  }
  const size = rest[0]?.replace(/^[\d.]+$/, '$&px');
  if (size && CSS.supports('font-size', size)) found.push(['font-size', size]);
  const names = found.at(-1)?.[0] === 'font-size' ? rest.slice(1) : rest;
  return names.length ? [...found, ...family(names, '')!] : found;
};

const length: Reader = ([first, second], name) => {
  const value = second ? undefined : toLength(first);
  return value ? [[name === 'spacing' ? 'gap' : name, value]] : undefined;
};

const keywords =
  (pattern: RegExp, suffix = ''): Reader =>
  (words, name) =>
    words.every((word) => pattern.test(word)) ? [[name, words.join(' ').toLowerCase() + suffix]] : undefined;

const READERS: [names: RegExp, read: Reader][] = [
  [/^(margin|padding)(-top|-right|-bottom|-left)?$/, box],
  [/^border(-top|-right|-bottom|-left)?$/, border],
  [/^border(-top|-right|-bottom|-left)?-color$/, borderColors],
  [/^border(-top|-right|-bottom|-left)?-(width|style)$/, borderSides],
  [/^border(-(top|bottom)-(left|right))?-radius$/, radius],
  [/^border-image$/, borderImage],
  [new RegExp(`^(color|background-color|${Object.keys(TOKENS).join('|')})$`), paint],
  [/^background$/, background],
  [
    /^background-(clip|origin)$/,
    (words, name) =>
      keywords(/^(border|padding|content)$/i, '-box')(
        words.map((word) => word.replace(/margin/i, 'border')),
        name,
      ),
  ],
  [/^background-repeat$/, ([first], name) => (/^repeat-xy$/i.test(first) ? [[name, 'repeat']] : undefined)],
  [
    /^background-image$/,
    ([first], name) => (toBrush(first) && !first.startsWith('var(') ? [[name, 'none']] : undefined),
  ],
  [/^background-attachment$/, ([first], name) => (/^fixed$/i.test(first) ? [[name, 'scroll']] : undefined)],
  [/^font$/, font],
  [/^font-family$/, family],
  [/^font-weight$/, ([first], name) => (/^\d\d?$/.test(first) ? [[name, toWeight(first)]] : undefined)],
  [/^((min-|max-)?(width|height)|top|right|bottom|left|spacing)$/, length],
  [/^subcontrol-origin$/, keywords(/^(margin|border|padding|content)$/i)],
  [/^(subcontrol-position|image-position|text-align)$/, keywords(/^(top|right|bottom|left|center)$/i)],
];

function read(name: string, value: string): Longhand[] | undefined {
  // Qt takes a colour in quotes, and sheets have a space before a unit.
  const isPaint = /^(background|border|color)|color$/.test(name);
  const words = wordsOf(value.replace(/(?<=\d) +(?=p[xt]\b)/g, '')).map((word) =>
    isPaint ? word.replace(/^(["'])(.*)\1$/, (_, __, inner: string) => translateValue(inner)) : word,
  );
  if (!words.length || !isClosed(value)) return undefined;
  const reader = READERS.find(([names]) => names.test(name))?.[1];
  const found = reader?.(words, name);
  if (found) return found;
  if (isQtProperty(name))
    return reader || (/^(image|icon)$/.test(name) && !CSS.supports('background-image', words[0]))
      ? undefined
      : [[name, /^(image|icon)$/.test(name) ? words[0] : words.join(' ')]];
  const property = name === 'spacing' ? 'gap' : name;
  const inPixels = words.map((word) => word.replace(/^-?[\d.]+$/, '$&px')).join(' ');
  const css = [words.join(' '), inPixels].find((each) => CSS.supports(property, each));
  if (css) return [[property, css]];
  // Qt passes over the words of a shorthand that it cannot use.
  const usable = words.filter((word) => reader?.([word], name));
  if (!(reader === border || reader === background) || !usable.length || usable.length === words.length)
    return undefined;
  unsupported(`"${words.filter((word) => !usable.includes(word)).join(' ')}" in ${name}`);
  return reader(usable, name);
}

/** The longhands of a declaration, or none and a warning. */
export function readDeclaration(given: string, text: string): Longhand[] {
  const name = given.startsWith('--') ? given : given.toLowerCase();
  const found = read(name, translateValue(text.replace(/\b(rgba?|hs[vl]a?|palette|url|q\w+gradient)\s+\(/gi, '$1(')));
  const isKnown = CSS.supports(name, 'inherit') || isQtProperty(name) || READERS.some(([names]) => names.test(name));
  if (!found) unsupported(isKnown ? `${name}: ${text}` : `the property ${name}`);
  return found ?? [];
}
