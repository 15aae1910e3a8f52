import { bool, int, oneOf, property, readOnly, signal, text, type WritableProperty } from '../../authoring/api.js';
import { QDate, QDateTime, QTime } from '../../core/index.js';
import { wrong } from '../../util/errors.js';
import { limitedBy, skipsSame } from '../shared/assignment.js';
import { dateAt, dateTimeAt, timeAt } from './moments.js';

export const Section = {
  NoSection: 0,
  AmPmSection: 1,
  MSecSection: 2,
  SecondSection: 4,
  MinuteSection: 8,
  HourSection: 16,
  DaySection: 256,
  MonthSection: 512,
  YearSection: 1024,
} as const;

/** The section of each field of a format. */
export const SECTIONS = [1024, 512, 256, 16, 8, 4, 2, 1, 256] as const;

export const START = Date.UTC(2000, 0, 1);
export const EARLIEST = Date.UTC(1752, 8, 14);
export const LATEST = Date.UTC(10000, 0, 1) - 1;

interface Kind<T> {
  new (): T;
  fromString(text: string): T;
  fromJSDate(date: Date): T;
}

/** Takes the class's own values, a JavaScript Date, or ISO 8601 text. */
function moment<T extends QDate | QTime | QDateTime>(
  kind: Kind<T>,
  initial: T,
): WritableProperty<T, T | Date | string> {
  return property(initial, (given) => {
    const value =
      typeof given === 'string' ? kind.fromString(given) : given instanceof Date ? kind.fromJSDate(given) : given;
    if (value instanceof kind && value.isValid()) return value;
    if (given instanceof kind) throw new TypeError('expected a date or time that exists, but got an invalid one');
    return wrong(`a value of its class, a Date, or text such as "${initial.toJSON()}"`, given);
  });
}

const LIMITS = ['DateTime', 'Date', 'Time'].flatMap((kind) => [`minimum${kind}`, `maximum${kind}`]);

export const dateMembers = {
  /** Such as `yyyy-MM-dd HH:mm`. It needs at least one section. */
  displayFormat: text('d MMM yyyy HH:mm:ss'),
  minimumDateTime: moment(QDateTime, dateTimeAt(EARLIEST)),
  maximumDateTime: moment(QDateTime, dateTimeAt(LATEST)),
  minimumDate: moment(QDate, dateAt(EARLIEST)),
  maximumDate: moment(QDate, dateAt(LATEST)),
  minimumTime: moment(QTime, timeAt(0)),
  maximumTime: moment(QTime, timeAt(LATEST)),
  dateTime: limitedBy(skipsSame(moment(QDateTime, dateTimeAt(START))), ...LIMITS),
  date: limitedBy(skipsSame(moment(QDate, dateAt(START))), ...LIMITS),
  time: limitedBy(skipsSame(moment(QTime, timeAt(0))), ...LIMITS),
  /** The web's spelling: ISO 8601 text for the date, the time or both, whichever is shown. */
  value: limitedBy(text(), 'displayFormat', ...LIMITS),
  /** Whether a button opens the browser's calendar, in place of the arrows. */
  calendarPopup: bool(),
  currentSection: oneOf(Section, Section.DaySection),
  currentSectionIndex: int(),
  displayedSections: readOnly<number>(),
  sectionCount: readOnly<number>(),
  dateTimeChanged: signal<[dateTime: QDateTime]>(),
  dateChanged: signal<[date: QDate]>(),
  timeChanged: signal<[time: QTime]>(),
};
