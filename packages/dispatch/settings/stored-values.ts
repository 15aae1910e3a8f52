// A setting as text: {"version":1,"value":...}. What JSON has no form for is written as {"Type":data}.
import { QPoint, QPointF, QRect, QRectF, QSize, QSizeF } from '../../core/geometry.js';
import type { QColor } from '../../paint/color.js';
import { QFont } from '../../paint/font.js';
import { wrong } from '../../util/errors.js';
import { optionalClasses } from '../../util/optional-classes.js';
import { QKeySequence } from '../keys/key-sequence.js';

const VERSION = 1;
const MAX_DEPTH = 100;

/** The stored type is known, but the program has not imported its class. */
class MissingClass extends Error {}

interface Codec {
  holds(value: unknown): boolean;
  write(value: never, depth: number): unknown;
  /** Throws for data that `write` could not have made. */
  read(data: unknown, depth: number): unknown;
}

function check(condition: unknown): asserts condition {
  if (!condition) throw new SyntaxError();
}

function asText(data: unknown): string {
  check(typeof data === 'string');
  return data;
}

function asList(data: unknown, length?: number): unknown[] {
  check(Array.isArray(data) && data.length === (length ?? data.length));
  return data;
}

function asNumbers(data: unknown, length?: number): number[] {
  const numbers = asList(data, length).map((each) => decode(each, 0));
  check(numbers.every((each) => typeof each === 'number'));
  return numbers;
}

type Late = 'QColor' | 'QUrl' | 'QDate' | 'QTime' | 'QDateTime';

function imported<Name extends Late>(name: Name): NonNullable<(typeof optionalClasses)[Name]> {
  const type = optionalClasses[name];
  if (type) return type;
  throw new MissingClass(
    `QSettings: the value is a ${name}, which is not in the bundle. Pass a ${name} as the default.`,
  );
}

function holdsLate(name: Late): Codec['holds'] {
  return (value) => !!optionalClasses[name] && value instanceof optionalClasses[name];
}

function geometric<T>(type: new (...numbers: number[]) => T, ...parts: (keyof T)[]): Codec {
  return {
    holds: (value) => value instanceof type,
    write: (value: T) => parts.map((part) => encode((value[part] as () => number)(), 0)),
    read: (data) => new type(...asNumbers(data, parts.length)),
  };
}

function moment(name: 'QDate' | 'QTime' | 'QDateTime'): Codec {
  return {
    holds: holdsLate(name),
    write: (value: { toJSON(): string }) => value.toJSON(),
    read(data) {
      const value = imported(name).fromString(asText(data));
      check(value.isValid() || !data);
      return value;
    },
  };
}

const SPECS = [null, 'Rgb', 'Hsv', 'Cmyk', 'Hsl'] as const;

const color: Codec = {
  holds: holdsLate('QColor'),
  write(value: QColor) {
    const spec = SPECS[value.spec()];
    return spec ? [spec, ...value[`get${spec}F`]()] : null;
  },
  read(data) {
    const type = imported('QColor');
    if (data === null) return new type();
    const [name, ...parts] = asList(data);
    const spec = SPECS.find((each) => each === name);
    check(spec);
    const numbers = asNumbers(parts, spec === 'Cmyk' ? 5 : 4) as [number, number, number, number];
    check(numbers.every((each) => each === -1 || (each >= 0 && each <= 1)));
    return type[`from${spec}F`](...numbers);
  },
};

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

const fromBase64 = (data: unknown): Uint8Array => Uint8Array.from(atob(asText(data)), (char) => char.charCodeAt(0));

