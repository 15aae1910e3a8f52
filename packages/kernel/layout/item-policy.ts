import { isWidget } from '../../dispatch/state/widget-tree.js';
import { NO_MAXIMUM, sizePolicyOf } from '../geometry/geometry.js';
import { isLayout } from '../geometry/layout-managers.js';
import { QSizePolicy } from '../geometry/size-policy.js';
import { QSpacerItem } from './layout-item.js';

/** 0 is horizontal and 1 vertical. */
export type Axis = 0 | 1;

const along = (policy: QSizePolicy, axis: Axis): number => (axis ? policy.verticalPolicy() : policy.horizontalPolicy());

/** How a widget, a spacer, a layout or a plain element wants to be sized along an axis, as `QSizePolicy.PolicyFlag`s. */
export function itemPolicy(item: Element, axis: Axis): number {
  const { GrowFlag, ExpandFlag } = QSizePolicy.PolicyFlag;
  if (isLayout(item)) return item._policy(axis);
  if (item instanceof QSpacerItem) return axis ? item.verticalPolicy : item.horizontalPolicy;
  if (!isWidget(item)) return QSizePolicy.Policy.Preferred;
  const [least, most] = axis ? [item.minimumHeight, item.maximumHeight] : [item.minimumWidth, item.maximumWidth];
  if (most <= least) return QSizePolicy.Policy.Fixed;
  const own = along(sizePolicyOf(item), axis);
  // A maximum size takes the place of the hint as the limit, as in Qt.
  if (!(own & GrowFlag) && most < NO_MAXIMUM) return own | GrowFlag;
  // A container that may grow wants to expand when its content does.
  return own & GrowFlag ? own | ((item.layout()?._policy(axis) ?? 0) & ExpandFlag) : own;
}
