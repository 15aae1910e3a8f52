import { QRadioButton } from '../widgets/buttons/radio-button.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QRadioButton);

declare global {
  interface HTMLElementTagNameMap {
    'qt-radio-button': QRadioButton;
  }
}
