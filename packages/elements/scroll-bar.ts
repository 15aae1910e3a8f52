import { QScrollBar } from '../widgets/scrolling/scroll-bar.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QScrollBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-scroll-bar': QScrollBar;
  }
}
