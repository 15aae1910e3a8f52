// Reads a date or time that was typed in one go, and not section by section. No DOM.
import {
  DATE,
  type DateFormat,
  exactMoment,
  fieldsOf,
  HALF,
  HOUR,
  MILLISECOND,
  MONTH,
  type Section,
  WEEKDAY,
  withDayInMonth,
  YEAR,
} from '../../util/date-format.js';
import { withWesternDigits } from '../shared/typed-number.js';

const PUNCTUATION = /^[^\p{L}\p{N}]+/u;

/** The number for a section at the start of `text`, and what follows it. */
function take({ token, field, least, width, names }: Section, text: string): [number, string] | undefined {
  const stems = names?.map((name) => name.toLowerCase().replace(/\.$/, '')) ?? [];
  const [stem] = stems.filter((each) => text.startsWith(each)).sort((a, b) => b.length - a.length);
  // "January" will do for "Jan".
  if (stem) return [stems.indexOf(stem) + least, text.slice(stem.length).replace(/^[a-z]+/, '')];
  const digits = new RegExp(token === 'yyyy' ? '^\\d{4}' : `^\\d{1,${width}}`).exec(text)?.[0];
  if (!digits || (names && field !== MONTH)) return undefined;
  return [Number(field === MILLISECOND ? digits.padEnd(3, '0') : digits), text.slice(digits.length)];
}

/**
 * The moment, or NaN. Any punctuation will do between the sections, and so will ISO 8601. What is left out of a time is
 * zero, and what the format does not show of a date is as in `base`.
 */
export function readWholeDate({ sections, separators }: DateFormat, typed: string, base: number): number {
  let rest = withWesternDigits(typed).toLowerCase().trim();
  const isIso = /^\d{4}-\d\d-\d\d/.test(rest) && sections[0].field !== YEAR;
  if (isIso) rest = rest.replace('t', ' ');
  const skip = (separator: string): void => {
    const word = separator.toLowerCase().replace(PUNCTUATION, '').trim();
    rest = rest.replace(PUNCTUATION, '');
    if (rest.startsWith(word)) rest = rest.slice(word.length).replace(PUNCTUATION, '');
  };

  const fields = fieldsOf(base);
  const times = sections.map(({ field }) => field).filter((field) => field >= HOUR && field <= MILLISECOND);
  if (times.length) fields.fill(0, Math.min(...times));
  let half: number | undefined;
  for (const [i, section] of (isIso ? sections.toSorted((a, b) => a.field - b.field) : sections).entries()) {
    const { token, field } = section;
    skip(separators[i]);
    const taken = take(section, rest);
    if (!taken && (field < HOUR || (!i && field !== WEEKDAY && field !== HALF))) return NaN;
    if (!taken) continue;
    rest = taken[1];
    if (field === HALF) half = taken[0];
    else fields[field] = taken[0] + (token === 'yy' ? fields[YEAR] - (fields[YEAR] % 100) : 0);
  }
  skip(separators.at(-1)!);
  if (rest || (half === 0 && fields[HOUR] > 12)) return NaN;
  if (half !== undefined && fields[HOUR] <= 12) fields[HOUR] = (fields[HOUR] % 12) + 12 * half;
  if (!sections.some(({ field }) => field === DATE)) fields[DATE] = fieldsOf(withDayInMonth(fields))[DATE];
  return exactMoment(fields);
}
