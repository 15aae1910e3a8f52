import { type Members, type Parent, property } from '../../authoring/api.js';
import { declareBuiltIn } from '../../core/meta.js';
import { wrong } from '../../util/errors.js';
import { toNumber } from '../../util/numbers.js';
import { NumberBox } from './number-box.js';

const members = {
  /** From 2 to 36. */
  displayIntegerBase: property(10, (value: number) => {
    const base = toNumber(value);
    return Number.isInteger(base) && base >= 2 && base <= 36 ? base : wrong('a base from 2 to 36', value);
  }),
};

export interface QSpinBox extends Members<typeof members> {}

/** A spin box for whole numbers. */
export class QSpinBox extends NumberBox {
  static {
    declareBuiltIn(this, 'QSpinBox', members, {
      displayIntegerBase() {
        this._showValue();
      },
    });
  }

  constructor(parent?: Parent) {
    super(parent);
    this._start(99);
  }

  override textFromValue(value: number): string {
    return this.displayIntegerBase === 10 ? super.textFromValue(value) : value.toString(this.displayIntegerBase);
  }

  /** @internal */
  override _parse(text: string): number {
    const base = this.displayIntegerBase;
    if (base === 10) return super._parse(text);
    return [...text.replace(/^[+-]/, '')].every((digit) => parseInt(digit, base) >= 0) ? parseInt(text, base) : NaN;
  }

  /** @internal */
  override _round(value: number): number {
    if (this._takesAnyNumber) return value;
    return Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number.MAX_SAFE_INTEGER, Math.trunc(value)));
  }
}
