import { defineElements } from '../kernel/element/define.js';
import { QKeySequenceEdit } from '../widgets/dialogs/key-sequence-edit.js';

defineElements(QKeySequenceEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-key-sequence-edit': QKeySequenceEdit;
  }
}
