import { QDoubleSpinBox } from '../widgets/inputs/double-spin-box.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QDoubleSpinBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-double-spin-box': QDoubleSpinBox;
  }
}
