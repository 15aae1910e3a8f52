import type { Axis } from '../../../authoring/api.js';
import type { QPoint } from '../../../core/geometry.js';
import { markChanged } from '../../../core/meta.js';
import { QItemSelectionRange } from '../../../models/item-selection-range.js';
import { QItemSelection, SelectionFlag } from '../../../models/item-selection.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { runsWithout } from '../header/sections.js';
import { applySorting, ViewHeader } from '../header/view-headers.js';
import { itemHeight } from '../item-sizes.js';
import type { Aria, Place } from '../item-surface.js';
import type { RowChange } from '../model-link.js';
import type { QTreeView } from '../tree-view.js';
import type { RowFacts } from './grid-painter.js';
import { Grid } from './grid.js';
import { RowHeights } from './row-heights.js';
import { paintBranches } from './tree-branches.js';
import type { Area, Run, Track } from './ruler.js';
import { type Marks, TreeRows } from './tree-rows.js';

/** A tree's visible rows, under its header. */
export class TreeGrid extends Grid<QTreeView> {
  readonly rows = new TreeRows(this.view);
  readonly header = new ViewHeader(this.view, this.geometry, 0);
  /** The logical column that is indented, or -1 for whichever comes first. */
  treeColumn = 0;
  readonly #heights = new RowHeights(this.context.frame, this.geometry, (row) => this.#rowHeight(row));
  #hasSpans = false;
  #rowsChanged = false;

  /** Says that rows have been expanded, collapsed or hidden. */
  relist(): void {
    this.#rowsChanged = true;
    markChanged(this.view);
  }

  mark(index: QModelIndex | undefined, marks: Marks): void {
    if (!index?.isValid()) return;
    this.#hasSpans ||= !!marks.isSpanned;
    this.rows.mark(index, marks);
    this.relist();
  }

