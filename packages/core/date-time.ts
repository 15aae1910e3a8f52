// Dates and times in the Gregorian calendar.
import {
  DATE,
  DAY,
  daysInMonth,
  exactMoment,
  fieldsOf,
  HOUR,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEKDAY,
  YEAR,
} from '../util/date-format.js';
import { wrong } from '../util/errors.js';
import { optionalClasses } from '../util/optional-classes.js';
import { fromQtYear, type Reading } from './time/date-text.js';
import {
  fieldOf,
  isLeapYear,
  Moment,
  plusMonths,
  read,
  readingOf,
  timeOfDay,
  withReading,
  write,
} from './time/moment.js';
import { ISO, ISO_WITH_MS, TEXT } from './time/standard-formats.js';
import { QTimeZone, timeSpecOf, type TimeZoneLike, timeZoneOf, zoneOf } from './time/time-zone.js';
import { instantOf, offsetAt, TransitionResolution, type Zone, zoneAbbreviation, zoneId } from './time/zones.js';

/** A format such as `yyyy-MM-dd`, or a `Qt.DateFormat`. */
type Format = string | number;

/** A time zone, or a `Qt.TimeSpec`, which a number of seconds follows for `OffsetFromUTC`. */
type ZoneArguments = [zone?: TimeZoneLike] | [timeSpec: number, offsetSeconds?: number];

const JULIAN_DAY_OF_EPOCH = 2_440_588;
const { RelativeToBefore, RelativeToAfter, PreferBefore, PreferAfter } = TransitionResolution;

const momentIn = (value: Moment): number => readingOf(value).moment;

/** The day, the time of day or the whole of what a clock shows. */
export const dateAt = (moment: number): QDate => withReading(new QDate(), { moment: moment - timeOfDay(moment) });
export const timeAt = (moment: number): QTime => withReading(new QTime(), { moment: timeOfDay(moment) });
export const dateTimeAt = ({ moment, zone = 'LocalTime' }: Reading): QDateTime =>
  withReading(new QDateTime(), onClock(moment, zone));

function zoneFrom(
  ...[zone = 'LocalTime', offset = 0]: [zone?: TimeZoneLike | number, offset?: number]
): Zone | undefined {
  return zoneOf(
    typeof zone !== 'number' ? zone : zone === 2 ? new QTimeZone(offset) : zone === 1 ? 'UTC' : 'LocalTime',
  );
}

function atInstant(instant: number, zone: Zone | undefined): Reading {
  const whole = Math.trunc(instant);
  return zone === undefined ? { moment: NaN } : { moment: whole + 1000 * offsetAt(zone, whole), zone, instant: whole };
}

function onClock(moment: number, zone: Zone | undefined, resolution: number = RelativeToBefore): Reading {
  return atInstant(zone === undefined ? NaN : instantOf(zone, moment, resolution), zone);
}

/** A day of the calendar, with no time and no time zone. */
export class QDate extends Moment {
  static currentDate(): QDate {
    return QDate.fromJSDate(new Date());
  }

  static fromJSDate(date: Date): QDate {
    return QDateTime.fromJSDate(date).date();
  }

  /** Takes a count of days, as `toJulianDay()` gives it. */
  static fromJulianDay(day: number): QDate {
    return dateAt((day - JULIAN_DAY_OF_EPOCH) * DAY);
  }

  /** Reads ISO 8601 unless it is given a format. Text that does not fit gives an invalid date. */
  static fromString(text: string, format?: Format, baseYear?: number): QDate {
    return dateAt(read(text, format, 'date', baseYear).moment);
  }

  static isLeapYear(year: number): boolean {
    return isLeapYear(year);
  }

  static isValid(year: number, month: number, day: number): boolean {
    return new QDate(year, month, day).isValid();
  }

  /** Months and days count from 1. There is no year 0: the year before 1 is -1. */
  constructor(year?: number, month?: number, day?: number);
  constructor(other: QDate);
  constructor(year: number | QDate = NaN, month = NaN, day = NaN) {
    super();
    if (year instanceof QDate) withReading(this, readingOf(year));
    else if (!Number.isNaN(year)) this.setDate(year, month, day);
  }

