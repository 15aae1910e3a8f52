import { QFrame } from '../widgets/display/frame.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QFrame);

declare global {
  interface HTMLElementTagNameMap {
    'qt-frame': QFrame;
  }
}
