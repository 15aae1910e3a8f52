// A date edit counts in moments: milliseconds of the wall clock.
import { QDate, QDateTime, QTime } from '../../core/index.js';
import { fieldsOf, HOUR } from '../../util/date-format.js';

export function dateAt(moment: number): QDate {
  const [year, month, day] = fieldsOf(moment);
  return new QDate(year, month, day);
}

export function timeAt(moment: number): QTime {
  const [hour, minute, second, millisecond] = fieldsOf(moment).slice(HOUR);
  return new QTime(hour, minute, second, millisecond);
}

/** What the browser's clock shows at that instant. */
export function momentAt(value: QDateTime): number {
  const local = value.toLocalTime();
  return +local.date() + +local.time();
}

export function dateTimeAt(moment: number): QDateTime {
  return new QDateTime(dateAt(moment), timeAt(moment));
}
