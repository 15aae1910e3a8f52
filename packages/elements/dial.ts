import { QDial } from '../widgets/inputs/dial.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QDial);

declare global {
  interface HTMLElementTagNameMap {
    'qt-dial': QDial;
  }
}
