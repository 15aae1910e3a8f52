// Time zones. An instant counts milliseconds from the epoch; a moment is what a zone's clocks show, counted as if UTC.
import { DAY, momentOf } from '../../util/date-format.js';

/** The browser's zone, UTC, a fixed number of seconds ahead of UTC, or a named zone, which is IANA's or has an `offset`. */
export type Zone = 'LocalTime' | 'UTC' | number | { readonly id: string; readonly offset?: number };

export const MAX_OFFSET = 16 * 3600;

const formats = new Map<string, Intl.DateTimeFormat>();

function nameIn(zone: 'LocalTime' | { id: string }, instant: number, style: string, locale: string): string {
  const timeZone = zone === 'LocalTime' ? undefined : zone.id;
  const key = `${timeZone} ${style} ${locale}`;
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: style as 'long' }));
  const parts = formats.get(key)!.formatToParts(instant);
  return parts.find(({ type }) => type === 'timeZoneName')!.value;
}

/** The seconds of text such as `+01:30`, `-0130` or `+1`, or NaN. */
export function readOffset(text: string): number {
  const [, sign, hours, minutes = 0, seconds = 0] = /^([+−-])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/.exec(text) ?? [];
  return (sign === '+' ? 1 : -1) * (+hours * 3600 + +minutes * 60 + +seconds) + 0;
}

export function writeOffset(seconds: number, separator: string): string {
  const minutes = Math.trunc(Math.abs(seconds) / 60);
  const parts = [Math.trunc(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, '0'));
  return (seconds < 0 ? '-' : '+') + parts.join(separator);
}

/** Reads `Z`, `UTC`, an offset with or without `UTC` before it, or an IANA name. */
export function zoneNamed(name: string): Zone | undefined {
  if (/^(Z|UTC|GMT)$/.test(name)) return 'UTC';
  const offset = readOffset(name.replace(/^(UTC|GMT)/, ''));
  if (!Number.isNaN(offset)) return Math.abs(offset) > MAX_OFFSET ? undefined : offset || 'UTC';
  try {
    // Intl also takes abbreviations such as BST, and gives them zones that nobody expects.
    return /\/|^(CET|EET|MET|WET|EST|MST|HST)$/.test(name) && nameIn({ id: name }, 0, 'long', 'en-US')
      ? { id: name }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Seconds ahead of UTC. */
export function offsetAt(zone: Zone, instant: number): number {
  if (typeof zone === 'number') return zone;
  const at = new Date(instant);
  if (zone === 'UTC' || Number.isNaN(+at)) return 0;
  if (zone !== 'LocalTime')
    return zone.offset ?? (readOffset(nameIn(zone, instant, 'longOffset', 'en-US').slice(3)) || 0);
  const time = [at.getHours(), at.getMinutes(), at.getSeconds(), at.getMilliseconds()];
  return (momentOf([at.getFullYear(), at.getMonth() + 1, at.getDate(), ...time]) - instant) / 1000;
}

export function standardOffsetAt(zone: Zone, instant: number): number {
  const year = new Date(instant).getUTCFullYear();
  const [winter, summer] = [1, 7].map((month) => offsetAt(zone, momentOf([year, month, 1])));
  return Math.min(winter, summer, offsetAt(zone, instant));
}

/** How to take a time that the clocks skip or show twice. */
export const TransitionResolution = {
  Reject: 0,
  RelativeToBefore: 1,
  RelativeToAfter: 2,
  PreferBefore: 3,
  PreferAfter: 4,
  PreferStandard: 5,
  PreferDaylightSaving: 6,
  LegacyBehavior: 1,
} as const;

export function instantOf(zone: Zone, moment: number, resolution: number): number {
  const [byBefore, byAfter] = [-DAY, DAY].map((shift) => moment - 1000 * offsetAt(zone, moment + shift));
  if (byBefore === byAfter) return byBefore;
  const fitting = [byBefore, byAfter].filter((instant) => instant + 1000 * offsetAt(zone, instant) === moment);
  if (fitting.length === 1) return fitting[0];
  const [earlier, later] = [Math.min(byBefore, byAfter), Math.max(byBefore, byAfter)];
  const [standard, daylight] = fitting.length ? [later, earlier] : [earlier, later];
  return [NaN, byBefore, byAfter, earlier, later, standard, daylight][resolution];
}

export function zoneId(zone: Zone): string {
  if (zone === 'LocalTime') return new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return typeof zone === 'object' ? zone.id : zone === 'UTC' ? zone : `UTC${writeOffset(zone, ':')}`;
}

const isFixed = (zone: Zone): zone is 'UTC' | number =>
  typeof zone === 'object' ? zone.offset !== undefined : zone !== 'LocalTime';

export function zoneName(zone: Zone, instant: number, locale = 'en-US'): string {
  return isFixed(zone) ? zoneId(zone) : nameIn(zone, instant, 'long', locale);
}

/** Each kind of English knows only the abbreviations of its part of the world. */
export function zoneAbbreviation(zone: Zone, instant: number): string {
  if (isFixed(zone)) return zoneId(zone);
  for (const locale of ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-CA', 'en-ZA', 'ja']) {
    const name = nameIn(zone, instant, 'short', locale);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return writeOffset(offsetAt(zone, instant), '').replace(/00$/, '');
}
