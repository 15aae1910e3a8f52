import { defineElements } from '../kernel/element/define.js';
import { QDateTimeEdit } from '../widgets/inputs/date-time-edit.js';

defineElements(QDateTimeEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-date-time-edit': QDateTimeEdit;
  }
}
