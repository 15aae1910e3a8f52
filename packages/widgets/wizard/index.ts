export { QWizardPage } from './wizard-page.js';
export { QWizard } from './wizard.js';
