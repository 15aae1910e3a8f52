import { QProgressDialog } from '../widgets/dialogs/progress-dialog.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QProgressDialog);

declare global {
  interface HTMLElementTagNameMap {
    'qt-progress-dialog': QProgressDialog;
  }
}
