import { property, type WritableProperty } from '../core/members.js';
import { wrong } from '../util/errors.js';
import { OnDemand } from '../util/on-demand.js';
import { resolveResource } from '../util/resources.js';

/** SVG shapes on a grid of 24, to be drawn as lines. Each icon of the `lucide` package is such a list. */
export type IconShapes = readonly (readonly [tag: string, attributes: Record<string, string | number | undefined>])[];

/** An image's URL, a `:/` path, `theme:` and a name, an SVG element to copy, shapes, or a function that draws. */
export type IconSource = string | SVGElement | IconShapes | (() => Element);

/** From the freedesktop.org naming scheme. */
const THEME_NAMES = [
  'application-exit',
  'computer',
  'dialog-error',
  'dialog-information',
  'dialog-ok',
  'dialog-question',
  'dialog-warning',
  'document-new',
  'document-open',
  'document-print',
  'document-save',
  'document-save-as',
  'edit-clear',
  'edit-copy',
  'edit-cut',
  'edit-delete',
  'edit-find',
  'edit-paste',
  'edit-redo',
  'edit-undo',
  'folder',
  'format-text-bold',
  'format-text-italic',
  'format-text-underline',
  'go-down',
  'go-home',
  'go-next',
  'go-previous',
  'go-up',
  'list-add',
  'list-remove',
  'media-playback-pause',
  'media-playback-start',
  'media-playback-stop',
  'media-skip-backward',
  'media-skip-forward',
  'text-x-generic',
  'view-refresh',
  'window-close',
  'zoom-in',
  'zoom-out',
] as const;
export type ThemeName = (typeof THEME_NAMES)[number];

const LINES = {
  viewBox: '0 0 24 24',
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': 2,
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

const themeModule = new OnDemand(() => import('./icon-theme.js'));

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
  themeModule.need(({ theme }) => svg.append(...theme[name as ThemeName].map(shape)));
  return svg;
}

/** A picture for a button, an action, a window or an item. SVG that draws in `currentColor` follows the text. */
export class QIcon {
  /** One of the built-in icons, such as `document-open`. Any other name gives `fallback`. */
  static fromTheme(name: string, fallback: QIcon = new QIcon()): QIcon {
    return QIcon.hasThemeIcon(name) ? new QIcon(`theme:${name}`) : fallback;
  }

  static hasThemeIcon(name: string): boolean {
    return THEME_NAMES.includes(name as ThemeName);
  }

  readonly #source: IconSource;

  constructor(source: IconSource | QIcon = '') {
    this.#source = source instanceof QIcon ? source.#source : source;
    if (
      !/string|function/.test(typeof this.#source) &&
      !(this.#source as Node)?.nodeType &&
      !Array.isArray(this.#source)
    ) {
      wrong('a URL, an SVG element, a list of shapes or a function', source, 'QIcon');
    }
  }

  /** Its name in the theme, if it has one. */
  name(): string {
    return typeof this.#source === 'string' && this.#source.startsWith('theme:') ? this.#source.slice(6) : '';
  }

  isNull(): boolean {
    if (this.name()) return !QIcon.hasThemeIcon(this.name());
    return typeof this.#source === 'string' && !resolveResource(this.#source);
  }

  /** A new element that shows the icon, or null for a null icon. */
  toElement(): Element | null {
    const source = this.#source;
    if (this.isNull()) return null;
    if (this.name()) return drawFromTheme(this.name());
    if (typeof source === 'function') return source();
    if (typeof source === 'string')
      return Object.assign(new Image(), { src: resolveResource(source), alt: '', draggable: false });
    return 'nodeType' in source ? (source.cloneNode(true) as Element) : draw(source);
  }
}

function toIcon(value: unknown): QIcon {
  return value instanceof QIcon ? value : new QIcon(value as IconSource);
}

/** Declares a property that holds an icon. As an attribute it is a URL, a `:/` path, or `theme:` and a name. */
export function icon(): WritableProperty<QIcon, QIcon | IconSource> {
  return property<QIcon, QIcon | IconSource>(new QIcon(), toIcon);
}
