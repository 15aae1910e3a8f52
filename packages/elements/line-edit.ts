import { QLineEdit } from '../widgets/line-edit/line-edit.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QLineEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-line-edit': QLineEdit;
  }
}
