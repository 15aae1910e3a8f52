import { QTimeEdit } from '../widgets/inputs/date-time-edit.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTimeEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-time-edit': QTimeEdit;
  }
}
