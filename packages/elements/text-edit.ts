import { QTextEdit } from '../widgets/text/text-edit.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTextEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-text-edit': QTextEdit;
  }
}
