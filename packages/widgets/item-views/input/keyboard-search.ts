import { post } from '../../../core/event-loop.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { textOf } from '../../../models/values.js';
import { isEnabled, type Uses } from '../view-context.js';

/** Keys that follow each other within this many milliseconds make one search. */
const SEARCH_INTERVAL = 400;
/** How many items are looked at before the page gets a turn. */
const SLICE = 50_000;

/** Finds items by what is typed. */
export class KeyboardSearch {
  #text = '';
  #time = -Infinity;
  #running: Iterator<void, QModelIndex | undefined> | undefined;

  /** Goes to the item that the keys so far lead to. The same key over again moves on, in a tree to any item that starts with it. */
  start(context: Uses<'surface'>, typed: string): void {
    const { view, surface } = context;
    const isNew = !typed || performance.now() - this.#time > SEARCH_INTERVAL;
    this.#text = (isNew ? '' : this.#text) + typed.toLowerCase();
    const letters = [...this.#text];
    const repeats = letters.every((letter) => letter === letters[0]);
    const wanted = repeats && view.inherits('QTreeView') ? letters[0] : this.#text;
    const search = (this.#running = find(context, wanted, repeats));
    const [model, current, [count]] = [view.model(), view.currentIndex(), surface.searchOrder()];
    const isWanted = (): boolean =>
      search === this.#running &&
      view.visible &&
      view.model() === model &&
      view.currentIndex().equals(current) &&
      surface.searchOrder()[0] >= count;
    const resume = (): void => {
      let result = search.next();
      // A closed combo box needs its answer at once.
      while (!result.done && !view.visible) result = search.next();
      if (!result.done) post(() => isWanted() && resume(), view);
      else if (result.value) view.setCurrentIndex(result.value);
    };
    resume();
    // A long search must not use up the time for the next key.
    this.#time = performance.now();
  }
}

/** Pauses after each slice of the items. */
function* find(
  { view, surface }: Uses<'surface'>,
  wanted: string,
  skipsCurrent: boolean,
): Generator<void, QModelIndex | undefined> {
  const [count, current, itemAt] = surface.searchOrder();
  const start = Math.max(current + Number(skipsCurrent), 0);
  const matches = (index: QModelIndex): boolean =>
    textOf(index.data()).toLowerCase().startsWith(wanted) && isEnabled(index);
  const home = count && itemAt(start % count).isValid() ? itemAt(start % count).parent() : view.rootIndex();
  const passed: QModelIndex[] = [];
  for (let step = 0; wanted && step < count; step++) {
    if (step && !(step % SLICE)) yield;
    const index = itemAt((start + step) % count);
    if (!matches(index)) continue;
    const parent = index.parent();
    // A parent other than the one that the search starts in offers only its first match, as it does in Qt.
    if (start + step >= count || parent.equals(home)) return index;
    if (passed.some((each) => each.equals(parent))) continue;
    let row = 0;
    while (row < index.row() && (!matches(index.siblingAtRow(row)) || view.isIndexHidden(index.siblingAtRow(row))))
      if (!(++row % SLICE)) yield;
    if (row === index.row()) return itemAt((start + step) % count);
    passed.push(parent);
  }
  return undefined;
}
