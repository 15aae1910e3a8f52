import { css } from 'lit';
import { QSize } from '../../core/geometry.js';
import { int, type Members, oneOf } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import { isWidget } from '../../dispatch/widget-tree.js';
import { QObjectElement } from '../kernel/object-element.js';
import { type Policy, QSizePolicy } from '../kernel/size-policy.js';
import type { QWidget } from '../kernel/widget.js';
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
    declareClass(this, 'QSpacerItem', members);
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
    this._css('grid-template', `${isSoft ? `var(--qt-layout-basis, ${height})` : height} / minmax(0, ${width})`);
    this._css('min-width', this.horizontalPolicy & ShrinkFlag ? '' : width);
    this._css('min-height', this.verticalPolicy & ShrinkFlag ? '' : height);
    (this.parentNode as Partial<QLayout> | null)?._invalidate?.();
  }
}

/** One place in a layout, and what stands there. */
export class QLayoutItem {
  /** @internal */
  readonly _element: HTMLElement;

  constructor(element: HTMLElement) {
    this._element = element;
  }

  widget(): QWidget | null {
    return isWidget(this._element) ? this._element : null;
  }

  layout(): QLayout | null {
    return '_install' in this._element ? (this._element as QLayout) : null;
  }

  spacerItem(): QSpacerItem | null {
    return this._element instanceof QSpacerItem ? this._element : null;
  }
}

export function elementOf(item: Element | QLayoutItem): Element {
  return item instanceof QLayoutItem ? item._element : item;
}
