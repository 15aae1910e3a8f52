// How a value is written in a cell, in its editor and on the clipboard.
import type { QDateTime } from '../../core/date-time.js';
import { textOf } from '../../models/values.js';
import { usableLocale } from '../../util/page-locale.js';
import { symbolsOf, writeInFull } from '../../util/number-text.js';

export type DateParts = 'date' | 'time' | 'both';

const formats = new Map<string, Intl.DateTimeFormat>();

/** Only what a date edit can show too: Western digits, the Gregorian calendar, and AM and PM in American English alone. */
export function dateFormatOf(locale: string | undefined, parts: DateParts): Intl.DateTimeFormat {
  const key = `${locale} ${parts}`;
  if (!formats.has(key)) {
    // "en" does not say whether the day or the month comes first, but the user's "en-GB" does.
    const tag = navigator.language.startsWith(`${locale}-`) ? navigator.language : usableLocale(locale);
    const [date, time] = [parts === 'time' ? undefined : 'numeric', parts === 'date' ? undefined : 'numeric'] as const;
    const format = new Intl.DateTimeFormat(tag, {
      year: date,
      month: date,
      day: date,
      hour: time,
      minute: time,
      second: time,
      hourCycle: /^en(-US)?$/.test(tag ?? '') ? 'h12' : 'h23',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
    formats.set(key, format);
  }
  return formats.get(key)!;
}

/** Without the marks and special spaces that nobody can type. */
export function typable(text: string): string {
  return text.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ');
}

/** What there is to show of a Date, QDateTime, QDate or QTime. A Date at midnight is a day. */
export function datePartsOf(value: unknown): DateParts | undefined {
  if (value instanceof Date) return value.getHours() || value.getMinutes() || value.getSeconds() ? 'both' : 'date';
  // Importing the classes would add them to every view.
  const members = Object(value) as object;
  return 'toJSDate' in members ? ('time' in members ? 'both' : 'msec' in members ? 'time' : 'date') : undefined;
}

export function cellText(value: unknown, locale: string | undefined): string {
  if (typeof value === 'number') return writeInFull(value, symbolsOf(locale));
  const parts = typeof value === 'object' && datePartsOf(value);
  if (!parts || Number.isNaN(Number(value))) return textOf(value);
  return typable(dateFormatOf(locale, parts).format(value instanceof Date ? value : (value as QDateTime).toJSDate()));
}
