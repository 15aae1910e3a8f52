// `move()` counts from outside the parent's border, and CSS from inside it. So a parent tells its children, in two
// custom properties, how wide its border is.
import { parentInWindow } from '../../dispatch/state/widget-tree.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { setHostStyle } from '../element/host.js';
import type { QWidget } from '../widget.js';

const parents = new WeakSet<QWidget>();
const watcher = /* @__PURE__ */ new SizeWatcher(publishBorder);

function publishBorder(parent: QWidget, left = parent.clientLeft, top = parent.clientTop): void {
  setHostStyle(parent, '--qt-border-left', `${left}px`);
  setHostStyle(parent, '--qt-border-top', `${top}px`);
}

/** Makes a widget the origin for the children that `move()` places. */
export function holdPlacedChildren(parent: QWidget): void {
  setHostStyle(parent, 'contain', 'layout');
  if (parents.has(parent)) return;
  publishBorder(parent, 0, 0);
  parents.add(parent);
  // A `resizeEvent()` runs inside an observer, where starting to watch the same widget is reported as a loop.
  requestAnimationFrame(() => watcher.observe(parent));
}

/** Runs when a widget has been connected, perhaps to another document. */
export function keepWatchingBorder(parent: QWidget): void {
  if (parents.has(parent)) watcher.observe(parent);
}

/** Brings the borders around a widget up to date, for a query that cannot wait for the next frame. */
export function updateBordersAround(widget: QWidget): void {
  for (let each = parentInWindow(widget); each; each = parentInWindow(each)) if (parents.has(each)) publishBorder(each);
}
