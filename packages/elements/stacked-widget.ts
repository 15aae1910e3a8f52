import { defineElements } from '../kernel/element/define.js';
import { QStackedWidget } from '../widgets/containers/stacked-widget.js';

defineElements(QStackedWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-stacked-widget': QStackedWidget;
  }
}
