import { dateFormatOf, type DateParts, typable } from '../cell-text.js';

const LETTERS: Record<string, string> = { year: 'y', month: 'M', day: 'd', hour: 'h', minute: 'm', second: 's' };

/** The format in which a date edit shows a date as a cell does. */
export function displayFormatOf(locale: string | undefined, parts: DateParts): string {
  // Each number but the year has one digit, unless the locale pads it.
  const sample = dateFormatOf(locale, parts).formatToParts(new Date(2001, 1, 3, 4, 5, 6));
  const tokens = sample.map(({ type, value }) =>
    type === 'dayPeriod' ? 'AP' : (LETTERS[type]?.repeat(value.length) ?? typable(value).replace(/[a-z]+/gi, "'$&'")),
  );
  return tokens.join('');
}
