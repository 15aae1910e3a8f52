import type { PropertyValues } from 'lit';
import {
  bool,
  int,
  markChanged,
  type Members,
  oneOf,
  setCustomState,
  setHostAttribute,
  signal,
} from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding, QWheelEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import { toNumber } from '../../util/numbers.js';
import type { ValueOf } from '../../util/types.js';
import { limitedBy } from '../shared/assignment.js';

const SliderAction = {
  SliderNoAction: 0,
  SliderSingleStepAdd: 1,
  SliderSingleStepSub: 2,
  SliderPageStepAdd: 3,
  SliderPageStepSub: 4,
  SliderToMinimum: 5,
  SliderToMaximum: 6,
  SliderMove: 7,
} as const;
export type SliderAction = ValueOf<typeof SliderAction>;

/** The angle of one notch of a wheel, and the steps that it makes. */
const NOTCH = 120;
const STEPS_PER_NOTCH = 3;

const SliderChange = {
  SliderRangeChange: 0,
  SliderOrientationChange: 1,
  SliderStepsChange: 2,
  SliderValueChange: 3,
} as const;

const members = {
  minimum: int(),
  maximum: int(99),
  singleStep: int(1),
  /** How far Page Up and Page Down move it. */
  pageStep: int(10),
  value: limitedBy(int(), 'minimum', 'maximum'),
  /** Where the handle is. It differs from `value` only while `tracking` is off. */
  sliderPosition: int(),
  /** Whether `value` follows the handle during a drag. */
  tracking: bool(true, 'hasTracking'),
  orientation: oneOf(Qt.Orientation, Qt.Orientation.Horizontal),
  invertedAppearance: bool(),
  /** Whether the keys and the wheel work the other way round. */
  invertedControls: bool(),
  /** Whether the user is holding the handle. */
  sliderDown: bool(false, 'isSliderDown'),
  valueChanged: signal<[value: number]>(),
  sliderPressed: signal(),
  sliderMoved: signal<[position: number]>(),
  sliderReleased: signal(),
  rangeChanged: signal<[minimum: number, maximum: number]>(),
  /** Comes once `sliderPosition` has moved, and before `value` follows it. */
  actionTriggered: signal<[action: SliderAction]>(),
};

export interface QAbstractSlider extends Members<typeof members> {}

/** A row for a key whose action turns round with `invertedControls`, and with the layout's direction if `mirrors`. */
function stepKey(keys: string, description: string, action: number, mirrors = false): KeyBinding<QAbstractSlider> {
  return {
    keys,
    description,
    anyModifiers: true,
    command(slider) {
      const turns = action < 5 && slider.invertedControls !== (mirrors && slider.isRightToLeft());
      const opposite = action % 2 ? action + 1 : action - 1;
      slider._userAction((turns ? opposite : action) as SliderAction);
    },
  };
}

/** A whole number within a range: what sliders, dials and scroll bars have in common. */
export class QAbstractSlider extends QWidget {
  static readonly SliderAction = SliderAction;

  static override keyBindings: readonly KeyBinding<never>[] = [
    stepKey('Up', 'Step up', 1),
    stepKey('Down', 'Step down', 2),
    stepKey('Right', 'Step right', 1, true),
    stepKey('Left', 'Step left', 2, true),
    stepKey('PgUp', 'Page up', 3),
    stepKey('PgDown', 'Page down', 4),
    stepKey('Home', 'Go to the minimum', 5),
    stepKey('End', 'Go to the maximum', 6),
  ];

  static readonly SliderChange = SliderChange;

