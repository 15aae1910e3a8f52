import { QGroupBox } from '../widgets/containers/group-box.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QGroupBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-group-box': QGroupBox;
  }
}
