import { defineElements } from '../kernel/element/define.js';
import { QCalendarWidget } from '../widgets/calendar/calendar-widget.js';

defineElements(QCalendarWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-calendar-widget': QCalendarWidget;
  }
}
