// Dragging items within a view, or to another view of the page.
import { unsafeCSS } from 'lit';
import { EventType } from '../../../core/event-type.js';
import type { QEvent } from '../../../core/event.js';
import type { QPoint } from '../../../core/geometry.js';
import { QObject } from '../../../core/object.js';
import * as Qt from '../../../core/qt.js';
import type { QKeyEvent } from '../../../dispatch/events/key-event.js';
import type { QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { CTRL, SHIFT } from '../../../dispatch/keys/chord.js';
import { widgetAt } from '../../../dispatch/state/widget-tree.js';
import { isBlockedByModal } from '../../../dispatch/state/window-state.js';
import { boxToViewport, zoomOf } from '../../../kernel/interfaces/views.js';
import type { QMimeData } from '../../../models/mime-data.js';
import { noIndex, type QModelIndex, snapshot } from '../../../models/model-index.js';
import { QPersistentModelIndex } from '../../../models/persistent-model-index.js';
import { textOf } from '../../../models/values.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { DragDropMode } from '../enums.js';
import { pathOf } from '../grid/tree-rows.js';
import { div } from '../item-dom.js';
import { contextOf } from '../view-context.js';
import { scrollToward } from './auto-scroll.js';
import styles from './item-drag.scss?inline';

interface Target {
  view: QAbstractItemView;
  action: number;
  parent: QModelIndex;
  /** -1 for a drop on `parent` itself. */
  row: number;
  column: number;
  /** The indicator's box in the view's viewport. */
  box?: [x: number, y: number, width: number, height: number];
}

const TICK = 50;

function viewAt(point: QPoint): QAbstractItemView | undefined {
  let element = document.elementFromPoint(point.x(), point.y());
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(point.x(), point.y())) && inner !== element;)
    element = inner;
  let widget = widgetAt(element);
  while (widget && !widget.inherits('QAbstractItemView')) widget = widget.parentWidget();
  return widget?.enabled && !isBlockedByModal(widget) ? (widget as QAbstractItemView) : undefined;
}

export class ItemDrag extends QObject {
  readonly #source: QAbstractItemView;
  readonly #items: QModelIndex[];
  readonly #data: QMimeData | null;
  readonly #layer = div({ popover: 'manual' });
  readonly #label = div({ className: 'label' });
  readonly #indicator = div({ className: 'indicator' });
  readonly #timer = setInterval(() => this.#tick(), TICK);
  #last: QMouseEvent | undefined;
  #resting: [index: QModelIndex, ticks: number] = [noIndex, 0];
  #isOver = false;

