import { defineElements } from '../kernel/element/define.js';
import { QSpinBox } from '../widgets/inputs/spin-box.js';

defineElements(QSpinBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-spin-box': QSpinBox;
  }
}
