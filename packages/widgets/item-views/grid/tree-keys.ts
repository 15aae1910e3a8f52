// The keys of a tree, and where they lead.
import type { KeyBinding } from '../../../dispatch/keys/key-table.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { CursorAction, SelectionBehavior } from '../enums.js';
import { typeText } from '../input/item-keys.js';
import type { QTreeView } from '../tree-view.js';
import { isEnabled } from '../view-context.js';
import type { TreeGrid } from './tree-grid.js';

function branchKey(
  keys: string,
  description: string,
  act: 'expand' | 'collapse' | 'expandRecursively',
): KeyBinding<QTreeView> {
  return {
    keys,
    description,
    anyModifiers: true,
    // With Ctrl, plus and minus zoom the page.
    when: (view, event) =>
      view.itemsExpandable &&
      view.currentIndex().isValid() &&
      !event?.nativeEvent()?.ctrlKey &&
      !event?.nativeEvent()?.metaKey,
    command(view, event) {
      view[act](view.currentIndex());
      typeText(view, event);
    },
  };
}

export const branchKeys = [
  branchKey('+', 'Expand', 'expand'),
  branchKey('-', 'Collapse', 'collapse'),
  branchKey('*', 'Expand all below', 'expandRecursively'),
];

export function moveInTree(grid: TreeGrid, action: CursorAction): QModelIndex {
  const { view } = grid;
  const frame = grid.context.frame.layOutNow();
  const rows = grid.track(1);
  const current = view.currentIndex();
  const column = current.isValid() ? current.column() : view.header().logicalIndex(grid.track(0).at(0));
  const row = Math.max(grid.rows.rowOf(current), 0);
  const seek = (from: number, step: number): QModelIndex | undefined => {
    while (from >= 0 && from < rows.count && !isEnabled(grid.itemOfRow(from))) from += step;
    return from >= 0 && from < rows.count ? grid.itemOfRow(from, column) : undefined;
  };
  const page = (step: number): QModelIndex => {
    const far = rows.nearest(rows.position(row) + step * (frame.size[1] - (step < 0 ? rows.unit - 1 : 0)));
    return seek(far, step) ?? seek(far, -step) ?? current;
  };
  if (!current.isValid()) return seek(0, 1) ?? noIndex;
  switch (action) {
    case CursorAction.MoveDown:
    case CursorAction.MoveNext:
      return seek(row + 1, 1) ?? grid.itemOfRow(row, column);
    case CursorAction.MoveUp:
    case CursorAction.MovePrevious:
      return seek(row - 1, -1) ?? grid.itemOfRow(row, column);
    case CursorAction.MoveHome:
      return seek(0, 1) ?? current;
    case CursorAction.MoveEnd:
      return seek(rows.count - 1, -1) ?? current;
    case CursorAction.MovePageUp:
      return page(-1);
    case CursorAction.MovePageDown:
      return page(1);
    default:
      return moveSideways(
        grid,
        current,
        row,
        (action === CursorAction.MoveRight) === frame.isMirrored ? -1 : 1,
        seek(row + 1, 1),
      );
  }
}

/** Opens or closes the item, else goes to its first child or its parent, else to the next column, else scrolls. */
function moveSideways(
  grid: TreeGrid,
  current: QModelIndex,
  row: number,
  step: number,
  below?: QModelIndex,
): QModelIndex {
  const { view } = grid;
  const item = grid.itemOfRow(row);
  const bar = view.horizontalScrollBar();
  const toggles =
    step > 0 ? !view.isExpanded(item) && item.model()?.hasChildren(item) : view.isExpanded(item) && !bar.value;
  if (toggles && view.itemsExpandable) {
    view.setExpanded(item, step > 0);
    grid.context.selector.useKey();
    return current;
  }
  const parent = current.parent();
  if (step < 0 && parent.isValid() && !parent.equals(view.rootIndex())) return parent;
  if (step > 0 && below?.parent().equals(current)) return below;
  const column = view.header().logicalIndex(grid.track(0).step(view.header().visualIndex(current.column()), step));
  const next =
    view.selectionBehavior !== SelectionBehavior.SelectRows && column >= 0 && current.siblingAtColumn(column);
  if (next && next.isValid()) return next;
  const { value } = bar;
  bar.value += step * bar.singleStep;
  if (bar.value !== value) grid.context.selector.useKey();
  return current;
}
