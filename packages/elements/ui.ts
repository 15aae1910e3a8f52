import { QUiElement } from '../designer/ui-element.js';
import { defineElements } from '../kernel/element/define.js';

defineElements(QUiElement);

declare global {
  interface HTMLElementTagNameMap {
    'qt-ui': QUiElement;
  }
}
