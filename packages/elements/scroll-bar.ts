import { defineElements } from '../kernel/element/define.js';
import { QScrollBar } from '../widgets/scrolling/scroll-bar.js';

defineElements(QScrollBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-scroll-bar': QScrollBar;
  }
}
