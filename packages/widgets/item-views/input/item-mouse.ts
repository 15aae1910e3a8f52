// Selecting, clicking and the start of a drag.
import { report } from '../../../util/errors.js';
import * as Qt from '../../../core/qt.js';
import type { QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { dragStart } from '../../../dispatch/state/drag-start.js';
import { SelectionFlag } from '../../../models/item-selection.js';
import { noIndex, type QModelIndex, snapshot } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';
import { EditTrigger, SelectionMode } from '../enums.js';
import type { Place } from '../item-surface.js';
import { isEnabled, type Uses } from '../view-context.js';
import { scrollToward } from './auto-scroll.js';
import { dragModule } from './drag-module.js';

const SCROLL_INTERVAL = 50;

type Context = Uses<'frame' | 'scroller' | 'surface' | 'selector' | 'editors'>;

export class ItemMouse {
  readonly #context: Context;
  #pressed: QModelIndex = noIndex;
  #wasSelected = false;
  #isSelecting = false;
  #isDragging = false;
  #press: QMouseEvent | undefined;
  /** Where a press beside the items was. */
  #blank: Place | null = null;
  #selectsOnRelease = false;
  #wasDouble = false;
  /** A drag that toggles does to every item what it did to the first. */
  #toggle = 0;
  #entered: QModelIndex = noIndex;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  /** The item that the last press was on. */
  get pressed(): QModelIndex {
    return this.#pressed;
  }

  /** Whether that item was selected before the press. */
  get wasSelected(): boolean {
    return this.#wasSelected;
  }

  get isSelecting(): boolean {
    return this.#isSelecting;
  }

  get isDragging(): boolean {
    return this.#isDragging;
  }

  press(event: QMouseEvent): void {
    const { view, surface, selector, editors } = this.#context;
    const selection = view.selectionModel();
    const index = view.indexAt(event.pos());
    this.cancel();
    if (!selection || editors.find(index)?.isAncestorOf(view.focusWidget())) return;
    this.#press = event;
    this.#pressed = new QPersistentModelIndex(index);
    this.#wasSelected = selection.isSelected(index);
    const command = view.selectionCommand(index, event);
    this.#selectsOnRelease = !command || !index.isValid();
    this.#blank = index.isValid() ? null : surface.nearestPlace(event.pos());
    if (!(command & SelectionFlag.Current)) selector.setAnchor(index);
    else if (!selector.anchor.isValid()) selector.setAnchor(view.currentIndex());
    if (view.edit(index, EditTrigger.NoEditTriggers, event)) return;
    if (!isEnabled(index)) return selection.select(noIndex, SelectionFlag.Select);
    if (command & SelectionFlag.Toggle)
      this.#toggle = this.#wasSelected ? SelectionFlag.Deselect : SelectionFlag.Select;
    selector.setCurrentInPlace(index);
    // Leaving an editor may have changed the model.
    this.#select(surface.placeOf(this.#pressed), command);
    view.pressed.emit(snapshot(this.#pressed));
  }

  move(event: QMouseEvent): void {
    const { view, frame, surface, selector, editors } = this.#context;
    const point = event.pos();
    if (this.#isDragging) return;
    const index = view.indexAt(point);
    if (editors.isEditing && event.buttons()) return;
    if (!index.equals(this.#entered)) {
      this.#entered = index;
      if (index.isValid()) view.entered.emit(index);
      else view.viewportEntered.emit();
    }
    if (!this.#press || !(event.buttons() & Qt.MouseButton.LeftButton)) return;
    const isDraggable = view.dragEnabled && this.#pressed.flags() & Qt.ItemFlag.ItemIsDragEnabled;
    if (isDraggable && !this.#isSelecting && view.selectionModel()!.isSelected(this.#pressed)) {
      if (event.globalPos().minus(this.#press.globalPos()).manhattanLength() <= dragStart.distance) return;
      return void this.#drag().catch(report);
    }

    // Beyond the viewport, the selection follows the items that scroll in.
    const [width, height] = frame.size;
    const isOutside = Math.min(point.x(), point.y(), width - point.x(), height - point.y()) < 0;
    const place = surface.nearestPlace(point);
    const target = isOutside && !this.#blank ? surface.itemAt(place) : index;
    const band = surface.rubberBand?.();
    if (target.flags() & Qt.ItemFlag.ItemIsSelectable || band) {
      this.#isSelecting = true;
      const command = view.selectionCommand(target, event);
      if (band) band.stretch(this.#press.pos(), point, this.#resolved(command));
      else if (isEnabled(target)) this.#select(place, command);
      if (isEnabled(target) && !target.equals(view.currentIndex())) selector.setCurrentInPlace(target);
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => view.visible && scrollToward(this.#context, point) && this.move(event),
      SCROLL_INTERVAL,
    );
  }

  release(event: QMouseEvent): void {
    const { view, editors } = this.#context;
    const index = view.indexAt(event.pos());
    const isClick = index.isValid() && index.equals(this.#pressed) && !this.#wasDouble;
    const isLeft = event.button() === Qt.MouseButton.LeftButton;
    if (!this.#press || editors.isEditing) return this.#end();
    const isSecond = this.#wasSelected && isLeft && !event.modifiers();
    if (isClick) view.edit(index, isSecond ? EditTrigger.SelectedClicked : EditTrigger.NoEditTriggers, event);
    // Checking an item may have moved it.
    const item = isClick ? snapshot(this.#pressed) : index;
    if (this.#selectsOnRelease) view.selectionModel()!.select(item, view.selectionCommand(item, event));
    this.#end();
    if (isClick && isLeft && item.isValid()) view.clicked.emit(item);
  }

  /** Returns the item, where the double click has activated one. */
  doubleClick(event: QMouseEvent): QModelIndex | undefined {
    const { view } = this.#context;
    const index = view.indexAt(event.pos());
    if (!isEnabled(index) || !index.equals(this.#pressed)) return void view.mousePressEvent(event);
    this.#wasDouble = true;
    view.doubleClicked.emit(index);
    const item = (): QModelIndex => snapshot(this.#pressed);
    if (event.button() !== Qt.MouseButton.LeftButton || !item().isValid()) return;
    if (view.edit(item(), EditTrigger.DoubleClicked, event)) return;
    view.activated.emit(item());
    return item();
  }

  /** Forgets the press, so that its release is no click. */
  cancel(): void {
    dragModule.module?.cancelDrag(this.#context.view);
    release(this.#pressed);
    this.#end();
  }

  async #drag(): Promise<void> {
    const { view } = this.#context;
    this.#end();
    this.#isDragging = true;
    try {
      await view.startDrag(view.model()!.supportedDragActions());
    } finally {
      this.#isDragging = false;
    }
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#context.surface.rubberBand?.()?.hide();
    this.#press = undefined;
    this.#toggle = 0;
    this.#isSelecting = this.#wasDouble = false;
  }

  #resolved(command: number): number {
    return command & SelectionFlag.Toggle && this.#toggle ? (command & ~SelectionFlag.Toggle) | this.#toggle : command;
  }

  #select(place: Place | null, command: number): void {
    const { view, surface, selector } = this.#context;
    const from = view.selectionMode === SelectionMode.SingleSelection ? place : surface.placeOf(selector.anchor);
    selector.selectBetween(from ?? this.#blank, place, this.#resolved(command));
  }
}
