import { QCheckBox } from '../widgets/buttons/check-box.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QCheckBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-check-box': QCheckBox;
  }
}
