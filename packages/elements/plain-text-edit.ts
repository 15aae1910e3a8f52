import { QPlainTextEdit } from '../widgets/text/plain-text-edit.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QPlainTextEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-plain-text-edit': QPlainTextEdit;
  }
}
