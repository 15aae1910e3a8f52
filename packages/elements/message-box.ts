import { defineElements } from '../kernel/element/define.js';
import { QMessageBox } from '../widgets/dialogs/message-box.js';

defineElements(QMessageBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-message-box': QMessageBox;
  }
}
