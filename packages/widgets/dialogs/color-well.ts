import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { setHostAttribute } from '../../authoring/api.js';
import * as Qt from '../../core/qt.js';
import type { KeyBinding, QMouseEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import type { QColor } from '../../paint/color.js';
import styles from './color-well.scss?inline';

const COLUMNS = 8;

/** A table of swatches, filled column by column as in Qt. The arrows move a cursor, and Space picks. */
export class ColorWell extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    this.#key('Left', 'Go left', -1, 0),
    this.#key('Right', 'Go right', 1, 0),
    this.#key('Up', 'Go up', 0, -1),
    this.#key('Down', 'Go down', 0, 1),
    { keys: 'Space', description: 'Pick the color', command: (well: ColorWell) => well.#pick() },
    {
      keys: ['Return', 'Enter'],
      description: 'Pick the color and accept it',
      when: (well: ColorWell) => well.#hasMoved,
      command: (well: ColorWell) => (well.#pick(), false),
    },
  ];

  static #key(keys: string, description: string, right: number, down: number): KeyBinding<ColorWell> {
    return { keys, description, command: (well) => well.#moveBy(well.isRightToLeft() ? -right : right, down) };
  }

  readonly #colors: readonly QColor[];
  readonly #current: () => QColor;
  readonly #onPicked: (color: QColor) => void;
  #index = 0;
  /** Whether the arrows have led to a swatch that has not been picked yet. */
  #hasMoved = false;

  constructor(part: string, colors: readonly QColor[], current: () => QColor, onPicked: (color: QColor) => void) {
    super();
    this.#colors = colors;
    this.#current = current;
    this.#onPicked = onPicked;
    this.part.add(part);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
  }

  currentIndex(): number {
    return this.#index;
  }

  setCurrentIndex(index: number): void {
    this.#index = index % this.#colors.length;
    this.#hasMoved = false;
    this.requestUpdate();
  }

  override mousePressEvent(event: QMouseEvent): void {
    const index = [...this.renderRoot.querySelectorAll('span')].indexOf(
      event.nativeEvent()?.composedPath()[0] as never,
    );
    if (index < 0 || event.button() !== Qt.MouseButton.LeftButton) return event.ignore();
    this.#index = index;
    this.#pick();
  }

  protected override render(): unknown {
    const rgb = this.#current().rgb();
    const holds = (color: QColor): boolean => color.rgb() === rgb;
    const selected = holds(this.#colors[this.#index]) ? this.#index : this.#colors.findIndex(holds);
    setHostAttribute(this, 'role', 'listbox');
    return html`<div role="none" .style=${`grid-template-rows: repeat(${this.#rows()}, auto)`}>
      ${this.#colors.map(
        (color, index) =>
          html`<span
            role="option"
            class=${index === this.#index ? 'cursor' : ''}
            aria-label=${color.name()}
            aria-selected=${index === selected}
            .style=${`background: ${color.name()}`}
          ></span>`,
      )}
    </div>`;
  }

  #rows(): number {
    return this.#colors.length / COLUMNS;
  }

  #moveBy(columns: number, rows: number): void {
    const count = this.#rows();
    const [column, row] = [Math.floor(this.#index / count) + columns, (this.#index % count) + rows];
    if (column < 0 || column >= COLUMNS || row < 0 || row >= count) return;
    this.setCurrentIndex(column * count + row);
    this.#hasMoved = true;
    // A host cannot name an element of its own shadow root as its active descendant.
    this.accessibleDescription = this.#colors[this.#index].name();
  }

  #pick(): void {
    this.setCurrentIndex(this.#index);
    this.#onPicked(this.#colors[this.#index]);
  }
}
