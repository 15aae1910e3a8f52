import type { QDateTime } from '../date-time.js';
import { Value } from '../value.js';
import {
  MAX_OFFSET,
  offsetAt,
  standardOffsetAt,
  type Zone,
  zoneAbbreviation,
  zoneId,
  zoneName,
  zoneNamed,
} from './zones.js';

/** Texts, since Qt's numbers could not be told from an offset. */
const Initialization = { LocalTime: 'LocalTime', UTC: 'UTC' } as const;

export type TimeZoneLike = QTimeZone | keyof typeof Initialization;

const zones = new WeakMap<QTimeZone, Zone | undefined>();

/** Undefined for an invalid one. */
export function zoneOf(zone: TimeZoneLike): Zone | undefined {
  return zones.get(new QTimeZone(zone));
}

export function timeZoneOf(zone: Zone | undefined): QTimeZone {
  const made = new QTimeZone();
  zones.set(made, zone);
  return made;
}

export function timeSpecOf(zone: Zone | undefined): number {
  return zone === 'LocalTime' ? 0 : zone === 'UTC' ? 1 : typeof zone === 'number' ? 2 : 3;
}

/** The browser's zone, UTC, a fixed offset from it, or an IANA zone such as `Europe/Berlin`. */
export class QTimeZone extends Value {
  static readonly Initialization = Initialization;

  static utc(): QTimeZone {
    return timeZoneOf({ id: 'UTC', offset: 0 });
  }

  static systemTimeZone(): QTimeZone {
    return timeZoneOf({ id: QTimeZone.systemTimeZoneId() });
  }

  static systemTimeZoneId(): string {
    return zoneId('LocalTime');
  }

  static fromSecondsAheadOfUtc(seconds: number): QTimeZone {
    return new QTimeZone(seconds);
  }

  static availableTimeZoneIds(): string[] {
    return [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC'])].sort();
  }

  static isTimeZoneIdAvailable(id: string): boolean {
    return zoneNamed(id) !== undefined;
  }

  /** A number is seconds ahead of UTC, within 16 hours. A name that is unknown gives an invalid zone. */
  constructor(zone: string | number | QTimeZone = '') {
    super();
    if (zone instanceof QTimeZone) zones.set(this, zones.get(zone));
    else if (typeof zone === 'string') zones.set(this, zone === 'LocalTime' ? zone : zoneNamed(zone));
    else if (Math.abs(zone) <= MAX_OFFSET) zones.set(this, Math.trunc(zone) || 'UTC');
  }

  isValid(): boolean {
    return zones.has(this) && zones.get(this) !== undefined;
  }

  id(): string {
    return this.isValid() ? zoneId(zones.get(this)!) : '';
  }

  /** A `Qt.TimeSpec`. */
  timeSpec(): number {
    return timeSpecOf(zones.get(this));
  }

  isUtcOrFixedOffset(): boolean {
    return [1, 2].includes(this.timeSpec());
  }

  fixedSecondsAheadOfUtc(): number {
    return this.isUtcOrFixedOffset() ? offsetAt(zones.get(this)!, 0) : 0;
  }

  /** Seconds ahead of UTC at that moment, with summer time. */
  offsetFromUtc(at: QDateTime): number {
    return this.#ask(offsetAt, at) ?? 0;
  }

  /** Seconds ahead of UTC at that moment, without summer time. */
  standardTimeOffset(at: QDateTime): number {
    return this.#ask(standardOffsetAt, at) ?? 0;
  }

  /** The seconds that summer time adds at that moment. */
  daylightTimeOffset(at: QDateTime): number {
    return this.offsetFromUtc(at) - this.standardTimeOffset(at);
  }

  isDaylightTime(at: QDateTime): boolean {
    return this.daylightTimeOffset(at) > 0;
  }

  abbreviation(at: QDateTime): string {
    return this.#ask(zoneAbbreviation, at) ?? '';
  }

  /** The long name, in English. */
  displayName(at: QDateTime): string {
    return this.#ask(zoneName, at) ?? '';
  }

  equals(other: QTimeZone): boolean {
    return this.timeSpec() === other.timeSpec() && this.id() === other.id();
  }

  #ask<T>(question: (zone: Zone, instant: number) => T, at: QDateTime): T | undefined {
    return this.isValid() && at.isValid() ? question(zones.get(this)!, at.toMSecsSinceEpoch()) : undefined;
  }
}
