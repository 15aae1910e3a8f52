import { destroy, isDestroyed, keepUnder } from '../../authoring/api.js';
import { type QDate, Qt } from '../../core/index.js';
import type { QWidget } from '../../kernel/index.js';
import { wrong } from '../../util/errors.js';
import { calendarModule, type QCalendarWidget } from './calendar-module.js';

interface DateEdit extends QWidget {
  date: QDate;
  minimumDate: QDate;
  maximumDate: QDate;
}

/** The QCalendarWidget that a date edit opens in place of the browser's calendar. */
export class CalendarPopup {
  readonly #edit: DateEdit;
  readonly #onChosen: (date: QDate) => void;
  #calendar: QCalendarWidget | undefined;

  constructor(edit: DateEdit, onChosen: (date: QDate) => void) {
    this.#edit = edit;
    this.#onChosen = onChosen;
  }

  exists(): boolean {
    return !!this.#calendar && !isDestroyed(this.#calendar);
  }

  calendar(): QCalendarWidget {
    if (this.exists()) return this.#calendar!;
    const type = calendarModule.module?.QCalendarWidget;
    if (!type) throw new Error("QCalendarWidget is not in the bundle. Add: import 'cutelit/elements/calendar-widget'");
    const calendar = new type();
    calendar.verticalHeaderFormat = type.VerticalHeaderFormat.NoVerticalHeader;
    this.setCalendar(calendar);
    return calendar;
  }

  setCalendar(calendar: QCalendarWidget): void {
    const type = calendarModule.module?.QCalendarWidget;
    if (!type || !(calendar instanceof type)) wrong('a QCalendarWidget', calendar, 'setCalendarWidget()');
    if (calendar === this.#calendar) return;
    if (this.#calendar) destroy(this.#calendar);
    this.#calendar = calendar;
    calendar.setParent(this.#edit, Qt.WindowType.Popup);
    for (const signal of [calendar.clicked, calendar.activated]) {
      signal.connect(this.#edit, (date) => {
        calendar.close();
        this.#onChosen(date);
      });
    }
    this.follow();
  }

  /** Gives the calendar the edit's range and date. */
  follow(): void {
    if (!this.exists()) return;
    const [calendar, edit] = [this.#calendar!, this.#edit];
    const wasBlocked = calendar.blockSignals(true);
    calendar.setDateRange(edit.minimumDate, edit.maximumDate);
    calendar.selectedDate = edit.date;
    calendar.showSelectedDate();
    calendar.blockSignals(wasBlocked);
  }

  /** Shows it under its date edit, or over it where there is no room. */
  open(): void {
    calendarModule.use(() => {
      if (!this.#edit.visible) return;
      const calendar = this.calendar();
      this.follow();
      calendar.layoutDirection = this.#edit.layoutDirection;
      calendar.show();
      calendar.setFocus();
      keepUnder(calendar, this.#edit);
    });
  }
}
