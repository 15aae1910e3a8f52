import { defineElements } from '../kernel/element/define.js';
import { QGridLayout } from '../widgets/layouts/grid-layout.js';

defineElements(QGridLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-grid-layout': QGridLayout;
  }
}
