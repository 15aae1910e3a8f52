import { defineElements } from '../kernel/element/define.js';
import { QInputDialog } from '../widgets/dialogs/input-dialog.js';

defineElements(QInputDialog);

declare global {
  interface HTMLElementTagNameMap {
    'qt-input-dialog': QInputDialog;
  }
}
