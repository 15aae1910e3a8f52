// What the items of a layout want, from their size policies alone. CSS turns that into sizes.
import type { Axis } from '../../authoring/api.js';
import { QSizePolicy } from '../../kernel/index.js';
import { isWidget } from '../shared/widget-tree.js';

export const { GrowFlag: GROW, ExpandFlag: EXPAND, ShrinkFlag: SHRINK, IgnoreFlag: IGNORE } = QSizePolicy.PolicyFlag;

/** The stretch in a widget's size policy. */
export function stretchOf(item: Element, axis: Axis): number {
  return isWidget(item) ? item.sizePolicy[axis ? 'verticalStretch' : 'horizontalStretch']() : 0;
}

/** Spare room goes to the items with a stretch, else to those that expand, else to those that can grow. */
export function weightOf(policy: number, stretch: number): number {
  return !(policy & GROW) ? 0 : stretch ? stretch * 1e8 : policy & EXPAND ? 1e4 : 1;
}
