import { css } from 'lit';
import { QRect, QSize } from '../../core/geometry.js';
import { int, type Members, oneOf } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { setHostStyle } from '../element/host.js';
import { QObjectElement } from '../element/object-element.js';
import { invalidateLayout, isLayout } from '../geometry/layout-managers.js';
import { type Policy, QSizePolicy } from '../geometry/size-policy.js';
import type { QWidget } from '../widget.js';
import type { QLayout } from './layout.js';
import * as Qt from '../../core/qt.js';
import { isElement } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { sizePolicyOf } from '../geometry/geometry.js';
import { itemSizes, measuredSizes } from '../geometry/size-hints.js';
import { geometryOf, placeItem } from './item-geometry.js';
import { optionOf } from './item-options.js';

const members = {
  width: int(),
  height: int(),
  horizontalPolicy: oneOf(QSizePolicy.Policy, QSizePolicy.Policy.Expanding),
  verticalPolicy: oneOf(QSizePolicy.Policy, QSizePolicy.Policy.Expanding),
};

export interface QSpacerItem extends Members<typeof members> {}

/** Empty room in a layout. With no arguments, as in HTML, it takes all that is left along a box layout. */
export class QSpacerItem extends QObjectElement {
  static override styles = css`
    :host {
      display: grid;
      min-width: 0;
      min-height: 0;
      pointer-events: none;
    }
  `;

  static {
    declareBuiltIn(this, 'QSpacerItem', members);
  }

  constructor(width?: number, height?: number, horizontal?: Policy, vertical?: Policy) {
    super();
    if (width !== undefined) this.changeSize(width, height ?? 0, horizontal, vertical);
  }

  changeSize(
    width: number,
    height: number,
    horizontal: Policy = QSizePolicy.Policy.Minimum,
    vertical: Policy = QSizePolicy.Policy.Minimum,
  ): void {
    Object.assign(this, { width, height, horizontalPolicy: horizontal, verticalPolicy: vertical });
  }

  sizeHint(): QSize {
    return new QSize(this.width, this.height);
  }

  minimumSize(): QSize {
    const { ShrinkFlag } = QSizePolicy.PolicyFlag;
    return new QSize(
      this.horizontalPolicy & ShrinkFlag ? 0 : this.width,
      this.verticalPolicy & ShrinkFlag ? 0 : this.height,
    );
  }

  maximumSize(): QSize {
    const { GrowFlag } = QSizePolicy.PolicyFlag;
    return new QSize(
      this.horizontalPolicy & GrowFlag ? LAYOUT_MAXIMUM : this.width,
      this.verticalPolicy & GrowFlag ? LAYOUT_MAXIMUM : this.height,
    );
  }

  expandingDirections(): number {
    return this.sizePolicy().expandingDirections();
  }

  geometry(): QRect {
    return geometryOf(this);
  }

  setGeometry(rect: QRect): void {
    placeItem(this, rect);
  }

  isEmpty(): boolean {
    return true;
  }

  hasHeightForWidth(): boolean {
    return false;
  }

  heightForWidth(_width: number): number {
    return -1;
  }

  controlTypes(): number {
    return QSizePolicy.ControlType.DefaultType;
  }

  invalidate(): void {
    invalidateLayout(this.parentNode);
  }

  widget(): QWidget | null {
    return null;
  }

  layout(): QLayout | null {
    return null;
  }

  spacerItem(): QSpacerItem | null {
    return this;
  }

  sizePolicy(): QSizePolicy {
    return new QSizePolicy(this.horizontalPolicy, this.verticalPolicy);
  }

  /** @internal */
  override _changed(): void {
    const { ShrinkFlag } = QSizePolicy.PolicyFlag;
    const [width, height] = [`${this.width}px`, `${this.height}px`];
    const isSoft = this.verticalPolicy === QSizePolicy.Policy.Expanding;
    setHostStyle(
      this,
      'grid-template',
      `${isSoft ? `var(--qt-layout-basis, ${height})` : height} / minmax(0, ${width})`,
    );
    setHostStyle(this, 'min-width', this.horizontalPolicy & ShrinkFlag ? '' : width);
    setHostStyle(this, 'min-height', this.verticalPolicy & ShrinkFlag ? '' : height);
    invalidateLayout(this.parentNode);
  }
}

/** The largest size that a layout speaks of. */
export const LAYOUT_MAXIMUM = 524287;

/** The alignment flags of each axis. */
export const ALIGNMENT_MASKS = [0x1f, 0x1e0];

/** A maximum size, without the limit along an axis where the item is aligned in its room. */
export function unlessAligned(size: QSize, alignment: number): QSize {
  const [across, down] = ALIGNMENT_MASKS.map((mask) => alignment & mask);
  return new QSize(across ? LAYOUT_MAXIMUM : size.width(), down ? LAYOUT_MAXIMUM : size.height());
}

/** One place in a layout, and what stands there. */
export class QLayoutItem {
  readonly #element: HTMLElement;
  /** The layout or spacer, which answers for itself. */
  readonly #inner: QLayout | QSpacerItem | null;
  #alignment: Qt.AlignmentFlag | undefined;

  constructor(element: HTMLElement) {
    if (!isElement(element)) wrong('a widget or another element', element, new.target.name);
    this.#element = element;
    this.#inner = this.layout() ?? this.spacerItem();
  }

  /** The widget, layout or spacer, or the plain element. */
  element(): HTMLElement {
    return this.#element;
  }

