import { defineElements } from '../kernel/element/define.js';
import { QProgressDialog } from '../widgets/dialogs/progress-dialog.js';

defineElements(QProgressDialog);

declare global {
  interface HTMLElementTagNameMap {
    'qt-progress-dialog': QProgressDialog;
  }
}
