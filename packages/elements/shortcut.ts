import { defineElements } from '../kernel/element/define.js';
import { QShortcutElement } from '../kernel/element/shortcut-element.js';

defineElements(QShortcutElement);

declare global {
  interface HTMLElementTagNameMap {
    'qt-shortcut': QShortcutElement;
  }
}
