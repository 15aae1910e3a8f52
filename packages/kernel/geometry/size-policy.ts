import { oneOf, property, type WritableProperty } from '../../core/members.js';
import type { ValueOf } from '../../util/types.js';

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

const { convert: toPolicy } = /* @__PURE__ */ oneOf(Policy, Policy.Fixed);

/** How a widget wants a layout to stretch it. A widget hands out copies: change one, and set it again. */
export class QSizePolicy {
  static readonly Policy = Policy;
  static readonly PolicyFlag = PolicyFlag;

  /** Horizontal, then vertical. */
  readonly #policies: [Policy, Policy];
  readonly #stretches = [0, 0];

  constructor(horizontal: Policy = Policy.Fixed, vertical: Policy = Policy.Fixed) {
    this.#policies = [toPolicy(horizontal), toPolicy(vertical)];
  }

  horizontalPolicy(): Policy {
    return this.#policies[0];
  }

  verticalPolicy(): Policy {
    return this.#policies[1];
  }

  horizontalStretch(): number {
    return this.#stretches[0];
  }

  verticalStretch(): number {
    return this.#stretches[1];
  }

  setHorizontalPolicy(policy: Policy): void {
    this.#policies[0] = policy;
  }

  setVerticalPolicy(policy: Policy): void {
    this.#policies[1] = policy;
  }

  setHorizontalStretch(stretch: number): void {
    this.#stretches[0] = stretch;
  }

  setVerticalStretch(stretch: number): void {
    this.#stretches[1] = stretch;
  }
}

export function copyOfPolicy(policy: QSizePolicy): QSizePolicy {
  const copy = new QSizePolicy(policy.horizontalPolicy(), policy.verticalPolicy());
  copy.setHorizontalStretch(policy.horizontalStretch());
  copy.setVerticalStretch(policy.verticalStretch());
  return copy;
}

/** Declares a widget class's size policy. As an attribute it is two names: `size-policy="expanding fixed"`. */
export function sizePolicy(horizontal: Policy, vertical: Policy): WritableProperty<QSizePolicy> {
  return property(new QSizePolicy(horizontal, vertical), (value: QSizePolicy | string) => {
    if (value instanceof QSizePolicy) return copyOfPolicy(value);
    const [first, second = first] = String(value)
      .trim()
      .split(/[\s,]+/) as never[];
    return new QSizePolicy(first, second);
  });
}
