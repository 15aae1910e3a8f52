import { defineElements } from '../kernel/element/define.js';
import { QDialog } from '../widgets/dialogs/dialog.js';

defineElements(QDialog);

declare global {
  interface HTMLElementTagNameMap {
    'qt-dialog': QDialog;
  }
}