  /** Returns whether the date exists. If not, this one becomes invalid. */
  setDate(year: number, month: number, day: number): boolean {
    return withReading(this, { moment: exactMoment([fromQtYear(year), month, day]) }).isValid();
  }

  getDate(): [year: number, month: number, day: number] {
    return [this.year(), this.month(), this.day()];
  }

  year(): number {
    return fieldOf(this, YEAR, 0);
  }

  /** From 1 to 12. */
  month(): number {
    return fieldOf(this, MONTH, 0);
  }

  day(): number {
    return fieldOf(this, DATE, 0);
  }

  /** From 1 for Monday to 7 for Sunday. */
  dayOfWeek(): number {
    return fieldOf(this, WEEKDAY, 0);
  }

  dayOfYear(): number {
    return new QDate(this.year(), 1, 1).daysTo(this.addDays(1));
  }

  daysInMonth(): number {
    return daysInMonth(fieldsOf(momentIn(this))) || 0;
  }

  daysInYear(): number {
    return this.isValid() ? 365 + Number(isLeapYear(this.year())) : 0;
  }

  /** The ISO 8601 week, and the year that it counts to. */
  weekNumber(): [week: number, year: number] {
    const thursday = this.addDays(4 - this.dayOfWeek());
    return [Math.ceil(thursday.dayOfYear() / 7), thursday.year()];
  }

  /** NaN for an invalid date. */
  toJulianDay(): number {
    return momentIn(this) / DAY + JULIAN_DAY_OF_EPOCH;
  }

  startOfDay(...zone: ZoneArguments): QDateTime {
    return withReading(new QDateTime(), onClock(momentIn(this), zoneFrom(...zone)));
  }

  endOfDay(...zone: ZoneArguments): QDateTime {
    const last = (resolution: number): Reading => onClock(momentIn(this) + DAY - 1, zoneFrom(...zone), resolution);
    return withReading(new QDateTime(), last(last(PreferAfter).moment < +this + DAY ? PreferAfter : PreferBefore));
  }

  addDays(days: number): QDate {
    return dateAt(momentIn(this) + days * DAY);
  }

  addMonths(months: number): QDate {
    return dateAt(plusMonths(momentIn(this), months));
  }

  addYears(years: number): QDate {
    return this.addMonths(12 * years);
  }

  daysTo(other: QDate): number {
    return (+other - +this) / DAY || 0;
  }

  override toString(format: Format = TEXT): string {
    return write(this, format, 'date');
  }

  toJSON(): string {
    return this.toString('yyyy-MM-dd');
  }
}

/** A time of day to the millisecond, with no date and no time zone. */
export class QTime extends Moment {
  static currentTime(): QTime {
    return QTime.fromJSDate(new Date());
  }

  static fromJSDate(date: Date): QTime {
    return QDateTime.fromJSDate(date).time();
  }

  static fromMSecsSinceStartOfDay(milliseconds: number): QTime {
    return timeAt(milliseconds >= 0 && milliseconds < DAY ? milliseconds : NaN);
  }

  /** Reads ISO 8601 unless it is given a format. Text that does not fit gives an invalid time. */
  static fromString(text: string, format?: Format): QTime {
    return timeAt(read(text, format, 'time').moment);
  }

  static isValid(hour: number, minute: number, second: number, millisecond = 0): boolean {
    return new QTime(hour, minute, second, millisecond).isValid();
  }

  constructor(hour?: number, minute?: number, second?: number, millisecond?: number);
  constructor(other: QTime);
  constructor(hour: number | QTime = NaN, minute = 0, second = 0, millisecond = 0) {
    super();
    if (hour instanceof QTime) withReading(this, readingOf(hour));
    else if (!Number.isNaN(hour)) this.setHMS(hour, minute, second, millisecond);
  }

