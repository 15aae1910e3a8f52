import { css } from 'lit';
import { type Axis, itemPolicy, type LayoutSizes, oneOf, setHostStyle, setItemStyles } from '../../authoring/api.js';
import type { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QLayout, type QLayoutItem, QSizePolicy, QSpacerItem, type QWidget } from '../../kernel/index.js';
import type { ValueOf } from '../../util/types.js';
import { alignmentCss } from '../shared/alignment.js';
import { isWidget } from '../shared/widget-tree.js';
import { EXPAND, GROW, SHRINK, stretchOf, weightOf } from './growth.js';
import { BASIS, containment, selfAlignment } from './placing.js';
import { boxSizes } from './lengths.js';

const Direction = { LeftToRight: 0, RightToLeft: 1, TopToBottom: 2, BottomToTop: 3, Down: 2, Up: 3 } as const;
type Direction = ValueOf<typeof Direction>;

/** Along the box, an aligned item keeps its hint and its margins take the spare room. */
const MARGINS: Record<string, string> = { start: '0 auto', end: 'auto 0', center: 'auto' };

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
    declareBuiltIn(this, 'QBoxLayout');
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
    setHostStyle(this, 'flex-direction', ['row', 'row-reverse', 'column', 'column-reverse'][this.#direction]);
    this.invalidate();
  }

  override addWidget(widget: QWidget | HTMLElement, stretch?: number, alignment?: Qt.AlignmentFlag): void {
    this.insertWidget(-1, widget, stretch, alignment);
  }

  addLayout(layout: QLayout, stretch?: number): void {
    this.insertLayout(-1, layout, stretch);
  }

  /** Adds a gap of so many pixels. */
  addSpacing(size: number): void {
    this.insertSpacing(-1, size);
  }

  /** Adds an empty space that takes up spare room. */
  addStretch(stretch?: number): void {
    this.insertStretch(-1, stretch);
  }

  addSpacerItem(spacer: QSpacerItem): void {
    this.insertItem(-1, spacer);
  }

  /** A negative index stands for the end. */
  insertWidget(index: number, widget: QWidget | HTMLElement, stretch?: number, alignment?: Qt.AlignmentFlag): void {
    this.insertElement(widget, index, { stretch, alignment });
  }

  insertLayout(index: number, layout: QLayout, stretch?: number): void {
    this.insertElement(layout, index, { stretch });
  }

  insertSpacing(index: number, size: number): void {
    const { Fixed, Minimum } = QSizePolicy.Policy;
    this.insertElement(
      this.#axis() ? new QSpacerItem(0, size, Minimum, Fixed) : new QSpacerItem(size, 0, Fixed, Minimum),
      index,
    );
  }

  insertStretch(index: number, stretch?: number): void {
    this.insertElement(new QSpacerItem(), index, { stretch });
  }

  insertSpacerItem(index: number, spacer: QSpacerItem): void {
    this.insertItem(index, spacer);
  }

  insertItem(index: number, item: QSpacerItem | QLayoutItem): void {
    this.insertElement(item, index);
  }

  stretch(index: number): number {
    const item = this.itemElements()[index];
    return item ? (this.itemOption(item, 'stretch') ?? 0) : -1;
  }

  setStretch(index: number, stretch: number): void {
    this.setItemOptions(this.itemElements()[index], { stretch });
  }

  /** Returns whether the item is in this layout. */
  setStretchFactor(item: Element, stretch: number): boolean {
    return this.setItemOptions(item, { stretch });
  }

  /** Along the box any item that grows will do. Across it, all must, unless one expands. */
  protected override combineItemPolicies(items: HTMLElement[], axis: Axis): number {
    if (axis === this.#axis())
      return super.combineItemPolicies(items, axis) | (items.some((item) => this.#stretchOf(item)) ? EXPAND : 0);
    const solid = items.filter((item) => !(item instanceof QSpacerItem));
    const combined = super.combineItemPolicies(solid, axis);
    return combined & EXPAND ||
      solid.every((item) => itemPolicy(item, axis) & GROW || alignmentCss(this.itemAlignment(item), axis))
      ? combined | GROW
      : SHRINK;
  }

  protected override combineItemSizes(items: QLayoutItem[], gaps: number[]): LayoutSizes {
    const stretches = items.map((item) => this.#stretchOf(item.element()));
    return boxSizes(items, stretches, this.#axis(), gaps[this.#axis()]);
  }

  protected override arrangeItems(items: HTMLElement[]): void {
    const axis = this.#axis();
    const across = (1 - axis) as Axis;
    const weights = items.map((item) =>
      alignmentCss(this.itemAlignment(item), axis) ? 0 : weightOf(itemPolicy(item, axis), this.#stretchOf(item)),
    );
    const best = weights.reduce((most, weight) => Math.max(most, weight), 0);
    // Buttons in a row come out equally wide. Their content keeps them at their hint, unless a minimum is set.
    const isRigid = (item: HTMLElement): boolean =>
      isWidget(item) && !item.minimumWidth && !(itemPolicy(item, 0) & SHRINK);
    const areEqual = !axis && best === 1 && items.every((item, index) => !weights[index] || isRigid(item));
    items.forEach((item, index) => {
      const [policy, weight, alignment] = [itemPolicy(item, axis), weights[index], this.itemAlignment(item)];
      const shares = areEqual ? weight : weight > 1 && weight * 1e4 > best;
      // A minimum of its own takes the place of the content's, which is what keeps a container from collapsing.
      const basis =
        shares && !(isWidget(item) && item.layout() && (axis ? item.minimumHeight : item.minimumWidth))
          ? `var(${BASIS}, 0%)`
          : 'auto';
      // Qt puts no spacing beside a spacer.
      const margin =
        item instanceof QSpacerItem
          ? `calc(var(--qt-${axis ? 'row' : 'column'}-gap) / -2)`
          : MARGINS[alignmentCss(alignment, axis) ?? ''];
      setItemStyles(item, {
        flex: `${weight} ${policy & SHRINK ? 1 : 0} ${basis}`,
        'align-self': selfAlignment(item, across, alignment),
        [axis ? 'margin-block' : 'margin-inline']: margin,
        'min-inline-size': !axis && shares && isRigid(item) ? 'max-content' : undefined,
        contain: containment(item),
        [BASIS]: axis && !shares && policy & EXPAND ? 'initial' : undefined,
      });
    });
  }

  #axis(): Axis {
    return this.#direction < Direction.TopToBottom ? 0 : 1;
  }

  #stretchOf(item: HTMLElement): number {
    return this.itemOption(item, 'stretch') || stretchOf(item, this.#axis());
  }
}

/** Lines its items up in a row. */
export class QHBoxLayout extends QBoxLayout {
  static {
    declareBuiltIn(this, 'QHBoxLayout');
  }

  constructor(parent?: QWidget | null) {
    super(Direction.LeftToRight, parent);
  }
}

/** Lines its items up in a column. */
export class QVBoxLayout extends QBoxLayout {
  static {
    declareBuiltIn(this, 'QVBoxLayout');
  }

  constructor(parent?: QWidget | null) {
    super(Direction.TopToBottom, parent);
  }
}
