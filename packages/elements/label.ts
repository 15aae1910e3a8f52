import { QLabel } from '../widgets/display/label.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QLabel);

declare global {
  interface HTMLElementTagNameMap {
    'qt-label': QLabel;
  }
}
