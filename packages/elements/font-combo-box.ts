import { defineElements } from '../kernel/element/define.js';
import { QFontComboBox } from '../widgets/item-widgets/font-combo-box.js';

defineElements(QFontComboBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-font-combo-box': QFontComboBox;
  }
}
