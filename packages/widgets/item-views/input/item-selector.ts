import { describeObject } from '../../../core/meta.js';
import { SelectionFlag } from '../../../models/item-selection.js';
import { noIndex, QModelIndex } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';
import { wrong } from '../../../util/errors.js';
import type { CursorAction } from '../enums.js';
import type { Place } from '../item-surface.js';
import type { Uses } from '../view-context.js';

/** What keys and the mouse share as they move the current item and select. */
export class ItemSelector {
  readonly #context: Uses<'surface'>;
  #anchor = noIndex;
  #staysInPlace = false;
  #hasUsedKey = false;
  #isRemoving = false;
  #owesScroll = false;

  constructor(context: Uses<'surface'>) {
    this.#context = context;
  }

  /** Where a selection with Shift starts. */
  get anchor(): QModelIndex {
    return this.#anchor;
  }

  /** Scrolls to a new current item. While rows are being removed that waits, since the item may yet move a long way. */
  revealCurrent(): void {
    const { view } = this.#context;
    if (!view.autoScroll || this.#staysInPlace || !view.currentIndex().isValid()) return;
    if (this.#isRemoving) this.#owesScroll = true;
    else view.scrollTo(view.currentIndex());
  }

  beginRemoval(): void {
    this.#isRemoving = true;
  }

  endRemoval(): void {
    const owesScroll = this.#owesScroll;
    this.#isRemoving = this.#owesScroll = false;
    if (owesScroll) this.revealCurrent();
  }

  setAnchor(index: QModelIndex): void {
    const old = this.#anchor;
    this.#anchor = new QPersistentModelIndex(index);
    release(old);
  }

  /** Makes an item current without scrolling it from under the pointer. */
  setCurrentInPlace(index: QModelIndex): void {
    this.#staysInPlace = true;
    this.#context.view.selectionModel()!.setCurrentIndex(index, SelectionFlag.NoUpdate);
    this.#staysInPlace = false;
  }

  /** Without `from`, it selects the one place. */
  selectBetween(from: Place | null, to: Place | null, command: number): void {
    if (to && command) this.#context.surface.selectBetween(from ?? to, to, command);
  }

  /** Asks the view where a key leads. `isUsed` says that the view has used the key without moving. */
  moveCursor(action: CursorAction, modifiers: number): { target: QModelIndex; isUsed: boolean } {
    this.#hasUsedKey = false;
    const target = this.#context.view.moveCursor(action, modifiers);
    if (!(target instanceof QModelIndex))
      wrong('a QModelIndex', target, `${describeObject(this.#context.view)}.moveCursor()`);
    return { target, isUsed: this.#hasUsedKey };
  }

  /** For a `moveCursor()` that has expanded an item or scrolled. */
  useKey(): void {
    this.#hasUsedKey = true;
  }
}
