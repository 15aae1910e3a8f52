import { defineElements } from '../kernel/element/define.js';
import { QToolButton } from '../widgets/buttons/tool-button.js';

defineElements(QToolButton);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tool-button': QToolButton;
  }
}
