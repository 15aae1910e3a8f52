// Dates and times of the wall clock, in the Gregorian calendar. They never change, and know no time zone.
import {
  DATE,
  DateFormat,
  DAY,
  daysInMonth,
  exactMoment,
  fieldsOf,
  HALF,
  HOUR,
  MILLISECOND,
  MINUTE,
  momentOf,
  MONTH,
  SECOND,
  WEEKDAY,
  withDayInMonth,
  YEAR,
} from '../util/date-format.js';
import { optionalClasses } from '../util/optional-classes.js';

function parse(text: string, format: string): number {
  const parser = new DateFormat(format, 'en-US');
  const pieces = parser.split(text);
  const isPadded = pieces?.every(
    (piece, i) => parser.sections[i].names || piece.length >= parser.sections[i].token.length,
  );
  const moment = isPadded ? exactMoment(parser.fields(pieces!, momentOf([1900, 1, 1]))) : NaN;
  // AM or PM must agree with an hour that counts to 24.
  const half = parser.sections.findIndex(({ field }) => field === HALF);
  if (Number.isNaN(moment) || half < 0 || !parser.sections.some(({ field }) => field === HOUR)) return moment;
  return parser.pieces(moment)[half].toLowerCase() === pieces![half].toLowerCase() ? moment : NaN;
}

function parseIso(text: string): number {
  const match = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,3})\d*)?)?)?$/.exec(text);
  return match
    ? exactMoment(match.slice(1).map((each = '0', i) => Number(i < MILLISECOND ? each : each.padEnd(3, '0'))))
    : NaN;
}

function wallClock(date: Date): number {
  const time = [date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()];
  return momentOf([date.getFullYear(), date.getMonth() + 1, date.getDate(), ...time]);
}

function plusMonths(moment: number, months: number): number {
  const fields = fieldsOf(moment);
  return withDayInMonth(fields.with(MONTH, fields[MONTH] + months));
}

const timeOf = (moment: number): number => ((moment % DAY) + DAY) % DAY;

/** The day, the time of day or the whole of a moment. */
const dateAt = (moment: number): QDate => Object.assign(new QDate(), { _moment: moment - timeOf(moment) });
const timeAt = (moment: number): QTime => Object.assign(new QTime(), { _moment: timeOf(moment) });
const dateTimeAt = (moment: number): QDateTime => Object.assign(new QDateTime(), { _moment: moment });

abstract class Moment {
  /** @internal NaN where it is invalid. */
  _moment = NaN;

  isValid(): boolean {
    return !Number.isNaN(this._moment);
  }

  isNull(): boolean {
    return !this.isValid();
  }

  equals(other: this): boolean {
    return Object.is(this._moment, other._moment);
  }

  /** Lets `<` and `>` compare values of one class. */
  valueOf(): number {
    return this._moment;
  }

  /** The same wall-clock time in the browser's time zone. A time alone is on 1 January 1970. */
  toJSDate(): Date {
    const [year, month, day, ...time] = fieldsOf(this._moment);
    const date = new Date(2000, 0, 1, 12);
    date.setFullYear(year, month - 1, day);
    date.setHours(time[0], time[1], time[2], time[3]);
    return date;
  }

  /** @internal */
  _format(format: string): string {
    const writer = new DateFormat(format, 'en-US');
    return this.isValid() ? writer.join(writer.pieces(this._moment)) : '';
  }

  /** @internal */
  _field(field: number, otherwise: number): number {
    return this.isValid() ? fieldsOf(this._moment)[field] : otherwise;
  }
}

export class QDate extends Moment {
  static currentDate(): QDate {
    return QDate.fromJSDate(new Date());
  }

  static fromJSDate(date: Date): QDate {
    return dateAt(wallClock(date));
  }

  /** Reads ISO 8601 unless it is given a format. Text that does not fit gives an invalid date. */
  static fromString(text: string, format?: string): QDate {
    return dateAt(format ? parse(text, format) : parseIso(text));
  }

  /** Months and days count from 1. */
  constructor(year = NaN, month = NaN, day = NaN) {
    super();
    this._moment = exactMoment([year, month, day]);
  }

  year(): number {
    return this._field(YEAR, 0);
  }

  month(): number {
    return this._field(MONTH, 0);
  }

