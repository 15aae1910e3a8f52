import { css } from 'lit';
import { QSize } from '../../core/geometry.js';
import { int, type Members, oneOf } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { setHostStyle } from '../element/host.js';
import { QObjectElement } from '../element/object-element.js';
import { invalidateLayout, isLayout } from '../geometry/layout-managers.js';
import { type Policy, QSizePolicy } from '../geometry/size-policy.js';
import type { QWidget } from '../widget.js';
import type { QLayout } from './layout.js';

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

/** One place in a layout, and what stands there. */
export class QLayoutItem {
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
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
}

export function elementOf(item: Element | QLayoutItem): Element {
  return item instanceof QLayoutItem ? item.element() : item;
}
