import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { addPart, type Parent, setCustomState, setHostAttribute, setHostStyle } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding, QMouseEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import styles from './splitter-handle.scss?inline';
import type { QSplitter } from './splitter.js';

const KEY_STEP = 16;

/** The grip between two panes of a splitter. */
export class QSplitterHandle extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QSplitterHandle>[] = [
    {
      keys: ['Left', 'Up', 'Right', 'Down'],
      description: 'Move the handle',
      command(handle, event) {
        const step = event.key() >= Qt.Key.Key_Right ? KEY_STEP : -KEY_STEP;
        const splitter = handle.splitter();
        splitter._nudge(splitter.indexOf(handle), handle.#isMirrored() ? -step : step);
      },
    },
    { keys: 'Home', description: 'Move the handle to the start', command: (handle) => handle.moveSplitter(0) },
    { keys: 'End', description: 'Move the handle to the end', command: (handle) => handle.moveSplitter(1e9) },
    {
      keys: ['Esc', 'Return', 'Enter'],
      description: 'Leave the handle',
      command: (handle) => handle.splitter()._leaveHandle(),
    },
  ];

  static {
    declareBuiltIn(this, 'QSplitterHandle');
  }

  /** While it is dragged: where it was taken, and where the pointer was then. */
  #grip: { position: number; pointer: number } | undefined;

  /** It takes its orientation from the splitter. */
  constructor(parent?: Parent);
  constructor(orientation: Qt.Orientation, splitter: QSplitter | null);
  constructor(first?: Parent | Qt.Orientation, splitter: QSplitter | null = null) {
    super(typeof first === 'number' ? null : first);
    if (splitter) addPart(splitter, this);
  }

  splitter(): QSplitter {
    return this.parentWidget() as QSplitter;
  }

  orientation(): Qt.Orientation {
    return this.splitter().orientation;
  }

  opaqueResize(): boolean {
    return this.splitter().opaqueResize;
  }

  /** The nearest position that the panes' size limits allow. */
  closestLegalPosition(position: number): number {
    return this.splitter().closestLegalPosition(position, this.splitter().indexOf(this));
  }

  moveSplitter(position: number): void {
    this.splitter().moveSplitter(position, this.splitter().indexOf(this));
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton) return event.ignore();
    this.#grip = { position: this.splitter()._positionOf(this.splitter().indexOf(this)), pointer: this.#along(event) };
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (!this.#grip || !event.buttons()) return event.ignore();
    const by = this.#along(event) - this.#grip.pointer;
    if (this.splitter().opaqueResize) this.moveSplitter(this.#grip.position + by);
    else setHostStyle(this, 'translate', this.#isVertical() ? `0 ${by}px` : `${this.#isMirrored() ? -by : by}px`);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    const grip = this.#grip;
    this.#grip = undefined;
    setHostStyle(this, 'translate', '');
    if (grip && !this.splitter().opaqueResize) this.moveSplitter(grip.position + this.#along(event) - grip.pointer);
  }

  protected override render(): unknown {
    if (!this.splitter()) return null;
    setCustomState(this, 'vertical', this.#isVertical());
    setHostAttribute(this, 'role', 'separator');
    setHostAttribute(this, 'aria-orientation', this.#isVertical() ? 'horizontal' : 'vertical');
    setHostAttribute(this, 'aria-valuenow', this.hasFocus() ? this.#percent() : null);
    return html`<div></div>
      <slot></slot>`;
  }

  /** How far along the splitter it stands. */
  #percent(): number {
    const own = this.getBoundingClientRect();
    const whole = this.splitter().getBoundingClientRect();
    const start = this.#isVertical() ? 'top' : this.#isMirrored() ? 'right' : 'left';
    return Math.round((100 * Math.abs(own[start] - whole[start])) / (this.#isVertical() ? whole.height : whole.width));
  }

  #isVertical(): boolean {
    return this.orientation() === Qt.Orientation.Vertical;
  }

  #isMirrored(): boolean {
    return !this.#isVertical() && this.isRightToLeft();
  }

  #along(event: QMouseEvent): number {
    const point = this.splitter().mapFromGlobal(event.globalPos());
    return this.#isVertical() ? point.y() : this.#isMirrored() ? -point.x() : point.x();
  }
}
