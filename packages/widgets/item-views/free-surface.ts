// The surface of a user's subclass of QAbstractItemView. It works everything out from the view's `visualRect()`.
import type { Axis } from '../../authoring/api.js';
import { QPoint, QRect, QSize } from '../../core/geometry.js';
import { describeObject } from '../../core/meta.js';
import { QItemSelectionRange } from '../../models/item-selection-range.js';
import { SelectionFlag, selectionOf } from '../../models/item-selection.js';
import { noIndex, type QModelIndex, snapshot } from '../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../models/persistent-model-index.js';
import { removeElement } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { type Cell, paintCell } from './cell-painter.js';
import { ScrollHint } from './enums.js';
import { behaviorFlag } from './input/selection-command.js';
import { div, setAria } from './item-dom.js';
import { linesWithin } from './item-sizes.js';
import { cellSizeFor } from './styled-item-delegate.js';
import type { ItemSurface, Place, SearchOrder } from './item-surface.js';
import type { Uses } from './view-context.js';

interface PlacedItem {
  index: QModelIndex;
  /** In the content's coordinates, which scrolling does not change. */
  rect: QRect;
}

const keyOf = (index: QModelIndex): string => `item-${index.row()}-${index.column()}`;

function intersect(a: QRect, b: QRect): boolean {
  return a.left() <= b.right() && b.left() <= a.right() && a.top() <= b.bottom() && b.top() <= a.bottom();
}

export class FreeSurface implements ItemSurface {
  readonly #context: Uses<'frame' | 'scroller' | 'editors'>;
  #items: PlacedItem[] = [];
  /** The frame's version and size when the items were placed. */
  #placedFor = '';
  #cells = new Map<string, Cell>();

  constructor(context: Uses<'frame' | 'scroller' | 'editors'>) {
    this.#context = context;
  }

  /** Until the subclass says otherwise, the first column's items are a list. */
  visualRect(index: QModelIndex): QRect {
    const { view, frame } = this.#context;
    if (index.column() !== 0 || !index.parent().equals(view.rootIndex())) return new QRect();
    return new QRect(0, index.row() * frame.rowHeight - view.verticalOffset(), frame.size[0], frame.rowHeight);
  }

