import { QShortcutElement } from '../widgets/kernel/shortcut-element.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QShortcutElement);

declare global {
  interface HTMLElementTagNameMap {
    'qt-shortcut': QShortcutElement;
  }
}
