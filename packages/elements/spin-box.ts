import { QSpinBox } from '../widgets/inputs/spin-box.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QSpinBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-spin-box': QSpinBox;
  }
}
