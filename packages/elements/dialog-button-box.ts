import { defineElements } from '../kernel/element/define.js';
import { QDialogButtonBox } from '../widgets/dialogs/dialog-button-box.js';

defineElements(QDialogButtonBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-dialog-button-box': QDialogButtonBox;
  }
}
