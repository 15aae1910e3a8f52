// Dates and times to and from text, by a format such as `yyyy-MM-dd HH:mm`.
import {
  DATE,
  exactMoment,
  type Fields,
  fieldsOf,
  HALF,
  HOUR,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEKDAY,
  YEAR,
} from '../../util/date-format.js';
import { offsetAt, writeOffset, type Zone, zoneAbbreviation, zoneName, zoneNamed } from './zones.js';

export type Kind = 'date' | 'time' | 'both';

/** What a clock shows, with the zone and the instant where these are known. NaN where it is invalid. */
export interface Reading {
  moment: number;
  zone?: Zone;
  instant?: number;
}

/** What a format takes from a language. */
export interface Wording {
  tag: string;
  /** For `MMM`, `MMMM`, `ddd` and `dddd`, and for `Ap`. */
  names(token: string): string[];
  digits(western: string): string;
  westernDigits(text: string): string;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export const C_WORDING: Wording = {
  tag: 'en-US',
  names: (token) =>
    token === 'Ap' ? ['AM', 'PM'] : (token[0] === 'M' ? MONTHS : DAYS).map((name) => name.slice(0, token[3] ? 9 : 3)),
  digits: (western) => western,
  westernDigits: (text) => text,
};

/** Qt has no year 0, so its year -1 is JavaScript's 0. */
export const toQtYear = (year: number): number => (year > 0 ? year : year - 1);
export const fromQtYear = (year: number): number => (year < 0 ? year + 1 : year || NaN);

const FIELDS: Record<string, number> = {
  y: YEAR,
  M: MONTH,
  d: DATE,
  h: HOUR,
  H: HOUR,
  m: MINUTE,
  s: SECOND,
  z: MILLISECOND,
};
const TOKENS = /(d{1,4}|M{1,4}|yy(?:yy)?)|(hh?|HH?|mm?|ss?|z{1,3}|[Aa][Pp]?|t{1,4})|''|'((?:[^']|'')*)'?|./gs;

/** The letters of a time stay letters in a date's format, and the other way round. */
function partsOf(format: string, kind: Kind): { token?: string; text: string }[] {
  return Array.from(format.matchAll(TOKENS), ([all, ofDate, ofTime, quoted]) => ({
    token: kind === 'date' ? ofDate : kind === 'time' ? ofTime : (ofDate ?? ofTime),
    text: (quoted ?? all).replaceAll("''", "'"),
  }));
}

const isHalf = (token = ''): boolean => /^a/i.test(token);

export function writeDate(reading: Reading, format: string, kind: Kind, wording: Wording): string {
  if (Number.isNaN(reading.moment)) return '';
  const [fields, parts] = [fieldsOf(reading.moment), partsOf(format, kind)];
  const { zone = 'LocalTime', instant = Date.now() } = reading;
  const hasHalf = parts.some(({ token }) => isHalf(token));
  const padded = (number: number, width: number): string =>
    (number < 0 ? '-' : '') + wording.digits(`${Math.abs(number)}`.padStart(width, '0'));
  const write = (token: string): string => {
    if (/^(MMM|ddd)/.test(token)) return wording.names(token)[fields[token[0] === 'M' ? MONTH : WEEKDAY] - 1];
    if (isHalf(token)) {
      const name = wording.names('Ap')[fields[HALF]];
      return /Ap|aP/.test(token) ? name : token[0] === 'A' ? name.toUpperCase() : name.toLowerCase();
    }
    if (token === 't') return zoneAbbreviation(zone, instant);
    if (token === 'tttt') return zoneName(zone, instant, wording.tag);
    if (token[0] === 't') return writeOffset(offsetAt(zone, instant), token[2] ? ':' : '');
    const number = fields[FIELDS[token[0]]];
    if (token[0] === 'y')
      return token[2] ? padded(toQtYear(number), 4) : padded(toQtYear(number) % 100, number > 0 ? 2 : 1);
    if (/^zz?$/.test(token)) return wording.digits(`${number}`.padStart(3, '0').replace(/0{1,2}$/, ''));
    return padded(token[0] === 'h' && hasHalf ? number % 12 || 12 : number, token.length);
  };
  return parts.map(({ token, text }) => (token ? write(token) : text)).join('');
}

function patternOf(token: string): string {
  if (token[0] === 't') {
    const offset = `[+-]\\d\\d${token === 'tt' ? '(?:\\d\\d)?' : token === 'ttt' ? ':\\d\\d' : '(?::?\\d\\d)?'}`;
    const name = token === 'tttt' ? '[A-Za-z][\\w/+: -]{0,60}' : `(?:UTC|GMT)?${offset}|[A-Za-z][\\w/+-]{0,40}`;
    return /^ttt?$/.test(token) ? offset : name;
  }
  return token === 'yyyy' ? '-?\\d{4}' : `\\d{${token === 'zz' ? 1 : token.length},${token[0] === 'z' ? 3 : 2}}`;
}

