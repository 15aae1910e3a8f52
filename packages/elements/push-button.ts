import { QPushButton } from '../widgets/buttons/push-button.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QPushButton);

declare global {
  interface HTMLElementTagNameMap {
    'qt-push-button': QPushButton;
  }
}
