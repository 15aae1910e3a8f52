// The forms of Qt.DateFormat: ISO 8601, RFC 2822 and Qt's own text.
import { DAY, exactMoment, fieldsOf, WEEKDAY, YEAR } from '../../util/date-format.js';
import { wrong } from '../../util/errors.js';
import { C_WORDING, fromQtYear, type Kind, type Reading, writeDate } from './date-text.js';
import { offsetAt, readOffset, writeOffset, type Zone, zoneNamed } from './zones.js';

export const [TEXT, ISO, RFC, ISO_WITH_MS] = [0, 1, 8, 9];

const FORMATS: Record<number, Record<Kind, string> | undefined> = {
  [TEXT]: { date: 'ddd MMM d yyyy', time: 'HH:mm:ss', both: 'ddd MMM d HH:mm:ss yyyy' },
  [ISO]: { date: 'yyyy-MM-dd', time: 'HH:mm:ss', both: 'yyyy-MM-ddTHH:mm:ss' },
  [RFC]: { date: 'dd MMM yyyy', time: 'HH:mm:ss', both: 'dd MMM yyyy HH:mm:ss tt' },
  [ISO_WITH_MS]: { date: 'yyyy-MM-dd', time: 'HH:mm:ss.zzz', both: 'yyyy-MM-ddTHH:mm:ss.zzz' },
};

const formatsOf = (format: number): Record<Kind, string> =>
  FORMATS[format] ?? wrong('a Qt.DateFormat, or a format such as "yyyy-MM-dd"', format);

export function writeStandard(reading: Reading, format: number, kind: Kind): string {
  const text = writeDate(reading, formatsOf(format)[kind], kind, C_WORDING);
  const [year, isIso] = [fieldsOf(reading.moment)[YEAR], format === ISO || format === ISO_WITH_MS];
  if (!text || (isIso && (year < 1 || year > 9999))) return '';
  const { zone = 'LocalTime', instant = 0 } = reading;
  if (zone === 'LocalTime' || format === RFC) return text;
  const offset = offsetAt(zone, instant);
  if (isIso) return text + (zone === 'UTC' ? 'Z' : writeOffset(offset, ':'));
  if (typeof zone === 'object') return `${text} UTC${writeOffset(offset, ':')}`;
  return `${text} GMT${offset ? writeOffset(offset, '') : ''}`;
}

/** Milliseconds since midnight. A fraction belongs to the last number, and ISO's 24:00 is a whole day. */
function readClock(text: string, isIso: boolean): number {
  const [all, hour, minute, second, fraction] = /^(\d\d)(?::(\d\d)(?::(\d\d))?)?(?:[.,](\d+))?$/.exec(text) ?? [];
  if (!all || +minute > 59 || +second > 59 || (!isIso && (!minute || (fraction && !second)))) return NaN;
  const whole = ((+hour * 60 + +(minute ?? 0)) * 60 + +(second ?? 0)) * 1000;
  const time = whole + Math.round(Number(`0.${fraction ?? 0}`) * (second ? 1000 : minute ? 60_000 : 3_600_000));
  return +hour < 24 ? Math.min(time, DAY - 1) : isIso && time === DAY ? DAY : NaN;
}

function readIso(text: string, kind: Kind): Reading {
  if (kind === 'time') return { moment: readClock(text, true) };
  const [, year, month, day, rest = ''] = /^(\d{4})\p{P}(\d\d)\p{P}(\d\d)(\D.*)?$/su.exec(text) ?? [];
  const date = exactMoment([fromQtYear(+year), +month, +day]);
  if (kind === 'date' || !rest) return { moment: date };
  const [, clock = '', suffix] = /^[Tt ]([\d:.,]+)([Zz]|[+-][\d:]+)?$/.exec(rest) ?? [];
  return withZone(date + readClock(clock, true), suffix?.toUpperCase());
}

function withZone(moment: number, name: string | undefined): Reading {
  const zone = name ? zoneNamed(name) : 'LocalTime';
  return { moment: zone === undefined ? NaN : moment, zone };
}

const numberOf = (token: string, name: string): number => C_WORDING.names(token).indexOf(name) + 1 || NaN;

function readText(text: string, kind: Kind): Reading {
  if (kind === 'time') return { moment: readClock(text, false) };
  const [, month, day, ...rest] = text.trim().split(/ +/);
  const at = kind === 'both' ? rest.slice(0, 2).findIndex((part) => part.includes(':')) : -1;
  const clock = at >= 0 ? readClock(rest.splice(at, 1)[0], false) : kind === 'both' ? NaN : 0;
  const [year, zone] = rest;
  if (rest.length > (kind === 'both' ? 2 : 1) || !/^\d+ -?\d+( (GMT|UTC).*)?$/.test([day, ...rest].join(' ')))
    return { moment: NaN };
  return withZone(exactMoment([fromQtYear(+year), numberOf('MMM', month), +day]) + clock, zone);
}

const CLOCK = String.raw`(?<clock>\d\d:\d\d(?::\d\d)?)`;
const ZONE = String.raw`(?: (?<zone>[+-]\d\d(?:\d\d)?|GMT|UTC?|[ECMP][SD]T))?(?: \([^()]*\))?$`;
const RFC_FORMS = [
  String.raw`^(?:(?<weekday>\w{3}), )?(?<day>\d\d?) (?<month>\w{3}) (?<year>\d{4})(?: ${CLOCK})?${ZONE}`,
  String.raw`^(?<weekday>\w{3}) (?<month>\w{3}) (?<day>\d\d?)(?: ${CLOCK})? (?<year>\d{4})${ZONE}`,
];

/** Mail may name UTC or one of North America's zones. */
function mailZone(name = 'UT'): Zone {
  const hours = /^[ECMP]/.test(name) ? -5 - 'ECMP'.indexOf(name[0]) + Number(name[1] === 'D') : 0;
  return (/^[+-]/.test(name) ? readOffset(name) : hours * 3600) || 'UTC';
}

function readRfc(text: string, kind: Kind): Reading {
  const plain = text.trim().replace(/\s+/g, ' ');
  const { weekday, day, month, year, clock, zone } =
    RFC_FORMS.map((form) => new RegExp(form).exec(plain)?.groups).find(Boolean) ?? {};
  const date = exactMoment([fromQtYear(+year), numberOf('MMM', month), +day]);
  const isRight = (!weekday || numberOf('ddd', weekday) === fieldsOf(date)[WEEKDAY]) && !/^[+-]\d\d[6-9]/.test(zone);
  const time = clock ? readClock(clock, false) : kind === 'date' ? 0 : NaN;
  return { moment: isRight ? date + time : NaN, zone: mailZone(zone) };
}

export function readStandard(text: string, format: number, kind: Kind): Reading {
  formatsOf(format);
  return (format === TEXT ? readText : format === RFC ? readRfc : readIso)(text, kind);
}
