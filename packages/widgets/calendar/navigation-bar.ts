import { html } from 'lit';
import { addPart, measureIn } from '../../authoring/api.js';
import { QDate } from '../../core/date-time.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QObject } from '../../core/object.js';
import { QPoint } from '../../core/point.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import type { QKeyEvent } from '../../dispatch/index.js';
import { QSpinBox } from '../inputs/spin-box.js';
import { deleteOnHide } from '../shared/late-menu.js';
import { QMenu } from '../menus/menu.js';
import { formatDate, formatNumber } from './calendar-locale.js';
import type { QCalendarWidget } from './calendar-widget.js';

/** The buttons over a calendar: the months before and after, a menu of months, and a year to type. */
export class NavigationBar extends QObject {
  readonly #calendar: QCalendarWidget;
  #yearEdit: QSpinBox | undefined;

  constructor(calendar: QCalendarWidget) {
    super();
    this.#calendar = calendar;
  }

  /** Shows the month that lies so far from the one shown, within the range. */
  turn(months: number): void {
    const calendar = this.#calendar;
    const [least, most] = this.#reach();
    const index = Math.max(least, Math.min(most, months)) + 12 * calendar.yearShown() + calendar.monthShown() - 1;
    calendar.setCurrentPage(Math.floor(index / 12), (index % 12) + 1);
  }

  render(page: QDate, locale: string | undefined): unknown {
    const [least, most] = this.#reach();
    const enabled = this.#calendar.enabled;
    const arrow = (months: number, part: string, label: string, isAllowed: boolean): unknown =>
      html`<button
        part=${part}
        tabindex="-1"
        aria-label=${translate('QDateTimeEdit', label)}
        ?disabled=${!enabled || !isAllowed}
        @click=${() => this.turn(months)}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${months < 0 ? 'M10 4L6 8l4 4' : 'M6 4l4 4-4 4'} /></svg>
      </button>`;
    const keepFocus = (event: Event): unknown => event.target === this.#yearEdit || event.preventDefault();
    const chooseMonth = (event: Event): void => this.#chooseMonth(event.currentTarget as Element, locale);
    return html`<div part="navigation-bar" @mousedown=${keepFocus}>
      ${arrow(-1, 'previous-button', 'Previous month', least < 0)}
      <span aria-live="polite">
        <button part="month-button" tabindex="-1" aria-haspopup="menu" ?disabled=${!enabled} @click=${chooseMonth}>
          ${formatDate(page, locale, { month: 'long' })}
        </button>
        <button
          part="year-button"
          tabindex="-1"
          ?hidden=${this.#isEditing()}
          ?disabled=${!enabled}
          @click=${() => this.#editYear()}
        >
          ${formatNumber(page.year(), locale)}
        </button>
        ${this.#yearEdit}
      </span>
      ${arrow(1, 'next-button', 'Next month', most > 0)}
    </div>`;
  }

  /** Keeps the year's keys from the calendar and from the dialog around it. */
  override eventFilter(_watched: QObject, event: QEvent): boolean {
    if (event.type() === EventType.FocusOut) this.#finishYear(true);
    const key = event.type() === EventType.KeyPress && (event as QKeyEvent).key();
    if (key !== Qt.Key.Key_Return && key !== Qt.Key.Key_Enter && key !== Qt.Key.Key_Escape) return false;
    this.#finishYear(key !== Qt.Key.Key_Escape);
    event.accept();
    return true;
  }

  /** How many months the range reaches back and forward from the one shown. */
  #reach(): number[] {
    const calendar = this.#calendar;
    return [calendar.minimumDate, calendar.maximumDate].map(
      (date) => 12 * (date.year() - calendar.yearShown()) + date.month() - calendar.monthShown(),
    );
  }

  #chooseMonth(button: Element, locale: string | undefined): void {
    const calendar = this.#calendar;
    const menu = deleteOnHide(new QMenu(calendar));
    const [least, most] = this.#reach();
    for (let month = 1; month <= 12; month++) {
      const distance = month - calendar.monthShown();
      const action = menu.addAction(formatDate(new QDate(2000, month, 1), locale, { month: 'long' }));
      Object.assign(action, { checkable: true, checked: !distance, enabled: distance >= least && distance <= most });
      action.triggered.connect(() => this.turn(distance));
    }
    const { left, bottom } = measureIn(calendar, button);
    menu.popup(calendar.mapToGlobal(new QPoint(left, bottom)));
  }

  #isEditing(): boolean {
    return !!this.#yearEdit && !this.#yearEdit.isHidden();
  }

  #editYear(): void {
    const calendar = this.#calendar;
    const edit = (this.#yearEdit ??= addPart(calendar, new QSpinBox()));
    Object.assign(edit, { part: 'year-edit', accessibleName: translate('QCalendarWidget', 'Year') });
    edit.installEventFilter(this);
    edit.setRange(calendar.minimumDate.year(), calendar.maximumDate.year());
    edit.setValue(calendar.yearShown());
    edit.show();
    calendar.requestUpdate();
    void calendar.updateComplete.then(() => {
      edit.setFocus();
      edit.selectAll();
    });
  }

  #finishYear(takes: boolean): void {
    const [calendar, edit] = [this.#calendar, this.#yearEdit!];
    edit.removeEventFilter(this);
    edit.interpretText();
    if (edit.hasFocus()) calendar.setFocus();
    edit.hide();
    calendar.requestUpdate();
    if (takes) this.turn(12 * (edit.value - calendar.yearShown()));
  }
}
