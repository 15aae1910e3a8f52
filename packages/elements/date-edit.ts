import { QDateEdit } from '../widgets/inputs/date-time-edit.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QDateEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-date-edit': QDateEdit;
  }
}
