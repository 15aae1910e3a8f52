import { QDialog } from '../widgets/dialogs/dialog.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QDialog);

declare global {
  interface HTMLElementTagNameMap {
    'qt-dialog': QDialog;
  }
}
