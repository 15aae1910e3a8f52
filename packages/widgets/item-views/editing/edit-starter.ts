// Decides whether an event opens an editor, and keeps the keys that come while the editors are loading.
import type { QEvent } from '../../../core/event.js';
import * as Qt from '../../../core/qt.js';
import { isTyping, QKeyEvent } from '../../../dispatch/events/key-event.js';
import { type QModelIndex, snapshot } from '../../../models/model-index.js';
import { QPersistentModelIndex } from '../../../models/persistent-model-index.js';
import { report } from '../../../util/errors.js';
import { EditTrigger } from '../enums.js';
import { placedOption } from '../item-sizes.js';
import type { Uses } from '../view-context.js';
import { editorModule, editorSupport } from './editor-support.js';

/** A click on a selected item waits this long, in case it becomes a double click. */
const DOUBLE_CLICK_INTERVAL = 400;
const EDITABLE = Qt.ItemFlag.ItemIsEditable | Qt.ItemFlag.ItemIsEnabled;

export class EditStarter {
  readonly #context: Uses<'surface' | 'editors'>;
  /** The keys for an editor that is on its way. */
  #waitingKeys: QKeyEvent[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastTrigger = 0;

  constructor(context: Uses<'surface' | 'editors'>) {
    this.#context = context;
  }

  /** Whether an editor is open, or on its way. */
  get isEditing(): boolean {
    return !!this.#waitingKeys || this.#context.editors.isEditing;
  }

  /** Keeps a key for an editor that is on its way. Returns whether there is one. */
  keepKey(event: QKeyEvent): boolean {
    return !!this.#waitingKeys?.push(event);
  }

  /** Calls `use` with the item: now if the editors have loaded, else as soon as they have. */
  whenLoaded(index: QModelIndex, use: (index: QModelIndex) => unknown): void {
    const run = (item: QModelIndex): unknown => item.isValid() && use(snapshot(item));
    if (editorSupport()) return void run(index);
    const kept = new QPersistentModelIndex(index);
    const dropKeys = (): void => (this.#waitingKeys = undefined);
    editorModule.need(() => {
      dropKeys();
      run(kept);
    });
    editorModule.load().catch(dropKeys);
  }

  /** Starts loading the editors once the user has come to an item that has one. */
  prepare(index: QModelIndex): void {
    if (!editorSupport() && this.#context.view.editTriggers && index.flags() & Qt.ItemFlag.ItemIsEditable)
      editorModule.load().catch(report);
  }

  start(index: QModelIndex, trigger: number, event: QEvent | null): boolean {
    const { view, editors } = this.#context;
    const model = index.model();
    if (!model || model !== view.model()) return false;
    const widget = editors.find(index);
    if (widget) {
      if (widget.focusPolicy) widget.setFocus();
      return !!widget.focusPolicy;
    }
    clearTimeout(this.#timer);
    const item = model.buddy(index);
    if (event && view.itemDelegateForIndex(item).editorEvent(event, model, placedOption(this.#context, item), item))
      return true;
    const followsDoubleClick =
      this.#lastTrigger === EditTrigger.DoubleClicked && trigger === EditTrigger.SelectedClicked;
    this.#lastTrigger = trigger;
    const isWanted = trigger === EditTrigger.AllEditTriggers || trigger & view.editTriggers;
    if (!isWanted || followsDoubleClick || (item.flags() & EDITABLE) !== EDITABLE || editors.isEditing) return false;
    if (trigger === EditTrigger.SelectedClicked) {
      this.#timer = setTimeout(() => view.visible && view.edit(view.currentIndex()), DOUBLE_CLICK_INTERVAL);
      return true;
    }
    const keys = event instanceof QKeyEvent && isTyping(event) ? [event] : [];
    if (!editorSupport()) this.#waitingKeys = keys;
    this.whenLoaded(item, (each) => editors.edit(each, keys));
    return true;
  }
}
