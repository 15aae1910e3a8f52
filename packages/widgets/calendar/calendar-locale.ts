// What a calendar takes from its language.
import { QDate } from '../../core/date-time.js';

const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(locale: string | undefined, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  if (!formats.has(key))
    formats.set(key, new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' }));
  return formats.get(key)!;
}

export function formatDate(date: QDate, locale: string | undefined, options: Intl.DateTimeFormatOptions): string {
  return date.isValid() ? formatOf(locale, options).format(+date) : '';
}

/** A number in the digits of the language. */
export function formatNumber(number: number, locale: string | undefined): string {
  return number.toLocaleString(locale, { useGrouping: false });
}

/**
 * Reads numbers in the order of the language, or from a leading year of four digits on. One number is a day, and two
 * are a day and a month. The rest comes from `base`.
 */
export function readTypedDate(text: string, locale: string | undefined, base: QDate): QDate {
  const numbers = text.match(/\d+/g) ?? [];
  const wanted = ['day', 'month', 'year'].slice(0, numbers.length);
  const order =
    numbers[0]?.length === 4
      ? ['year', 'month', 'day']
      : formatOf(locale, { dateStyle: 'short' })
          .formatToParts(0)
          .map(({ type }) => type as string)
          .filter((type) => wanted.includes(type));
  const typed = (field: string): string | undefined => numbers[order.indexOf(field)];
  const century = typed('year')?.length === 2 ? base.year() - (base.year() % 100) : 0;
  const first = new QDate(century + Number(typed('year') ?? base.year()), Number(typed('month') ?? base.month()), 1);
  return new QDate(first.year(), first.month(), Number(typed('day') ?? Math.min(base.day(), first.daysInMonth())));
}
