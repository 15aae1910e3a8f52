// A locale's names of months and days, and its date and time formats in Qt's letters.
import { calendarNames } from '../../util/date-format.js';
import { C_WORDING, type Wording } from '../time/date-text.js';
import { C_TAG } from './identity.js';
import type { LocaleNumbers } from './numbers.js';

export const FormatType = { LongFormat: 0, ShortFormat: 1, NarrowFormat: 2 } as const;

const WIDTHS = ['long', 'short', 'narrow'] as const;
const C_FORMATS = { date: ['dddd, d MMMM yyyy', 'd MMM yyyy'], time: ['HH:mm:ss t', 'HH:mm:ss'] };

/** Each number but the year has one digit, unless the locale pads it. */
const SAMPLE = Date.UTC(2001, 1, 3, 4, 5, 6);

/** Browsers disagree on which spaces are narrow or unbreakable, and nobody types those. */
const plain = (text: string): string => text.replace(/\s/g, ' ');

export class LocaleDates implements Wording {
  readonly tag: string;
  readonly #numbers: LocaleNumbers;
  readonly #known = new Map<string, string[]>();

  constructor(tag: string, numbers: LocaleNumbers) {
    this.tag = Intl.DateTimeFormat.supportedLocalesOf(tag).length || tag === C_TAG ? tag : 'en';
    this.#numbers = numbers;
  }

  digits(western: string): string {
    return this.#numbers.localDigits(western);
  }

  westernDigits(text: string): string {
    return this.#numbers.westernDigits(text);
  }

  names(token: string): string[] {
    if (token !== 'Ap') return this.namesOf(token[0] === 'M' ? 'month' : 'weekday', token[3] ? 0 : 1, true);
    return this.#remember(token, () => {
      const format = this.#formatter({ hour: 'numeric', hourCycle: 'h12' });
      const periodAt = (hour: number): string =>
        format.formatToParts(hour * 3_600_000).find(({ type }) => type === 'dayPeriod')!.value;
      return this.tag === C_TAG ? C_WORDING.names(token) : [9, 21].map(periodAt).map(plain);
    });
  }

  /** Some languages inflect a name that stands in a date. */
  namesOf(field: 'month' | 'weekday', type: number, isInDate: boolean): string[] {
    return this.#remember(`${field} ${type} ${isInDate}`, () => {
      const names = calendarNames(this.tag, field, WIDTHS[type], isInDate);
      const isNumbered = this.tag === C_TAG && type === FormatType.NarrowFormat && isInDate;
      return isNumbered ? names.map((_, i) => `${i + 1}`) : names;
    });
  }

  format(kind: 'date' | 'time', type: number): string {
    if (this.tag === C_TAG) return C_FORMATS[kind][type ? 1 : 0];
    return this.#remember(`${kind} ${type}`, () => {
      const format = this.#formatter({ [`${kind}Style`]: type ? 'short' : 'full', numberingSystem: 'latn' });
      const hour = /^h1/.test(format.resolvedOptions().hourCycle ?? '') ? 'h' : 'H';
      const letters = { year: 'y', month: 'M', day: 'd', hour, minute: 'm', second: 's' };
      const words = { month: type ? 'MMM' : 'MMMM', weekday: 'dddd', dayPeriod: 'Ap', timeZoneName: 'tttt' };
      return format.formatToParts(SAMPLE).map(({ type: part, value }) => {
        if (/^\d+$/.test(value) && part in letters) return letters[part as 'day'].repeat(value.length);
        return (
          words[part as 'month'] ??
          plain(value)
            .replaceAll("'", "''")
            .replace(/\p{LC}(?:.*\p{LC})?/u, "'$&'")
        );
      });
    }).join('');
  }

  #formatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat(this.tag, { ...options, calendar: 'gregory', timeZone: 'UTC' });
  }

  #remember(key: string, find: () => string[]): string[] {
    if (!this.#known.has(key)) this.#known.set(key, find());
    return this.#known.get(key)!;
  }
}