  widget(): QWidget | null {
    return isWidget(this.#element) ? this.#element : null;
  }

  layout(): QLayout | null {
    return isLayout(this.#element) ? this.#element : null;
  }

  spacerItem(): QSpacerItem | null {
    return this.#element instanceof QSpacerItem ? this.#element : null;
  }

  alignment(): Qt.AlignmentFlag {
    return optionOf(this.#element, 'alignment') ?? this.#alignment ?? 0;
  }

  setAlignment(alignment: Qt.AlignmentFlag): void {
    const layout = this.#element.parentNode;
    this.#alignment = alignment;
    if (isLayout(layout)) layout.setAlignment(this.#element, alignment);
  }

  /** Whether it takes no spacing: a spacer, a hidden widget, or a layout of such. */
  isEmpty(): boolean {
    return this.#inner?.isEmpty() ?? !takesRoom(this.#element);
  }

  sizeHint(): QSize {
    return this.#inner?.sizeHint() ?? this.#size(0);
  }

  minimumSize(): QSize {
    return this.#inner?.minimumSize() ?? this.#size(1);
  }

  maximumSize(): QSize {
    return (
      this.#inner?.maximumSize() ?? (this.isEmpty() ? new QSize(0, 0) : unlessAligned(this.#size(2), this.alignment()))
    );
  }

  /** The `Qt.Orientation`s along which it wants more than its hint. */
  expandingDirections(): number {
    const widget = this.widget();
    if (!widget || this.isEmpty()) return this.#inner?.expandingDirections() ?? 0;
    const policy = sizePolicyOf(widget);
    const grows = (policy.horizontalPolicy() & 1) | ((policy.verticalPolicy() & 1) << 1);
    const [across, down] = ALIGNMENT_MASKS.map((mask) => (this.alignment() & mask ? 0 : 1));
    return (
      (policy.expandingDirections() | (grows & (widget.layout()?.expandingDirections() ?? 0))) & (across | (down << 1))
    );
  }

  hasHeightForWidth(): boolean {
    return this.#inner?.hasHeightForWidth() ?? (!this.isEmpty() && !!this.widget()?.hasHeightForWidth());
  }

  heightForWidth(width: number): number {
    const widget = this.widget();
    if (!widget || this.isEmpty()) return this.#inner?.heightForWidth(width) ?? -1;
    return Math.max(Math.min(widget.heightForWidth(width), widget.maximumHeight), widget.minimumHeight);
  }

  minimumHeightForWidth(width: number): number {
    return this.heightForWidth(width);
  }

  controlTypes(): number {
    return (
      this.#inner?.controlTypes() ?? this.widget()?.sizePolicy.controlType() ?? QSizePolicy.ControlType.DefaultType
    );
  }

  invalidate(): void {
    this.#inner?.invalidate();
  }

  /** In the coordinates of the layout's widget. */
  geometry(): QRect {
    return this.#inner?.geometry() ?? geometryOf(this.#element);
  }

  /** A widget that cannot fill the rectangle, or that is aligned, gets a part of it. */
  setGeometry(rect: QRect): void {
    if (!(rect instanceof QRect)) wrong('a QRect', rect, 'QLayoutItem.setGeometry()');
    if (this.#inner) return this.#inner.setGeometry(rect);
    if (this.isEmpty()) return;
    const { AlignLeft, AlignRight, AlignAbsolute, AlignTop, AlignBottom } = Qt.AlignmentFlag;
    const alignment = this.alignment();
    const size = rect.size().boundedTo(this.maximumSize());
    const [across, down] = ALIGNMENT_MASKS.map((mask) => alignment & mask);
    const hint = this.sizeHint();
    if (across) size.setWidth(Math.min(size.width(), hint.width()));
    if (down)
      size.setHeight(
        Math.min(size.height(), this.hasHeightForWidth() ? this.heightForWidth(size.width()) : hint.height()),
      );
    const spare = rect.size().minus(size);
    let x = across & AlignRight ? spare.width() : !across || across & AlignLeft ? 0 : spare.width() >> 1;
    if (spare.width() && !(across & AlignAbsolute) && this.widget()?.isRightToLeft()) x = spare.width() - x;
    const y = down & AlignBottom ? spare.height() : down & AlignTop ? 0 : spare.height() >> 1;
    placeItem(this.#element, new QRect(rect.x() + x, rect.y() + y, size.width(), size.height()));
  }

  #size(index: number): QSize {
    const widget = this.widget();
    if (this.isEmpty()) return new QSize(0, 0);
    return new QSize((widget ? itemSizes(widget) : measuredSizes(this.#element))[index] ?? new QSize(LAYOUT_MAXIMUM));
  }
}

/** The place of a widget in a layout. */
export class QWidgetItem extends QLayoutItem {
  constructor(widget: QWidget) {
    super(isWidget(widget) ? widget : wrong('a widget', widget, 'QWidgetItem'));
  }

  override widget(): QWidget {
    return this.element() as QWidget;
  }
}

export function itemOf(element: HTMLElement): QLayoutItem {
  return isWidget(element) ? new QWidgetItem(element) : new QLayoutItem(element);
}

/** Whether a layout keeps room for an element. */
export function takesRoom(element: HTMLElement): boolean {
  return isWidget(element) ? !element.isHidden() || sizePolicyOf(element).retainSizeWhenHidden() : !element.hidden;
}

export function elementOf(item: Element | QLayoutItem): Element {
  return item instanceof QLayoutItem ? item.element() : item;
}