  day(): number {
    return this._field(DATE, 0);
  }

  /** From 1 for Monday to 7 for Sunday. */
  dayOfWeek(): number {
    return this._field(WEEKDAY, 0);
  }

  dayOfYear(): number {
    return new QDate(this.year(), 1, 1).daysTo(this.addDays(1));
  }

  daysInMonth(): number {
    return daysInMonth(fieldsOf(this._moment)) || 0;
  }

  addDays(days: number): QDate {
    return dateAt(this._moment + days * DAY);
  }

  addMonths(months: number): QDate {
    return dateAt(plusMonths(this._moment, months));
  }

  addYears(years: number): QDate {
    return this.addMonths(12 * years);
  }

  daysTo(other: QDate): number {
    return (other._moment - this._moment) / DAY || 0;
  }

  override toString(format = 'ddd MMM d yyyy'): string {
    return this._format(format);
  }

  toJSON(): string {
    return this._format('yyyy-MM-dd');
  }
}

export class QTime extends Moment {
  static currentTime(): QTime {
    return QTime.fromJSDate(new Date());
  }

  static fromJSDate(date: Date): QTime {
    return timeAt(wallClock(date));
  }

  /** Reads ISO 8601 unless it is given a format. Text that does not fit gives an invalid time. */
  static fromString(text: string, format?: string): QTime {
    return timeAt(format ? parse(text, format) : parseIso(`1970-01-01T${text}`));
  }

  constructor(hour = NaN, minute = 0, second = 0, millisecond = 0) {
    super();
    this._moment = exactMoment([1970, 1, 1, hour, minute, second, millisecond]);
  }

  hour(): number {
    return this._field(HOUR, -1);
  }

  minute(): number {
    return this._field(MINUTE, -1);
  }

  second(): number {
    return this._field(SECOND, -1);
  }

  msec(): number {
    return this._field(MILLISECOND, -1);
  }

  /** Wraps round midnight. */
  addSecs(seconds: number): QTime {
    return this.addMSecs(seconds * 1000);
  }

  addMSecs(milliseconds: number): QTime {
    return timeAt(this._moment + milliseconds);
  }

  secsTo(other: QTime): number {
    return Math.floor(other._moment / 1000) - Math.floor(this._moment / 1000) || 0;
  }

  override toString(format = 'HH:mm:ss'): string {
    return this._format(format);
  }

  toJSON(): string {
    return this._format(this.msec() ? 'HH:mm:ss.zzz' : 'HH:mm:ss');
  }
}

export class QDateTime extends Moment {
  static currentDateTime(): QDateTime {
    return QDateTime.fromJSDate(new Date());
  }

  static fromJSDate(date: Date): QDateTime {
    return dateTimeAt(wallClock(date));
  }

  /** Reads ISO 8601 without a time zone unless it is given a format. Text that does not fit gives an invalid value. */
  static fromString(text: string, format?: string): QDateTime {
    return dateTimeAt(format ? parse(text, format) : parseIso(text));
  }

  constructor(date?: QDate, time?: QTime) {
    super();
    this._moment = (date?._moment ?? NaN) + (time?._moment || 0);
  }

  date(): QDate {
    return dateAt(this._moment);
  }

  time(): QTime {
    return timeAt(this._moment);
  }

  addSecs(seconds: number): QDateTime {
    return dateTimeAt(this._moment + seconds * 1000);
  }

  addDays(days: number): QDateTime {
    return dateTimeAt(this._moment + days * DAY);
  }

  addMonths(months: number): QDateTime {
    return dateTimeAt(plusMonths(this._moment, months));
  }

  addYears(years: number): QDateTime {
    return this.addMonths(12 * years);
  }

  secsTo(other: QDateTime): number {
    return Math.trunc((other._moment - this._moment) / 1000) || 0;
  }

  override toString(format = 'ddd MMM d HH:mm:ss yyyy'): string {
    return this._format(format);
  }

  toJSON(): string {
    return this.isValid() ? `${this.date().toJSON()}T${this.time().toJSON()}` : '';
  }
}

declare module '../util/optional-classes.js' {
  interface OptionalClasses {
    QDate: typeof QDate;
    QTime: typeof QTime;
    QDateTime: typeof QDateTime;
  }
}

Object.assign(optionalClasses, { QDate, QTime, QDateTime });
