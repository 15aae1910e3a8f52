import { QWidget } from '../widgets/kernel/widget.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-widget': QWidget;
  }
}
