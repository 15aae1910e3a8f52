import { defineElements } from '../kernel/element/define.js';
import { QDateEdit } from '../widgets/inputs/date-time-edit.js';

defineElements(QDateEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-date-edit': QDateEdit;
  }
}
