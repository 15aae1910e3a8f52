import { QRect, QRectF } from '../core/rect.js';
import { QPalette } from '../paint/palette.js';
import type { QTransform } from '../paint/transform.js';

export const [ENABLED, HAS_FOCUS, MOUSE_OVER, SELECTED, SUNKEN] = [0x1, 0x100, 0x2000, 0x8000, 0x4];

/** How an item is to be painted. */
export class QStyleOptionGraphicsItem {
  /** How many pixels one unit of the item covers. An item can leave out detail when this is small. */
  static levelOfDetailFromTransform(transform: QTransform): number {
    return Math.sqrt(Math.hypot(transform.m11(), transform.m12()) * Math.hypot(transform.m21(), transform.m22()));
  }

  /** `QStyle.StateFlag`s: State_Enabled, State_Selected, State_HasFocus, State_MouseOver and State_Sunken. */
  state = 0;
  /** The bounding rectangle in whole numbers. */
  rect = new QRect();
  /** With ItemUsesExtendedStyleOption, the part that needs painting. Otherwise the bounding rectangle. */
  exposedRect = new QRectF();
  #palette: QPalette | undefined;

  constructor(other?: QStyleOptionGraphicsItem) {
    if (!other) return;
    this.state = other.state;
    this.rect = new QRect(other.rect);
    this.exposedRect = new QRectF(other.exposedRect);
    this.#palette = other.#palette && new QPalette(other.#palette);
  }

  get palette(): QPalette {
    return (this.#palette ??= new QPalette());
  }

  set palette(palette: QPalette) {
    this.#palette = palette;
  }

  /** The scale at which the item is painted, by which it can leave out small details. */
  levelOfDetailFromTransform(transform: QTransform): number {
    return QStyleOptionGraphicsItem.levelOfDetailFromTransform(transform);
  }
}