  static {
    declareBuiltIn(this, 'QAbstractSlider', members, {
      singleStep() {
        if (this.singleStep < 0) this.singleStep *= -1;
        else this.sliderChange(SliderChange.SliderStepsChange);
      },
      pageStep() {
        if (this.pageStep < 0) this.pageStep *= -1;
        else this.sliderChange(SliderChange.SliderStepsChange);
      },
      orientation() {
        this.updateGeometry();
        this.sliderChange(SliderChange.SliderOrientationChange);
      },
      sliderDown() {
        (this.sliderDown ? this.sliderPressed : this.sliderReleased).emit();
        if (!this.sliderDown && this.#position !== this.#value) this.triggerAction(SliderAction.SliderMove);
      },
    });
  }

  /** @internal Lets a scroll area bring the range and the value up to date before they are used. */
  _refresh?: () => void;
  #minimum = 0;
  #maximum = 99;
  #value = 0;
  #position = 0;
  #acting = false;
  #wheelRest = 0;

  get minimum(): number {
    return this.#minimum;
  }

  set minimum(minimum: number) {
    this.setRange(minimum, Math.max(minimum, this.#maximum));
  }

  get maximum(): number {
    this._refresh?.();
    return this.#maximum;
  }

  set maximum(maximum: number) {
    this.setRange(Math.min(maximum, this.#minimum), maximum);
  }

  get value(): number {
    this._refresh?.();
    return this.#value;
  }

  set value(value: number) {
    value = this._bound(value);
    if (value === this.#value && value === this.#position) return;
    this.#value = value;
    this.#moveTo(value);
    this.sliderChange(SliderChange.SliderValueChange);
    this.valueChanged.emit(value);
  }

  /** Where the handle is. Without `tracking`, it differs from `value` during a drag. */
  get sliderPosition(): number {
    return this.#position;
  }

  set sliderPosition(position: number) {
    if (this.#moveTo(this._bound(position)) && this.tracking && !this.#acting)
      this.triggerAction(SliderAction.SliderMove);
  }

  setRange(minimum: number, maximum: number): void {
    minimum = Math.trunc(toNumber(minimum));
    maximum = Math.max(minimum, Math.trunc(toNumber(maximum)));
    if (minimum === this.#minimum && maximum === this.#maximum) return;
    this.#minimum = minimum;
    this.#maximum = maximum;
    markChanged(this);
    this.sliderChange(SliderChange.SliderRangeChange);
    this.rangeChanged.emit(minimum, maximum);
    this.value = this.#value;
  }

  /** Called with a SliderChange, before the signal of that change. */
  sliderChange(_change: number): void {}

  /** Moves by a step or a page, or to an end, as a key would. */
  triggerAction(action: SliderAction): void {
    const { value, singleStep, pageStep } = this;
    const steps = [value + singleStep, value - singleStep, value + pageStep, value - pageStep];
    this.#acting = true;
    this.sliderPosition = [...steps, this.#minimum, this.#maximum][action - 1] ?? this.#position;
    this.actionTriggered.emit(action);
    this.#acting = false;
    this.value = this.#position;
  }

  override wheelEvent(event: QWheelEvent): void {
    const angle = event.angleDelta();
    const delta = Math.abs(angle.x()) > Math.abs(angle.y()) ? -angle.x() : angle.y();
    const { value, pageStep } = this;
    const notch =
      event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier)
        ? pageStep
        : STEPS_PER_NOTCH * this.singleStep;
    const wanted = (this.invertedControls ? -delta : delta) * (notch / NOTCH);
    const total = wanted + (wanted * this.#wheelRest > 0 ? this.#wheelRest : 0);
    const step = Math.max(-pageStep, Math.min(pageStep, Math.trunc(total)));
    this.#wheelRest = total % 1;
    event.setAccepted(this._bound(value + Math.sign(wanted)) !== value);
    if (!step || !event.isAccepted()) return;
    this.#position = this._bound(value + step);
    this._userAction(SliderAction.SliderMove);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const isVertical = this.orientation === Qt.Orientation.Vertical;
    setCustomState(this, 'vertical', isVertical);
    setCustomState(this, 'down', this.sliderDown);
    setHostAttribute(this, 'aria-orientation', isVertical ? 'vertical' : 'horizontal');
    setHostAttribute(this, 'aria-valuemin', this.#minimum);
    setHostAttribute(this, 'aria-valuemax', this.#maximum);
    setHostAttribute(this, 'aria-valuenow', this.#value);
    setHostAttribute(this, 'aria-disabled', !this.enabled || null);
  }

  /** @internal Brings a value into the range. */
  _bound(value: number): number {
    const { maximum } = this;
    return Math.max(this.#minimum, Math.min(maximum, value));
  }

  /** @internal An action that comes from a key or the wheel. */
  _userAction(action: SliderAction): void {
    this.triggerAction(action);
  }

  #moveTo(position: number): boolean {
    if (position === this.#position) return false;
    this.#position = position;
    if (this.sliderDown) this.sliderMoved.emit(position);
    return true;
  }
}
