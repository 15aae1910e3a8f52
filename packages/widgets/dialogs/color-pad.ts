import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { measureIn, setHostAttribute } from '../../authoring/api.js';
import * as Qt from '../../core/qt.js';
import type { KeyBinding, QMouseEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import styles from './color-pad.scss?inline';

/** One direction of a pad, which runs from 0 to `most`. */
export interface PadAxis {
  most: number;
  name: string;
  get(): number;
}

const PAGE = 16;

/** A gradient with a handle: a strip for one component of a colour, or a square for two. */
export class ColorPad extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    this.#key('Left', 'Move left', -1, 0),
    this.#key('Right', 'Move right', 1, 0),
    this.#key('Up', 'Move up', 0, 1),
    this.#key('Down', 'Move down', 0, -1),
    this.#key('Shift+Left', 'Move far left', -PAGE, 0),
    this.#key('Shift+Right', 'Move far right', PAGE, 0),
    this.#key(['PgUp', 'Shift+Up'], 'Move far up', 0, PAGE),
    this.#key(['PgDown', 'Shift+Down'], 'Move far down', 0, -PAGE),
    this.#key('Home', 'Move to the start', -Infinity, 0),
    this.#key('End', 'Move to the end', Infinity, 0),
  ];

  static #key(keys: string | string[], description: string, right: number, up: number): KeyBinding<ColorPad> {
    return { keys, description, command: (pad) => pad.#moveBy(right, up) };
  }

  readonly #axes: readonly PadAxis[];
  readonly #onMoved: (values: number[]) => void;

  constructor(part: string, axes: readonly PadAxis[], onMoved: (values: number[]) => void) {
    super();
    this.#axes = axes;
    this.#onMoved = onMoved;
    this.part.add(part);
    this.accessibleName = axes.map(({ name }) => name).join(', ');
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
  }

  override mousePressEvent(event: QMouseEvent): void {
    this.mouseMoveEvent(event);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (!(event.buttons() & Qt.MouseButton.LeftButton)) return event.ignore();
    const { width, height } = measureIn(this, this);
    const shares = [event.pos().x() / width, 1 - event.pos().y() / height];
    this.#moveTo(this.#axes.map(({ most }, index) => shares[index] * most));
  }

  protected override render(): unknown {
    const axes = this.#axes;
    const [x, y = 0.5] = axes.map((axis) => axis.get() / axis.most);
    setHostAttribute(this, 'role', 'slider');
    setHostAttribute(this, 'aria-valuemax', `${axes[0].most}`);
    setHostAttribute(this, 'aria-valuenow', `${axes[0].get()}`);
    setHostAttribute(this, 'aria-valuetext', axes.map((axis) => `${axis.name} ${axis.get()}`).join(', '));
    return html`<span .style=${`left: ${100 * x}%; top: ${100 - 100 * y}%`}></span>`;
  }

  #moveBy(right: number, up: number): void {
    const steps = this.#axes.length > 1 ? [right, up] : [right + up];
    this.#moveTo(this.#axes.map((axis, index) => axis.get() + steps[index]));
  }

  #moveTo(values: number[]): void {
    this.#onMoved(this.#axes.map(({ most }, index) => Math.max(0, Math.min(most, Math.round(values[index])))));
  }
}
