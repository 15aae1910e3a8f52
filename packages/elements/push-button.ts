import { defineElements } from '../kernel/element/define.js';
import { QPushButton } from '../widgets/buttons/push-button.js';

defineElements(QPushButton);

declare global {
  interface HTMLElementTagNameMap {
    'qt-push-button': QPushButton;
  }
}
