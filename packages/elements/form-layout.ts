import { defineElements } from '../kernel/element/define.js';
import { QFormLayout } from '../widgets/layouts/form-layout.js';

defineElements(QFormLayout);

declare global {
  interface HTMLElementTagNameMap {
    'qt-form-layout': QFormLayout;
  }
}
