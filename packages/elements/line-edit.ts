import { defineElements } from '../kernel/element/define.js';
import { QLineEdit } from '../widgets/line-edit/line-edit.js';

defineElements(QLineEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-line-edit': QLineEdit;
  }
}
