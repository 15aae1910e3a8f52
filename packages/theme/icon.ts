import { wrong } from '../core/errors.js';
import { property, type WritableProperty } from '../core/members.js';

/** An image's URL, an SVG element to copy, or a function that makes the picture. */
export type IconSource = string | SVGElement | (() => Element);

/** A picture for a button, an action, a window or an item. SVG that draws in `currentColor` follows the text. */
export class QIcon {
  readonly #source: IconSource;

  constructor(source: IconSource | QIcon = '') {
    this.#source = source instanceof QIcon ? source.#source : source;
    if (!/string|function/.test(typeof this.#source) && !(source as Node)?.nodeType) {
      wrong('a URL, an SVG element or a function', source, 'QIcon');
    }
  }

  isNull(): boolean {
    return !this.#source;
  }

  /** A new element that shows the icon, or null for a null icon. */
  toElement(): Element | null {
    const source = this.#source;
    if (typeof source === 'function') return source();
    if (typeof source !== 'string') return source.cloneNode(true) as Element;
    return source ? Object.assign(new Image(), { src: source, alt: '', draggable: false }) : null;
  }
}

/** Declares a property that holds an icon. As an attribute it is a URL. */
export function icon(): WritableProperty<QIcon, QIcon | IconSource> {
  return property(new QIcon(), (value: QIcon | IconSource) => (value instanceof QIcon ? value : new QIcon(value)));
}
