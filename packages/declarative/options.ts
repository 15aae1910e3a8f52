// The types that let the compiler check the options of `make()`.
import type { QPoint, QRect, QSize } from '../core/geometry.js';
import type { QObject } from '../core/object.js';
import type { Signal } from '../core/signal.js';
import type { QKeySequence } from '../dispatch/keys/key-sequence.js';
import type { QWidget } from '../kernel/widget.js';
import type { QIcon } from '../theme/icon.js';

/** A constructor's argument. Never a plain object, which would be taken for the options. */
export type MakeArgument =
  | string
  | number
  | boolean
  | null
  | readonly unknown[]
  | Element
  | QObject
  | QIcon
  | QKeySequence
  | QPoint
  | QRect
  | QSize;

/** Where a field goes in its owner's layout. */
export interface Placement {
  /** The row's label in a form layout. `&` marks its mnemonic. */
  formLabel?: string;
  /** The cell in a grid layout. */
  grid?: readonly [row: number, column: number, rowSpan?: number, columnSpan?: number];
  /** Its share of the spare room in a vertical or horizontal layout. */
  stretch?: number;
}

type Method = (...args: never[]) => unknown;
type Emitter = { emit: Method; connect: Method };
type Setter<K> = `set${Capitalize<K & string>}`;
type Input<Args extends unknown[]> = Args extends [infer Only] ? Only : Args[0] | Readonly<Args>;

/** What has a `setX()` method: every Qt property that can be set, and the likes of `buddy` and `range`. */
type Settable<T> = {
  [
    K in keyof T as K extends keyof HTMLElement
      ? never
      : K extends `set${infer Name}`
        ? Name extends Capitalize<Name>
          ? Uncapitalize<Name>
          : never
        : never
  ]?: T[K] extends (...args: infer Args) => unknown ? Input<Args> : never;
};

/** The fields that the user's class adds. */
export type FieldValues<T> = {
  [
    K in Exclude<keyof T, keyof QWidget> as T[K] extends Method | Emitter
      ? never
      : Setter<K> extends keyof T
        ? never
        : K
  ]?: T[K];
};

type Properties<T> = Settable<T> & FieldValues<T>;

type Slots<T> = {
  [K in keyof T as T[K] extends Emitter ? K : never]?: T[K] extends Signal<infer Args>
    ? string | Signal<Args> | ((...args: Args) => unknown)
    : never;
};

/** The options of `make()` for a class. A signal takes a function, another signal or the name of the owner's method. */
export type MakeOptions<T> = Properties<T> &
  Slots<T> &
  Placement & {
    /** A path, which an input also writes to; or a format string, an expression or a function, which it only shows. */
    bind?: string | (() => unknown);
    /** For each property an expression, a format string or a function. */
    bindProp?: { [K in keyof Properties<T>]?: string | (() => Properties<T>[K]) };
    classes?: readonly string[];
    items?: T extends { addItems: Method } ? readonly string[] : T extends { items: infer Items } ? Items : never;
  };
