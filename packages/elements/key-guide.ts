import { defineElements } from '../kernel/element/define.js';
import { QKeyGuide } from '../keyboard-tools/key-guide.js';

defineElements(QKeyGuide);

declare global {
  interface HTMLElementTagNameMap {
    'qt-key-guide': QKeyGuide;
  }
}
