import { defineElements } from '../kernel/element/define.js';
import { QPlainTextEdit } from '../widgets/text/plain-text-edit.js';

defineElements(QPlainTextEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-plain-text-edit': QPlainTextEdit;
  }
}
