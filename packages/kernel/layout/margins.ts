import { round, Value } from '../../core/value.js';
import { wrong } from '../../util/errors.js';
import { toNumber, toNumbers } from '../../util/numbers.js';

/** The room at the four sides of something, in pixels. */
export class QMargins extends Value {
  readonly #sides: number[];

  constructor(left?: number, top?: number, right?: number, bottom?: number);
  constructor(other: QMargins);
  constructor(left: number | QMargins = 0, top = 0, right = 0, bottom = 0) {
    super();
    this.#sides = left instanceof QMargins ? [...left.#sides] : [left, top, right, bottom].map(toNumber);
  }

  left(): number {
    return this.#sides[0];
  }

  top(): number {
    return this.#sides[1];
  }

  right(): number {
    return this.#sides[2];
  }

  bottom(): number {
    return this.#sides[3];
  }

  setLeft(left: number): void {
    this.#sides[0] = toNumber(left);
  }

  setTop(top: number): void {
    this.#sides[1] = toNumber(top);
  }

  setRight(right: number): void {
    this.#sides[2] = toNumber(right);
  }

  setBottom(bottom: number): void {
    this.#sides[3] = toNumber(bottom);
  }

  isNull(): boolean {
    return !this.#sides.some(Boolean);
  }

  equals(other: QMargins): boolean {
    return this.#sides.every((side, index) => side === other.#sides[index]);
  }

  toMargins(): QMargins {
    return new QMargins(...this.#sides.map(round));
  }

  toMarginsF(): QMarginsF {
    return new QMarginsF(this);
  }
}

/** Margins with fractions. They go wherever a QMargins does. */
export class QMarginsF extends QMargins {}

/** One number serves all sides, and two the horizontal and the vertical ones. */
export function toMargins(value: QMargins | number | string): QMargins {
  if (value instanceof QMargins) return new QMargins(value);
  const numbers = toNumbers(String(value));
  if (![1, 2, 4].includes(numbers.length)) wrong('QMargins, or one, two or four numbers', value);
  const [left, top = left, right = left, bottom = top] = numbers;
  return new QMargins(left, top, right, bottom);
}
