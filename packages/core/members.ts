// The property and signal types that `declareClass()` takes.
import { wrong } from '../util/errors.js';
import { toNumber } from '../util/numbers.js';
import type { ClassOf, ValueOf } from '../util/types.js';
import type { Signal } from './signal.js';

/** A Qt property that holds a `T` and takes an `In`. `Getter` is Qt's name for its getter, where that differs. */
export interface Property<T = unknown, In = T, Getter extends string = never> {
  readonly initial: T;
  /** Checks a value and brings it into shape. Takes an attribute's text too. Missing where it is read-only. */
  readonly convert?: (value: In) => T;
  readonly getter?: Getter;
  /** @internal Whether assigning the value that it holds does nothing. Its `setX()` always acts. */
  readonly skipsSame?: boolean;
  /** @internal The properties that can cut its value short, and may be assigned just after it. */
  readonly limitedBy?: readonly string[];
  /** @internal The enum whose names it takes, and whether it takes several at once. */
  readonly names?: readonly [values: Enum, areFlags: boolean];
}

export interface WritableProperty<T, In = T, Getter extends string = never> extends Property<T, In, Getter> {
  readonly convert: (value: In) => T;
}

export interface SignalDeclaration<Args extends unknown[]> {
  readonly signal: true;
  /** Never set: it only carries the type. */
  readonly args?: Args;
}

export type Declaration = Property<unknown, never, string> | SignalDeclaration<unknown[]>;

type Writable = { convert: unknown };
type Held<D> = D extends { initial: infer T } ? T : D extends SignalDeclaration<infer Args> ? Signal<Args> : never;
type GetterName<D> = D extends { initial: unknown; getter?: infer Name } ? Extract<Name, string> : never;

/** The accessors, setters, getters and signals that a declaration gives a class. */
export type Members<D> = {
  -readonly [K in keyof D as D[K] extends Writable ? K : never]: Held<D[K]>;
} & {
  readonly [K in keyof D as D[K] extends Writable ? never : K]: Held<D[K]>;
} & {
  [K in keyof D & string as D[K] extends Writable ? `set${Capitalize<K>}` : never]: (
    value: D[K] extends { convert: (value: infer In) => unknown } ? In : never,
  ) => void;
} & {
  [K in keyof D as GetterName<D[K]>]: () => Held<D[K]>;
};

/** A signal with these arguments. On an element it also sends a DOM event. */
export function signal<Args extends unknown[] = []>(): SignalDeclaration<Args> {
  return { signal: true };
}

/** A property of any type. `convert` checks a value, or an attribute's text, and throws for a wrong one. */
export function property<T, In = T>(initial: T, convert: (value: In) => T): WritableProperty<T, In> {
  return { initial, convert };
}

/** A property that the class computes in a getter of its own. */
export function readOnly<T, Getter extends string = never>(getter?: Getter): Property<T, never, Getter> {
  return { initial: undefined as T, getter };
}

/** A string. A number is taken as its text. */
export function text(initial = ''): WritableProperty<string> {
  return property(initial, (value: unknown) =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : wrong('text', value),
  );
}

/** As an attribute it is true when present, unless it says "false". */
export function bool<Getter extends string = never>(
  initial = false,
  getter?: Getter,
): WritableProperty<boolean, boolean, NoInfer<Getter>> {
  const convert = (value: unknown): boolean =>
    typeof value === 'object' ? wrong('true or false', value) : value === '' || (value !== 'false' && !!value);
  return { initial, convert, getter };
}

/** A number. */
export function real(initial = 0): WritableProperty<number> {
  return property(initial, toNumber);
}

/** A whole number. A fraction is cut off. */
export function int(initial = 0): WritableProperty<number> {
  return property(initial, (value: unknown) => Math.trunc(toNumber(value)));
}

type Enum = Readonly<Record<string, number>>;

function enumValue(values: Enum, value: unknown): number {
  if (Object.values(values).includes(value as number)) return value as number;
  const plain = (name: unknown): string => String(name).replace(/[- ]/g, '').toLowerCase();
  const found = Object.entries(values).find(([name, each]) => plain(name) === plain(value) || `${each}` === `${value}`);
  return found ? found[1] : wrong(`one of ${Object.keys(values).join(', ')}`, value);
}

/** Takes a value of the enum, or its name in any letter case. */
export function oneOf<E extends Enum>(values: E, initial: ValueOf<E>): WritableProperty<ValueOf<E>> {
  return { initial, convert: (value) => enumValue(values, value) as ValueOf<E>, names: [values, false] };
}

/** Takes any combination of the enum's values, or names joined by `|`. */
export function flags(values: Enum, initial = 0): WritableProperty<number> {
  const convert = (value: unknown): number =>
    Number.isInteger(value)
      ? (value as number)
      : String(value)
          .split('|')
          .reduce((all, name) => all | enumValue(values, name), 0);
  return { initial, convert, names: [values, true] };
}

/** A point, size or rectangle. As an attribute it is the constructor's numbers: `minimum-size="80 24"`. */
export function geometric<T>(type: ClassOf<T>, initial: T, example: string): WritableProperty<T> {
  return property(initial, (value: unknown) => {
    if (value instanceof type) return value;
    if (typeof value !== 'string') wrong(example, value);
    return new (type as unknown as new (...args: number[]) => T)(
      ...value
        .trim()
        .split(/[\s,x]+/)
        .map(toNumber),
    );
  });
}