  /** Returns whether the time exists. If not, this one becomes invalid. */
  setHMS(hour: number, minute: number, second: number, millisecond = 0): boolean {
    return withReading(this, { moment: exactMoment([1970, 1, 1, hour, minute, second, millisecond]) }).isValid();
  }

  hour(): number {
    return fieldOf(this, HOUR, -1);
  }

  minute(): number {
    return fieldOf(this, MINUTE, -1);
  }

  second(): number {
    return fieldOf(this, SECOND, -1);
  }

  msec(): number {
    return fieldOf(this, MILLISECOND, -1);
  }

  msecsSinceStartOfDay(): number {
    return +this || 0;
  }

  /** Wraps round midnight. */
  addSecs(seconds: number): QTime {
    return this.addMSecs(seconds * 1000);
  }

  addMSecs(milliseconds: number): QTime {
    return timeAt(+this + milliseconds);
  }

  secsTo(other: QTime): number {
    return Math.floor(+other / 1000) - Math.floor(+this / 1000) || 0;
  }

  msecsTo(other: QTime): number {
    return +other - +this || 0;
  }

  override toString(format: Format = TEXT): string {
    return write(this, format, 'time');
  }

  toJSON(): string {
    return this.toString(this.msec() ? ISO_WITH_MS : ISO);
  }
}

/** A date and a time in a time zone, by default the browser's. Two are equal if they are the same instant. */
export class QDateTime extends Moment {
  static readonly TransitionResolution = TransitionResolution;

  static currentDateTime(zone?: TimeZoneLike): QDateTime {
    return QDateTime.fromMSecsSinceEpoch(Date.now(), zone);
  }

  static currentDateTimeUtc(): QDateTime {
    return QDateTime.currentDateTime('UTC');
  }

  static currentMSecsSinceEpoch(): number {
    return Date.now();
  }

  static currentSecsSinceEpoch(): number {
    return Math.floor(Date.now() / 1000);
  }

  static fromJSDate(date: Date): QDateTime {
    return QDateTime.fromMSecsSinceEpoch(date.getTime());
  }

  static fromMSecsSinceEpoch(milliseconds: number, ...zone: ZoneArguments): QDateTime {
    return withReading(new QDateTime(), atInstant(milliseconds, zoneFrom(...zone)));
  }

  static fromSecsSinceEpoch(seconds: number, ...zone: ZoneArguments): QDateTime {
    return QDateTime.fromMSecsSinceEpoch(seconds * 1000, ...zone);
  }

  /** Reads ISO 8601 unless it is given a format. Text that does not fit gives an invalid value. */
  static fromString(text: string, format?: Format, baseYear?: number): QDateTime {
    return dateTimeAt(read(text, format, 'both', baseYear));
  }

  /** A time that the clocks skip moves on by the length of the gap, unless `resolution` says otherwise. */
  constructor(date?: QDate, time?: QTime, zone?: TimeZoneLike, resolution?: number);
  constructor(date: QDate, time: QTime, timeSpec: number, offsetSeconds?: number);
  constructor(other: QDateTime);
  constructor(date?: QDate | QDateTime, time?: QTime, zone?: TimeZoneLike | number, last?: number) {
    super();
    if (date instanceof QDateTime) withReading(this, readingOf(date));
    else if (date instanceof QDate) {
      const resolution = typeof zone === 'number' ? undefined : last;
      withReading(this, onClock(+date + (Number(time) || 0), zoneFrom(zone, last), resolution));
    } else if (date !== undefined && date !== null) wrong('a QDate and a QTime', date, 'new QDateTime()');
  }

  date(): QDate {
    return dateAt(momentIn(this));
  }