/** Plain spaces serve for the narrow ones that some formats have, and the invisible marks may be missing. */
const simplified = (text: string): string => text.replace(/\p{Cf}/gu, '').replace(/\p{Zs}/gu, ' ');
const escaped = (text: string): string => simplified(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function localZoneNamed(name: string, moment: number, { tag }: Wording): Zone | undefined {
  const names = [zoneAbbreviation('LocalTime', moment), zoneName('LocalTime', moment, tag)];
  return names.map(simplified).includes(name) ? 'LocalTime' : undefined;
}

/** A day of the week settles what the format leaves open: the day, else the month, else the century or year. */
function withWeekday(fields: Fields, weekday: number, given: Set<number>, isCenturyOpen: boolean): number {
  const around = (field: number, step: number, count: number): Fields[] =>
    Array.from({ length: count }, (_, i) => fields.with(field, fields[field] + step * (i % 2 ? (i + 1) / 2 : -i / 2)));
  const candidates = [
    fields,
    ...(given.has(DATE) ? [] : around(DATE, 1, 13)),
    ...(given.has(MONTH) ? [] : around(MONTH, 1, 23)),
    ...(isCenturyOpen ? around(YEAR, 100, 5) : given.has(YEAR) ? [] : around(YEAR, 1, 81)),
  ];
  return candidates.map(exactMoment).find((moment) => fieldsOf(moment)[WEEKDAY] === weekday) ?? NaN;
}

/** A year of two digits is one of the hundred from `baseYear` on. */
export function readDate(text: string, format: string, kind: Kind, wording: Wording, baseYear = 1900): Reading {
  const invalid = { moment: NaN };
  const parts = partsOf(format, kind);
  const tokens = parts.flatMap(({ token }) => token ?? []);
  const namesOf = (token: string): string[] | undefined =>
    /^(MMM|ddd|[Aa])/.test(token) ? wording.names(isHalf(token) ? 'Ap' : token).map(simplified) : undefined;
  const choices = (token: string): string | undefined =>
    namesOf(token)
      ?.sort((a, b) => b.length - a.length)
      .map((name) => escaped(wording.westernDigits(name)))
      .join('|');
  const source = parts.map(({ token, text }) => (token ? `(${choices(token) ?? patternOf(token)})` : escaped(text)));
  const pieces = new RegExp(`^${source.join('')}$`, 'i').exec(wording.westernDigits(simplified(text)))?.slice(1);
  if (!pieces || !tokens.length) return invalid;

  const [SHORT_YEAR, TWELVE_HOURS] = [-1, -2];
  const values = new Map<number, number>();
  let zoneText: string | undefined;
  for (const [i, token] of tokens.entries()) {
    if (token[0] === 't') {
      zoneText = pieces[i];
      continue;
    }
    let field = token === 'yy' ? SHORT_YEAR : /^ddd/.test(token) ? WEEKDAY : (FIELDS[token[0]] ?? HALF);
    if (token[0] === 'h' && tokens.some(isHalf)) field = TWELVE_HOURS;
    const named = namesOf(token)?.findIndex(
      (name) => wording.westernDigits(name).toLowerCase() === pieces[i].toLowerCase(),
    );
    const written = Number(field === MILLISECOND ? pieces[i].padEnd(3, '0') : pieces[i]);
    const value = named === undefined ? written : named + Number(field !== HALF);
    if ((values.get(field) ?? value) !== value) return invalid;
    values.set(field, value);
  }

  const [shortYear, twelve, half] = [SHORT_YEAR, TWELVE_HOURS, HALF].map((field) => values.get(field));
  const inCentury = shortYear === undefined ? baseYear : baseYear + ((shortYear - (baseYear % 100) + 100) % 100);
  const year = values.get(YEAR) ?? inCentury;
  const hour = values.get(HOUR) ?? ((twelve ?? 0) % 12) + 12 * (half ?? 0);
  if (shortYear !== undefined && year % 100 !== shortYear) return invalid;
  if (twelve !== undefined && (twelve > 12 || twelve % 12 !== hour % 12)) return invalid;
  if (half !== undefined && half !== Number(hour >= 12)) return invalid;
  const rest = [MINUTE, SECOND, MILLISECOND].map((field) => values.get(field) ?? 0);
  const fields = [fromQtYear(year), values.get(MONTH) ?? 1, values.get(DATE) ?? 1, hour, ...rest];
  const moment = values.has(WEEKDAY)
    ? withWeekday(fields, values.get(WEEKDAY)!, new Set(values.keys()), values.has(SHORT_YEAR) && !values.has(YEAR))
    : exactMoment(fields);
  if (zoneText === undefined || Number.isNaN(moment)) return { moment };
  const zone = zoneNamed(zoneText) ?? localZoneNamed(zoneText, moment, wording);
  return zone === undefined ? invalid : { moment, zone };
}
