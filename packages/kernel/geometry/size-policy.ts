import { oneOf, property, type WritableProperty } from '../../core/members.js';
import type { ValueOf } from '../../util/types.js';
import { Value } from '../../core/value.js';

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

const ControlType = {
  DefaultType: 1,
  ButtonBox: 2,
  CheckBox: 4,
  ComboBox: 8,
  Frame: 16,
  GroupBox: 32,
  Label: 64,
  Line: 128,
  LineEdit: 256,
  PushButton: 512,
  RadioButton: 1024,
  Slider: 2048,
  SpinBox: 4096,
  TabWidget: 8192,
  ToolButton: 16384,
} as const;
type ControlType = ValueOf<typeof ControlType>;

const toStretch = (stretch: number): number => Math.max(Math.min(Math.trunc(stretch) || 0, 255), 0);

/** How a widget wants a layout to stretch it. A widget hands out copies: change one, and set it again. */
export class QSizePolicy extends Value {
  /** Whether a widget may be smaller or larger than its size hint, and whether it wants spare room. */
  static readonly Policy = Policy;
  /** The bits that each Policy is made of. */
  static readonly PolicyFlag = PolicyFlag;
  static readonly ControlType = ControlType;

  /** Horizontal, then vertical. */
  readonly #policies: Policy[];
  readonly #stretches = [0, 0];
  readonly #traits = { type: 1 as ControlType, heightForWidth: false, widthForHeight: false, retainsSize: false };

  constructor(horizontal: Policy | QSizePolicy = Policy.Fixed, vertical: Policy = Policy.Fixed, type: ControlType = 1) {
    super();
    if (horizontal instanceof QSizePolicy) {
      this.#policies = [...horizontal.#policies];
      this.#stretches = [...horizontal.#stretches];
      this.#traits = { ...horizontal.#traits };
    } else {
      this.#policies = [toPolicy(horizontal), toPolicy(vertical)];
      this.#traits.type = type;
    }
  }

  horizontalPolicy(): Policy {
    return this.#policies[0];
  }

  verticalPolicy(): Policy {
    return this.#policies[1];
  }

  /** Its share of a row's spare width, relative to its neighbours'. */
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
    this.#stretches[0] = toStretch(stretch);
  }

  setVerticalStretch(stretch: number): void {
    this.#stretches[1] = toStretch(stretch);
  }

  controlType(): ControlType {
    return this.#traits.type;
  }

  setControlType(type: ControlType): void {
    this.#traits.type = type;
  }

  hasHeightForWidth(): boolean {
    return this.#traits.heightForWidth;
  }

  setHeightForWidth(on: boolean): void {
    this.#traits.heightForWidth = on;
  }

  hasWidthForHeight(): boolean {
    return this.#traits.widthForHeight;
  }

  setWidthForHeight(on: boolean): void {
    this.#traits.widthForHeight = on;
  }

  /** Whether the layout keeps its place while the widget is hidden. */
  retainSizeWhenHidden(): boolean {
    return this.#traits.retainsSize;
  }

  setRetainSizeWhenHidden(on: boolean): void {
    this.#traits.retainsSize = on;
  }

  /** The `Qt.Orientation`s along which the widget wants more than its hint. */
  expandingDirections(): number {
    return ((this.#policies[0] & PolicyFlag.ExpandFlag) >> 1) | (this.#policies[1] & PolicyFlag.ExpandFlag);
  }

  /** Swaps the horizontal and the vertical policy and stretch. */
  transpose(): void {
    this.#policies.reverse();
    this.#stretches.reverse();
  }

  transposed(): QSizePolicy {
    const copy = new QSizePolicy(this);
    copy.transpose();
    return copy;
  }

  equals(other: QSizePolicy): boolean {
    const text = (policy: QSizePolicy): string => JSON.stringify([policy.#policies, policy.#stretches, policy.#traits]);
    return text(this) === text(other);
  }
}

/** Declares a widget class's size policy. As an attribute it is two names: `size-policy="expanding fixed"`. */
export function sizePolicy(horizontal: Policy, vertical: Policy): WritableProperty<QSizePolicy> {
  return property(new QSizePolicy(horizontal, vertical), (value: QSizePolicy | string) => {
    if (value instanceof QSizePolicy) return new QSizePolicy(value);
    const [first, second = first] = String(value)
      .trim()
      .split(/[\s,]+/) as never[];
    return new QSizePolicy(first, second);
  });
}
