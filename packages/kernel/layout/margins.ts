import { wrong } from '../../util/errors.js';
import { toNumber, toNumbers } from '../../util/numbers.js';

/** The room at the four sides of something, in pixels. */
export class QMargins {
  readonly #sides: readonly number[];

  constructor(left = 0, top = 0, right = 0, bottom = 0) {
    this.#sides = [left, top, right, bottom].map(toNumber);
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
}

/** One number serves all sides, and two the horizontal and the vertical ones. */
export function toMargins(value: QMargins | number | string): QMargins {
  if (value instanceof QMargins) return value;
  const numbers = toNumbers(String(value));
  if (![1, 2, 4].includes(numbers.length)) wrong('QMargins, or one, two or four numbers', value);
  const [left, top = left, right = left, bottom = top] = numbers;
  return new QMargins(left, top, right, bottom);
}
