import { type CSSResultGroup, html, nothing, type PropertyValues, unsafeCSS } from 'lit';
import {
  addPart,
  focusElement,
  isDestroyed,
  measureIn,
  type Members,
  type Parent,
  setCustomState,
  setFocusElement,
  setHostAttribute,
} from '../../authoring/api.js';
import { QDate } from '../../core/date-time.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QRect } from '../../core/rect.js';
import type { KeyBinding, QFocusEvent, QMouseEvent, QWheelEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import type { QPainter } from '../../paint/painter.js';
import { wrong } from '../../util/errors.js';
import { calendarModule } from '../inputs/calendar-module.js';
import { dateAt } from '../inputs/moments.js';
import { localeOf } from '../../util/element-locale.js';
import { usableLocale } from '../../util/page-locale.js';
import { QTextCharFormat } from '../text/formats/char-format.js';
import { weekInfoOf } from '../../util/week-info.js';
import { formatDate, readTypedDate } from './calendar-locale.js';
import {
  calendarMembers as members,
  type DateLike,
  HorizontalHeaderFormat,
  SelectionMode,
  toDate,
  VerticalHeaderFormat,
} from './calendar-members.js';
import styles from './calendar-widget.scss?inline';
import { CellCanvas } from './cell-canvas.js';
import { daysOf, idOf, renderMonth } from './month-table.js';
import { NavigationBar } from './navigation-bar.js';

type Row = KeyBinding<QCalendarWidget>;

const WHEEL_STEP = 120;
const LONGEST_DATE = 12;

const firstOfMonth = (date: QDate): QDate => date.addDays(1 - date.day());

function copyOfFormat(format: QTextCharFormat): QTextCharFormat {
  if (!(format instanceof QTextCharFormat)) wrong('a QTextCharFormat', format, 'QCalendarWidget');
  return new QTextCharFormat(format);
}

export interface QCalendarWidget extends Members<typeof members> {}

/** A month from which a day is chosen. Its names and its first day of the week follow the `lang` around it. */
export class QCalendarWidget extends QWidget {
  static readonly HorizontalHeaderFormat = HorizontalHeaderFormat;
  static readonly VerticalHeaderFormat = VerticalHeaderFormat;
  static readonly SelectionMode = SelectionMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    this.#typingKey(['Return', 'Enter'], 'Go to the typed date', (calendar) => calendar.#takeTyped()),
    this.#typingKey('Esc', 'Forget the typed date', (calendar) => calendar.#type('')),
    this.#typingKey('Backspace', 'Delete a digit', (calendar) => calendar.#type(calendar.#typed.slice(0, -1))),
    this.#key('Left', 'Go a day to the left', (day, forward) => day.addDays(-forward)),
    this.#key('Right', 'Go a day to the right', (day, forward) => day.addDays(forward)),
    this.#key('Up', 'Go to the previous week', (day) => day.addDays(-7)),
    this.#key('Down', 'Go to the next week', (day) => day.addDays(7)),
    this.#key('Home', 'Go to the first of the month', firstOfMonth),
    this.#key('End', 'Go to the last of the month', (day) => day.addDays(day.daysInMonth() - day.day())),
    this.#key('PgUp', 'Go to the previous month', (day) => day.addMonths(-1)),
    this.#key('PgDown', 'Go to the next month', (day) => day.addMonths(1)),
    this.#key('Shift+PgUp', 'Go to the previous year', (day) => day.addYears(-1)),
    this.#key('Shift+PgDown', 'Go to the next year', (day) => day.addYears(1)),
    ...([
      {
        keys: ['Return', 'Enter'],
        description: 'Choose the day',
        when: (calendar) => !!calendar.selectionMode,
        command: (calendar) => calendar.activated.emit(calendar.selectedDate),
      },
      {
        keys: 'Space',
        description: 'Choose the day',
        when: (calendar) => calendar.#isPopup(),
        command: (calendar) => calendar.activated.emit(calendar.selectedDate),
      },
      {
        description: 'Type a date',
        when: (calendar) => calendar.dateEditEnabled && !!calendar.selectionMode,
        command(calendar, event) {
          const typed = calendar.#typed + event.text();
          return /^\d[\d./-]*$/.test(typed) && calendar.#type(typed.slice(0, LONGEST_DATE));
        },
      },
    ] satisfies Row[]),
  ];

  static {
    declareBuiltIn(this, 'QCalendarWidget', members);
    calendarModule.provide({ QCalendarWidget: this });
  }

  /** A calendar without a selection turns its pages instead. */
  static #key(keys: string, description: string, to: (day: QDate, forward: number) => QDate): Row {
    function command(calendar: QCalendarWidget): void {
      const [from, forward] = [calendar.#cursor, calendar.isRightToLeft() ? -1 : 1];
      calendar.#type('');
      if (calendar.selectionMode) calendar.#choose(to(from, forward));
      else if (keys.includes('Pg')) calendar.#bar.turn(Math.round(from.daysTo(to(from, forward)) / 30.4));
    }
    return { keys, description, command };
  }

  static #typingKey(keys: string | string[], description: string, command: Row['command']): Row {
    return { keys, description, command, when: (calendar) => !!calendar.#typed, overrides: true };
  }

  #selected = QDate.currentDate();
  #minimum = members.minimumDate.initial;
  #maximum = members.maximumDate.initial;
  /** Where the keys start: the selected date, or once the page is turned the same day of the month that is shown. */
  #cursor = this.#selected;
  #firstDay: Qt.DayOfWeek | undefined;
  #headerFormat: QTextCharFormat | undefined;
  readonly #weekdayFormats = new Map<number, QTextCharFormat>();
  readonly #dateFormats = new Map<number, QTextCharFormat>();
  readonly #bar = new NavigationBar(this);
  #canvas: CellCanvas | undefined;
  #keepsLook = false;
  #typed = '';
  #typingTimer: ReturnType<typeof setTimeout> | undefined;
  /** The day under a pressed mouse button. */
  #pressed: QDate | undefined;
  #wheelAngle = 0;

  constructor(parent?: Parent) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.addController({ hostConnected: () => this.requestUpdate() });
  }

  // The date and its range

  get selectedDate(): QDate {
    return this.#selected;
  }
  set selectedDate(date: QDate) {
    if (!date.equals(this.#selected) || !date.equals(this.#cursor)) this.#select(date);
  }

  get minimumDate(): QDate {
    return this.#minimum;
  }
  set minimumDate(date: QDate) {
    this.setDateRange(date, date > this.#maximum ? date : this.#maximum);
  }

  get maximumDate(): QDate {
    return this.#maximum;
  }
  set maximumDate(date: QDate) {
    this.setDateRange(date < this.#minimum ? date : this.#minimum, date);
  }

  setDateRange(minimum: DateLike, maximum: DateLike): void {
    [this.#minimum, this.#maximum] = [minimum, maximum].map(toDate).sort((a, b) => +a - +b);
    markChanged(this);
    if (!this.#isAllowed(this.#selected)) this.#select(this.#selected);
  }

  clearMinimumDate(): void {
    this.minimumDate = members.minimumDate.initial;
  }

  clearMaximumDate(): void {
    this.maximumDate = members.maximumDate.initial;
  }

  get firstDayOfWeek(): Qt.DayOfWeek {
    return this.#firstDay ?? (weekInfoOf(this.#locale()).firstDay as Qt.DayOfWeek);
  }
  set firstDayOfWeek(day: Qt.DayOfWeek) {
    this.#firstDay = day;
    markChanged(this);
  }

  // The page

  yearShown(): number {
    return this.#page().year();
  }

  monthShown(): number {
    return this.#page().month();
  }

  /** Shows a month, and leaves the selected date as it is. */
  setCurrentPage(year: number, month: number): void {
    const page = new QDate(year, month, 1);
    if (!page.isValid()) wrong('a year and a month from 1 to 12', `${year}, ${month}`, 'setCurrentPage()');
    this.#show(page);
  }

  showNextMonth(): void {
    this.#show(this.#page().addMonths(1));
  }
  showPreviousMonth(): void {
    this.#show(this.#page().addMonths(-1));
  }
  showNextYear(): void {
    this.#show(this.#page().addYears(1));
  }
  showPreviousYear(): void {
    this.#show(this.#page().addYears(-1));
  }
  showSelectedDate(): void {
    this.#show(this.#selected);
  }
  showToday(): void {
    this.#show(QDate.currentDate());
  }

  // Formats

  headerTextFormat(): QTextCharFormat {
    return copyOfFormat(this.#headerFormat ?? new QTextCharFormat());
  }

  setHeaderTextFormat(format: QTextCharFormat): void {
    this.#headerFormat = copyOfFormat(format);
    markChanged(this);
  }

  weekdayTextFormat(day: Qt.DayOfWeek): QTextCharFormat {
    return copyOfFormat(this.#weekdayFormats.get(day) ?? new QTextCharFormat());
  }

  /** It takes the place of the theme's colour for a weekend. */
  setWeekdayTextFormat(day: Qt.DayOfWeek, format: QTextCharFormat): void {
    this.#weekdayFormats.set(members.firstDayOfWeek.convert(day), copyOfFormat(format));
    markChanged(this);
  }

  /** Without a date, every date that has a format, in order. */
  dateTextFormat(): Map<QDate, QTextCharFormat>;
  dateTextFormat(date: DateLike): QTextCharFormat;
  dateTextFormat(date?: DateLike): Map<QDate, QTextCharFormat> | QTextCharFormat {
    if (date !== undefined) return copyOfFormat(this.#dateFormats.get(+toDate(date)) ?? new QTextCharFormat());
    const sorted = [...this.#dateFormats].sort(([a], [b]) => a - b);
    return new Map(sorted.map(([moment, format]) => [dateAt(moment), copyOfFormat(format)]));
  }

  /** A null date clears the formats of all dates. */
  setDateTextFormat(date: DateLike, format: QTextCharFormat): void {
    if (date instanceof QDate && date.isNull()) this.#dateFormats.clear();
    else this.#dateFormats.set(+toDate(date), copyOfFormat(format));
    markChanged(this);
  }

  /** Override it to paint a day. Where this one is called too, the day keeps its usual look under the painting. */
  paintCell(_painter: QPainter, _rect: QRect, _date: QDate): void {
    this.#keepsLook = true;
  }

  /** Has `paintCell()` called again. */
  updateCell(_date: QDate): void {
    this.updateCells();
  }

  updateCells(): void {
    this.#canvas?.update();
  }

  // Events

  override mousePressEvent(event: QMouseEvent): void {
    if (!this.rect.contains(event.pos())) return super.mousePressEvent(event);
    if (event.button() === Qt.MouseButton.LeftButton) this.#press(this.#dateUnder(event));
    else event.ignore();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (this.#pressed) this.#press(this.#dateUnder(event) ?? this.#pressed);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    const date = this.#pressed && this.#dateUnder(event);
    this.#press(undefined);
    if (!date) return;
    this.#choose(date);
    this.clicked.emit(new QDate(date));
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    if (this.#dateUnder(event)?.equals(this.#selected)) this.activated.emit(this.selectedDate);
    else this.mousePressEvent(event);
  }

  /** Only with the focus, so that the month does not change as the page scrolls past. */
  override wheelEvent(event: QWheelEvent): void {
    if (!this.hasFocus()) return event.ignore();
    this.#wheelAngle += event.angleDelta().y();
    const steps = Math.trunc(this.#wheelAngle / WHEEL_STEP);
    this.#wheelAngle %= WHEEL_STEP;
    if (steps) this.#bar.turn(-steps);
  }

  override focusOutEvent(event: QFocusEvent): void {
    this.#type('');
    super.focusOutEvent(event);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    this.updateCells();
    if (changes && !focusElement(this)) setFocusElement(this, this.renderRoot.querySelector('table')!);
  }

  protected override render(): unknown {
    const [page, locale, isPopup] = [this.#page(), this.#locale(), this.#isPopup()];
    setCustomState(this, 'popup', isPopup);
    setCustomState(this, 'mirrored', this.isRightToLeft());
    setCustomState(this, 'grid', this.gridVisible);
    setHostAttribute(this, 'role', isPopup ? 'dialog' : 'group');
    if (isPopup) setHostAttribute(this, 'aria-label', formatDate(page, locale, { month: 'long', year: 'numeric' }));
    if (this.paintCell !== QCalendarWidget.prototype.paintCell) this.#canvas ??= this.#addCanvas();
    const month = renderMonth({
      page,
      locale,
      firstDayOfWeek: this.firstDayOfWeek,
      selectedDate: this.#pressed ?? this.#selected,
      showsSelection: !!this.selectionMode,
      dayNames: ([undefined, 'narrow', 'short', 'long'] as const)[this.horizontalHeaderFormat],
      hasWeekNumbers: !!this.verticalHeaderFormat,
      headerFormat: this.#headerFormat,
      weekdayFormats: this.#weekdayFormats,
      dateFormats: this.#dateFormats,
      isAllowed: (date) => this.#isAllowed(date),
    });
    return html`${this.navigationBarVisible ? this.#bar.render(page, locale) : nothing}${month}${this.#canvas}
      <span part="typed-date" role="status">${this.#typed}</span>`;
  }

  #locale(): string | undefined {
    return usableLocale(localeOf((this.#isPopup() && this.parentWidget()) || this));
  }

  #isPopup(): boolean {
    return (this.windowFlags() & Qt.WindowType.WindowType_Mask) === Qt.WindowType.Popup;
  }

  #nearest(date: QDate): QDate {
    return date < this.#minimum ? this.#minimum : date > this.#maximum ? this.#maximum : date;
  }

  #isAllowed(date: QDate): boolean {
    return date >= this.#minimum && date <= this.#maximum;
  }

  /** The first day of the month that is shown. */
  #page(): QDate {
    return firstOfMonth(this.#cursor);
  }

  /** Shows the month of a date. */
  #show(date: QDate): void {
    if (date.isValid()) this.#moveCursor(date.addDays(Math.min(this.#cursor.day(), date.daysInMonth()) - date.day()));
  }

  #moveCursor(date: QDate): void {
    const before = this.#page();
    this.#cursor = date;
    markChanged(this);
    if (!before.equals(this.#page())) this.currentPageChanged.emit(date.year(), date.month());
  }

  #select(date: QDate): void {
    this.#selected = this.#nearest(date);
    this.#moveCursor(this.#selected);
    this.selectionChanged.emit();
  }

  /** The user's way to a date, which is silent where the date stays. */
  #choose(date: QDate): void {
    if (!date.isValid()) return;
    if (this.#nearest(date).equals(this.#selected)) this.#moveCursor(this.#selected);
    else this.#select(date);
  }

  #press(date: QDate | undefined): void {
    this.#pressed = date;
    this.requestUpdate();
  }

  #cells(): [QDate, HTMLElement][] {
    return daysOf(this.#page(), this.firstDayOfWeek).flatMap((date) => {
      const cell = this.shadowRoot!.getElementById(idOf(date));
      return cell ? [[date, cell] as [QDate, HTMLElement]] : [];
    });
  }

  #dateUnder(event: QMouseEvent): QDate | undefined {
    const [x, y] = [event.pos().x(), event.pos().y()];
    const [date] =
      this.#cells().find(([, cell]) => {
        const { left, top, right, bottom } = measureIn(this, cell);
        return x >= left - 1 && x < right && y >= top - 1 && y < bottom;
      }) ?? [];
    return date && this.selectionMode && this.#isAllowed(date) ? date : undefined;
  }

  #addCanvas(): CellCanvas {
    const paint = (painter: QPainter, rect: QRect, date: QDate): boolean => {
      this.#keepsLook = false;
      this.paintCell(painter, rect, new QDate(date));
      return this.#keepsLook;
    };
    return addPart(this, new CellCanvas(() => this.#cells(), paint));
  }

  #type(text: string): void {
    clearTimeout(this.#typingTimer);
    this.#typed = text;
    this.requestUpdate();
    if (text) this.#typingTimer = setTimeout(() => isDestroyed(this) || this.#takeTyped(), this.dateEditAcceptDelay);
  }

  #takeTyped(): void {
    const date = readTypedDate(this.#typed, this.#locale(), this.#cursor);
    this.#type('');
    if (this.#isAllowed(date)) this.#choose(date);
  }
}
