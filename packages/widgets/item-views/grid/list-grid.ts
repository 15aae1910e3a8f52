import { type Axis, setCustomState } from '../../../authoring/api.js';
import * as Qt from '../../../core/qt.js';
import { QItemSelectionRange } from '../../../models/item-selection-range.js';
import { QItemSelection, SelectionFlag, selectionOf } from '../../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { CursorAction, Flow, SelectionMode } from '../enums.js';
import { runsWithout, Sections } from '../header/sections.js';
import { itemHeight } from '../item-sizes.js';
import { cellSizeFor } from '../styled-item-delegate.js';
import type { Aria, Place, RubberBand, SearchOrder } from '../item-surface.js';
import type { QListView } from '../list-view.js';
import type { RowChange } from '../model-link.js';
import { isEnabled } from '../view-context.js';
import { GridBand } from './grid-band.js';
import type { RowFacts } from './grid-painter.js';
import { Grid } from './grid.js';
import { RowHeights } from './row-heights.js';
import { type Area, Track } from './ruler.js';
import { SparseList } from './sparse-list.js';

/** A list's items, in one column or flowing through lines. An item's rank is its position among those not hidden. */
export class ListGrid extends Grid<QListView> {
  readonly #rows = new Sections('row', 1);
  readonly #heights = new RowHeights(
    this.context.frame,
    this.geometry,
    (row) => itemHeight(this.context, this.#item(row), this.context.frame.size[0]) + 2 * this.view.spacing,
  );
  readonly #columns = new Track(100);
  readonly #band = new GridBand(this);
  /** What the grid was last made for. */
  #madeFor = '';
  /** The size in which the items flow. A view of fixed layout keeps it until rows come or go. */
  #room: readonly number[] = [0, 0];

  isRowHidden(row: number): boolean {
    return !!this.#rows.states.get(row)?.hidden;
  }

