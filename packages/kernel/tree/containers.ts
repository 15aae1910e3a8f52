// What a widget needs to hold the user's widgets.
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { wrong } from '../../util/errors.js';
import { applyGeometry } from '../geometry/geometry.js';
import { laysOutChildren } from '../geometry/layout-managers.js';
import type { QWidget } from '../widget.js';
import { reparent } from './reparent.js';
import { setAwaitsShow } from './visibility.js';

/**
 * Moves `child` into `node` and takes charge of it, so that it needs no `show()`. `node` is the container, or an
 * element of its shadow root. The child goes in front of `before`, or to the end.
 */
export function placeChild(node: Element | ShadowRoot, child: QWidget, before: Element | null = null): void {
  if (!isWidget(child)) wrong('a widget', child, 'placeChild()');
  reparent(child, node, { managed: true, before });
  if (laysOutChildren(node)) applyGeometry(child);
}

/** Takes charge of a widget that is a child already, because HTML or `setParent()` has made it one. */
export function claimChild(child: QWidget): void {
  setAwaitsShow(child, false);
  applyGeometry(child);
}
