// The elements that show items and header sections.
import * as Qt from '../../core/qt.js';
import { textOf } from '../../models/values.js';
import type { Aria } from './item-surface.js';

export const div = (properties: object): HTMLElement => Object.assign(document.createElement('div'), properties);

export function setAria(element: Element, attributes: Aria = {}): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(`aria-${name}`);
    else element.setAttribute(`aria-${name}`, textOf(value));
  }
}

/** A value of Qt.AlignmentFlag as CSS, for a flex row of text. */
export function align(style: CSSStyleDeclaration, flags: number): void {
  style.textAlign = flags & Qt.AlignmentFlag.AlignRight ? 'end' : flags & Qt.AlignmentFlag.AlignHCenter ? 'center' : '';
  style.alignItems = flags & Qt.AlignmentFlag.AlignTop ? 'start' : flags & Qt.AlignmentFlag.AlignBottom ? 'end' : '';
}
