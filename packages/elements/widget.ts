import { defineElements } from '../kernel/element/define.js';
import { QWidget } from '../kernel/widget.js';

defineElements(QWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-widget': QWidget;
  }
}
