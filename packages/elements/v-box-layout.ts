import { QVBoxLayout } from '../widgets/layouts/box-layout.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QVBoxLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-v-box-layout': QVBoxLayout;
  }
}
