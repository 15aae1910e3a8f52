import { html } from 'lit';
import type { Members, Parent } from '../../authoring/api.js';
import { QDate, QDateTime, QTime } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding, QMouseEvent } from '../../dispatch/index.js';
import { splitParent } from '../../util/arguments.js';
import { DateFormat } from '../../util/date-format.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { usableLocale } from '../../util/page-locale.js';
import type { QCalendarWidget } from './calendar-module.js';
import { CalendarPopup } from './calendar-popup.js';
import { DateBox } from './date-box.js';
import { dateMembers as members, Section, SECTIONS } from './date-members.js';
import { dateAt, dateTimeAt, momentAt, timeAt } from './moments.js';

type Section = ValueOf<typeof Section>;

export interface QDateTimeEdit extends Members<typeof members> {}

/** Edits a date and a time, section by section. */
export class QDateTimeEdit extends DateBox {
  /** The fields of a date and time, which are edited one by one. */
  static readonly Section = Section;

  static override keyBindings: readonly KeyBinding<never>[] = [
    {
      keys: ['Alt+Down', 'F4'],
      description: 'Open the calendar',
      when: (edit) => edit.#hasCalendar(),
      command: (edit) => edit.#openCalendar(),
    } satisfies KeyBinding<QDateTimeEdit>,
  ];

  static {
    declareBuiltIn(this, 'QDateTimeEdit', members);
  }

  #displayFormat = '';
  #formatLocale: string | undefined;
  readonly #popup = new CalendarPopup(this, (date) => this.#take(date));

