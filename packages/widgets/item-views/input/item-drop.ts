// A view as the target of a drag.
import * as Qt from '../../../core/qt.js';
import type { QDragMoveEvent, QDropEvent } from '../../../dispatch/events/drag-events.js';
import { repeatDragMove, showOverPage } from '../../../kernel/interfaces/drags.js';
import { boxToViewport } from '../../../kernel/interfaces/views.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { DragDropMode, DropIndicatorPosition } from '../enums.js';
import { div } from '../item-dom.js';
import { contextOf } from '../view-context.js';
import { scrollToward } from './auto-scroll.js';
import { draggedItems, moveRows, TICK } from './item-drag.js';

export { cancelDrag, draggedItems, keepDraggedItems, startDrag } from './item-drag.js';

const { CopyAction, MoveAction, LinkAction, IgnoreAction } = Qt.DropAction;

interface Place {
  position: DropIndicatorPosition;
  parent: QModelIndex;
  /** -1 for a drop on `parent` itself. */
  row: number;
  column: number;
  /** The indicator's box in the view's viewport. */
  box?: [x: number, y: number, width: number, height: number];
}

const positions = new WeakMap<QAbstractItemView, DropIndicatorPosition>();

/** What a view does while a drag is over it: it shows the indicator, scrolls near an edge and opens items. */
class Hover {
  readonly #view: QAbstractItemView;
  readonly #indicator = div({ className: 'indicator' });
  readonly #layer: HTMLElement;
  readonly #timer = setInterval(() => this.#tick(), TICK);
  #event: QDropEvent | undefined;
  #resting: [index: QModelIndex, ticks: number] = [noIndex, 0];

  constructor(view: QAbstractItemView) {
    this.#view = view;
    this.#layer = showOverPage(view.ownerDocument, this.#indicator);
  }

  show(event: QDropEvent, place?: Place['box']): void {
    const box = place && this.#view.showDropIndicator && boxToViewport(this.#view.viewport(), new DOMRect(...place));
    this.#event = event;
    this.#indicator.style.cssText = box
      ? `translate:${box.x}px ${box.y}px;width:${box.width}px;height:${box.height}px`
      : 'display:none';
  }

