import { defineElements } from '../kernel/element/define.js';
import { QLCDNumber } from '../widgets/display/lcd-number.js';

defineElements(QLCDNumber);

declare global {
  interface HTMLElementTagNameMap {
    'qt-lcd-number': QLCDNumber;
  }
}
