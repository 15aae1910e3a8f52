import { QInputDialog } from '../widgets/dialogs/input-dialog.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QInputDialog);

declare global {
  interface HTMLElementTagNameMap {
    'qt-input-dialog': QInputDialog;
  }
}
