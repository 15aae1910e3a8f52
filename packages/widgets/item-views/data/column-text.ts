// Reads typed or pasted text as a column's value, and writes values for Intl.
import { symbolsOf } from '../../../util/number-text.js';
import { usableLocale } from '../../../util/page-locale.js';
import { readTypedNumber } from '../../shared/typed-number.js';
import { dateFormatOf, typable } from '../cell-text.js';

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO = /^(\d{4})-(\d\d)-(\d\d)([T ]\d\d:\d\d.*)?$/;

/** A day without a time is that day where the user is, not in Greenwich. */
export function dateOf(value: unknown): Date | undefined {
  if (typeof value === 'string')
    value = ISO.test(value) && new Date(ISO_DAY.test(value) ? `${value}T00:00` : value.replace(' ', 'T'));
  else if (typeof value === 'number') value = new Date(value);
  else if (!(value instanceof Date)) value = (value as { toJSDate?(): Date } | null)?.toJSDate?.();
  return value instanceof Date && !Number.isNaN(+value) ? value : undefined;
}

/** A date in the form that `sample` has. */
export function dateLike(sample: unknown, date: Date): unknown {
  if (typeof sample === 'number') return +date;
  if (typeof sample !== 'string') return date;
  if (/(Z|[+-]\d\d:?\d\d)$/.test(sample.slice(10))) return date.toISOString();
  const local = new Date(+date - date.getTimezoneOffset() * 60_000).toISOString();
  return local.slice(0, Math.max(sample.length, 10)).replace('T', sample[10] ?? 'T');
}

/** Takes ISO, and day, month and year in the locale's order, with the month as a number or a name. */
export function readDate(text: string, locale: string | undefined): Date | undefined {
  const iso = ISO.exec(text);
  if (iso) return isDay(+iso[1], +iso[2], +iso[3]) ? dateOf(text) : undefined;
  let time = [0, 0, 0];
  text = typable(text).replace(/(\d\d?):(\d\d)(?::(\d\d))?\s*([ap](?=\.?m))?/i, (_, ...parts: string[]) => {
    const half = parts[3]?.toLowerCase();
    time = [half ? (+parts[0] % 12) + (half === 'p' ? 12 : 0) : +parts[0], +parts[1], +(parts[2] ?? 0)];
    return ' ';
  });
  const numbers = text.match(/\d+/g) ?? [];
  const fields: Record<string, number> = numbers.length === 2 ? { month: monthNamed(text, locale) } : {};
  const order = dateFormatOf(locale, 'date')
    .formatToParts(0)
    .filter(({ type }) => type !== 'literal' && !(type in fields));
  if (order.length !== numbers.length) return undefined;
  order.forEach(({ type }, at) => (fields[type] = +numbers[at]));
  const { year, month, day } = fields;
  // A year of two digits would have to be guessed.
  if (year < 100 || !isDay(year, month, day) || time[0] > 23 || time[1] > 59 || time[2] > 59) return undefined;
  return new Date(year, month - 1, day, ...(time as [number, number, number]));
}

function isDay(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= new Date(year, month, 0).getDate();
}

/** From 1, or 0 for none. */
function monthNamed(text: string, locale: string | undefined): number {
  const words: string[] = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  for (const month of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(usableLocale(locale), { month, day: 'numeric' });
    for (let at = 0; at < 12; at++) {
      const name = format.formatToParts(new Date(2001, at)).find(({ type }) => type === 'month')!.value;
      if (words.includes(name.toLowerCase().replace('.', ''))) return at + 1;
    }
  }
  return 0;
}

/** Takes a plain number, or one with the currency, unit or percent sign that `format` writes. */
export function readFormattedNumber(
  text: string,
  locale: string | undefined,
  format?: Intl.NumberFormat,
): number | undefined {
  let plain = typable(text);
  for (const { type, value } of [1, 2]
    .flatMap((sample) => format?.formatToParts(sample) ?? [])
    .sort((a, b) => b.value.length - a.value.length))
    if (/^(currency|unit|percentSign)$/.test(type)) plain = plain.replace(typable(value), '');
  plain = plain.trim().replace(/^([+−-])\s+/, '$1');
  if (format?.resolvedOptions().currencySign === 'accounting') plain = plain.replace(/^\((.*)\)$/, '-$1');
  const number = readTypedNumber(plain, symbolsOf(locale))?.value;
  if (number === undefined || !Number.isFinite(number)) return undefined;
  return format?.resolvedOptions().style === 'percent' ? Number((number / 100).toPrecision(15)) : number;
}
