// The boxes in front of a tree's item, one for each level. They exist only for a style sheet's `::branch` to draw.
import type { QModelIndex } from '../../../models/model-index.js';
import { matchesSelector, removeElement } from '../../../util/dom.js';
import { div } from '../item-dom.js';
import type { QTreeView } from '../tree-view.js';
import type { TreeRows } from './tree-rows.js';

/** `start` is where the boxes begin in the row's element, and `room` how much of them is seen. */
export function paintBranches(
  view: QTreeView,
  rows: TreeRows,
  row: HTMLElement,
  index: QModelIndex,
  start: number,
  room: number,
): void {
  if (row.firstElementChild?.className === 'branches') removeElement(row.firstElementChild);
  if (!room || !index.isValid() || !matchesSelector(view, ':state(branches)')) return;
  const boxes = div({ className: 'branches', ariaHidden: 'true' });
  boxes.style.cssText = `inset-inline-start:${start}px;width:${room}px`;
  const [root, isMirrored] = [view.rootIndex(), view.isRightToLeft()];
  for (let each = index; each.isValid() && !each.equals(root); each = each.parent()) {
    const parent = each.parent();
    if (!view.rootIsDecorated && parent.equals(root)) break;
    const siblings = rows.nodeOf(parent)!.extents!;
    const hasChildren = each === index && index.model()!.hasChildren(index);
    const box = div({});
    box.part.add('branch');
    box.classList.toggle('mirrored', isMirrored);
    box.classList.toggle('adjoins-item', each === index);
    box.classList.toggle('has-siblings', siblings.position(each.row() + 1) < siblings.length);
    box.classList.toggle('has-children', hasChildren);
    box.classList.toggle('open', hasChildren && rows.isOpen(index));
    boxes.insertBefore(box, boxes.firstChild);
  }
  row.insertBefore(boxes, row.firstChild);
}
