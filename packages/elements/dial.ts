import { defineElements } from '../kernel/element/define.js';
import { QDial } from '../widgets/inputs/dial.js';

defineElements(QDial);

declare global {
  interface HTMLElementTagNameMap {
    'qt-dial': QDial;
  }
}
