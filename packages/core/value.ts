import { warnOnce } from '../util/errors.js';

/** The base of points, colours, pens and the like. `new Type(value)` copies one. */
export abstract class Value {
  /** @internal The value that lies a share of the way to another, for the types that can be animated. */
  _mix?(to: this, share: number): Value;

  /** @internal An operator asks for this, and would give NaN or nonsense. */
  valueOf(): unknown {
    if ('plus' in this) warnOnce('points and sizes have no operators: write plus(), minus(), times() or equals()');
    return this;
  }
}

/** The toolkit copies a value when it takes or returns one. Anything else comes back as it is. */
export function copyOf<T>(value: T): T {
  return value instanceof Value ? new (value.constructor as new (value: T) => T)(value) : value;
}

/** Whether two things are one and the same, or equal values of one type. */
export function isSame(first: unknown, second: unknown): boolean {
  if (!(first instanceof Value) || first.constructor !== second?.constructor) return first === second;
  return !!(first as { equals?(other: unknown): boolean }).equals?.(second);
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Halves go away from zero, as in Qt. */
export function round(value: number): number {
  return (value < 0 ? -Math.round(-value) : Math.round(value)) || 0;
}
