import { defineElements } from '../kernel/element/define.js';
import { QFrame } from '../widgets/display/frame.js';

defineElements(QFrame);

declare global {
  interface HTMLElementTagNameMap {
    'qt-frame': QFrame;
  }
}
