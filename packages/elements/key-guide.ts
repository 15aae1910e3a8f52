import { QKeyGuide } from '../keyboard-tools/key-guide.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QKeyGuide);

declare global {
  interface HTMLElementTagNameMap {
    'qt-key-guide': QKeyGuide;
  }
}