  constructor(parent?: Parent);
  constructor(value: QDateTime | QDate | QTime | Date, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [value]] = splitParent(args);
    super(parent);
    this.displayFormat = this._defaultFormat(value);
    if (value instanceof QDate) this.date = value;
    else if (value instanceof QTime) this.time = value;
    else if (value) this.setDateTime(value as QDateTime);
  }

  get displayFormat(): string {
    return this.#displayFormat;
  }

  /** A format without a date keeps the date as it is. One without a time sets the time to midnight. */
  set displayFormat(source: string) {
    const dates = this._dates;
    const format = new DateFormat(source, usableLocale(this._locale));
    if (!format.sections.length) wrong('a format with a section, such as "yyyy-MM-dd"', source, 'displayFormat');
    this.#displayFormat = source;
    this.#formatLocale = this._locale;
    this._index = 0;
    dates.format = format;
    if (!this.#showsDate()) this.setDateRange(this.date, this.date);
    else if (!this.#showsTime()) {
      this.setTimeRange(members.minimumTime.initial, members.maximumTime.initial);
      dates.value = +this.date;
    }
    this._showValue();
    this._quietly((edit) => (edit.cursorPosition = 0));
  }

  // The value

  get dateTime(): QDateTime {
    return dateTimeAt(this._dates.value);
  }

  set dateTime(value: QDateTime) {
    this.#admit(value.toLocalTime().date());
    this._setMoment(momentAt(value));
  }

  get date(): QDate {
    return dateAt(this._dates.value);
  }

  set date(date: QDate) {
    this.#admit(date);
    this._setMoment(+date + +this.time);
  }

  get time(): QTime {
    return timeAt(this._dates.value);
  }

  set time(time: QTime) {
    this._setMoment(+this.date + +time);
  }

  get value(): string {
    return (this.#showsDate() ? (this.#showsTime() ? this.dateTime : this.date) : this.time).toJSON();
  }

  set value(value: string) {
    if (value === this.value) return;
    const name = this.#showsDate() ? (this.#showsTime() ? 'dateTime' : 'date') : 'time';
    this[name] = (value || null) as never;
  }

  // The range

  get minimumDateTime(): QDateTime {
    return dateTimeAt(this._dates.minimum);
  }

  set minimumDateTime(minimum: QDateTime) {
    this.setDateTimeRange(minimum, this.maximumDateTime);
  }

  get maximumDateTime(): QDateTime {
    return dateTimeAt(this._dates.maximum);
  }

  set maximumDateTime(maximum: QDateTime) {
    this.setDateTimeRange(dateTimeAt(Math.min(this._dates.minimum, momentAt(maximum))), maximum);
  }

  get minimumDate(): QDate {
    return dateAt(this._dates.minimum);
  }

  set minimumDate(date: QDate) {
    this.minimumDateTime = new QDateTime(date, this.minimumTime);
  }

  get maximumDate(): QDate {
    return dateAt(this._dates.maximum);
  }

  set maximumDate(date: QDate) {
    this.maximumDateTime = new QDateTime(date, this.maximumTime);
  }

  get minimumTime(): QTime {
    return timeAt(this._dates.minimum);
  }

  set minimumTime(time: QTime) {
    this.minimumDateTime = new QDateTime(this.minimumDate, time);
  }

  get maximumTime(): QTime {
    return timeAt(this._dates.maximum);
  }

  set maximumTime(time: QTime) {
    this.maximumDateTime = new QDateTime(this.maximumDate, time);
  }

  setDateTimeRange(minimum: QDateTime | Date | string, maximum: QDateTime | Date | string): void {
    const [from, to] = [minimum, maximum].map((end) => momentAt(members.dateTime.convert(end)));
    Object.assign(this._dates, { minimum: from, maximum: Math.max(from, to) });
    this._setMoment(this._dates.value);
  }

  setDateRange(minimum: QDate | Date | string, maximum: QDate | Date | string): void {
    const [from, to] = [minimum, maximum].map(members.date.convert);
    this.setDateTimeRange(new QDateTime(from, this.minimumTime), new QDateTime(to, this.maximumTime));
  }

  setTimeRange(minimum: QTime | Date | string, maximum: QTime | Date | string): void {
    const [from, to] = [minimum, maximum].map(members.time.convert);
    this.setDateTimeRange(new QDateTime(this.minimumDate, from), new QDateTime(this.maximumDate, to));
  }

  clearMinimumDateTime(): void {
    this.minimumDateTime = members.minimumDateTime.initial;
  }

  clearMaximumDateTime(): void {
    this.maximumDateTime = members.maximumDateTime.initial;
  }

  clearMinimumDate(): void {
    this.minimumDate = members.minimumDate.initial;
  }

  clearMaximumDate(): void {
    this.maximumDate = members.maximumDate.initial;
  }

  clearMinimumTime(): void {
    this.minimumTime = members.minimumTime.initial;
  }

  clearMaximumTime(): void {
    this.maximumTime = members.maximumTime.initial;
  }

  // The sections

  get sectionCount(): number {
    return this._dates.format.sections.length;
  }

  /** The fields that the format has, as Section flags. */
  get displayedSections(): number {
    return this.#sections().reduce((all: number, section) => all | section, 0);
  }

  get currentSectionIndex(): number {
    return this._outside() ?? this._index;
  }

  set currentSectionIndex(index: number) {
    const span = this._spans()[index];
    if (span) this.lineEdit().cursorPosition = span[0];
  }

  /** The field that the cursor is in. */
  get currentSection(): Section {
    return this.sectionAt(this.currentSectionIndex);
  }

  set currentSection(section: Section) {
    this.currentSectionIndex = this.#sections().indexOf(section);
  }

  sectionAt(index: number): Section {
    return this.#sections()[index] ?? Section.NoSection;
  }

  sectionText(section: Section): string {
    return this.text.slice(...(this._spans()[this.#sections().indexOf(section)] ?? [0, 0]));
  }

  setSelectedSection(section: Section): void {
    if (section) this._select(this.#sections().indexOf(section));
    else this.lineEdit().deselect();
  }

  // The calendar

  /** Null without `calendarPopup`. Once it has been asked for, it opens in place of the browser's calendar. */
  calendarWidget(): QCalendarWidget | null {
    if (!this.#hasCalendar()) return null;
    this.#popup.follow();
    return this.#popup.calendar();
  }

  /** The edit owns the calendar, and destroys the one before it. It opens while `calendarPopup` is set. */
  setCalendarWidget(calendar: QCalendarWidget): void {
    this.#popup.setCalendar(calendar);
  }

  // The element

  override mouseReleaseEvent(event: QMouseEvent): void {
    if (event.nativeEvent()?.composedPath()[0] === this.#button()) this.#openCalendar();
    super.mouseReleaseEvent(event);
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (event.nativeEvent()?.composedPath()[0] !== this.#button()) super.mousePressEvent(event);
  }

  override formResetCallback(): void {
    const name = (['value', 'date-time', 'date', 'time'] as const).find((each) => this.hasAttribute(each)) ?? 'value';
    this.setProperty(name === 'date-time' ? 'dateTime' : name, this.getAttribute(name));
  }

  /** @internal */
  _defaultFormat(value: unknown): string {
    return value instanceof QDate ? DATE_FORMAT : value instanceof QTime ? TIME_FORMAT : members.displayFormat.initial;
  }

  /** @internal */
  override _showValue(): void {
    if (this.#formatLocale !== this._locale) this.displayFormat = this.#displayFormat;
    else super._showValue();
  }

  /** @internal */
  override _tell(old: number, always: boolean): void {
    const { dateTime, date, time } = this;
    this.dateTimeChanged.emit(dateTime);
    if (this.#showsDate() && (always || !dateAt(old).equals(date))) this.dateChanged.emit(date);
    if (this.#showsTime() && (always || !timeAt(old).equals(time))) this.timeChanged.emit(time);
  }

  /** @internal */
  override _renderButtons(): unknown {
    if (!this.#hasCalendar()) return super._renderButtons();
    return html`<input type="date" tabindex="-1" @input=${this.#takePicked} /><span
        part="drop-down-button"
        aria-hidden="true"
        ><span part="down-arrow"></span
      ></span>`;
  }

  override formValueCallback(): string {
    return this.value;
  }

  #sections(): Section[] {
    return this._dates.format.sections.map(({ field }) => SECTIONS[field]);
  }

  #showsDate(): boolean {
    return this.displayedSections >= Section.DaySection;
  }

  #showsTime(): boolean {
    return this.displayedSections % Section.DaySection > 0;
  }

  /** Where no date is shown, the range is one day, which follows the date. */
  #admit(date: QDate): void {
    if (this.#showsDate()) return;
    const shift = +date - +this.date;
    this._dates.minimum += shift;
    this._dates.maximum += shift;
  }

  #hasCalendar(): boolean {
    return this.calendarPopup && this.#showsDate();
  }

  #button(): Element | false {
    return this.renderRoot.querySelector('[part=drop-down-button]') ?? false;
  }

  #openCalendar(): void {
    const picker = this.renderRoot.querySelector('input');
    if (!picker || this.readOnly) return;
    if (this.#popup.exists()) return this.#popup.open();
    Object.assign(picker, {
      min: this.minimumDate.toJSON(),
      max: this.maximumDate.toJSON(),
      value: this.date.toJSON(),
    });
    try {
      picker.showPicker();
    } catch {
      // The browser refuses in a cross-origin frame.
      this.#popup.open();
    }
  }

  #takePicked(event: Event): void {
    const { value } = event.target as HTMLInputElement;
    event.stopPropagation();
    this.#take(value);
  }

  #take(date: QDate | string): void {
    if (date) this._asUser(() => this.setDate(date));
    this._commit();
  }
}

const DATE_FORMAT = 'd MMM yyyy';
const TIME_FORMAT = 'HH:mm:ss';

/** A QDateTimeEdit that shows the date. */
export class QDateEdit extends QDateTimeEdit {
  static {
    declareBuiltIn(this, 'QDateEdit');
  }

  /** @internal */
  override _defaultFormat(): string {
    return DATE_FORMAT;
  }
}

/** A QDateTimeEdit that shows the time. */
export class QTimeEdit extends QDateTimeEdit {
  static {
    declareBuiltIn(this, 'QTimeEdit');
  }

  /** @internal */
  override _defaultFormat(): string {
    return TIME_FORMAT;
  }
}
