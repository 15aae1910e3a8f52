import { QDateTimeEdit } from '../widgets/inputs/date-time-edit.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QDateTimeEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-date-time-edit': QDateTimeEdit;
  }
}
