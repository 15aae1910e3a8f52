import { css } from 'lit';
import { oneOf } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import type * as Qt from '../../core/qt.js';
import type { ValueOf } from '../../core/types.js';
import { isWidget } from '../../dispatch/widget-tree.js';
import { QSizePolicy } from '../kernel/size-policy.js';
import type { QWidget } from '../kernel/widget.js';
import { alignmentCss } from './alignment.js';
import { type Axis, EXPAND, GROW, IGNORE, policyOf, SHRINK, weightOf } from './growth.js';
import { type QLayoutItem, QSpacerItem } from './layout-item.js';
import { QLayout } from './layout.js';

const Direction = { LeftToRight: 0, RightToLeft: 1, TopToBottom: 2, BottomToTop: 3, Down: 2, Up: 3 } as const;
type Direction = ValueOf<typeof Direction>;

/** Lines its items up in a row or a column. */
export class QBoxLayout extends QLayout {
  static readonly Direction = Direction;

  static override styles = css`
    :host {
      display: flex;
      justify-content: space-evenly;
    }
  `;

  static {
    declareClass(this, 'QBoxLayout');
  }

  #direction: Direction = Direction.LeftToRight;

  constructor(direction: Direction = Direction.LeftToRight, parent?: QWidget | null) {
    super(parent);
    this.setDirection(direction);
  }

  direction(): Direction {
    return this.#direction;
  }

  setDirection(direction: Direction): void {
    this.#direction = oneOf(Direction, direction).convert(direction);
    this._css('flex-direction', ['row', 'row-reverse', 'column', 'column-reverse'][this.#direction]);
    this._invalidate();
  }

  override addWidget(widget: QWidget | HTMLElement, stretch?: number, alignment?: Qt.AlignmentFlag): void {
    this.insertWidget(-1, widget, stretch, alignment);
  }

  addLayout(layout: QLayout, stretch?: number): void {
    this.insertLayout(-1, layout, stretch);
  }

  addSpacing(size: number): void {
    this.insertSpacing(-1, size);
  }

  addStretch(stretch?: number): void {
    this.insertStretch(-1, stretch);
  }

  addSpacerItem(spacer: QSpacerItem): void {
    this.insertItem(-1, spacer);
  }

  /** A negative index stands for the end. */
  insertWidget(index: number, widget: QWidget | HTMLElement, stretch?: number, alignment?: Qt.AlignmentFlag): void {
    this._insert(widget, index, { stretch, alignment });
  }

  insertLayout(index: number, layout: QLayout, stretch?: number): void {
    this._insert(layout, index, { stretch });
  }

  insertSpacing(index: number, size: number): void {
    const { Fixed, Minimum } = QSizePolicy.Policy;
    this._insert(
      this.#axis() ? new QSpacerItem(0, size, Minimum, Fixed) : new QSpacerItem(size, 0, Fixed, Minimum),
      index,
    );
  }

  insertStretch(index: number, stretch?: number): void {
    this._insert(new QSpacerItem(), index, { stretch });
  }

  insertSpacerItem(index: number, spacer: QSpacerItem): void {
    this.insertItem(index, spacer);
  }

  insertItem(index: number, item: QSpacerItem | QLayoutItem): void {
    this._insert(item, index);
  }

  stretch(index: number): number {
    const item = this._items()[index];
    return item ? (this._option(item, 'stretch') ?? 0) : -1;
  }

  setStretch(index: number, stretch: number): void {
    this._setOptions(this._items()[index], { stretch });
  }

  /** Returns whether the item is in this layout. */
  setStretchFactor(item: Element, stretch: number): boolean {
    return this._setOptions(item, { stretch });
  }

  /** @internal Along the box any item that grows will do. Across it, all must, unless one expands. */
  override _combine(items: HTMLElement[], axis: Axis): number {
    if (axis === this.#axis())
      return super._combine(items, axis) | (items.some((item) => this.#stretchOf(item)) ? EXPAND : 0);
    const solid = items.filter((item) => !(item instanceof QSpacerItem));
    const combined = super._combine(solid, axis);
    return combined & EXPAND || solid.every((item) => policyOf(item, axis) & GROW) ? combined | GROW : SHRINK;
  }

  /** @internal */
  override _arrange(items: HTMLElement[]): void {
    const axis = this.#axis();
    const across = (1 - axis) as Axis;
    for (const item of items) {
      const policy = policyOf(item, axis);
      const weight = weightOf(policy, this.#stretchOf(item));
      const isSpacer = item instanceof QSpacerItem;
      const basis = isSpacer ? `${axis ? item.height : item.width}px` : weight > 1 ? '0%' : 'auto';
      const fallback = policyOf(item, across) & GROW ? 'stretch' : axis ? 'start' : 'center';
      item.style.flex = `${weight} ${policy & (SHRINK | IGNORE) ? 1 : 0} ${basis}`;
      item.style.alignSelf = alignmentCss(this._option(item, 'alignment') ?? 0, across) ?? fallback;
      // Qt puts no spacing beside a spacer.
      if (isSpacer)
        item.style.margin = `calc(${this.spacing < 0 ? 'var(--qt-spacing, 6px)' : `${this.spacing}px`} / -2)`;
    }
  }

  #axis(): Axis {
    return this.#direction < Direction.TopToBottom ? 0 : 1;
  }

  #stretchOf(item: HTMLElement): number {
    return this._option(item, 'stretch') || (isWidget(item) ? item.sizePolicy._stretches[this.#axis()] : 0);
  }
}

export class QHBoxLayout extends QBoxLayout {
  static {
    declareClass(this, 'QHBoxLayout');
  }

  constructor(parent?: QWidget | null) {
    super(Direction.LeftToRight, parent);
  }
}

export class QVBoxLayout extends QBoxLayout {
  static {
    declareClass(this, 'QVBoxLayout');
  }

  constructor(parent?: QWidget | null) {
    super(Direction.TopToBottom, parent);
  }
}
