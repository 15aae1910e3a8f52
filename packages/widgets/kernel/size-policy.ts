import { oneOf, property, type WritableProperty } from '../../core/members.js';
import type { ValueOf } from '../../core/types.js';

const Policy = {
  Fixed: 0,
  Minimum: 1,
  Maximum: 4,
  Preferred: 5,
  MinimumExpanding: 3,
  Expanding: 7,
  Ignored: 13,
} as const;
const PolicyFlag = { GrowFlag: 1, ExpandFlag: 2, ShrinkFlag: 4, IgnoreFlag: 8 } as const;
export type Policy = ValueOf<typeof Policy>;

const { convert } = /* @__PURE__ */ oneOf(Policy, Policy.Fixed);

/** How a widget wants a layout to stretch it. A widget hands out copies: change one, and set it again. */
export class QSizePolicy {
  static readonly Policy = Policy;
  static readonly PolicyFlag = PolicyFlag;

  /** @internal Horizontal, then vertical. */
  _policies: [Policy, Policy];
  /** @internal */
  _stretches: [number, number] = [0, 0];

  constructor(horizontal: Policy = Policy.Fixed, vertical: Policy = Policy.Fixed) {
    this._policies = [convert(horizontal), convert(vertical)];
  }

  horizontalPolicy(): Policy {
    return this._policies[0];
  }

  verticalPolicy(): Policy {
    return this._policies[1];
  }

  horizontalStretch(): number {
    return this._stretches[0];
  }

  verticalStretch(): number {
    return this._stretches[1];
  }

  setHorizontalPolicy(policy: Policy): void {
    this._policies[0] = policy;
  }

  setVerticalPolicy(policy: Policy): void {
    this._policies[1] = policy;
  }

  setHorizontalStretch(stretch: number): void {
    this._stretches[0] = stretch;
  }

  setVerticalStretch(stretch: number): void {
    this._stretches[1] = stretch;
  }

  /** @internal */
  _copy(): QSizePolicy {
    return Object.assign(new QSizePolicy(...this._policies), { _stretches: [...this._stretches] });
  }
}

/** Declares a widget class's size policy. As an attribute it is two names: `size-policy="expanding fixed"`. */
export function sizePolicy(horizontal: Policy, vertical: Policy): WritableProperty<QSizePolicy> {
  return property(new QSizePolicy(horizontal, vertical), (value: QSizePolicy | string) => {
    if (value instanceof QSizePolicy) return value._copy();
    const [first, second = first] = String(value)
      .trim()
      .split(/[\s,]+/) as never[];
    return new QSizePolicy(first, second);
  });
}