  indexAt(point: QPoint): QModelIndex {
    const { view, frame } = this.#context;
    frame.layOutNow();
    const hits = (index: QModelIndex): boolean => view.visualRect(index).contains(point);
    const isInView = new QRect(0, 0, frame.size[0], frame.size[1]).contains(point);
    return (
      (isInView ? view.visibleIndexes() : this.#itemsIn(new QRect(point, new QSize(1, 1)))).findLast(hits) ?? noIndex
    );
  }

  scrollTo(index: QModelIndex, hint: ScrollHint): void {
    const { view, frame, scroller } = this.#context;
    const item = new QPersistentModelIndex(index);
    frame.whenSized(() => {
      const rect = this.rectOf(snapshot(item));
      release(item);
      if (rect.isEmpty()) return;
      const distance = (start: number, length: number, room: number, how: ScrollHint): number => {
        const spare = Math.max(room - length, 0);
        return [Math.min(start, Math.max(0, start - spare)), start, start - spare, start - spare / 2][how];
      };
      const across = distance(rect.x(), rect.width(), frame.size[0], ScrollHint.EnsureVisible);
      scroller.bar(0).value += view.isRightToLeft() ? -across : across;
      scroller.bar(1).value += distance(rect.y(), rect.height(), frame.size[1], hint);
    });
  }

  offset(axis: Axis): number {
    return this.#context.scroller.bar(axis).value;
  }

  setSelection(rect: QRect, command: number): void {
    this.#select(this.#itemsIn(rect), command);
  }

  sizeHintForColumn(column: number): number {
    const { view } = this.#context;
    const inColumn = view.visibleIndexes().map((index) => index.siblingAtColumn(column));
    return inColumn.reduce((width, index) => Math.max(width, cellSizeFor(view, index).width()), -1);
  }

  visibleIndexes(): QModelIndex[] {
    const { size } = this.#context.frame;
    return this.#itemsIn(new QRect(0, 0, size[0], size[1]));
  }

  /** The bars reach as far as the items do. */
  updateGeometries(): void {
    const { frame, scroller } = this.#context;
    const ends = [0, 0];
    for (const { rect } of this.#placedItems()) {
      ends[0] = Math.max(ends[0], frame.isMirrored ? frame.size[0] - rect.left() : rect.right() + 1);
      ends[1] = Math.max(ends[1], rect.bottom() + 1);
    }
    for (const axis of [0, 1] as const) {
      // A view that is not on the screen keeps its place.
      if (!frame.size[axis]) continue;
      const bar = Object.assign(scroller.bar(axis), { pageStep: frame.size[axis], singleStep: frame.rowHeight });
      bar.setRange(0, Math.max(0, ends[axis] - frame.size[axis]));
    }
  }

  describe(): ReturnType<ItemSurface['describe']> {
    return ['listbox'];
  }

  renderField(): unknown {
    return this.#context.view.viewport();
  }

  paint(): void {
    const { view, frame } = this.#context;
    const isStale = frame.takeStale();
    const current = view.currentIndex();
    // The current item keeps its element wherever it is, and with it the screen reader's place.
    const shown = new Map([...view.visibleIndexes(), current].map((index) => [keyOf(index), index]));
    const cells = new Map<string, Cell>();
    for (const [key, index] of shown) {
      const rect = this.rectOf(index);
      if (rect.isEmpty()) continue;
      const cell = this.#cells.get(key) ?? { element: div({ id: key, role: 'option' }), index, names: 'item' };
      cells.set(key, Object.assign(cell, { index, state: isStale ? undefined : cell.state }));
      const [left, top, width, height] = [rect.x(), rect.y(), rect.width(), rect.height()].map((each) => `${each}px`);
      Object.assign(cell.element.style, { left, top, width, height });
      setAria(cell.element, { posinset: index.row() + 1, setsize: view.model()!.rowCount(index.parent()) });
      paintCell(this.#context, cell, index.equals(current), () => linesWithin(frame, rect));
    }
    for (const [key, { element }] of this.#cells) if (!cells.has(key)) removeElement(element);
    let next = frame.body.firstChild;
    for (const { element } of cells.values()) {
      if (element === next) next = next.nextSibling;
      else frame.body.insertBefore(element, next);
    }
    this.#cells = cells;
    setAria(frame.field, { activedescendant: this.elementOf(current)?.id });
  }

  rectOf(index: QModelIndex): QRect {
    const { view } = this.#context;
    if (!index.isValid() || view.isIndexHidden(index)) return new QRect();
    const rect = view.visualRect(index);
    return rect instanceof QRect ? new QRect(rect) : wrong('a QRect', rect, `${describeObject(view)}.visualRect()`);
  }

  elementOf(index: QModelIndex): HTMLElement | undefined {
    return this.#cells.get(keyOf(index))?.element;
  }

  placeOf(index: QModelIndex): Place | null {
    const rect = this.rectOf(snapshot(index));
    return rect.isEmpty() ? null : this.nearestPlace(rect.center());
  }

  nearestPlace(point: QPoint): Place {
    const inContent = point.plus(this.origin());
    return [inContent.y(), inContent.x()];
  }

  itemAt([y, x]: Place): QModelIndex {
    return this.#context.view.indexAt(new QPoint(x, y).minus(this.origin()));
  }

  selectBetween([y1, x1]: Place, [y2, x2]: Place, command: number): void {
    const corner = new QPoint(Math.min(x1, x2), Math.min(y1, y2)).minus(this.origin());
    this.#context.view.setSelection(
      new QRect(corner, new QSize(Math.abs(x1 - x2) + 1, Math.abs(y1 - y2) + 1)),
      command,
    );
  }

  selectAll(): void {
    const all = this.#placedItems().map(({ index }) => index);
    this.#select(all, SelectionFlag.ClearAndSelect | behaviorFlag(this.#context.view));
  }

  searchOrder(): SearchOrder {
    const { view } = this.#context;
    const [model, root, current] = [view.model(), view.rootIndex(), view.currentIndex()];
    const itemAt = (row: number): QModelIndex => {
      const index = model!.index(row, Math.max(current.column(), 0), root);
      return view.isIndexHidden(index) ? noIndex : index;
    };
    return [model?.rowCount(root) ?? 0, current.row(), itemAt];
  }

  dropLayout(): 'sideways' | 'stacked' {
    const [first, second] = this.#context.view.visibleIndexes().map((index) => this.rectOf(index));
    return second && first.top() === second.top() ? 'sideways' : 'stacked';
  }

  /** Where the viewport's corner is in the content. */
  origin(): QPoint {
    const { view, frame } = this.#context;
    return new QPoint(view.horizontalOffset() * (frame.isMirrored ? -1 : 1), view.verticalOffset());
  }

  /** The items that a box of the viewport touches. */
  #itemsIn(box: QRect): QModelIndex[] {
    const inContent = box.translated(this.origin());
    return this.#placedItems().flatMap(({ index, rect }) => (intersect(rect, inContent) ? index : []));
  }

  /** Every item below the root that has a box, column by column. Scrolling does not ask for them again. */
  #placedItems(): PlacedItem[] {
    const { view, frame } = this.#context;
    const placedFor = `${frame.version} ${frame.size.join()}`;
    if (placedFor === this.#placedFor) return this.#items;
    const [model, root, origin] = [view.model(), view.rootIndex(), this.origin()];
    const [rows, columns] = model ? [model.rowCount(root), model.columnCount(root)] : [0, 0];
    const items: PlacedItem[] = [];
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++) {
        const index = model!.index(row, column, root);
        const rect = this.rectOf(index);
        if (!rect.isEmpty()) items.push({ index, rect: rect.translated(origin) });
      }
    }
    this.#placedFor = placedFor;
    return (this.#items = items);
  }

  #select(items: QModelIndex[], command: number): void {
    const runs: [first: QModelIndex, last: QModelIndex][] = [];
    for (const index of items) {
      const run = runs.at(-1);
      if (run?.[1].column() === index.column() && run[1].row() === index.row() - 1) run[1] = index;
      else runs.push([index, index]);
    }
    this.#context.view
      .selectionModel()
      ?.select(selectionOf(runs.map((run) => new QItemSelectionRange(...run))), command);
  }
}
