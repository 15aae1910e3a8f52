import { defineElements } from '../kernel/element/define.js';
import { QVBoxLayout } from '../widgets/layouts/box-layout.js';

defineElements(QVBoxLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-v-box-layout': QVBoxLayout;
  }
}
