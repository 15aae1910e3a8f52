// Qt's date and time formats, such as `yyyy-MM-dd HH:mm`. A moment is a wall-clock time, counted as if it were UTC.

export const DAY = 86_400_000;

/** The places in `Fields`, followed by two that are derived from them. */
export const [YEAR, MONTH, DATE, HOUR, MINUTE, SECOND, MILLISECOND, HALF, WEEKDAY] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
export type Fields = number[];

export function fieldsOf(moment: number): Fields {
  const at = new Date(moment);
  const date = [at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate()];
  const time = [at.getUTCHours(), at.getUTCMinutes(), at.getUTCSeconds(), at.getUTCMilliseconds()];
  return [...date, ...time, Number(time[0] >= 12), at.getUTCDay() || 7];
}

/** A field past its range carries over. */
export function momentOf([year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0]: Fields): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

/** NaN where a field is past its range. */
export function exactMoment(fields: Fields): number {
  const moment = momentOf(fields);
  return fieldsOf(moment).every((field, i) => i > MILLISECOND || field === (fields[i] ?? 0)) ? moment : NaN;
}

export function daysInMonth([year, month]: Fields): number {
  return fieldsOf(momentOf([year, month + 1, 0]))[DATE];
}

/** The day stays, or becomes the last of a shorter month. */
export function withDayInMonth(fields: Fields): number {
  return momentOf(fields.with(DATE, Math.min(fields[DATE], daysInMonth(fields))));
}

/** One field of a format. It is written as a name where it has `names`, and else in digits. */
export interface Section {
  token: string;
  field: number;
  /** The lowest and the highest number that is written for it, and the most digits. */
  least: number;
  most: number;
  width: number;
  names?: string[];
}

/** The lowest number that a section takes. Hour 0 is taken even where it is written as 12. */
export function lowest({ field, least }: Section): number {
  return field === HOUR ? 0 : least;
}

const NUMBERS: Record<string, [field: number, least: number, most: number]> = {
  y: [YEAR, 0, 9999],
  M: [MONTH, 1, 12],
  d: [DATE, 1, 31],
  H: [HOUR, 0, 23],
  h: [HOUR, 0, 23],
  m: [MINUTE, 0, 59],
  s: [SECOND, 0, 59],
  z: [MILLISECOND, 0, 999],
  a: [HALF, 0, 1],
  A: [HALF, 0, 1],
};

const TOKENS = /(d{1,4}|M{1,4}|yy(?:yy)?|hh?|HH?|mm?|ss?|z(?:zz)?|[Aa][Pp]?)|''|'((?:[^']|'')*)'?|./gs;

function namesOf(token: string, locale: string | undefined): string[] | undefined {
  if (/^a/i.test(token)) return token[0] === 'a' ? ['am', 'pm'] : ['AM', 'PM'];
  if (!/^(MMM|ddd)/.test(token)) return undefined;
  return calendarNames(locale, token[0] === 'M' ? 'month' : 'weekday', token[3] ? 'long' : 'short');
}

/** The months from January or the days from Monday, as they stand alone or else in a date. */
export function calendarNames(locale: string | undefined, field: string, width: string, isInDate = false): string[] {
  const options = { [field]: width, timeZone: 'UTC', calendar: 'gregory' };
  const alone = new Intl.DateTimeFormat(locale, options);
  const inDate = isInDate && new Intl.DateTimeFormat(locale, { month: 'long', day: 'numeric', ...options });
  return Array.from({ length: field === 'month' ? 12 : 7 }, (_, i) => {
    // The year 2001 began on a Monday.
    const date = field === 'month' ? Date.UTC(2001, i) : Date.UTC(2001, 0, i + 1);
    const name = inDate && inDate.formatToParts(date).find(({ type }) => type === field)?.value;
    return name && /\p{L}/u.test(name) ? name : alone.format(date);
  });
}

export class DateFormat {
  readonly sections: Section[] = [];
  /** The text before each section, and after the last. */
  readonly separators = [''];

  constructor(format: string, locale: string | undefined) {
    const { sections, separators } = this;
    for (const [all, token, quoted] of format.matchAll(TOKENS)) {
      if (token) {
        const [field, least, most] = /^ddd/.test(token)
          ? [WEEKDAY, 1, 7]
          : token === 'yy'
            ? [YEAR, 0, 99]
            : NUMBERS[token[0]];
        sections.push({ token, field, least, most, width: `${most}`.length, names: namesOf(token, locale) });
        separators.push('');
      } else separators[sections.length] += (quoted ?? all).replaceAll("''", "'");
    }
    if (!sections.some(({ field }) => field === HALF)) return;
    for (const section of sections) if (section.token[0] === 'h') Object.assign(section, { least: 1, most: 12 });
  }

  /** The text of each section. */
  pieces(moment: number): string[] {
    const fields = fieldsOf(moment);
    return this.sections.map(({ token, field, least, most, names }) => {
      const number = ((fields[field] - least + (most - least + 1)) % (most - least + 1)) + least;
      if (token === 'z') return `${number}`.padStart(3, '0').replace(/0{1,2}$/, '');
      return names?.[number - least] ?? `${token === 'yyyy' ? fields[YEAR] : number}`.padStart(token.length, '0');
    });
  }

  join(pieces: string[]): string {
    return this.separators.map((separator, i) => separator + (pieces[i] ?? '')).join('');
  }

  /** Cuts a text into its sections, which may be unfinished. Where that is ambiguous, `edited` is the short one. */
  split(text: string, edited = -1): string[] | undefined {
    const escaped = this.separators.map((separator) => separator.replace(/[^\w\s]/g, '\\$&'));
    const attempt = (isLoose: (index: number) => boolean): string[] | undefined => {
      const groups = this.sections.map(({ token, width, names }, i) =>
        names ? '(.{0,24}?)' : isLoose(i) ? `(\\d{0,${width}} {0,${width}}?)` : `(\\d{${token.length},${width}})`,
      );
      return new RegExp(`^${escaped.map((each, i) => each + (groups[i] ?? '')).join('')}$`).exec(text)?.slice(1);
    };
    return attempt((index) => index === edited) ?? attempt(() => true);
  }

  /** The number that a piece stands for, or NaN. */
  numberOf(index: number, piece: string): number {
    const { names, least, field } = this.sections[index];
    if (!names) return parseInt(field === MILLISECOND && piece ? piece.padEnd(3, '0') : piece, 10);
    const found = names.findIndex((name) => name.toLowerCase() === piece.toLowerCase());
    return found < 0 ? NaN : found + least;
  }

  /** The fields that the pieces give, with the others as in `base`, whose century a two-digit year takes. */
  fields(pieces: string[], base: number): Fields {
    const fields = fieldsOf(base);
    let isTwelveHours = false;
    this.sections.forEach((section, i) => {
      const { token, field, most } = section;
      const number = this.numberOf(i, pieces[i]);
      const century = token === 'yy' ? fields[YEAR] - (fields[YEAR] % 100) : 0;
      fields[field] = number >= lowest(section) && number <= most ? century + number : NaN;
      isTwelveHours ||= field === HOUR && most === 12;
    });
    if (isTwelveHours) fields[HOUR] = (fields[HOUR] % 12) + 12 * fields[HALF];
    return fields;
  }
}
