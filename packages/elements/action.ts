import { QActionElement } from '../widgets/menus/action-element.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QActionElement);

declare global {
  interface HTMLElementTagNameMap {
    'qt-action': QActionElement;
  }
}
