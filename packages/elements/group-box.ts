import { defineElements } from '../kernel/element/define.js';
import { QGroupBox } from '../widgets/containers/group-box.js';

defineElements(QGroupBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-group-box': QGroupBox;
  }
}
