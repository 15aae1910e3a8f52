import { defineElements } from '../kernel/element/define.js';
import { QTimeEdit } from '../widgets/inputs/date-time-edit.js';

defineElements(QTimeEdit);

declare global {
  interface HTMLElementTagNameMap {
    'qt-time-edit': QTimeEdit;
  }
}
