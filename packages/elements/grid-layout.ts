import { QGridLayout } from '../widgets/layouts/grid-layout.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QGridLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-grid-layout': QGridLayout;
  }
}