  end(): void {
    clearInterval(this.#timer);
    this.#layer.remove();
  }

  #tick(): void {
    const view = this.#view;
    if (!view.visible) return dragLeave(view);
    const point = this.#event!.pos();
    const index = view.indexAt(point);
    this.#resting = [index, index.equals(this.#resting[0]) ? this.#resting[1] + 1 : 0];
    const tree = view as { autoExpandDelay?: number; expand?(index: QModelIndex): void };
    if (tree.autoExpandDelay! >= 0 && this.#resting[1] * TICK >= tree.autoExpandDelay!) tree.expand!(index);
    if (scrollToward(contextOf(view), point)) repeatDragMove();
  }
}

const hovers = new WeakMap<QAbstractItemView, Hover>();

function placeOf(view: QAbstractItemView, event: QDropEvent): Place {
  const { OnItem, AboveItem, BelowItem, OnViewport } = DropIndicatorPosition;
  const point = event.pos();
  const index = view.indexAt(point);
  if (!index.isValid()) return { position: OnViewport, parent: view.rootIndex(), row: -1, column: -1 };
  const rect = view.visualRect(index);
  const { surface, frame } = contextOf(view);
  const [isSideways, isTree] = [surface.dropLayout() === 'sideways', surface.dropLayout() === 'tree'];
  const [x, y, height] = [rect.x(), rect.y(), rect.height()];
  const width = isTree && !view.isRightToLeft() ? frame.size[0] - x : rect.width();
  const share = isSideways ? (point.x() - x) / width : (point.y() - y) / height;
  const takesDrop = index.flags() & Qt.ItemFlag.ItemIsDropEnabled;
  // Lists show no children, so a drop goes between their items unless it is to overwrite one.
  if (takesDrop && (view.dragDropOverwriteMode || (isTree && Math.abs(share - 0.5) < 0.3))) {
    const parent = isTree ? index.siblingAtColumn(0) : index;
    return { position: OnItem, parent, row: -1, column: -1, box: [x, y, width, height] };
  }
  const isFar = Number(share >= 0.5);
  const isAfter = isSideways && view.isRightToLeft() ? 1 - isFar : isFar;
  return {
    position: isAfter ? BelowItem : AboveItem,
    parent: index.parent(),
    row: index.row() + isAfter,
    column: isTree ? 0 : index.column(),
    box: isSideways ? [x + isFar * width - 1, y, 2, height] : [x, y + isFar * height - 1, width, 2],
  };
}

function actionFor(view: QAbstractItemView, event: QDropEvent): Qt.DropAction {
  const possible = event.possibleActions();
  if (view.dragDropMode === DragDropMode.InternalMove)
    return event.source() === view ? possible & MoveAction : IgnoreAction;
  const supported = possible & (view.model()?.supportedDropActions() ?? IgnoreAction);
  return [event.dropAction(), CopyAction, MoveAction, LinkAction].find((action) => action & supported) ?? IgnoreAction;
}

/** The view that is dragged from, if it shows the same model. */
function siblingOf(view: QAbstractItemView, event: QDropEvent): QAbstractItemView | undefined {
  const source = event.source() as QAbstractItemView | null;
  return source?.inherits('QAbstractItemView') && source.model() === view.model() ? source : undefined;
}

function isWithin(index: QModelIndex, items: QModelIndex[]): boolean {
  while (index.isValid() && !items.some((item) => item.equals(index))) index = index.parent();
  return index.isValid();
}

/** Where a drop would go and what it would do there, unless it is refused. */
function judge(view: QAbstractItemView, event: QDropEvent): (Place & { action: Qt.DropAction }) | undefined {
  const model = view.model();
  if (!model) return undefined;
  const action = actionFor(view, event);
  const place = placeOf(view, event);
  const { parent, row, column } = place;
  const source = action === MoveAction && siblingOf(view, event);
  positions.set(view, place.position);
  const refuses =
    parent.isValid() && !parent.equals(view.rootIndex()) && !(parent.flags() & Qt.ItemFlag.ItemIsDropEnabled);
  if (!action || refuses || (source && isWithin(parent, draggedItems(source)))) return undefined;
  const isOwnMove = view.dragDropMode === DragDropMode.InternalMove;
  return isOwnMove || model.canDropMimeData(event.mimeData(), action, row, column, parent)
    ? { ...place, action }
    : undefined;
}

export function dropIndicatorPosition(view: QAbstractItemView): DropIndicatorPosition {
  return positions.get(view) ?? DropIndicatorPosition.OnItem;
}

/** The place may be refused where another would not be, so the formats are enough. */
export function dragEnter(view: QAbstractItemView, event: QDragMoveEvent): void {
  const knowsFormat = view
    .model()
    ?.mimeTypes()
    .some((type) => event.mimeData().hasFormat(type));
  const isOwnModel = siblingOf(view, event);
  event.setAccepted(!!actionFor(view, event) && !!(knowsFormat || isOwnModel || judge(view, event)));
}

export function dragMove(view: QAbstractItemView, event: QDragMoveEvent): void {
  const target = judge(view, event);
  if (target) event.setDropAction(target.action);
  event.setAccepted(!!target);
  // No leave or drop need follow an event that the program has sent.
  if (!event.spontaneous()) return;
  if (!hovers.has(view)) hovers.set(view, new Hover(view));
  hovers.get(view)!.show(event, target?.box);
}

export function dragLeave(view: QAbstractItemView): void {
  hovers.get(view)?.end();
  hovers.delete(view);
}

export function drop(view: QAbstractItemView, event: QDropEvent): void {
  const target = judge(view, event);
  if (!target) return;
  const { action, parent, row, column } = target;
  const source = action === MoveAction && !view.dragDropOverwriteMode && siblingOf(view, event);
  if (
    !(source && moveRows(source, parent, row)) &&
    !view.model()!.dropMimeData(event.mimeData(), action, row, column, parent)
  )
    return;
  event.setDropAction(action);
  event.accept();
}
