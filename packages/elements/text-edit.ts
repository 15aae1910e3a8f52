import { defineElements } from '../kernel/element/define.js';
import { QTextEdit } from '../widgets/text/text-edit.js';

defineElements(QTextEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-text-edit': QTextEdit;
  }
}
