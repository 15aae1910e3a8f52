// Selecting, clicking and the start of a drag.
import { report } from '../../core/errors.js';
import type { QPoint } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import type { QMouseEvent } from '../../dispatch/pointer-events.js';
import { SelectionFlag } from '../../models/item-selection.js';
import { noIndex, type QModelIndex, snapshot } from '../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../models/persistent-model-index.js';
import { DRAG_DISTANCE } from '../kernel/pointer.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { EditTrigger, SelectionMode } from './enums.js';
import type { ItemDrag } from './item-drag.js';
import { isEnabled } from './item-keys.js';
import type { Place } from './ruler.js';

const SCROLL_INTERVAL = 50;

/** Scrolls a step if the point is near the viewport's edge, the faster the farther out. Returns whether it moved. */
export function scrollToward(view: QAbstractItemView, point: QPoint): boolean {
  const { size, isMirrored } = view._layout;
  const margin = view.autoScrollMargin;
  const moves = [isMirrored ? size[0] - point.x() : point.x(), point.y()].map((at, axis) => {
    const bar = view._bar(axis as 0 | 1);
    const { value } = bar;
    const depth = Math.min(at - margin, 0) + Math.max(at + margin - size[axis], 0);
    if (view.autoScroll) bar.value += Math.sign(depth) * Math.ceil(Math.abs(depth) / 24) * bar.singleStep;
    return bar.value !== value;
  });
  return moves.includes(true);
}

export class ItemMouse {
  pressed: QModelIndex = noIndex;
  wasSelected = false;
  isSelecting = false;
  /** Set from the start of a drag. It holds the drag once that has loaded. */
  drag: Promise<ItemDrag> | undefined;
  readonly #view: QAbstractItemView;
  #press: QMouseEvent | undefined;
  /** Where a press beside the items was. */
  #blank: Place | null = null;
  #selectsOnRelease = false;
  #wasDouble = false;
  /** A drag that toggles does to every item what it did to the first. */
  #toggle = 0;
  #entered: QModelIndex = noIndex;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(view: QAbstractItemView) {
    this.#view = view;
  }

  press(event: QMouseEvent): void {
    const view = this.#view;
    const selection = view.selectionModel();
    const index = view.indexAt(event.pos());
    this.cancel();
    if (!selection || view._editors?.find(index)?.isAncestorOf(view.focusWidget())) return;
    this.#press = event;
    this.pressed = new QPersistentModelIndex(index);
    this.wasSelected = selection.isSelected(index);
    const command = view.selectionCommand(index, event);
    this.#selectsOnRelease = !command || !index.isValid();
    this.#blank = index.isValid() ? null : view._layout.placeAt(event.pos(), 'nearest');
    if (!(command & SelectionFlag.Current)) view._setAnchor(index);
    else if (!view._anchor.isValid()) view._setAnchor(view.currentIndex());
    if (view.edit(index, EditTrigger.NoEditTriggers, event)) return;
    if (!isEnabled(index)) return selection.select(noIndex, SelectionFlag.Select);
    if (command & SelectionFlag.Toggle) this.#toggle = this.wasSelected ? SelectionFlag.Deselect : SelectionFlag.Select;
    view._setCurrentInPlace(index);
    // Leaving an editor may have changed the model.
    this.#select(view._placeOf(this.pressed), command);
    view.pressed.emit(snapshot(this.pressed));
  }

  move(event: QMouseEvent): void {
    const view = this.#view;
    const point = event.pos();
    if (this.drag) return void this.drag.then((drag) => drag.move(event));
    const index = view.indexAt(point);
    if (view._editors?.isEditing && event.buttons()) return;
    if (!index.equals(this.#entered)) {
      this.#entered = index;
      if (index.isValid()) view.entered.emit(index);
      else view.viewportEntered.emit();
    }
    if (!this.#press || !(event.buttons() & Qt.MouseButton.LeftButton)) return;
    const isDraggable = view.dragEnabled && this.pressed.flags() & Qt.ItemFlag.ItemIsDragEnabled;
    if (isDraggable && !this.isSelecting && view.selectionModel()!.isSelected(this.pressed)) {
      if (event.globalPos().minus(this.#press.globalPos()).manhattanLength() <= DRAG_DISTANCE) return;
      this.drag = import('./item-drag.js').then(({ ItemDrag }) => new ItemDrag(view));
      return void this.drag.then((drag) => drag.move(event), report);
    }

    // Beyond the viewport, the selection follows the items that scroll in.
    const [width, height] = view._layout.size;
    const isOutside = Math.min(point.x(), point.y(), width - point.x(), height - point.y()) < 0;
    const place = view._layout.placeAt(point, 'nearest');
    const target = isOutside && !this.#blank ? view._indexAt(place) : index;
    if (target.flags() & Qt.ItemFlag.ItemIsSelectable || view._selectsByBand()) {
      this.isSelecting = true;
      const command = view.selectionCommand(target, event);
      const isBand = view._selectByBand(this.#press, event, this.#resolved(command));
      if (!isBand && isEnabled(target)) this.#select(place, command);
      if (isEnabled(target) && !target.equals(view.currentIndex())) view._setCurrentInPlace(target);
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => view.visible && scrollToward(view, point) && this.move(event), SCROLL_INTERVAL);
  }

  release(event: QMouseEvent): void {
    const view = this.#view;
    const index = view.indexAt(event.pos());
    const isClick = index.isValid() && index.equals(this.pressed) && !this.#wasDouble;
    const isLeft = event.button() === Qt.MouseButton.LeftButton;
    const { drag } = this;
    this.drag = undefined;
    if (drag) void drag.then((each) => each.drop(event));
    if (drag || !this.#press || view._editors?.isEditing) return this.#end();
    const isSecond = this.wasSelected && isLeft && !event.modifiers();
    if (isClick) view.edit(index, isSecond ? EditTrigger.SelectedClicked : EditTrigger.NoEditTriggers, event);
    // Checking an item may have moved it.
    const item = isClick ? snapshot(this.pressed) : index;
    if (this.#selectsOnRelease) view.selectionModel()!.select(item, view.selectionCommand(item, event));
    this.#end();
    if (isClick && isLeft && item.isValid()) view.clicked.emit(item);
  }

  /** Returns the item, where the double click has activated one. */
  doubleClick(event: QMouseEvent): QModelIndex | undefined {
    const view = this.#view;
    const index = view.indexAt(event.pos());
    if (!isEnabled(index) || !index.equals(this.pressed)) return void view.mousePressEvent(event);
    this.#wasDouble = true;
    view.doubleClicked.emit(index);
    const item = (): QModelIndex => snapshot(this.pressed);
    if (event.button() !== Qt.MouseButton.LeftButton || !item().isValid()) return;
    if (view.edit(item(), EditTrigger.DoubleClicked, event)) return;
    view.activated.emit(item());
    return item();
  }

  /** Forgets the press, so that its release is no click. */
  cancel(): void {
    void this.drag?.then((drag) => drag.end());
    this.drag = undefined;
    release(this.pressed);
    this.#end();
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#view._selectByBand();
    this.#press = undefined;
    this.#toggle = 0;
    this.isSelecting = this.#wasDouble = false;
  }

  #resolved(command: number): number {
    return command & SelectionFlag.Toggle && this.#toggle ? (command & ~SelectionFlag.Toggle) | this.#toggle : command;
  }

  #select(place: Place | null, command: number): void {
    const view = this.#view;
    const from = view.selectionMode === SelectionMode.SingleSelection ? place : view._placeOf(view._anchor);
    view._selectBetween(from ?? this.#blank, place, this.#resolved(command));
  }
}
