import { QComboBox } from '../widgets/item-widgets/combo-box.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QComboBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-combo-box': QComboBox;
  }
}
