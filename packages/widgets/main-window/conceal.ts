import { isWidget } from '../../dispatch/widget-tree.js';
import { stateOf } from '../kernel/state.js';
import { refreshShown } from '../kernel/visibility.js';

/** Keeps a child widget off the screen for its container's reasons, and leaves its own `hidden` alone. */
export function conceal(child: Element, concealed: boolean): void {
  if (!isWidget(child)) return;
  stateOf(child).awaitsShow = concealed;
  refreshShown(child);
}
