// What QDate, QTime and QDateTime share.
import { DAY, fieldsOf, MONTH, withDayInMonth, YEAR } from '../../util/date-format.js';
import { Value } from '../value.js';
import { C_WORDING, fromQtYear, type Kind, readDate, type Reading, toQtYear, writeDate } from './date-text.js';
import { ISO, readStandard, writeStandard } from './standard-formats.js';

export let readingOf: (value: Moment) => Reading;
export let withReading: <T extends Moment>(value: T, reading: Reading) => T;

export const timeOfDay = (moment: number): number => ((moment % DAY) + DAY) % DAY;

export function plusMonths(moment: number, months: number): number {
  const fields = fieldsOf(moment);
  return withDayInMonth(fields.with(MONTH, fields[MONTH] + Math.trunc(months)));
}

/** A field as Qt counts it, or `otherwise` for an invalid value. */
export function fieldOf(value: Moment, field: number, otherwise: number): number {
  const number = fieldsOf(readingOf(value).moment)[field];
  return Number.isNaN(readingOf(value).moment) ? otherwise : field === YEAR ? toQtYear(number) : number;
}

export function isLeapYear(qtYear: number): boolean {
  const year = fromQtYear(qtYear);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function read(text: string, format: string | number | undefined, kind: Kind, baseYear?: number): Reading {
  return typeof format === 'string' && format
    ? readDate(`${text}`, format, kind, C_WORDING, baseYear)
    : readStandard(`${text}`, typeof format === 'number' ? format : ISO, kind);
}

export function write(value: Moment, format: string | number, kind: Kind): string {
  const reading = readingOf(value);
  return typeof format === 'string'
    ? writeDate(reading, format, kind, C_WORDING)
    : writeStandard(reading, format, kind);
}

export abstract class Moment extends Value {
  static {
    readingOf = (value) => value.#reading;
    withReading = (value, reading) => {
      // Past 275,000 years either way a Date, and so this, is invalid.
      value.#reading = Math.abs(reading.moment) <= 8.6e15 ? reading : { moment: NaN, zone: reading.zone };
      return value;
    };
  }

  #reading: Reading = { moment: NaN };

  isValid(): boolean {
    return !Number.isNaN(this.#reading.moment);
  }

  isNull(): boolean {
    return !this.isValid();
  }

  equals(other: this): boolean {
    return Object.is(+this + 0, +other + 0);
  }

  /** Lets `<` and `>` compare values of one class. */
  override valueOf(): number {
    return this.#reading.instant ?? this.#reading.moment;
  }

  /** A date or a time is taken in the browser's time zone. A time alone is on 1 January 1970. */
  toJSDate(): Date {
    if (this.#reading.instant !== undefined) return new Date(this.#reading.instant);
    const [year, month, day, ...time] = fieldsOf(this.#reading.moment);
    const date = new Date(2000, 0, 1, 12);
    date.setFullYear(year, month - 1, day);
    date.setHours(time[0], time[1], time[2], time[3]);
    return date;
  }
}
