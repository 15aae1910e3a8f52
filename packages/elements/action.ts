import { defineElements } from '../kernel/element/define.js';
import { QActionElement } from '../widgets/menus/action-element.js';

defineElements(QActionElement);

declare global {
  interface HTMLElementTagNameMap {
    'qt-action': QActionElement;
  }
}