  setRowHidden(row: number, hidden: boolean): void {
    if (this.#rows.has(row)) this.#rows.change(row, { hidden });
  }

  track(axis: Axis): Track {
    this.#makeGrid();
    return axis ? this.#heights.track : this.#columns;
  }

  placeOf(index: QModelIndex): Place | null {
    const isShown =
      this.#rows.has(index.row()) && !this.isRowHidden(index.row()) && index.parent().equals(this.view.rootIndex());
    return isShown ? this.#place(this.#rows.track.position(index.row())) : null;
  }

  rowFacts(row: number): RowFacts {
    return { indexAt: (column) => this.#item(this.#rank([row, column])) };
  }

  /** With Shift, Qt gives the lowest item a range of its own, which comes first if the selection began there. */
  override selectBetween(from: Place, to: Place, command: number): void {
    const isShifted = command & SelectionFlag.Current && !this.context.mouse.isSelecting;
    const [top, bottom] = [from[0], to[0]].sort((a, b) => a - b);
    if (!isShifted || this.track(0).count > 1 || top < 0 || top === bottom)
      return super.selectBetween(from, to, command);
    const parts = [this.selectionIn([top, 0, bottom - 1, 0]), this.selectionIn([bottom, 0, bottom, 0])];
    if (from[0] === bottom) parts.reverse();
    this.view.selectionModel()!.select(selectionOf(parts.flatMap((part) => [...part])), command);
  }

  selectionIn([top, left, bottom, right]: Area): QItemSelection {
    const selection = new QItemSelection();
    const [byRow, lanes] = [this.view.flow === Flow.LeftToRight, this.#lanes];
    const [firstLine, lastLine, from, to] = byRow ? [top, bottom, left, right] : [left, right, top, bottom];
    const isWhole = !from && to === lanes - 1;
    for (let line = firstLine; line <= lastLine; line = isWhole ? Infinity : line + 1) {
      const last = Math.min((isWhole ? lastLine : line) * lanes + to, this.#count - 1);
      const [start, end] = [line * lanes + from, last].map((rank) => this.#rows.track.at(rank));
      if (start < 0) break;
      for (const run of runsWithout(start, end, this.#rows.track.exceptions(start, end))) {
        selection.append(
          new QItemSelectionRange(
            ...run.map((row) => this.view.model()!.index(row, this.view.modelColumn, this.view.rootIndex())),
          ),
        );
      }
    }
    return selection;
  }

  /** It takes the columns that are not shown too. */
  override selectAll(): void {
    const whole: Area = [0, 0, this.track(1).count - 1, this.track(0).count - 1];
    this.view.selectionModel()?.select(this.selectionIn(whole), SelectionFlag.ClearAndSelect | SelectionFlag.Rows);
  }

  override searchOrder(): SearchOrder {
    const current = this.view.currentIndex();
    return [this.#count, current.isValid() ? this.#rows.track.position(current.row()) : -1, (rank) => this.#item(rank)];
  }

  modelChanged(change: RowChange): void {
    // Unlike a table, a list forgets which rows were hidden.
    if (change.kind === 'reset' || change.kind === 'root') this.#rows.states = new SparseList();
    this.#rows.follow(change, this.view.model(), this.view.rootIndex());
    this.#madeFor = '';
    this.#room = [0, 0];
  }

  fitTracks(): void {
    this.#makeGrid();
    if (this.#isPlain) this.#heights.fit(this.view.uniformItemSizes);
  }

  describe(): [string, Aria] {
    setCustomState(this.view, 'icons', this.view.viewMode);
    this.context.frame.field.style.setProperty('--gap', `${this.view.spacing}px`);
    return [
      'listbox',
      { orientation: this.view.flow === Flow.LeftToRight && !this.view.isWrapping ? 'horizontal' : undefined },
    ];
  }

  itemRole(): string {
    return 'option';
  }

  itemAria(index: QModelIndex): Aria {
    return { posinset: this.#rows.track.position(index.row()) + 1, setsize: this.#count };
  }

  override linesIn(index: QModelIndex): number {
    return this.view.viewMode ? 2 : super.linesIn(index);
  }

  moveCursor(action: CursorAction): QModelIndex {
    const { size, isMirrored } = this.context.frame.layOutNow();
    const count = this.#count;
    // After a change of the root, the current item may be outside it. Its row still counts.
    const old = this.view.currentIndex();
    const current = this.view.model()?.index(old.row(), old.column(), this.view.rootIndex()) ?? old;
    const seek = (from: number, step: number): QModelIndex => {
      while (step && from >= 0 && from < count && !isEnabled(this.#item(from))) from += step;
      return from >= 0 && from < count ? this.#item(from) : current;
    };
    // From a hidden row, a step up or down leads to its neighbour, and any other move to the start.
    const isStep = action === CursorAction.MoveUp || action === CursorAction.MoveDown;
    if (!current.isValid() || (this.isRowHidden(current.row()) && !isStep)) return seek(0, 1);
    const at = this.#rows.track.position(current.row());
    const go = (step: number): QModelIndex =>
      step ? seek(at + step - Number(step > 0 && this.isRowHidden(current.row())), step) : current;
    const [rows, columns] = [this.track(1), this.track(0)];
    const down = rows.count > 1 ? this.#rank([1, 0]) : 0;
    const across = columns.count > 1 ? this.#rank([0, 1]) * (isMirrored ? -1 : 1) : 0;
    const page = (direction: number): QModelIndex => {
      const [row, column] = this.#place(at);
      const far = rows.nearest(rows.position(row) + direction * Math.max(size[1] - rows.unit, rows.unit));
      return this.#item(Math.min(this.#rank([far, column]), count - 1));
    };
    switch (action) {
      case CursorAction.MoveUp:
        return go(-down);
      case CursorAction.MoveDown:
        return go(down);
      case CursorAction.MoveLeft:
        return go(-across);
      case CursorAction.MoveRight:
        return go(across);
      case CursorAction.MoveHome:
        return this.#item(0);
      case CursorAction.MoveEnd:
        return this.#item(count - 1);
      case CursorAction.MovePageUp:
        return page(-1);
      case CursorAction.MovePageDown:
        return page(1);
      default:
        return go(action === CursorAction.MoveNext ? 1 : -1);
    }
  }

  rubberBand(): RubberBand | undefined {
    const { selectionRectVisible, selectionMode } = this.view;
    return selectionRectVisible && selectionMode > SelectionMode.SingleSelection ? this.#band : undefined;
  }

  override dropLayout(): 'sideways' | 'stacked' {
    return this.view.flow === Flow.LeftToRight ? 'sideways' : 'stacked';
  }

  protected override measureAbove(row: number): void {
    if (this.#isPlain && !this.view.uniformItemSizes) this.#heights.measureAbove(row);
  }

  get #count(): number {
    return this.#rows.track.length;
  }

  /** Whether it is one column as wide as the view, with rows of their own heights. */
  get #isPlain(): boolean {
    return (
      this.view.flow === Flow.TopToBottom &&
      !this.view.isWrapping &&
      !this.view.viewMode &&
      !this.view.gridSize.isValid()
    );
  }

  /** How many items make a line in the direction of the flow. */
  get #lanes(): number {
    return this.track(this.view.flow === Flow.LeftToRight ? 0 : 1).count || 1;
  }

  /** The item that is at a rank among those that are not hidden. */
  #item(rank: number): QModelIndex {
    const row = this.#rows.track.at(rank);
    return row < 0 ? noIndex : this.view.model()!.index(row, this.view.modelColumn, this.view.rootIndex());
  }

  #rank([row, column]: Place): number {
    return this.view.flow === Flow.LeftToRight ? row * this.#lanes + column : column * this.#lanes + row;
  }

  #place(rank: number): Place {
    const [line, lane] = [Math.floor(rank / this.#lanes), rank % this.#lanes];
    return this.view.flow === Flow.LeftToRight ? [line, lane] : [lane, line];
  }

  #makeGrid(): void {
    const { size } = this.context.frame;
    const madeFor = `${this.context.frame.version} ${size.join()}`;
    if (madeFor === this.#madeFor) return;
    this.#madeFor = madeFor;
    this.context.frame.itemsResized();
    const [count, rows] = [this.#count, this.#heights.track];
    if (this.#isPlain) {
      this.#columns.reset(1, size[0] || 100);
      if (rows.count !== count) rows.reset(count);
      return;
    }
    if (this.view.resizeMode || !this.#room[1]) this.#room = size;
    const cell = this.#cellSize();
    const lanes = Math.max(
      this.view.isWrapping ? Math.min(Math.floor(this.#room[this.view.flow] / cell[this.view.flow]), count) : count,
      1,
    );
    const lines = Math.ceil(count / lanes);
    this.#columns.reset(this.view.flow ? lines : lanes, cell[0]);
    rows.reset(this.view.flow ? lanes : lines, cell[1]);
  }

  #cellSize(): number[] {
    const { gridSize, iconSize, spacing } = this.view;
    if (!gridSize.isEmpty()) return [gridSize.width(), gridSize.height()];
    const samples = Array.from({ length: Math.min(this.#count, 100) }, (_, rank) => this.#item(rank));
    if (this.view.viewMode) {
      const [width, height] = iconSize.isValid() ? [iconSize.width(), iconSize.height()] : [32, 32];
      const hasIcons = samples.some((index) => index.data(Qt.ItemDataRole.DecorationRole));
      const text = this.context.frame.rowHeight * (this.view.wordWrap ? 2 : 1);
      return [Math.max(width + 24, 96), (hasIcons ? height + 4 : 0) + text + 8].map((each) => each + 2 * spacing);
    }
    const hints = samples.map((index) => cellSizeFor(this.view, index));
    const width = Math.max(24, ...hints.map((hint) => hint.width()));
    return [
      width + 2 * spacing,
      Math.max(this.context.frame.rowHeight, ...hints.map((hint) => hint.height())) + 2 * spacing,
    ];
  }
}
