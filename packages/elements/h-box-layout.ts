import { QHBoxLayout } from '../widgets/layouts/box-layout.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QHBoxLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-h-box-layout': QHBoxLayout;
  }
}
