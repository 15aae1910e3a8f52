import { QStackedWidget } from '../widgets/containers/stacked-widget.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QStackedWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-stacked-widget': QStackedWidget;
  }
}
