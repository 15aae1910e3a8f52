export { QCalendarWidget } from './calendar-widget.js';
