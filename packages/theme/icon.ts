import { property, type WritableProperty } from '../core/members.js';
import { QSize } from '../core/point.js';
import { AlignmentFlag } from '../core/qt.js';
import type { QRect } from '../core/rect.js';
import { type IconPicture, iconPicture } from '../paint/icon-picture.js';
import type { IconImage, IconPainter } from '../paint/icon-pixmaps.js';
import type { QImage } from '../paint/image.js';
import type { QPixmap } from '../paint/pixmap.js';
import { wrong } from '../util/errors.js';
import { OnDemand } from '../util/on-demand.js';
import { optionalClass } from '../util/optional-classes.js';
import { resolveResource } from '../util/resources.js';
import type { ValueOf } from '../util/types.js';
import { THEME_NAMES, type ThemeName } from './icon-names.js';

/** SVG shapes on a grid of 24, to be drawn as lines. Each icon of the `lucide` package is such a list. */
export type IconShapes = readonly (readonly [tag: string, attributes: Record<string, string | number | undefined>])[];

/** An image's URL, a `:/` path, `theme:` and a name, an SVG element to copy, shapes, a function that draws, or a picture. */
export type IconSource = string | SVGElement | IconShapes | (() => Element) | QPixmap | QImage;

export type { ThemeName };

const LINES = {
  viewBox: '0 0 24 24',
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': 2,
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

const themeModule = new OnDemand(() => import('./icon-theme.js'));

const ownThemes = new Map<string, Map<string, IconSource>>();
const chosen = { theme: '', fallback: '' };

function ownThemeIcon(name: string): IconSource | undefined {
  return ownThemes.get(chosen.theme)?.get(name) ?? ownThemes.get(chosen.fallback)?.get(name);
}

function shape([tag, attributes]: IconShapes[number]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  return element;
}

function draw(shapes: IconShapes): SVGElement {
  const svg = shape(['svg', LINES]);
  svg.append(...shapes.map(shape));
  return svg;
}

function drawFromTheme(name: string): SVGElement {
  const svg = draw([]);
  themeModule.need(({ theme }) => svg.append(...(theme[name as ThemeName] ?? []).map(shape)));
  return svg;
}

const Mode = { Normal: 0, Disabled: 1, Active: 2, Selected: 3 } as const;
type Mode = ValueOf<typeof Mode>;
const State = { On: 0, Off: 1 } as const;
type State = ValueOf<typeof State>;

type Pascal<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Pascal<Rest>}`
  : Capitalize<Name & string>;
const ThemeIcon = Object.fromEntries(
  THEME_NAMES.map((name) => [name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()), name]),
) as { readonly [Name in ThemeName as Pascal<Name>]: Name };

type Source = Exclude<IconSource, QPixmap | QImage> | IconPicture;

interface Entry {
  source: Source;
  mode: Mode;
  state: State;
  /** Given for a file. */
  size?: QSize;
}

// For each mode, what stands in for it, best first: a mode, plus 4 for the other state.
const STAND_INS = ['02461357', '10254637', '20641357', '30274615'];

function toSource(source: IconSource): Source {
  if (iconPicture in Object(source)) return (source as QPixmap)[iconPicture]();
  const fits = /string|function/.test(typeof source) || (source as Node)?.nodeType || Array.isArray(source);
  return fits ? (source as Source) : wrong('a URL, an SVG element, a list of shapes or a function', source, 'QIcon');
}

function isPicture(source: Source): source is IconPicture {
  return typeof source === 'object' && 'picture' in source;
}

function themeName(source: Source | undefined): string {
  return typeof source === 'string' && source.startsWith('theme:') ? source.slice(6) : '';
}

function hasContent({ source }: Entry): boolean {
  if (themeName(source)) return QIcon.hasThemeIcon(themeName(source));
  return typeof source === 'string' ? !!resolveResource(source) : !isPicture(source) || !source.isNull();
}

function sizeOf({ source, size }: Entry): QSize | undefined {
  return isPicture(source) ? source.picture.size() : size;
}

function areaOf(size: QSize | undefined): number {
  return size?.isValid() ? size.width() * size.height() : Number.MAX_VALUE;
}

/** What a theme of the program's has for a theme icon, or else the source itself. */
function themed(source: Source): Source {
  const own = themeName(source) && ownThemeIcon(themeName(source));
  return own ? toSource(own) : source;
}

function elementOf(source: Source): Element {
  source = themed(source);
  if (themeName(source)) return drawFromTheme(themeName(source));
  if (typeof source === 'function') return source();
  if (typeof source === 'string')
    return Object.assign(new Image(), { src: resolveResource(source), alt: '', draggable: false });
  if (isPicture(source)) return source.toElement();
  return 'nodeType' in source ? (source.cloneNode(true) as Element) : draw(source);
}

function imageOf(source: Source): IconImage {
  source = themed(source);
  const key = themeName(source);
  if (key) return { key, svg: () => themeModule.load().then(() => elementOf(source)) };
  if (typeof source === 'string') return source;
  if (isPicture(source)) return source.picture;
  const element = elementOf(source);
  return element instanceof HTMLImageElement ? element.src : { key: element.outerHTML, svg: async () => element };
}

/** Whether an icon has had pictures added, and so may differ by mode, state and size. */
export let isComposed: (icon: QIcon) => boolean;

/** A picture for a button, an action, a window or an item. SVG that draws in `currentColor` follows the text. */
export class QIcon {
  /** The state of the widget that a picture is for. */
  static readonly Mode = Mode;
  /** Whether a picture is for a checked or an unchecked button. */
  static readonly State = State;
  /** Names for `fromTheme()`. */
  static readonly ThemeIcon = ThemeIcon;

  static {
    isComposed = (icon) => icon.#entries.length > 1;
  }

  /** One of the theme's icons, such as `document-open`. Any other name gives `fallback`. */
  static fromTheme(name: string, fallback: QIcon = new QIcon()): QIcon {
    return QIcon.hasThemeIcon(name) ? new QIcon(`theme:${name}`) : fallback;
  }

  static hasThemeIcon(name: string): boolean {
    return THEME_NAMES.includes(name as ThemeName) || !!ownThemeIcon(name);
  }

  /** Stands in for a theme's folder: its icons by name. Not in Qt. */
  static registerTheme(name: string, icons: Readonly<Record<string, IconSource>>): void {
    if (!icons || typeof icons !== 'object') wrong('an object of names and icons', icons, 'QIcon.registerTheme()');
    ownThemes.set(name, new Map(Object.entries(icons)));
  }

  static themeName(): string {
    return chosen.theme;
  }

  /** Icons that are shown from now on come from this registered theme, the fallback theme, or else the built-in one. */
  static setThemeName(name: string): void {
    chosen.theme = name;
  }

  static fallbackThemeName(): string {
    return chosen.fallback;
  }

  static setFallbackThemeName(name: string): void {
    chosen.fallback = name;
  }

  #entries: readonly Entry[];

  constructor(source: IconSource | QIcon = '') {
    this.#entries =
      source instanceof QIcon ? source.#entries : [{ source: toSource(source), mode: Mode.Normal, state: State.Off }];
  }

  /** Its name in the theme, if it has one. */
  name(): string {
    return themeName(this.#entries[0].source);
  }

  isNull(): boolean {
    return !this.#entries.some(hasContent);
  }

  /** Adds a picture for a mode and a state. Of several sizes, the smallest that is large enough is shown. */
  addPixmap(picture: IconSource, mode: Mode = Mode.Normal, state: State = State.Off): void {
    this.#add({ source: toSource(picture), mode, state });
  }

  addFile(url: string, size?: QSize, mode: Mode = Mode.Normal, state: State = State.Off): void {
    this.#add({ source: toSource(url), mode, state, size: size?.isValid() ? new QSize(size) : undefined });
  }

  /** Those that are known: of pixmaps, and of files that were added with a size. */
  availableSizes(mode: Mode = Mode.Normal, state: State = State.Off): QSize[] {
    const sizes = this.#entriesFor(mode, state).map(sizeOf);
    return sizes.flatMap((size) => (size && !size.isEmpty() ? new QSize(size) : []));
  }

  /** The size at which it is shown in that room. A pixmap is never enlarged. */
  actualSize(size: QSize, mode: Mode = Mode.Normal, state: State = State.Off): QSize {
    const entry = this.#best(mode, state, areaOf(size));
    const own = entry ? (sizeOf(entry) ?? size) : new QSize();
    return own.width() > size.width() || own.height() > size.height() ? own.scaled(size, 1) : new QSize(own);
  }

  /** A pixmap of at most that size, or without one the largest. One from a file or SVG is null until it has loaded. */
  pixmap(size?: QSize | number, mode?: Mode, state?: State): QPixmap;
  pixmap(width: number, height: number, mode?: Mode, state?: State): QPixmap;
  pixmap(size?: QSize | number, ...rest: (number | undefined)[]): QPixmap {
    // Two numbers could be a width and a height, or an extent and a mode.
    if (typeof size === 'number')
      size = new QSize(size, rest[0]! > Mode.Selected || rest.length > 2 ? rest.shift() : size);
    return this.#pixmap(size, ...(rest as [Mode, State]));
  }

  /** SVG that draws in `currentColor` takes the pen's colour. */
  paint(
    painter: IconPainter,
    rect: QRect,
    alignment: number = AlignmentFlag.AlignCenter,
    mode?: Mode,
    state?: State,
  ): void {
    const pixmap = this.#pixmap(rect.size(), mode, state, devicePixelRatio, String(painter.pen().color()));
    optionalClass('iconTools').paint(painter, pixmap, rect, alignment);
  }

  /** A new element that shows the icon, or null for a null icon. */
  toElement(mode: Mode = Mode.Normal, state: State = State.Off, size?: QSize): Element | null {
    const entry = this.#best(mode, state, areaOf(size) * devicePixelRatio ** 2);
    return entry ? elementOf(entry.source) : null;
  }

  #add(entry: Entry): void {
    if (this === NO_ICON) throw new Error('Add pictures to a new QIcon, and then give that to the widget.');
    if (!STAND_INS[entry.mode] || entry.state >>> 1)
      wrong('a QIcon.Mode and a QIcon.State', `${entry.mode}, ${entry.state}`, 'QIcon');
    const isReplaced = (old: Entry): boolean =>
      old.mode === entry.mode &&
      old.state === entry.state &&
      !!sizeOf(entry)?.width() &&
      !!sizeOf(old)?.equals(sizeOf(entry)!);
    if (hasContent(entry))
      this.#entries = [
        ...this.#entries.map((old) => (isReplaced(old) ? { ...old, source: '', size: undefined } : old)),
        entry,
      ];
  }

  #entriesFor(mode: number, state: number): Entry[] {
    return this.#entries.filter((entry) => entry.mode === mode && entry.state === state && hasContent(entry));
  }

  #best(mode: Mode, state: State, area: number): Entry | undefined {
    for (const digit of STAND_INS[mode]) {
      const entries = this.#entriesFor(+digit & 3, state ^ (+digit >> 2)).sort(
        (a, b) => areaOf(sizeOf(a)) - areaOf(sizeOf(b)),
      );
      const fit = entries.find((entry) => areaOf(sizeOf(entry)) >= area) ?? entries.at(-1);
      // Of equal areas, the one added last wins.
      if (fit) return entries.reverse().find((entry) => areaOf(sizeOf(entry)) === areaOf(sizeOf(fit)));
    }
    return undefined;
  }

  #pixmap(size?: QSize, mode: Mode = Mode.Normal, state: State = State.Off, ratio = 1, color?: string): QPixmap {
    const entry = this.#best(mode, state, areaOf(size) * ratio ** 2);
    const grey = mode === Mode.Disabled && entry?.mode !== mode;
    return optionalClass('iconTools').pixmap(entry ? imageOf(entry.source) : '', size, grey, ratio, color);
  }
}

const NO_ICON = new QIcon();

function toIcon(value: unknown): QIcon {
  return value instanceof QIcon && !isComposed(value) ? value : new QIcon(value as IconSource);
}

/** Declares a property that holds an icon. As an attribute it is a URL, a `:/` path, or `theme:` and a name. */
export function icon(): WritableProperty<QIcon, QIcon | IconSource> {
  return property<QIcon, QIcon | IconSource>(NO_ICON, toIcon);
}
