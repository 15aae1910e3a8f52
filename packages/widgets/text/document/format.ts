// Formats as the document keeps them. QTextFormat and its subclasses are the public face of these.
import { Property } from '../formats/properties.js';

/** Properties by their keys. A format is never changed, so characters share it. */
export type Format = ReadonlyMap<number, unknown>;

const numbered = new Map<number, WeakRef<TextObject>>();
const forgetter = new FinalizationRegistry<number>((index) => numbered.delete(index));
let lastIndex = 0;

/** A list, a frame or a table. The formats of its blocks or marks hold it under `Property.ObjectIndex`. */
export class TextObject {
  readonly kind: 'list' | 'frame' | 'table';
  /** Change it through the buffer, so that it can be undone. */
  format: Format;
  #index = 0;

  constructor(kind: TextObject['kind'], format: Format) {
    this.kind = kind;
    this.format = format;
  }

  /** The number by which programs know it. No two objects share one. */
  get index(): number {
    if (this.#index) return this.#index;
    numbered.set((this.#index = ++lastIndex), new WeakRef(this));
    forgetter.register(this, this.#index);
    return this.#index;
  }
}

export function objectNumbered(index: number): TextObject | undefined {
  return numbered.get(index)?.deref();
}

export const PLAIN: Format = new Map();

export function objectOf(format: Format): TextObject | undefined {
  return format.get(Property.ObjectIndex) as TextObject | undefined;
}

/** Undefined removes the property. */
export function withProperty(format: Format, key: number, value: unknown): Format {
  if (format.get(key) === value) return format;
  const changed = new Map(format);
  if (value === undefined) changed.delete(key);
  else changed.set(key, value);
  return changed;
}

export function merged(format: Format, changes: Format): Format {
  return changes.size ? new Map([...format, ...changes]) : format;
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b || !a || !b || a.constructor !== b.constructor) return a === b;
  if (Array.isArray(a)) return a.length === (b as []).length && a.every((each, at) => isSame(each, (b as [])[at]));
  return !!(a as { equals?(other: unknown): boolean }).equals?.(b);
}

export function sameFormat(a: Format, b: Format): boolean {
  return a === b || (a.size === b.size && [...a].every(([key, value]) => isSame(value, b.get(key))));
}

/** Remembers what a change has made of each format, so that those that were shared stay so. */
export function memoized(change: (format: Format) => Format): (format: Format) => Format {
  const results = new Map<Format, Format>();
  return (format) => results.get(format) ?? results.set(format, change(format)).get(format)!;
}
