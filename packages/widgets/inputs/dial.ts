import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { bool, measureIn, type Members, type Parent, readOnly, real } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QMouseEvent } from '../../dispatch/index.js';
import styles from './dial.scss?inline';
import { SliderControl } from './slider-control.js';

const MOST_NOTCHES = 200;

const members = {
  /** Whether it turns all the way round, with the maximum meeting the minimum at the bottom. */
  wrapping: bool(),
  notchesVisible: bool(),
  /** The pixels wanted between notches. */
  notchTarget: real(3.7),
  /** The values between notches: a multiple of the single step. */
  notchSize: readOnly<number>(),
};

export interface QDial extends Members<typeof members> {}

/** A knob that turns. */
export class QDial extends SliderControl {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QDial', members);
  }

  constructor(parent?: Parent) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.WheelFocus;
  }

  /** The difference in value between two notches. */
  get notchSize(): number {
    const side = Math.min(this.offsetWidth, this.offsetHeight) || 100;
    const pixelsPerValue = (this.#sweep() * side) / 2 / (this.maximum - this.minimum || 1);
    return (
      this.singleStep *
      Math.max(1, Math.round(this.notchTarget / Math.max(1, Math.trunc(pixelsPerValue * this.singleStep))))
    );
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton || this.minimum === this.maximum) return event.ignore();
    this._byUser(() => {
      this.sliderPosition = this.#valueAt(event);
      this.sliderDown = true;
    });
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (this.sliderDown) this._byUser(() => (this.sliderPosition = this.#valueAt(event)));
  }

  protected override render(): unknown {
    const { minimum, maximum } = this;
    const spacing = this.notchesVisible ? Math.max(this.notchSize, (maximum - minimum) / MOST_NOTCHES, 1) : 0;
    let notches = '';
    for (let i = 0; spacing && i * spacing <= maximum - minimum; i++)
      notches += this.#ray(minimum + i * spacing, (i * spacing) % this.pageStep ? 45 : 42, 49);
    return html`<svg viewBox="-50 -50 100 100" aria-hidden="true">
      <path part="notches" d=${notches} />
      <circle part="knob" r=${spacing ? 38 : 44} />
      <path part="handle" d=${this.#ray(this.sliderPosition, 18, 30)} />
    </svg>`;
  }

  /** @internal */
  override _bound(value: number): number {
    const { minimum, maximum } = this;
    const range = maximum - minimum;
    if (!this.wrapping || !range || (value >= minimum && value <= maximum)) return super._bound(value);
    return minimum + ((((value - minimum) % range) + range) % range);
  }

  /** The angle from the minimum to the maximum. */
  #sweep(): number {
    return Math.PI * (this.wrapping ? 2 : 5 / 3);
  }

  /** The path of a line that points at a value, between two radii. */
  #ray(value: number, inner: number, outer: number): string {
    const share = (value - this.minimum) / (this.maximum - this.minimum || 1) - 0.5;
    const angle = share * this.#sweep() * (this.invertedAppearance ? -1 : 1);
    const point = (radius: number): string => `${radius * Math.sin(angle)} ${-radius * Math.cos(angle)}`;
    return `M${point(inner)}L${point(outer)}`;
  }

  #valueAt(event: QMouseEvent): number {
    const { width, height } = measureIn(this, this);
    const angle = Math.atan2(event.pos().x() - width / 2, height / 2 - event.pos().y());
    const share = Math.max(0, Math.min(1, 0.5 + (this.invertedAppearance ? -angle : angle) / this.#sweep()));
    return Math.round(this.minimum + share * (this.maximum - this.minimum));
  }
}
