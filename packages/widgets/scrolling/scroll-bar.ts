import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import { measureIn, type Parent, setCustomState, setHostAttribute, setHostStyle } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QMouseEvent } from '../../dispatch/index.js';
import { QSizePolicy } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import { QAbstractSlider } from './abstract-slider.js';
import styles from './scroll-bar.scss?inline';

const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 50;

/** A scroll bar. Those of a scroll area are not drawn: they stand for the browser's own. */
export class QScrollBar extends QAbstractSlider {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QScrollBar');
  }

  static override defaultSizePolicy(widget: QScrollBar): QSizePolicy {
    const { Fixed, Minimum } = QSizePolicy.Policy;
    return widget.#isVertical() ? new QSizePolicy(Fixed, Minimum) : new QSizePolicy(Minimum, Fixed);
  }

  /** How far from the pointer's value the handle was taken. */
  #grip = 0;
  #pointer: QMouseEvent | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parent?: Parent);
  constructor(orientation: Qt.Orientation, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [orientation = Qt.Orientation.Vertical]] = splitParent(args);
    super(parent);
    this.orientation = orientation as Qt.Orientation;
    this.invertedControls = true;
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton) return event.ignore();
    const [value, reach] = this.#measure((this.#pointer = event));
    const side = Math.sign(value - this.value);
    const page = (delay: number): void => {
      if (!this.visible || (this.#measure(this.#pointer!)[0] - this.value) * side <= reach) return;
      this.triggerAction(side > 0 ? 3 : 4);
      this.#timer = setTimeout(page, delay, REPEAT_INTERVAL);
    };
    this.#grip = value - this.sliderPosition;
    this.sliderDown = Math.abs(this.#grip) <= reach;
    page(REPEAT_DELAY);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    this.#pointer = event;
    if (this.sliderDown) this.sliderPosition = Math.round(this.#measure(event)[0] - this.#grip);
  }

  override mouseReleaseEvent(_event: QMouseEvent): void {
    clearTimeout(this.#timer);
    this.sliderDown = false;
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes || this._refresh) return;
    const { minimum, maximum, sliderPosition } = this;
    setHostAttribute(this, 'role', 'scrollbar');
    setCustomState(this, 'inverted', this.invertedAppearance);
    setHostStyle(this, '--before', `${sliderPosition - minimum}`);
    setHostStyle(this, '--page', `${this.pageStep || 1}`);
    setHostStyle(this, '--after', `${maximum - sliderPosition}`);
  }

  protected override render(): unknown {
    return html`<div part="handle"></div>`;
  }

  #isVertical(): boolean {
    return this.orientation === Qt.Orientation.Vertical;
  }

  /** The value that would centre the handle on the pointer, and half the handle's length in values. */
  #measure(event: QMouseEvent): [value: number, reach: number] {
    const isVertical = this.#isVertical();
    const length = isVertical ? 'height' : 'width';
    const track = measureIn(this, this)[length];
    const handle = measureIn(this, this.renderRoot.querySelector('div')!)[length];
    const along = isVertical ? event.pos().y() : event.pos().x();
    const isReversed = this.invertedAppearance !== (!isVertical && this.isRightToLeft());
    const scale = (this.maximum - this.minimum) / (track - handle || 1);
    return [this.minimum + ((isReversed ? track - along : along) - handle / 2) * scale, (handle / 2) * scale];
  }
}
