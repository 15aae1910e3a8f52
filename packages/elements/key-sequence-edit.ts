import { QKeySequenceEdit } from '../widgets/dialogs/key-sequence-edit.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QKeySequenceEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-key-sequence-edit': QKeySequenceEdit;
  }
}
