import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import {
  isOnPart,
  measureIn,
  type Parent,
  setCustomState,
  setHostAttribute,
  setHostStyle,
} from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QMouseEvent } from '../../dispatch/index.js';
import { QSizePolicy } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import { matchesSelector } from '../../util/dom.js';
import { QAbstractSlider } from './abstract-slider.js';
import styles from './scroll-bar.scss?inline';

const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 50;

/** A scroll bar. Those of a scroll area stand for the browser's own, and are drawn only under a style sheet. */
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
    const line = ['add-line', 'sub-line'].findIndex((part) => isOnPart(event, part));
    const [value, reach] = this.#measure((this.#pointer = event));
    const side = Math.sign(value - this.value);
    const repeat = (delay: number): void => {
      if (!this.visible) return;
      if (line >= 0) this.triggerAction(line ? 2 : 1);
      else if ((this.#measure(this.#pointer!)[0] - this.value) * side > reach) this.triggerAction(side > 0 ? 3 : 4);
      else return;
      this.#timer = setTimeout(repeat, delay, REPEAT_INTERVAL);
    };
    this.#grip = value - this.sliderPosition;
    this.sliderDown = line < 0 && Math.abs(this.#grip) <= reach;
    repeat(REPEAT_DELAY);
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
    if (!changes || !this.#isDrawn()) return;
    const { minimum, maximum, sliderPosition } = this;
    // Assistive technology scrolls an area itself.
    if (this._refresh) setHostAttribute(this, 'aria-hidden', true);
    else setHostAttribute(this, 'role', 'scrollbar');
    setCustomState(this, 'inverted', this.invertedAppearance);
    setHostStyle(this, '--before', `${sliderPosition - minimum}`);
    setHostStyle(this, '--page', `${this.pageStep || 1}`);
    setHostStyle(this, '--after', `${maximum - sliderPosition}`);
  }

  protected override render(): unknown {
    if (!this.#isDrawn()) return null;
    const [back, forward] = this.#isVertical() ? ['up', 'down'] : ['left', 'right'];
    return html`<div part="groove">
        <div part="sub-page"></div>
        <div part="handle"></div>
        <div part="add-page"></div>
      </div>
      <div part="sub-line"><div part="${back}-arrow"></div></div>
      <div part="add-line"><div part="${forward}-arrow"></div></div>`;
  }

  #isDrawn(): boolean {
    return !this._refresh || matchesSelector(this, ':state(drawn)');
  }

  #isVertical(): boolean {
    return this.orientation === Qt.Orientation.Vertical;
  }

  /** The value that would centre the handle on the pointer, and half the handle's length in values. */
  #measure(event: QMouseEvent): [value: number, reach: number] {
    const isVertical = this.#isVertical();
    const length = isVertical ? 'height' : 'width';
    const [groove, before, after] = ['groove', 'sub-page', 'add-page'].map((part) =>
      measureIn(this, this.renderRoot.querySelector(`[part=${part}]`)!),
    );
    const track = groove[length];
    // With its margins.
    const handle = track - before[length] - after[length];
    const along = isVertical ? event.pos().y() - groove.y : event.pos().x() - groove.x;
    const isReversed = this.invertedAppearance !== (!isVertical && this.isRightToLeft());
    const scale = (this.maximum - this.minimum) / (track - handle || 1);
    return [this.minimum + ((isReversed ? track - along : along) - handle / 2) * scale, (handle / 2) * scale];
  }
}