  /** An invalid value gets the start of that day. */
  setDate(date: QDate, resolution?: number): void {
    withReading(this, onClock(+date + (+this.time() || 0), this.#zone(), resolution));
  }

  time(): QTime {
    return timeAt(momentIn(this));
  }

  setTime(time: QTime, resolution?: number): void {
    withReading(this, onClock(+this.date() + (+time || 0), this.#zone(), resolution));
  }

  toMSecsSinceEpoch(): number {
    return +this || 0;
  }

  setMSecsSinceEpoch(milliseconds: number): void {
    withReading(this, atInstant(milliseconds, this.#zone()));
  }

  toSecsSinceEpoch(): number {
    return Math.trunc(+this / 1000) || 0;
  }

  setSecsSinceEpoch(seconds: number): void {
    this.setMSecsSinceEpoch(seconds * 1000);
  }

  /** A `Qt.TimeSpec`. */
  timeSpec(): number {
    return timeSpecOf(this.#zone());
  }

  /** For local time, the zone that the browser is in. */
  timeZone(): QTimeZone {
    const zone = this.#zone();
    if (zone === 'LocalTime') return QTimeZone.systemTimeZone();
    return timeZoneOf(typeof zone === 'object' ? zone : { id: zoneId(zone), offset: offsetAt(zone, 0) });
  }

  /** The time zone, or the fixed offset, that it is given in. */
  timeRepresentation(): QTimeZone {
    return timeZoneOf(this.#zone());
  }

  /** In seconds. */
  offsetFromUtc(): number {
    return (momentIn(this) - +this) / 1000 || 0;
  }

  isDaylightTime(): boolean {
    return this.timeRepresentation().isDaylightTime(this);
  }

  timeZoneAbbreviation(): string {
    return this.isValid() ? zoneAbbreviation(this.#zone(), +this) : '';
  }

  /** Keeps the date and the time, and so changes the instant. `toTimeZone()` keeps the instant. */
  setTimeZone(zone: TimeZoneLike, resolution?: number): void {
    withReading(this, onClock(momentIn(this), zoneOf(zone), resolution));
  }

  setTimeSpec(timeSpec: number): void {
    withReading(this, onClock(momentIn(this), zoneFrom(timeSpec)));
  }

  setOffsetFromUtc(seconds: number): void {
    this.setTimeZone(new QTimeZone(seconds));
  }

  toTimeZone(zone: TimeZoneLike): QDateTime {
    return QDateTime.fromMSecsSinceEpoch(+this, zone);
  }

  /** The same moment, in local time or in UTC. */
  toTimeSpec(timeSpec: number): QDateTime {
    return QDateTime.fromMSecsSinceEpoch(+this, timeSpec);
  }

  toOffsetFromUtc(seconds: number): QDateTime {
    return this.toTimeZone(new QTimeZone(seconds));
  }

  toUTC(): QDateTime {
    return this.toTimeZone('UTC');
  }

  toLocalTime(): QDateTime {
    return this.toTimeZone('LocalTime');
  }

  addMSecs(milliseconds: number): QDateTime {
    return withReading(new QDateTime(), atInstant(+this + milliseconds, this.#zone()));
  }

  addSecs(seconds: number): QDateTime {
    return this.addMSecs(seconds * 1000);
  }

  /** Keeps the time of day, even where the clocks change on the way. */
  addDays(days: number): QDateTime {
    return this.#movedTo(momentIn(this) + days * DAY);
  }

  addMonths(months: number): QDateTime {
    return this.#movedTo(plusMonths(momentIn(this), months));
  }

  addYears(years: number): QDateTime {
    return this.addMonths(12 * years);
  }

  msecsTo(other: QDateTime): number {
    return +other - +this || 0;
  }

  secsTo(other: QDateTime): number {
    return Math.trunc(this.msecsTo(other) / 1000) || 0;
  }

  /** The midnights between the two dates. */
  daysTo(other: QDateTime): number {
    return this.date().daysTo(other.date());
  }

  override toString(format: Format = TEXT): string {
    return write(this, format, 'both');
  }

  toJSON(): string {
    return this.toString(this.time().msec() ? ISO_WITH_MS : ISO);
  }

  #zone(): Zone {
    return readingOf(this).zone ?? 'LocalTime';
  }

  #movedTo(moment: number): QDateTime {
    const resolution = moment < momentIn(this) ? RelativeToAfter : RelativeToBefore;
    return withReading(new QDateTime(), onClock(moment, this.#zone(), resolution));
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
