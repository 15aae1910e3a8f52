// What the items of a layout want, from their size policies alone. CSS turns that into sizes.
import { isWidget } from '../../dispatch/widget-tree.js';
import { QSizePolicy } from '../kernel/size-policy.js';
import { QSpacerItem } from './layout-item.js';
import type { QLayout } from './layout.js';

/** 0 is horizontal and 1 vertical. */
export type Axis = 0 | 1;

export const { GrowFlag: GROW, ExpandFlag: EXPAND, ShrinkFlag: SHRINK, IgnoreFlag: IGNORE } = QSizePolicy.PolicyFlag;

export function isLayout(element: unknown): element is QLayout {
  return !!(element as Partial<QLayout> | null)?._install;
}

/** The policy flags of a widget, a spacer, a layout or a plain element along an axis. */
export function policyOf(item: Element, axis: Axis): number {
  if (isLayout(item)) return item._policy(axis);
  if (item instanceof QSpacerItem) return item.sizePolicy()._policies[axis];
  if (!isWidget(item)) return QSizePolicy.Policy.Preferred;
  const [least, most] = axis ? [item.minimumHeight, item.maximumHeight] : [item.minimumWidth, item.maximumWidth];
  if (most <= least) return QSizePolicy.Policy.Fixed;
  const own = item._sizePolicy._policies[axis];
  // A container that may grow wants to expand when its content does.
  return own & GROW ? own | ((item.layout()?._policy(axis) ?? 0) & EXPAND) : own;
}

/** The stretch in a widget's size policy. */
export function stretchOf(item: Element, axis: Axis): number {
  return isWidget(item) ? item._sizePolicy._stretches[axis] : 0;
}

/** Spare room goes to the items with a stretch, else to those that expand, else to those that can grow. */
export function weightOf(policy: number, stretch: number): number {
  return !(policy & GROW) ? 0 : stretch ? stretch * 1e6 : policy & EXPAND ? 1e3 : 1;
}
