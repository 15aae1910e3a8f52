// Decides whether an event opens an editor, and keeps the keys that come while the editors are loading.
import { report } from '../../core/errors.js';
import type { QEvent } from '../../core/event.js';
import * as Qt from '../../core/qt.js';
import { isTyping, QKeyEvent } from '../../dispatch/key-event.js';
import { type QModelIndex, snapshot } from '../../models/model-index.js';
import { QPersistentModelIndex } from '../../models/persistent-model-index.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { editing, loadEditing } from './editing.js';
import { EditTrigger } from './enums.js';
import type { ItemEditors } from './item-editors.js';

/** A click on a selected item waits this long, in case it becomes a double click. */
const DOUBLE_CLICK_INTERVAL = 400;
const EDITABLE = Qt.ItemFlag.ItemIsEditable | Qt.ItemFlag.ItemIsEnabled;

export class EditStarter {
  editors: ItemEditors | undefined;
  /** The keys for an editor that is on its way. */
  waitingKeys: QKeyEvent[] | undefined;
  readonly #view: QAbstractItemView;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastTrigger = 0;

  constructor(view: QAbstractItemView) {
    this.#view = view;
  }

  /** Runs `use` with the view's editors: now if their code has been loaded, else as soon as it is. */
  withEditors(index: QModelIndex, use: (editors: ItemEditors, index: QModelIndex) => unknown): void {
    const run = (item: QModelIndex): unknown =>
      item.isValid() && use((this.editors ??= new editing.Editors!(this.#view)), snapshot(item));
    if (editing.Editors) return void run(index);
    const kept = new QPersistentModelIndex(index);
    loadEditing()
      .finally(() => (this.waitingKeys = undefined))
      .then(() => run(kept))
      .catch(report);
  }

  /** Starts loading the editors once the user has come to an item that has one. */
  prepare(index: QModelIndex): void {
    if (!editing.Editors && this.#view.editTriggers && index.flags() & Qt.ItemFlag.ItemIsEditable)
      loadEditing().catch(report);
  }

  start(index: QModelIndex, trigger: number, event: QEvent | null): boolean {
    const view = this.#view;
    const model = index.model();
    if (!model || model !== view.model()) return false;
    const widget = this.editors?.find(index);
    if (widget) {
      if (widget.focusPolicy) widget.setFocus();
      return !!widget.focusPolicy;
    }
    clearTimeout(this.#timer);
    const item = model.buddy(index);
    if (event && view.itemDelegateForIndex(item).editorEvent(event, model, view._option(item, true), item)) return true;
    const followsDoubleClick =
      this.#lastTrigger === EditTrigger.DoubleClicked && trigger === EditTrigger.SelectedClicked;
    this.#lastTrigger = trigger;
    const isWanted = trigger === EditTrigger.AllEditTriggers || trigger & view.editTriggers;
    if (!isWanted || followsDoubleClick || (item.flags() & EDITABLE) !== EDITABLE || this.editors?.isEditing)
      return false;
    if (trigger === EditTrigger.SelectedClicked) {
      this.#timer = setTimeout(() => view.visible && view.edit(view.currentIndex()), DOUBLE_CLICK_INTERVAL);
      return true;
    }
    const keys = event instanceof QKeyEvent && isTyping(event) ? [event] : [];
    if (!editing.Editors) this.waitingKeys = keys;
    this.withEditors(item, (editors, each) => editors.edit(each, keys));
    return true;
  }
}
