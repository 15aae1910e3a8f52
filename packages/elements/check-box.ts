import { defineElements } from '../kernel/element/define.js';
import { QCheckBox } from '../widgets/buttons/check-box.js';

defineElements(QCheckBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-check-box': QCheckBox;
  }
}
