import { defineElements } from '../kernel/element/define.js';
import { QWizardPage } from '../widgets/wizard/wizard-page.js';

defineElements(QWizardPage);

declare global {
  interface HTMLElementTagNameMap {
    'qt-wizard-page': QWizardPage;
  }
}
