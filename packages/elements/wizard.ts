import { defineElements } from '../kernel/element/define.js';
import { QWizard } from '../widgets/wizard/wizard.js';

defineElements(QWizard);

declare global {
  interface HTMLElementTagNameMap {
    'qt-wizard': QWizard;
  }
}
