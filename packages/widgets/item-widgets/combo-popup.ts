import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { Connection } from '../../core/signal.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import { ALT } from '../../dispatch/keys/chord.js';
import { type QModelIndex, snapshot } from '../../models/model-index.js';
import type { QAbstractItemView } from '../item-views/abstract-item-view.js';
import { QListView } from '../item-views/list-view.js';
import { gestureIn, highlight, makePopup, popUp } from './choice-list.js';
import type { QComboBox } from './combo-box.js';

/** The view that a combo box opens, and the keys and clicks that close it. */
export class ComboPopup extends QObject {
  readonly view: QAbstractItemView;
  readonly #box: QComboBox;
  #connection: Connection | undefined;

  constructor(box: QComboBox, view: QAbstractItemView) {
    super();
    this.#box = box;
    this.view = view;
    makePopup(view, box);
    view.viewport().mouseTracking = true;
    for (const each of [view, view.viewport()]) each.installEventFilter(this);
    this.follow();
  }

  /** Takes over the box's model, root and column. */
  follow(): void {
    const [box, view] = [this.#box, this.view];
    view.setModel(box.model());
    if (!view.rootIndex().equals(box.rootModelIndex())) view.setRootIndex(box.rootModelIndex());
    if (view instanceof QListView) view.modelColumn = box.modelColumn;
    this.#connection?.disconnect();
    this.#connection = view.selectionModel()!.currentChanged.connect(box, (index) => {
      if (!index.isValid()) return;
      box.highlighted.emit(index.row());
      box.textHighlighted.emit(box._items.textOf(index));
    });
  }

  show(): void {
    const [box, view] = [this.#box, this.view];
    highlight(view, snapshot(box._items.current));
    if (view.visible) return;
    view.clearFocus();
    popUp(view, box, undefined, box.maxVisibleItems, box.modelColumn);
    view.setFocus();
    box.update();
  }

  /** The row that typing leads to while the popup is closed. */
  search(text: string): number {
    this.view.setCurrentIndex(snapshot(this.#box._items.current));
    this.view.keyboardSearch(text);
    return this.view.currentIndex().row();
  }

  override eventFilter(watched: QObject, event: QEvent): boolean {
    const [box, view] = [this.#box, this.view];
    if (event.type() === EventType.Hide) box.update();
    if (event.type() === EventType.KeyPress && watched === view) return this.#keyPress(event as QKeyEvent);
    const { outside, pointed, chosen } = gestureIn(view, event);
    if (outside) box.hidePopup();
    if (pointed) highlight(view, pointed);
    if (chosen) this.#choose(chosen);
    return !!(outside || pointed || chosen);
  }

  #keyPress(event: QKeyEvent): boolean {
    const key = event.key();
    const current = this.view.currentIndex();
    const closes =
      key === Qt.Key.Key_Escape || key === Qt.Key.Key_F4 || (key === Qt.Key.Key_Down && event.modifiers() & ALT);
    if (closes) this.#box.hidePopup();
    else if (key !== Qt.Key.Key_Return && key !== Qt.Key.Key_Enter) return false;
    else if (current.flags() & Qt.ItemFlag.ItemIsEnabled) this.#choose(current);
    return true;
  }

  #choose(index: QModelIndex): void {
    this.#box.hidePopup();
    this.#box._choose(index.siblingAtColumn(this.#box.modelColumn));
  }
}
