import { QMessageBox } from '../widgets/dialogs/message-box.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QMessageBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-message-box': QMessageBox;
  }
}
