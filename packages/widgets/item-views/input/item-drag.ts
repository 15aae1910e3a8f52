// A view as the source of a drag.
import * as Qt from '../../../core/qt.js';
import { QDrag } from '../../../kernel/index.js';
import { setDragLabel } from '../../../kernel/interfaces/drags.js';
import { type QModelIndex, snapshot } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';
import { textOf } from '../../../models/values.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { DragDropMode } from '../enums.js';
import { pathOf } from '../grid/tree-rows.js';

export const TICK = 50;

let current: { source: QAbstractItemView; items: QModelIndex[]; haveMoved: boolean } | undefined;

/** The items that are being dragged from a view. A subclass's own `startDrag()` is taken to drag the selection. */
export function draggedItems(source: QAbstractItemView): QModelIndex[] {
  if (current?.source === source) return current.items;
  return source.selectedIndexes().filter((index) => index.flags() & Qt.ItemFlag.ItemIsDragEnabled);
}

/** One index for each row, from the top down, without those that are below another. */
function rowsOf(items: QModelIndex[]): QModelIndex[] {
  const byPath = new Map(items.filter((index) => index.isValid()).map((index) => [pathOf(index), index]));
  let kept = '.';
  return [...byPath.keys()]
    .sort()
    .filter((path) => !path.startsWith(kept) && (kept = path))
    .map((path) => byPath.get(path)!);
}

/** Moves the dragged rows themselves, which keeps their selection and their children. False if the model cannot. */
export function moveRows(source: QAbstractItemView, parent: QModelIndex, row: number): boolean {
  const model = source.model()!;
  const destination = new QPersistentModelIndex(parent);
  const rows = rowsOf(draggedItems(source)).map((index) => new QPersistentModelIndex(index));
  let to = row < 0 ? model.rowCount(parent) : row;
  let hasMoved = false;
  const isDone = rows.every((item) => {
    const staysPut = item.parent().equals(destination) && (to === item.row() || to === item.row() + 1);
    if (!staysPut && !model.moveRow(item.parent(), item.row(), snapshot(destination), to)) return false;
    hasMoved ||= !staysPut;
    to = item.row() + 1;
    return true;
  });
  [destination, ...rows].forEach(release);
  if (current) current.haveMoved = isDone || hasMoved;
  return isDone || hasMoved;
}

/** Says that the drop has dealt with the dragged items, so that their rows stay. */
export function keepDraggedItems(): void {
  if (current) current.haveMoved = true;
}

/** Ends a move by removing the items' rows, or emptying the items. */
function takeAway(source: QAbstractItemView, items: QModelIndex[]): void {
  const model = source.model()!;
  if (!source.dragDropOverwriteMode) {
    for (const item of rowsOf(items).reverse()) model.removeRow(item.row(), item.parent());
    return;
  }
  for (const item of items.filter((index) => index.isValid())) {
    model.setItemData(snapshot(item), new Map([...model.itemData(item).keys()].map((role) => [role, undefined])));
  }
}

export function cancelDrag(source: QAbstractItemView): void {
  if (current?.source === source) QDrag.cancel();
}

export async function startDrag(source: QAbstractItemView, actions: Qt.DropAction): Promise<void> {
  const { CopyAction, MoveAction } = Qt.DropAction;
  const model = source.model();
  const indexes = draggedItems(source);
  const data = !current && indexes.length && model?.mimeData(indexes);
  if (!data) return;
  const drag = new QDrag(source);
  const items = indexes.map((index) => new QPersistentModelIndex(index));
  const more = rowsOf(items).length - 1;
  const state = (current = { source, items, haveMoved: false });
  const timer = setInterval(() => source.visible || QDrag.cancel(), TICK);
  try {
    drag.setMimeData(data);
    setDragLabel(drag, textOf(items[0].data()) + (more > 0 ? ` +${more}` : ''));
    if (source.dragDropMode === DragDropMode.InternalMove) actions |= MoveAction;
    const action = await drag.exec(actions, source.defaultDropAction || CopyAction);
    if (action === MoveAction && !state.haveMoved && source.model() === model) takeAway(source, items);
  } finally {
    clearInterval(timer);
    items.forEach(release);
    current = undefined;
  }
}
