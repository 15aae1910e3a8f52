import { defineElements } from '../kernel/element/define.js';
import { QComboBox } from '../widgets/item-widgets/combo-box.js';

defineElements(QComboBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-combo-box': QComboBox;
  }
}
