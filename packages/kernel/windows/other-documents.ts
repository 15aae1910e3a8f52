import { adopt } from '../../core/object.js';
import { parentOf } from '../../dispatch/state/widget-tree.js';
import { insertNode } from '../../util/dom.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';

/** Puts a hidden window into another document, to be shown there. It keeps its parent, and leaves when it is hidden. */
export function moveWindowTo(window: QWidget, page: Document): void {
  adopt(window, parentOf(window), true);
  stateOf(window).appended = true;
  insertNode(page.body, window);
}
