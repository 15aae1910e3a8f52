import { defineElements } from '../kernel/element/define.js';
import { QStackedLayout } from '../widgets/containers/stacked-layout.js';

defineElements(QStackedLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-stacked-layout': QStackedLayout;
  }
}
