import { defineElements } from '../kernel/element/define.js';
import { QErrorMessage } from '../widgets/dialogs/error-message.js';

defineElements(QErrorMessage);

declare global {
  interface HTMLElementTagNameMap {
    'qt-error-message': QErrorMessage;
  }
}