  constructor(source: QAbstractItemView) {
    super();
    const items = source.selectedIndexes().filter((index) => index.flags() & Qt.ItemFlag.ItemIsDragEnabled);
    this.#source = source;
    this.#items = items.map((index) => new QPersistentModelIndex(index));
    this.#data = source.model()!.mimeData(items);
    const more = this.#rows().length - 1;
    this.#label.textContent = textOf(items[0]?.data()) + (more > 0 ? ` +${more}` : '');
    const root = this.#layer.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [unsafeCSS(styles).styleSheet!];
    root.append(this.#indicator, this.#label);
    document.body.appendChild(this.#layer).showPopover();
    // The layer is drawn in the viewport's pixels.
    this.#layer.style.zoom = `${1 / zoomOf(this.#layer)}`;
    source.installEventFilter(this);
  }

  move(event: QMouseEvent): void {
    if (!event.buttons()) this.end();
    if (this.#isOver) return;
    this.#last = event;
    const target = this.#targetOf(event);
    const box =
      target?.view.showDropIndicator && target.box && boxToViewport(target.view.viewport(), new DOMRect(...target.box));
    this.#label.style.translate = `${event.globalPos().x() + 12}px ${event.globalPos().y() + 12}px`;
    this.#label.classList.toggle('refused', !target);
    this.#indicator.style.cssText = box
      ? `translate:${box.x}px ${box.y}px;width:${box.width}px;height:${box.height}px`
      : 'display:none';
  }

  drop(event: QMouseEvent): void {
    const target = !this.#isOver && this.#targetOf(event);
    this.end();
    if (!target) return;
    const { view, action, parent, row, column } = target;
    const moves = action === Qt.DropAction.MoveAction;
    if (moves && view.model() === this.#source.model() && !view.dragDropOverwriteMode && this.#moveRows(target)) return;
    if (view.model()!.dropMimeData(this.#data!, action, row, column, parent) && moves) this.#takeAway();
  }

  end(): void {
    this.#isOver = true;
    clearInterval(this.#timer);
    this.#layer.remove();
    this.#source.removeEventFilter(this);
  }

  /** Escape calls the drag off. */
  override eventFilter(_watched: QObject, event: QEvent): boolean {
    const type = event.type();
    if (type !== EventType.KeyPress && type !== EventType.ShortcutOverride) return false;
    if (type === EventType.KeyPress && (event as QKeyEvent).key() === Qt.Key.Key_Escape) this.end();
    event.accept();
    return true;
  }

  /** Scrolls near an edge, and opens the item that the pointer rests on. */
  #tick(): void {
    if (!this.#source.visible) return this.end();
    const point = this.#last?.globalPos();
    const view = point && viewAt(point);
    if (!view?.acceptDrops) return;
    const local = view.viewport().mapFromGlobal(point!);
    const index = view.indexAt(local);
    this.#resting = [index, index.equals(this.#resting[0]) ? this.#resting[1] + 1 : 0];
    const tree = view as { autoExpandDelay?: number; expand?(index: QModelIndex): void };
    if (tree.autoExpandDelay! >= 0 && this.#resting[1] * TICK >= tree.autoExpandDelay!) tree.expand!(index);
    if (scrollToward(contextOf(view), local)) this.move(this.#last!);
  }

  /** One index for each dragged row, from the top down, without those that are below another. */
  #rows(): QModelIndex[] {
    const byPath = new Map(this.#items.filter((index) => index.isValid()).map((index) => [pathOf(index), index]));
    let kept = '.';
    return [...byPath.keys()]
      .sort()
      .filter((path) => !path.startsWith(kept) && (kept = path))
      .map((path) => byPath.get(path)!);
  }

  #actionFor(view: QAbstractItemView, modifiers: number): number {
    const { CopyAction, MoveAction } = Qt.DropAction;
    const possible = this.#source.model()!.supportedDragActions() & view.model()!.supportedDropActions();
    if (view.dragDropMode === DragDropMode.InternalMove) return view === this.#source ? MoveAction : 0;
    const wanted = modifiers & CTRL ? CopyAction : modifiers & SHIFT ? MoveAction : this.#source.defaultDropAction;
    return [wanted, CopyAction, MoveAction].find((action) => action & possible) ?? 0;
  }

  #targetOf(event: QMouseEvent): Target | undefined {
    const view = viewAt(event.globalPos());
    const model = view?.model();
    if (!view?.acceptDrops || !model || !this.#data || !this.#source.model()) return undefined;
    const action = this.#actionFor(view, event.modifiers());
    const point = view.viewport().mapFromGlobal(event.globalPos());
    const index = view.indexAt(point);
    const target: Target = { view, action, parent: view.rootIndex(), row: -1, column: -1 };
    if (index.isValid()) {
      const rect = view.visualRect(index);
      const { surface, frame } = contextOf(view);
      const [isSideways, isTree] = [surface.dropLayout() === 'sideways', surface.dropLayout() === 'tree'];
      const [x, y, height] = [rect.x(), rect.y(), rect.height()];
      const width = isTree && !view.isRightToLeft() ? frame.size[0] - x : rect.width();
      const share = isSideways ? (point.x() - x) / width : (point.y() - y) / height;
      const takesDrop = index.flags() & Qt.ItemFlag.ItemIsDropEnabled;
      // Lists show no children, so a drop goes between their items unless it is to overwrite one.
      if (takesDrop && (view.dragDropOverwriteMode || (isTree && Math.abs(share - 0.5) < 0.3))) {
        Object.assign(target, { parent: isTree ? index.siblingAtColumn(0) : index, box: [x, y, width, height] });
      } else {
        const isFar = Number(share >= 0.5);
        target.box = isSideways ? [x + isFar * width - 1, y, 2, height] : [x, y + isFar * height - 1, width, 2];
        const row = index.row() + (isSideways && view.isRightToLeft() ? 1 - isFar : isFar);
        Object.assign(target, { parent: index.parent(), row, column: isTree ? 0 : index.column() });
      }
    }
    const { parent, row, column } = target;
    const refuses =
      parent.isValid() && !parent.equals(view.rootIndex()) && !(parent.flags() & Qt.ItemFlag.ItemIsDropEnabled);
    if (!action || refuses || (action === Qt.DropAction.MoveAction && this.#isWithinItems(parent))) return undefined;
    const isOwnMove = view.dragDropMode === DragDropMode.InternalMove;
    return isOwnMove || model.canDropMimeData(this.#data, action, row, column, parent) ? target : undefined;
  }

  #isWithinItems(index: QModelIndex): boolean {
    while (index.isValid() && !this.#items.some((item) => item.equals(index))) index = index.parent();
    return index.isValid();
  }

  /** Moves the rows themselves, which keeps their selection and their children. False if the model cannot. */
  #moveRows({ view, parent, row }: Target): boolean {
    const model = view.model()!;
    const destination = new QPersistentModelIndex(parent);
    let to = row < 0 ? model.rowCount(parent) : row;
    let hasMoved = false;
    for (const item of this.#rows()) {
      const staysPut = item.parent().equals(destination) && (to === item.row() || to === item.row() + 1);
      if (!staysPut && !model.moveRow(item.parent(), item.row(), snapshot(destination), to)) return hasMoved;
      hasMoved ||= !staysPut;
      to = item.row() + 1;
    }
    return true;
  }

  /** Ends a move by removing the items' rows, or emptying the items. */
  #takeAway(): void {
    const model = this.#source.model()!;
    if (!this.#source.dragDropOverwriteMode) {
      for (const item of this.#rows().reverse()) model.removeRow(item.row(), item.parent());
      return;
    }
    for (const item of this.#items.filter((index) => index.isValid())) {
      model.setItemData(snapshot(item), new Map([...model.itemData(item).keys()].map((role) => [role, undefined])));
    }
  }
}
