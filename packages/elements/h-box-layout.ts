import { defineElements } from '../kernel/element/define.js';
import { QHBoxLayout } from '../widgets/layouts/box-layout.js';

defineElements(QHBoxLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-h-box-layout': QHBoxLayout;
  }
}
