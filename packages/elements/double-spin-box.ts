import { defineElements } from '../kernel/element/define.js';
import { QDoubleSpinBox } from '../widgets/inputs/double-spin-box.js';

defineElements(QDoubleSpinBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-double-spin-box': QDoubleSpinBox;
  }
}
