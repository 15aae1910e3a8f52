import { QToolButton } from '../widgets/buttons/tool-button.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QToolButton);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tool-button': QToolButton;
  }
}
