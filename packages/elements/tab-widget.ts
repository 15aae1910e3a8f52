import { defineElements } from '../kernel/element/define.js';
import { QTabWidget } from '../widgets/containers/tab-widget.js';

defineElements(QTabWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tab-widget': QTabWidget;
  }
}
