import { QTabWidget } from '../widgets/containers/tab-widget.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTabWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tab-widget': QTabWidget;
  }
}
