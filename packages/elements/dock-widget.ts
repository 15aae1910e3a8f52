import { defineElements } from '../kernel/element/define.js';
import { QDockWidget } from '../widgets/main-window/dock-widget.js';

defineElements(QDockWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-dock-widget': QDockWidget;
  }
}
