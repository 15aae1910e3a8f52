import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { keepUnder, setFocusElement, setHostAttribute } from '../../authoring/api.js';
import { type QDate, Qt } from '../../core/index.js';
import { type KeyBinding, QApplication } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import styles from './calendar-popup.scss?inline';

type Range = readonly [minimum: QDate, maximum: QDate];

const count = (length: number): number[] => [...Array(length).keys()];

/** 1 is Monday, which also stands in where the browser does not know. */
function firstDayOfWeek(locale: string | undefined): number {
  const known = new Intl.Locale(locale ?? navigator.language) as { getWeekInfo?(): { firstDay: number } };
  return known.getWeekInfo?.().firstDay ?? 1;
}

/** A month to choose a day from, for a date edit that may not open the browser's calendar. */
export class CalendarPopup extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    this.#key('Left', 'Go a day to the left', (day, forward) => day.addDays(-forward)),
    this.#key('Right', 'Go a day to the right', (day, forward) => day.addDays(forward)),
    this.#key('Up', 'Go to the previous week', (day) => day.addDays(-7)),
    this.#key('Down', 'Go to the next week', (day) => day.addDays(7)),
    this.#key('PgUp', 'Go to the previous month', (day) => day.addMonths(-1)),
    this.#key('PgDown', 'Go to the next month', (day) => day.addMonths(1)),
    {
      keys: ['Return', 'Enter', 'Space'],
      description: 'Choose the day',
      command: (popup) => popup.#choose(popup.#day),
    } satisfies KeyBinding<CalendarPopup>,
  ];

  static #key(
    keys: string,
    description: string,
    to: (day: QDate, forward: number) => QDate,
  ): KeyBinding<CalendarPopup> {
    return { keys, description, command: (popup) => popup.#goTo(to(popup.#day, popup.isRightToLeft() ? -1 : 1)) };
  }

  #day: QDate;
  readonly #range: Range;
  readonly #locale: string | undefined;
  readonly #onChosen: (day: QDate) => void;

  constructor(edit: QWidget, day: QDate, range: Range, locale: string | undefined, onChosen: (day: QDate) => void) {
    super(edit, Qt.WindowType.Popup);
    this.#day = day;
    this.#range = range;
    this.#locale = locale;
    this.#onChosen = onChosen;
    this.layoutDirection = edit.layoutDirection;
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
  }

  /** Shows it under its date edit, or over it where there is no room. */
  popUp(): void {
    this.show();
    setFocusElement(this, this.renderRoot.querySelector('table')!);
    this.setFocus();
    keepUnder(this, this.parentWidget()!);
  }

  protected override render(): unknown {
    const day = this.#day;
    const first = day.addDays(1 - day.day());
    const start = first.addDays(-((first.dayOfWeek() - firstDayOfWeek(this.#locale) + 7) % 7));
    const weeks = count(6).map((week) => count(7).map((each) => start.addDays(7 * week + each)));
    const title = this.#format(day, { month: 'long', year: 'numeric' });
    this.accessibleName = title;
    setHostAttribute(this, 'role', 'dialog');
    setHostAttribute(this, 'aria-label', title);
    return html`<header @mousedown=${(event: Event) => event.preventDefault()}>
        ${this.#renderTurn(-1, QApplication.translate('QDateTimeEdit', 'Previous month'), '‹')}
        <span aria-live="polite">${title}</span>
        ${this.#renderTurn(1, QApplication.translate('QDateTimeEdit', 'Next month'), '›')}
      </header>
      <table role="grid" aria-activedescendant="day-${day.toJSON()}">
        <tr>
          ${weeks[0].map((each) => html`<th>${this.#format(each, { weekday: 'narrow' })}</th>`)}
        </tr>
        ${weeks.map(
          (week) =>
            html`<tr>
              ${week.map((each) => this.#renderDay(each))}
            </tr>`,
        )}
      </table>`;
  }

  #renderTurn(months: number, label: string, sign: string): unknown {
    const turn = (): void => this.#goTo(this.#day.addMonths(months));
    return html`<button tabindex="-1" aria-label=${label} @click=${turn}>${sign}</button>`;
  }

  #renderDay(day: QDate): unknown {
    const isAllowed = day.isValid() && day.equals(this.#nearest(day));
    return html`<td
      id="day-${day.toJSON()}"
      class=${day.month() === this.#day.month() ? '' : 'other'}
      aria-label=${this.#format(day, { dateStyle: 'full' })}
      aria-selected=${day.equals(this.#day)}
      aria-disabled=${!isAllowed}
      @click=${() => isAllowed && this.#choose(day)}
    >
      ${this.#format(day, { day: 'numeric' }).replace(/\P{N}/gu, '')}
    </td>`;
  }

  #format(day: QDate, options: Intl.DateTimeFormatOptions): string {
    return day.isValid() ? day.toJSDate().toLocaleDateString(this.#locale, { ...options, calendar: 'gregory' }) : '';
  }

  #nearest(day: QDate): QDate {
    const [minimum, maximum] = this.#range;
    return day < minimum ? minimum : day > maximum ? maximum : day;
  }

  #goTo(day: QDate): void {
    if (day.isValid()) this.#day = this.#nearest(day);
    this.requestUpdate();
  }

  #choose(day: QDate): void {
    this.close();
    this.#onChosen(day);
  }
}
