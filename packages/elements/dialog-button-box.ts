import { QDialogButtonBox } from '../widgets/dialogs/dialog-button-box.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QDialogButtonBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-dialog-button-box': QDialogButtonBox;
  }
}
