import { type Members, type Parent, property } from '../../authoring/api.js';
import { declareBuiltIn } from '../../core/meta.js';
import { toNumber } from '../../util/numbers.js';
import { NumberBox } from './number-box.js';

const members = {
  /** From 0 to 100. The range and the value are rounded to it. */
  decimals: property(2, (value: number) => Math.max(0, Math.min(100, Math.trunc(toNumber(value))))),
};

export interface QDoubleSpinBox extends Members<typeof members> {}

/** A spin box for decimal numbers, written as the language of the page writes them. */
export class QDoubleSpinBox extends NumberBox {
  static {
    declareBuiltIn(this, 'QDoubleSpinBox', members, {
      decimals() {
        this._takesAnyNumber = false;
        this.setRange(this._wanted.minimum, this._wanted.maximum);
        this.setProperty('value', this._value);
      },
    });
  }

  constructor(parent?: Parent) {
    super(parent);
    this._start(99.99);
  }

  /** The attribute `value` is read before `decimals`, and would lose digits. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const decimals = Number(this.getAttribute('decimals') ?? NaN);
    if (!this.hasUpdated && old === null && decimals >= 0) this.decimals = decimals;
    super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  override _mostDecimals(): number {
    return this.decimals;
  }

  /** @internal */
  override _round(value: number): number {
    if (this._takesAnyNumber) return value;
    return Number(Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)).toFixed(this.decimals));
  }
}
