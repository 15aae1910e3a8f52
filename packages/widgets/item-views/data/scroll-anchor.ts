// Keeps the rows that the user is looking at in their place, while rows above them come and go.
import type { QModelIndex } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { contextOf } from '../view-context.js';

/** Call it before the change, and what it returns after. A view at its top stays there, and so shows new rows. */
export function holdScroll(view: QAbstractItemView): () => void {
  const { surface, frame } = contextOf(view);
  const bar = view.verticalScrollBar();
  const { value } = bar;
  if (!value) return () => {};
  /** In the bar's units. */
  const positionOf = (index: QModelIndex): number | undefined => {
    const place = index.isValid() ? surface.placeOf(index) : null;
    if (!place) return undefined;
    return view.verticalScrollMode ? surface.rectOf(index).top() + bar.value : place[0];
  };
  const visible = surface.visibleIndexes();
  const rows = visible
    .filter((index) => index.column() === visible[0].column())
    .map((index) => [new QPersistentModelIndex(index), positionOf(index)!] as const);
  return () => {
    frame.layOutNow();
    // One row may have moved far, so the view follows the most. Where all have scattered, it stays.
    const votes = new Map<number, number>();
    let [shift, most] = [0, Math.min(rows.length - 1, 1)];
    for (const [index, before] of rows) {
      const moved = (positionOf(index) ?? NaN) - before;
      release(index);
      if (Number.isNaN(moved)) continue;
      votes.set(moved, (votes.get(moved) ?? 0) + 1);
      if (votes.get(moved)! > most) [shift, most] = [moved, votes.get(moved)!];
    }
    bar.value = value + shift;
  };
}