/** A subclass comes before its base. */
const CODECS: Record<string, Codec> = {
  Number: {
    holds: (value) => typeof value === 'number',
    write: String,
    read: (data) => (check(/^(NaN|-?Infinity)$/.test(asText(data))), Number(data)),
  },
  BigInt: { holds: (value) => typeof value === 'bigint', write: String, read: (data) => BigInt(asText(data)) },
  Object: {
    holds: (value) => [Object.prototype, null].includes(Object.getPrototypeOf(value)),
    write: (value: object, depth) =>
      Object.fromEntries(Object.entries(value).map(([key, each]) => [key, encode(each, depth)])),
    read(data, depth) {
      check(data && typeof data === 'object' && !Array.isArray(data));
      return Object.fromEntries(Object.entries(data).map(([key, each]) => [key, decode(each, depth)]));
    },
  },
  Map: {
    holds: (value) => value instanceof Map,
    write: (value: Map<unknown, unknown>, depth) => [...value].map((pair) => pair.map((each) => encode(each, depth))),
    read: (data, depth) =>
      new Map(asList(data).map((pair) => asList(pair, 2).map((each) => decode(each, depth)) as [unknown, unknown])),
  },
  Set: {
    holds: (value) => value instanceof Set,
    write: (value: Set<unknown>, depth) => [...value].map((each) => encode(each, depth)),
    read: (data, depth) => new Set(asList(data).map((each) => decode(each, depth))),
  },
  Uint8Array: { holds: (value) => value instanceof Uint8Array, write: toBase64, read: fromBase64 },
  ArrayBuffer: {
    holds: (value) => value instanceof ArrayBuffer,
    write: (value: ArrayBuffer) => toBase64(new Uint8Array(value)),
    read: (data) => fromBase64(data).buffer,
  },
  Date: {
    holds: (value) => value instanceof Date,
    write: (value: Date) => value.toJSON(),
    read: (data) => (check(data === null || !isNaN(Date.parse(asText(data)))), new Date((data as string) ?? NaN)),
  },
  QPointF: geometric(QPointF, 'x', 'y'),
  QPoint: geometric(QPoint, 'x', 'y'),
  QSizeF: geometric(QSizeF, 'width', 'height'),
  QSize: geometric(QSize, 'width', 'height'),
  QRectF: geometric(QRectF, 'x', 'y', 'width', 'height'),
  QRect: geometric(QRect, 'x', 'y', 'width', 'height'),
  QColor: color,
  QFont: {
    holds: (value) => value instanceof QFont,
    write: String,
    read(data) {
      const font = new QFont();
      check(font.fromString(asText(data)));
      return font;
    },
  },
  QKeySequence: {
    holds: (value) => value instanceof QKeySequence,
    write: String,
    read: (data) => new QKeySequence(asText(data)),
  },
  QUrl: { holds: holdsLate('QUrl'), write: String, read: (data) => new (imported('QUrl'))(asText(data)) },
  QDate: moment('QDate'),
  QTime: moment('QTime'),
  QDateTime: moment('QDateTime'),
};

function encode(value: unknown, depth: number): unknown {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (depth > MAX_DEPTH) {
    throw new TypeError(`QSettings.setValue(): the value contains itself, or is more than ${MAX_DEPTH} levels deep`);
  }
  if (Array.isArray(value)) return value.map((each) => encode(each, depth + 1));
  for (const [name, codec] of Object.entries(CODECS)) {
    if (codec.holds(value)) return { [name]: codec.write(value as never, depth + 1) };
  }
  return wrong('plain data, bytes, a date or a value such as a QPoint or QColor', value, 'QSettings.setValue()');
}

function decode(data: unknown, depth: number): unknown {
  if (data === null || typeof data !== 'object') return data;
  check(depth <= MAX_DEPTH);
  if (Array.isArray(data)) return data.map((each) => decode(each, depth + 1));
  const entries = Object.entries(data);
  check(entries.length === 1 && Object.hasOwn(CODECS, entries[0][0]));
  return CODECS[entries[0][0]].read(entries[0][1], depth + 1);
}

export function writeValue(value: unknown): string {
  return JSON.stringify({ version: VERSION, value: encode(value, 0) });
}

/** Undefined for text that is damaged or of another version. */
export function readValue(text: string): unknown {
  try {
    const item = JSON.parse(text.trim()) as { version: unknown; value: unknown };
    return item.version === VERSION && 'value' in item ? decode(item.value, 0) : undefined;
  } catch (error) {
    if (error instanceof MissingClass) throw error;
    return undefined;
  }
}
