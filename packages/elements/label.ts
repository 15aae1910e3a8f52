import { defineElements } from '../kernel/element/define.js';
import { QLabel } from '../widgets/display/label.js';

defineElements(QLabel);

declare global {
  interface HTMLElementTagNameMap {
    'qt-label': QLabel;
  }
}
