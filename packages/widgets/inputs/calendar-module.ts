// A date edit's way to QCalendarWidget, which only a page that shows one loads.
import { OnDemand } from '../../util/on-demand.js';
import type { QCalendarWidget } from '../calendar/calendar-widget.js';

export type { QCalendarWidget };

export const calendarModule = new OnDemand<{ QCalendarWidget: typeof QCalendarWidget }>(
  () => import('../calendar/calendar-widget.js'),
);
