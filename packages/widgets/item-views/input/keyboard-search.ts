import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { textOf } from '../../../models/values.js';
import { isEnabled, type Uses } from '../view-context.js';

/** Keys that follow each other within this many milliseconds make one search. */
const SEARCH_INTERVAL = 400;

/** Finds items by what is typed. */
export class KeyboardSearch {
  #text = '';
  #time = -Infinity;

  /** The item that the keys so far lead to. The same key over again moves on, in a tree to any item that starts with it. */
  find({ view, surface }: Uses<'surface'>, typed: string): QModelIndex {
    const isNew = !typed || performance.now() - this.#time > SEARCH_INTERVAL;
    this.#text = (isNew ? '' : this.#text) + typed.toLowerCase();
    const letters = [...this.#text];
    const repeats = letters.every((letter) => letter === letters[0]);
    const wanted = repeats && view.inherits('QTreeView') ? letters[0] : this.#text;
    const [count, current, itemAt] = surface.searchOrder();
    const start = Math.max(current + Number(repeats), 0);
    const matches = (index: QModelIndex): boolean =>
      textOf(index.data()).toLowerCase().startsWith(wanted) && isEnabled(index);
    const home = count && itemAt(start % count).isValid() ? itemAt(start % count).parent() : view.rootIndex();
    const passed: QModelIndex[] = [];
    /** A parent other than the one that the search starts in offers only its first match, as it does in Qt. */
    const isOffered = (index: QModelIndex): boolean => {
      const parent = index.parent();
      if (parent.equals(home)) return true;
      if (passed.some((each) => each.equals(parent))) return false;
      let row = 0;
      while (row < index.row() && (!matches(index.siblingAtRow(row)) || view.isIndexHidden(index.siblingAtRow(row))))
        row++;
      return row === index.row() || !passed.push(parent);
    };
    let found = noIndex;
    for (let step = 0; wanted && step < count && !found.isValid(); step++) {
      const index = itemAt((start + step) % count);
      if (matches(index) && (start + step >= count || isOffered(index))) found = index;
    }
    // A long search must not use up the time for the next key.
    this.#time = performance.now();
    return found;
  }
}
