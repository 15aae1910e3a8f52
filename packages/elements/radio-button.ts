import { defineElements } from '../kernel/element/define.js';
import { QRadioButton } from '../widgets/buttons/radio-button.js';

defineElements(QRadioButton);

declare global {
  interface HTMLElementTagNameMap {
    'qt-radio-button': QRadioButton;
  }
}
