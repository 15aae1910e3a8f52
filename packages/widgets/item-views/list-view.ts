import { type CSSResultGroup, unsafeCSS } from 'lit';
import { type QPoint, QSize } from '../../core/geometry.js';
import { bool, geometric, int, type Members, oneOf } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QMouseEvent } from '../../dispatch/pointer-events.js';
import { QItemSelectionRange } from '../../models/item-selection-range.js';
import { QItemSelection, SelectionFlag, selectionOf } from '../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { setState } from '../kernel/state.js';
import type { Parent } from '../kernel/widget.js';
import { QAbstractItemView } from './abstract-item-view.js';
import { CursorAction, SelectionMode } from './enums.js';
import { isEnabled } from './item-keys.js';
import { div, type RowFacts } from './item-painter.js';
import styles from './list-view.scss?inline';
import type { RowChange } from './model-link.js';
import { RowHeights } from './row-heights.js';
import { type Area, type Place, Track } from './ruler.js';
import { runsWithout, Sections } from './sections.js';

const Flow = { LeftToRight: 0, TopToBottom: 1 } as const;
const ViewMode = { ListMode: 0, IconMode: 1 } as const;

const members = {
  /** Icons above their text, in rows that wrap. Setting it also sets the flow, the wrapping and the rubber band. */
  viewMode: oneOf(ViewMode, ViewMode.ListMode),
  flow: oneOf(Flow, Flow.TopToBottom),
  isWrapping: bool(),
  /** The size of every item. Without it, items that flow sideways or wrap are as large as the largest of the first hundred. */
  gridSize: geometric(QSize, new QSize(), 'a QSize'),
  modelColumn: int(),
  selectionRectVisible: bool(false, 'isSelectionRectVisible'),
  spacing: int(),
  uniformItemSizes: bool(),
};

export interface QListView extends Members<typeof members> {}