  track(axis: Axis): Track {
    if (!axis) return this.header.track;
    if (this.#rowsChanged) this.#heights.track.reset(this.rows.count);
    this.#rowsChanged = false;
    return this.#heights.track;
  }

  placeOf(index: QModelIndex): Place | null {
    const [row, column] = [this.rows.rowOf(index), this.header.widget.visualIndex(index.column())];
    return row < 0 || column < 0 || !this.track(0).size(column) ? null : [row, column];
  }

  rowFacts(row: number): RowFacts {
    const { index, depth, parent, above, node } = this.rows.locate(row);
    const model = this.view.model()!;
    const hasChildren = index.isValid() && model.hasChildren(index);
    const { count } = above.extents!;
    return {
      indexAt: (column) => {
        const logical = node?.isSpanned ? 0 : this.header.widget.logicalIndex(column);
        return logical && index.isValid() ? model.index(index.row(), logical, parent) : index;
      },
      aria: {
        level: depth + 1,
        posinset: index.row() + 1,
        setsize: count,
        expanded: hasChildren ? !!node?.isOpen : undefined,
        rowindex: this.#isGrid ? row + 1 + Number(!this.view.headerHidden) : undefined,
      },
      branch: [
        node?.isSpanned ? 0 : this.#branchColumn,
        this.#indent(depth),
        hasChildren && this.#indent(depth) ? (node?.isOpen ? 'open' : 'closed') : '',
      ],
      shown: (element, left) => {
        const column = node?.isSpanned ? 0 : this.#branchColumn;
        const track = this.track(0);
        const room = column < 0 ? 0 : Math.min(this.#indent(depth), track.size(column));
        paintBranches(this.view, this.rows, element, index, track.position(Math.max(column, 0)) - left, room);
        if (depth && index.row() === count - 1) this.context.fetcher.request(parent);
        if (node?.isOpen && !node.extents!.count) this.context.fetcher.request(index);
      },
    };
  }

  selectionIn([top, left, bottom, right]: Area, wholeRows = 0): QItemSelection {
    const model = this.view.model()!;
    const { sections } = this.header.state;
    const hidden = sections.track.steps
      .exceptions()
      .map((visual) => sections.logical(visual))
      .sort((a, b) => a - b);
    const shown = ([from, to]: Run): Run[] =>
      runsWithout(
        from,
        to,
        hidden.filter((each) => each >= from && each <= to),
      );
    const columns = wholeRows ? [[0, Infinity]] : sections.runs(left, right).flatMap(shown);
    const selection = new QItemSelection();
    for (const [parent, first, last] of this.rows.runs(top, bottom)) {
      const end = model.columnCount(parent) - 1;
      for (const [from, to] of columns) {
        selection.append(
          new QItemSelectionRange(model.index(first, from, parent), model.index(last, Math.min(to, end), parent)),
        );
      }
    }
    return selection;
  }

  override selectAll(): void {
    const column = this.track(0).at(0);
    this.selectBetween(
      [0, column],
      [this.track(1).count - 1, column],
      SelectionFlag.ClearAndSelect | SelectionFlag.Rows,
    );
  }

  modelChanged(change: RowChange): void {
    this.rows.follow(change);
    this.#rowsChanged = true;
    this.header.state.follow(change);
  }

  modelSet(): void {
    applySorting(this.view, this.header.widget);
  }

  fitTracks(): void {
    this.track(1);
    this.header.fit();
    this.#heights.fit(this.view.uniformRowHeights);
  }

  describe(): [string, Aria] {
    const isGrid = this.#isGrid;
    this.header.widget.ariaHidden = isGrid ? null : 'true';
    this.context.frame.field.style.setProperty('--step', `${this.view.indentation}px`);
    const rowcount = isGrid ? this.track(1).count + Number(!this.view.headerHidden) : undefined;
    return [isGrid ? 'treegrid' : 'tree', { rowcount, colcount: isGrid ? this.track(0).steps.length : undefined }];
  }

  protected override sampledRows(): number {
    return this.header.widget.resizeContentsPrecision();
  }

  itemRole(): string {
    return this.#isGrid ? 'gridcell' : 'treeitem';
  }

  override renderField(): unknown {
    return [this.header.widget, this.view.viewport()];
  }

  override areaOf([row, column]: Place): Area {
    const spans = this.#hasSpans && this.rows.locate(row).node?.isSpanned;
    return spans ? [row, 0, row, this.header.widget.count() - 1] : [row, column, row, column];
  }

  spansIn(rows: number[]): Place[] {
    return this.#hasSpans && rows.length ? [[rows[0], 0]] : [];
  }

  focusesRows(): boolean {
    return this.view.allColumnsShowFocus;
  }

  /** The item of a visible row, in a logical column. */
  itemOfRow(row: number, column = 0): QModelIndex {
    const { index } = this.rows.locate(row);
    return column > 0 ? index.siblingAtColumn(column) : index;
  }

  /** The item whose expander is at a point. */
  branchAt(point: QPoint): QModelIndex | undefined {
    this.context.frame.layOutNow();
    const layout = this.geometry;
    const [row] = layout.placeAt(point);
    if (row < 0) return undefined;
    const [column, indent, state] = this.rowFacts(row).branch!;
    const short = this.track(0).position(column) + indent - layout.contentPoint(point).x();
    return state && column >= 0 && short > 0 && short <= this.view.indentation ? this.itemOfRow(row) : undefined;
  }

  override dropLayout(): 'tree' {
    return 'tree';
  }

  /** The selection model would widen the ranges to rows one by one, which takes long for many. */
  protected override selectArea(area: Area, command: number): void {
    this.view
      .selectionModel()!
      .select(this.selectionIn(area, command & SelectionFlag.Rows), command & ~SelectionFlag.Rows);
  }

  protected override measureAbove(row: number): void {
    if (!this.view.uniformRowHeights) this.#heights.measureAbove(row);
  }

  protected override indentOf(index: QModelIndex): number {
    const isIndented = this.header.widget.visualIndex(index.column()) === this.#branchColumn;
    return isIndented ? this.#indent(this.rows.locate(this.rows.rowOf(index)).depth) : 0;
  }

  protected override uncover(index: QModelIndex): void {
    if (this.rows.rowOf(index) >= 0) return;
    const root = this.view.rootIndex();
    for (
      let above = index.parent();
      this.view.itemsExpandable && above.isValid() && !above.equals(root);
      above = above.parent()
    ) {
      this.view.expand(above);
    }
  }

  get #isGrid(): boolean {
    return this.track(0).steps.length > 1;
  }

  get #branchColumn(): number {
    return this.treeColumn < 0 ? this.track(0).at(0) : this.header.widget.visualIndex(this.treeColumn);
  }

  #indent(depth: number): number {
    return (depth + Number(this.view.rootIsDecorated)) * this.view.indentation;
  }

  #rowHeight(row: number): number {
    const { indexAt, branch } = this.rowFacts(row);
    const width = (column: number): number => this.track(0).size(column) - (column === branch![0] ? branch![1] : 0);
    const heights = this.geometry.visible(0).map((column) => itemHeight(this.context, indexAt(column), width(column)));
    return heights.length ? Math.max(...heights) : itemHeight(this.context, this.itemOfRow(row));
  }
}
