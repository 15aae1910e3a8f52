// Carries ranges through a change of layout, which may scatter their items.
import { QItemSelectionRange } from './item-selection-range.js';
import { type QModelIndex, snapshot } from './model-index.js';
import { QPersistentModelIndex, release } from './persistent-model-index.js';

/** Some columns of one row. */
type Strip = [index: QPersistentModelIndex, width: number];

/** Call it before the change, and what it returns after. `keepsRows` says that the cells of a row stay together. */
export function holdRanges(ranges: readonly QItemSelectionRange[], keepsRows: boolean): () => QItemSelectionRange[] {
  const kept: (() => QItemSelectionRange)[] = [];
  const strips: Strip[] = [];
  const isLarge = ranges.reduce((rows, range) => rows + range.height(), 0) > 1000;
  for (const range of ranges) {
    const [model, parent, left, right] = [range.model()!, range.parent(), range.left(), range.right()];
    if (range.height() === 1 && (keepsRows || range.width() === 1)) {
      kept.push(() => range);
    } else if (keepsRows && isLarge && range.height() === model.rowCount(parent)) {
      // All the rows of a parent are still all its rows afterwards, at no cost per row.
      const held = new QPersistentModelIndex(parent);
      const all = (): QItemSelectionRange =>
        new QItemSelectionRange(model.index(0, left, held), model.index(model.rowCount(held) - 1, right, held));
      kept.push(parent.isValid() ? () => (held.isValid() ? all() : new QItemSelectionRange()) : all);
    } else {
      const width = keepsRows ? range.width() : 1;
      for (let row = range.top(); row <= range.bottom(); row++) {
        for (let column = left; column <= right; column += width) {
          strips.push([new QPersistentModelIndex(model.index(row, column, parent)), width]);
        }
      }
    }
  }
  return () => [...kept.map((each) => each()), ...join(strips)].filter((range) => range.isValid());
}

/** Joins strips into few rectangles: first along each row, then down. */
function join(strips: Strip[]): QItemSelectionRange[] {
  const pointers = new Map<unknown, number>();
  const parentKey = (index: QModelIndex): string => {
    const parent = index.parent();
    if (!pointers.has(parent.internalPointer())) pointers.set(parent.internalPointer(), pointers.size);
    return `${pointers.get(parent.internalPointer())} ${parent.row()} ${parent.column()}`;
  };
  const byParent = new Map<string, { index: QModelIndex; bottom: number; right: number }[]>();
  for (const [held, width] of strips) {
    if (!held.isValid()) continue;
    const key = parentKey(held);
    const box = { index: snapshot(held), bottom: held.row(), right: held.column() + width - 1 };
    if (!byParent.get(key)?.push(box)) byParent.set(key, [box]);
    release(held);
  }
  return [...byParent.values()].flatMap((boxes) => {
    boxes.sort((a, b) => a.bottom - b.bottom || a.index.column() - b.index.column());
    let open = boxes[0];
    boxes = boxes.filter((box) => {
      if (box.bottom !== open.bottom || box.index.column() !== open.right + 1) return (open = box);
      open.right = box.right;
    });
    open = boxes[0];
    boxes = boxes.filter((box) => {
      const aligned = box.index.column() === open.index.column() && box.right === open.right;
      if (!aligned || box.bottom !== open.bottom + 1) return (open = box);
      open.bottom = box.bottom;
    });
    return boxes.map(({ index, bottom, right }) => new QItemSelectionRange(index, index.sibling(bottom, right)));
  });
}