/** Shows one column of a model, as a list or as a grid of icons. */
export class QListView extends QAbstractItemView {
  static readonly Flow = Flow;
  static readonly ViewMode = ViewMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareClass(this, 'QListView', members, {
      viewMode() {
        this.isWrapping = this.selectionRectVisible = !!this.viewMode;
        this.flow = this.viewMode ? Flow.LeftToRight : Flow.TopToBottom;
      },
    });
  }

  readonly #rows = new Sections('row', 1);
  readonly #heights = new RowHeights(
    this,
    (row) => this._heightOf(this.#item(row), this._layout.size[0]) + 2 * this.spacing,
  );
  readonly #columns = new Track(100);
  readonly #band = div({ className: 'band', hidden: true });
  #bandStart: QPoint | undefined;
  /** What the grid was last made for. */
  #madeFor = '';

  constructor(parent: Parent = null) {
    super(parent);
    this.defaultDropAction = Qt.DropAction.CopyAction;
  }

  setWrapping(wraps: boolean): void {
    this.isWrapping = wraps;
  }

  isRowHidden(row: number): boolean {
    return !!this.#rows.states.get(row)?.hidden;
  }

  setRowHidden(row: number, hidden: boolean): void {
    if (this.#rows.has(row)) this.#rows.change(row, { hidden });
    this.update();
  }

  isIndexHidden(index: QModelIndex): boolean {
    return this.isRowHidden(index.row()) || index.column() !== this.modelColumn;
  }

  moveCursor(action: CursorAction, _modifiers?: Qt.KeyboardModifier): QModelIndex {
    const { size, isMirrored } = this._laidOut();
    const count = this.#count;
    // After a change of the root, the current item may be outside it. Its row still counts.
    const old = this.currentIndex();
    const current = this.model()?.index(old.row(), old.column(), this.rootIndex()) ?? old;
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
    const [rows, columns] = [this._track(1), this._track(0)];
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

  override sizeHintForRow(row: number): number {
    const index = this.model()?.index(row, this.modelColumn, this.rootIndex());
    return index?.isValid() ? this._heightOf(index) : -1;
  }

  /** @internal */
  _track(axis: 0 | 1): Track {
    this.#makeGrid();
    return axis ? this.#heights.track : this.#columns;
  }

  /** @internal */
  _placeOf(index: QModelIndex): Place | null {
    const isShown =
      this.#rows.has(index.row()) && !this.isRowHidden(index.row()) && index.parent().equals(this.rootIndex());
    return isShown ? this.#place(this.#rows.track.position(index.row())) : null;
  }

  /** @internal */
  _rowFacts(row: number): RowFacts {
    return { indexAt: (column) => this.#item(this.#rank([row, column])) };
  }

  /** @internal With Shift, Qt gives the lowest item a range of its own, which comes first if the selection began there. */
  override _selectBetween(from: Place | null, to: Place | null, command: number): void {
    const isShifted = command & SelectionFlag.Current && !this._mouse.isSelecting;
    const [top, bottom] = [from?.[0] ?? -1, to?.[0] ?? -1].sort((a, b) => a - b);
    if (!isShifted || this._track(0).count > 1 || top < 0 || top === bottom)
      return super._selectBetween(from, to, command);
    const parts = [this._selectionIn([top, 0, bottom - 1, 0]), this._selectionIn([bottom, 0, bottom, 0])];
    if (from![0] === bottom) parts.reverse();
    this.selectionModel()!.select(selectionOf(parts.flatMap((part) => [...part])), command);
  }

  /** @internal */
  _selectionIn([top, left, bottom, right]: Area): QItemSelection {
    const selection = new QItemSelection();
    const [byRow, lanes] = [this.flow === Flow.LeftToRight, this.#lanes];
    const [firstLine, lastLine, from, to] = byRow ? [top, bottom, left, right] : [left, right, top, bottom];
    const isWhole = !from && to === lanes - 1;
    for (let line = firstLine; line <= lastLine; line = isWhole ? Infinity : line + 1) {
      const last = Math.min((isWhole ? lastLine : line) * lanes + to, this.#count - 1);
      const [start, end] = [line * lanes + from, last].map((rank) => this.#rows.track.at(rank));
      if (start < 0) break;
      for (const run of runsWithout(start, end, this.#rows.track.exceptions(start, end))) {
        selection.append(
          new QItemSelectionRange(...run.map((row) => this.model()!.index(row, this.modelColumn, this.rootIndex()))),
        );
      }
    }
    return selection;
  }

  /** @internal As in Qt, it takes the columns that are not shown too. */
  override _selectAll(): void {
    const whole: Area = [0, 0, this._track(1).count - 1, this._track(0).count - 1];
    this.selectionModel()?.select(this._selectionIn(whole), SelectionFlag.ClearAndSelect | SelectionFlag.Rows);
  }

  /** @internal */
  override _searchOrder(): [number, number, (position: number) => QModelIndex] {
    const current = this.currentIndex();
    return [this.#count, current.isValid() ? this.#rows.track.position(current.row()) : -1, (rank) => this.#item(rank)];
  }

  /** @internal */
  _modelChanged(change: RowChange): void {
    // Unlike a table, a list forgets which rows were hidden.
    if (change.kind === 'reset' || change.kind === 'root') this.#rows.states.clear();
    this.#rows.follow(change, this.model(), this.rootIndex());
    this.#madeFor = '';
  }

  /** @internal */
  _arrange(): void {
    this.#makeGrid();
    if (this.#isPlain) this.#heights.fit(this.uniformItemSizes);
  }

  /** @internal */
  override _measureAbove(row: number): void {
    if (this.#isPlain && !this.uniformItemSizes) this.#heights.measureAbove(row);
  }

  /** @internal */
  _describe(): [string, Record<string, unknown>] {
    setState(this, 'icons', this.viewMode);
    this._painter.field.style.setProperty('--gap', `${this.spacing}px`);
    return ['listbox', { orientation: this.flow === Flow.LeftToRight && !this.isWrapping ? 'horizontal' : undefined }];
  }

  /** @internal */
  _itemRole(): string {
    return 'option';
  }

  /** @internal */
  override _itemAria(index: QModelIndex): Record<string, unknown> {
    return { posinset: this.#rows.track.position(index.row()) + 1, setsize: this.#count };
  }

  /** @internal */
  override _linesIn(index: QModelIndex): number {
    return this.viewMode ? 2 : super._linesIn(index);
  }

  /** @internal */
  override _selectsByBand(): boolean {
    return this.selectionRectVisible && this.selectionMode > SelectionMode.SingleSelection;
  }

  /** @internal */
  override _selectByBand(press?: QMouseEvent, move?: QMouseEvent, command = 0): boolean {
    const layout = this._layout;
    this.#band.hidden = !press || !this._selectsByBand();
    if (this.#band.hidden) return !!(this.#bandStart = undefined);
    const [start, end] = [(this.#bandStart ??= layout.contentPoint(press!.pos())), layout.contentPoint(move!.pos())];
    const [left, right] = [start.x(), end.x()].sort((a, b) => a - b);
    const [top, bottom] = [start.y(), end.y()].sort((a, b) => a - b);
    const [x, y] = [left - layout.offset(0), Math.max(top - layout.offset(1), -2)];
    const height = Math.min(bottom - layout.offset(1), layout.size[1] + 2) - y;
    this.#band.style.cssText = `inset-inline-start:${x}px;top:${y}px;width:${right - left}px;height:${height}px`;
    this.viewport().append(this.#band);
    const [rows, columns] = [this._track(1), this._track(0)];
    const area: Area = [
      rows.at(Math.max(top, 0)),
      columns.at(Math.max(left, 0)),
      rows.nearest(bottom),
      columns.nearest(right),
    ];
    this.selectionModel()!.select(Math.min(...area) < 0 ? new QItemSelection() : this._selectionIn(area), command);
    return true;
  }

  get #count(): number {
    return this.#rows.track.length;
  }

  /** Whether it is one column as wide as the view, with rows of their own heights. */
  get #isPlain(): boolean {
    return this.flow === Flow.TopToBottom && !this.isWrapping && !this.viewMode && !this.gridSize.isValid();
  }

  /** How many items make a line in the direction of the flow. */
  get #lanes(): number {
    return this._track(this.flow === Flow.LeftToRight ? 0 : 1).count || 1;
  }

  /** The item that is at a rank among those that are not hidden. */
  #item(rank: number): QModelIndex {
    const row = this.#rows.track.at(rank);
    return row < 0 ? noIndex : this.model()!.index(row, this.modelColumn, this.rootIndex());
  }

  #rank([row, column]: Place): number {
    return this.flow === Flow.LeftToRight ? row * this.#lanes + column : column * this.#lanes + row;
  }

  #place(rank: number): Place {
    const [line, lane] = [Math.floor(rank / this.#lanes), rank % this.#lanes];
    return this.flow === Flow.LeftToRight ? [line, lane] : [lane, line];
  }

  #makeGrid(): void {
    const { size } = this._layout;
    const madeFor = `${this._painter.version} ${size.join()}`;
    if (madeFor === this.#madeFor) return;
    this.#madeFor = madeFor;
    this._painter.isStale = true;
    const [count, rows] = [this.#count, this.#heights.track];
    if (this.#isPlain) {
      this.#columns.reset(1, size[0] || 100);
      if (rows.count !== count) rows.reset(count);
      return;
    }
    const cell = this.#cellSize();
    const lanes = Math.max(this.isWrapping ? Math.min(Math.floor(size[this.flow] / cell[this.flow]), count) : count, 1);
    const lines = Math.ceil(count / lanes);
    this.#columns.reset(this.flow ? lines : lanes, cell[0]);
    rows.reset(this.flow ? lanes : lines, cell[1]);
  }

  #cellSize(): number[] {
    const { gridSize, iconSize, spacing } = this;
    if (!gridSize.isEmpty()) return [gridSize.width(), gridSize.height()];
    const samples = Array.from({ length: Math.min(this.#count, 100) }, (_, rank) => this.#item(rank));
    if (this.viewMode) {
      const [width, height] = iconSize.isValid() ? [iconSize.width(), iconSize.height()] : [32, 32];
      const hasIcons = samples.some((index) => index.data(Qt.ItemDataRole.DecorationRole));
      const text = this._layout.rowHeight * (this.wordWrap ? 2 : 1);
      return [Math.max(width + 24, 96), (hasIcons ? height + 4 : 0) + text + 8].map((each) => each + 2 * spacing);
    }
    const hints = samples.map((index) => this.sizeHintForIndex(index));
    const width = Math.max(24, ...hints.map((hint) => hint.width()));
    return [width + 2 * spacing, Math.max(this._layout.rowHeight, ...hints.map((hint) => hint.height())) + 2 * spacing];
  }
}
