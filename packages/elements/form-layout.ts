import { QFormLayout } from '../widgets/layouts/form-layout.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QFormLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-form-layout': QFormLayout;
  }
}
