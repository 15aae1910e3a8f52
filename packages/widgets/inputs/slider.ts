import { type CSSResultGroup, html, nothing, type PropertyValues, unsafeCSS } from 'lit';
import { int, measureIn, type Members, oneOf, type Parent, setHostStyle } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QMouseEvent } from '../../dispatch/index.js';
import { QSizePolicy } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import { Repeater } from './repeater.js';
import { SliderControl } from './slider-control.js';
import styles from './slider.scss?inline';

const TickPosition = {
  NoTicks: 0,
  TicksAbove: 1,
  TicksLeft: 1,
  TicksBelow: 2,
  TicksRight: 2,
  TicksBothSides: 3,
} as const;
const REPEAT_INTERVAL = 50;

const members = {
  tickPosition: oneOf(TickPosition, TickPosition.NoTicks),
  /** In values. With 0 it is the single step, or the page step where those would crowd. */
  tickInterval: int(),
};

export interface QSlider extends Members<typeof members> {}

/** A handle that slides along a groove. As in Qt, it is vertical unless told otherwise. */
export class QSlider extends SliderControl {
  static readonly TickPosition = TickPosition;
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QSlider', members);
  }

  static override defaultSizePolicy(widget: QSlider): QSizePolicy {
    const { Expanding, Fixed } = QSizePolicy.Policy;
    return widget.#isVertical() ? new QSizePolicy(Fixed, Expanding) : new QSizePolicy(Expanding, Fixed);
  }

  readonly #repeater = new Repeater();
  /** How far from the pointer's value the handle was taken. */
  #grip = 0;
  #pointer: QMouseEvent | undefined;

  constructor(parent?: Parent);
  constructor(orientation: Qt.Orientation, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [orientation = Qt.Orientation.Vertical]] = splitParent(args);
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.orientation = orientation as Qt.Orientation;
  }

  /** A press beside the handle pages towards the pointer. A finger takes the handle there at once. */
  override mousePressEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton || this.minimum === this.maximum) return event.ignore();
    const [value, reach] = this.#measure((this.#pointer = event));
    const side = Math.sign(value - this.sliderPosition);
    const jumps = event.nativeEvent()?.type === 'pointerdown';
    this.#grip = jumps ? 0 : value - this.sliderPosition;
    this.sliderDown = Math.abs(this.#grip) <= reach;
    if (this.sliderDown) return this.mouseMoveEvent(event);
    this.#repeater.start(this, () => {
      if ((this.#measure(this.#pointer!)[0] - this.sliderPosition) * side <= reach) return 0;
      this._userAction(QSlider.SliderAction[side > 0 ? 'SliderPageStepAdd' : 'SliderPageStepSub']);
      return REPEAT_INTERVAL;
    });
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    this.#pointer = event;
    if (this.sliderDown) this._byUser(() => (this.sliderPosition = Math.round(this.#measure(event)[0] - this.#grip)));
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this.#repeater.stop();
    super.mouseReleaseEvent(event);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes || !this.tickPosition) return;
    const range = this.maximum - this.minimum || 1;
    const interval = this.tickInterval || (range > 40 * this.singleStep ? this.pageStep : this.singleStep);
    setHostStyle(this, '--tick', `${interval / range}`);
  }

  protected override render(): unknown {
    const ticks = (side: number, name: string): unknown =>
      this.tickPosition & side ? html`<div part="ticks" class=${name}></div>` : nothing;
    return html`<div class="frame ${this.#isReversed() ? 'mirrored' : ''}">
      ${ticks(1, '')}${ticks(2, 'after')}
      <div part="groove"></div>
      <div part="sub-page"></div>
      <div part="add-page"></div>
      <div class="track"><div part="handle"></div></div>
    </div>`;
  }

  #isVertical(): boolean {
    return this.orientation === Qt.Orientation.Vertical;
  }

  /** Whether the minimum is at the right or the bottom. */
  #isReversed(): boolean {
    return this.invertedAppearance !== (this.#isVertical() || this.isRightToLeft());
  }

  /** The value that would centre the handle on the pointer, and half the handle's length in values. */
  #measure(event: QMouseEvent): [value: number, reach: number] {
    const length = this.#isVertical() ? 'height' : 'width';
    const area = measureIn(this, this.renderRoot.querySelector('.track')!);
    const track = area[length];
    const handle = measureIn(this, this.renderRoot.querySelector('[part=handle]')!)[length];
    const along = this.#isVertical() ? event.pos().y() - area.y : event.pos().x() - area.x;
    const scale = (this.maximum - this.minimum) / (track - handle || 1);
    return [this.minimum + ((this.#isReversed() ? track - along : along) - handle / 2) * scale, (handle / 2) * scale];
  }
}
