import { type CSSResultGroup, unsafeCSS } from 'lit';
import type { QPoint } from '../../core/geometry.js';
import { bool, int, type Members, signal } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import type { QMouseEvent } from '../../dispatch/pointer-events.js';
import { QItemSelectionRange } from '../../models/item-selection-range.js';
import { QItemSelection, SelectionFlag } from '../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { borrow } from '../kernel/facets/facet.js';
import type { Parent } from '../kernel/widget.js';
import { QAbstractItemView } from './abstract-item-view.js';
import { type CursorAction, ScrollMode, SelectionBehavior } from './enums.js';
import { ColumnsFacet } from './facets/columns.js';
import { QHeaderView } from './header-view.js';
import type { RowFacts } from './item-painter.js';
import type { RowChange } from './model-link.js';
import { RowHeights } from './row-heights.js';
import type { Area, Place, Run, Track } from './ruler.js';
import { runsWithout } from './sections.js';
import { branchKeys, moveInTree } from './tree-keys.js';
import { type Marks, pathOf, TreeRows } from './tree-rows.js';
import styles from './tree-view.scss?inline';
import { applySorting, fitHeader, installHeader, sortingMembers, sortKey } from './view-headers.js';

const members = {
  ...sortingMembers,
  allColumnsShowFocus: bool(),
  /** After how many milliseconds a drag opens the item under it. Negative for never. */
  autoExpandDelay: int(-1),
  expandsOnDoubleClick: bool(true),
  headerHidden: bool(false, 'isHeaderHidden'),
  indentation: int(20),
  itemsExpandable: bool(true),
  rootIsDecorated: bool(true),
  /** Whether all rows are as high as the first, so that the others need not be asked. */
  uniformRowHeights: bool(),
  collapsed: signal<[index: QModelIndex]>(),
  expanded: signal<[index: QModelIndex]>(),
};

export interface QTreeView extends Members<typeof members>, ColumnsFacet {}

const firstColumn = (index: QModelIndex): QModelIndex => (index.column() > 0 ? index.siblingAtColumn(0) : index);

/** Shows a model's rows under their parents, in columns. */
export class QTreeView extends QAbstractItemView {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    ...branchKeys,
    sortKey<QTreeView>((view) => view.header()),
  ];

  static {
    borrow(this.prototype, ColumnsFacet.prototype);
    declareClass(this, 'QTreeView', members, {
      sortingEnabled() {
        this.header().setSectionsClickable(this.sortingEnabled);
        applySorting(this, this.header());
      },
    });
  }

  /** @internal */
  readonly _rows = new TreeRows(this);
  readonly #heights = new RowHeights(this, (row) => this.#rowHeight(row));
  #header = installHeader(this, new QHeaderView(), Qt.Orientation.Horizontal);
  #treeColumn = 0;
  #hasSpans = false;
  #rowsChanged = false;

  constructor(parent: Parent = null) {
    super(parent);
    this.selectionBehavior = SelectionBehavior.SelectRows;
    this.horizontalScrollMode = ScrollMode.ScrollPerPixel;
    this.#header.setSectionsMovable(true);
    this.#header.firstSectionMovable = false;
    this.#header.stretchLastSection = true;
    this.#header.defaultAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter;
  }

  // Columns

  header(): QHeaderView {
    return this.#header;
  }

  setHeader(header: QHeaderView): void {
    this.#header = installHeader(this, header, Qt.Orientation.Horizontal, this.#header);
  }

  get headerHidden(): boolean {
    return this.#header.hidden;
  }

  set headerHidden(hidden: boolean) {
    this.#header.hidden = hidden;
  }

  treePosition(): number {
    return this.#treeColumn;
  }

  /** The column that is indented. With -1 it is whichever comes first. */
  setTreePosition(column: number): void {
    this.#treeColumn = column;
    this.update();
  }

  // Rows

  isRowHidden(row: number, parent: QModelIndex = noIndex): boolean {
    return !!this._rows.nodeOf(parent)?.nodes?.get(row)?.isHidden;
  }

  setRowHidden(row: number, parent: QModelIndex, hidden: boolean): void {
    this.#mark(this.model()?.index(row, 0, this._own(parent, 'setRowHidden()')), { isHidden: hidden });
  }

  isFirstColumnSpanned(row: number, parent: QModelIndex = noIndex): boolean {
    return !!this._rows.nodeOf(parent)?.nodes?.get(row)?.isSpanned;
  }

  setFirstColumnSpanned(row: number, parent: QModelIndex, spans: boolean): void {
    this.#hasSpans ||= spans;
    this.#mark(this.model()?.index(row, 0, this._own(parent, 'setFirstColumnSpanned()')), { isSpanned: spans });
  }

  isIndexHidden(index: QModelIndex): boolean {
    return this.isColumnHidden(index.column()) || this.isRowHidden(index.row(), index.parent());
  }

  indexAbove(index: QModelIndex): QModelIndex {
    return this._itemAt(this._rows.rowOf(index) - 1, index.column());
  }

  indexBelow(index: QModelIndex): QModelIndex {
    return index.isValid() ? this._itemAt(this._rows.rowOf(index) + 1, index.column()) : noIndex;
  }

  // Expanding

  isExpanded(index: QModelIndex): boolean {
    return this._rows.isOpen(firstColumn(this._own(index, 'isExpanded()')));
  }

  setExpanded(index: QModelIndex, expanded: boolean): void {
    if (expanded) this.expand(index);
    else this.collapse(index);
  }

  expand(index: QModelIndex): void {
    const item = firstColumn(this._own(index, 'expand()'));
    if (!item.isValid() || item.flags() & Qt.ItemFlag.ItemNeverHasChildren || this.isExpanded(item)) return;
    this.#mark(item, { isOpen: true });
    if (this.model()!.canFetchMore(item)) this.model()!.fetchMore(item);
    this.expanded.emit(item);
  }

  collapse(index: QModelIndex): void {
    if (!this.isExpanded(index)) return;
    this.#mark(firstColumn(index), { isOpen: false });
    this.collapsed.emit(firstColumn(index));
  }

  /** Expands an item and `depth` levels below it, or all with -1. It fetches nothing. */
  expandRecursively(index: QModelIndex, depth = -1): void {
    const item = firstColumn(this._own(index, 'expandRecursively()'));
    if (!this.model()) return;
    const opens = item.isValid() && !this.isExpanded(item);
    this.#mark(item, { isOpen: true });
    // Childless items are expanded too, as in Qt. They are announced only where a slot is listening.
    const opened = this._rows.openBelow(item, depth, this.expanded._isConnected(), true);
    this.#relist();
    if (opens) this.expanded.emit(item);
    for (const each of opened) this.expanded.emit(each);
  }

  expandAll(): void {
    this.#expandTop(-1);
  }

  /** Expands the levels from 0 to `depth`, and collapses the others. */
  expandToDepth(depth: number): void {
    const wereOpen = this._rows.closeAll();
    const known = new Set(wereOpen.map(pathOf));
    this.#expandTop(depth + 1, (index) => !known.has(pathOf(index)));
    for (const index of wereOpen) if (!this.isExpanded(index)) this.collapsed.emit(index);
  }

  collapseAll(): void {
    const closed = this._rows.closeAll();
    this.#relist();
    for (const index of closed) this.collapsed.emit(index);
  }

  // Input

  moveCursor(action: CursorAction, _modifiers?: Qt.KeyboardModifier): QModelIndex {
    return moveInTree(this, action);
  }

  override mousePressEvent(event: QMouseEvent): void {
    const branch = this.#branchAt(event.pos());
    if (!branch) return super.mousePressEvent(event);
    this._mouse.cancel();
    if (this.itemsExpandable) this.setExpanded(branch, !this.isExpanded(branch));
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    if (this.#branchAt(event.pos())) return this.mousePressEvent(event);
    const item = firstColumn(this._mouse.doubleClick(event) ?? noIndex);
    if (!this.itemsExpandable || !this.expandsOnDoubleClick || !item.model()?.hasChildren(item)) return;
    this.setExpanded(item, !this.isExpanded(item));
  }

  /** @internal */
  get _columns(): QHeaderView {
    return this.#header;
  }

  /** @internal */
  _track(axis: 0 | 1): Track {
    if (!axis) return this.#header._sections.track;
    if (this.#rowsChanged) this.#heights.track.reset(this._rows.count);
    this.#rowsChanged = false;
    return this.#heights.track;
  }

  /** @internal */
  _placeOf(index: QModelIndex): Place | null {
    const [row, column] = [this._rows.rowOf(index), this.#header.visualIndex(index.column())];
    return row < 0 || column < 0 || !this._track(0).size(column) ? null : [row, column];
  }

  /** @internal */
  _rowFacts(row: number): RowFacts {
    const { index, depth, parent, above, node } = this._rows.locate(row);
    const model = this.model()!;
    const hasChildren = index.isValid() && model.hasChildren(index);
    const { count } = above.extents!;
    return {
      indexAt: (column) => {
        const logical = node?.isSpanned ? 0 : this.#header.logicalIndex(column);
        return logical && index.isValid() ? model.index(index.row(), logical, parent) : index;
      },
      aria: {
        level: depth + 1,
        posinset: index.row() + 1,
        setsize: count,
        expanded: hasChildren ? !!node?.isOpen : undefined,
        rowindex: this.#isGrid ? row + 1 + Number(!this.headerHidden) : undefined,
      },
      branch: [
        node?.isSpanned ? 0 : this.#branchColumn,
        this.#indent(depth),
        hasChildren && this.#indent(depth) ? (node?.isOpen ? 'open' : 'closed') : '',
      ],
      shown: () => {
        if (depth && index.row() === count - 1) this._fetchMore(parent);
        if (node?.isOpen && !node.extents!.count) this._fetchMore(index);
      },
    };
  }

  /** @internal */
  _selectionIn([top, left, bottom, right]: Area, wholeRows = 0): QItemSelection {
    const model = this.model()!;
    const { _sections: sections } = this.#header;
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
    for (const [parent, first, last] of this._rows.runs(top, bottom)) {
      const end = model.columnCount(parent) - 1;
      for (const [from, to] of columns) {
        selection.append(
          new QItemSelectionRange(model.index(first, from, parent), model.index(last, Math.min(to, end), parent)),
        );
      }
    }
    return selection;
  }

  /** @internal The selection model would widen the ranges to rows one by one, which takes long for many. */
  override _selectArea(area: Area, command: number): void {
    this.selectionModel()!.select(this._selectionIn(area, command & SelectionFlag.Rows), command & ~SelectionFlag.Rows);
  }

  /** @internal */
  override _selectAll(): void {
    const column = this._track(0).at(0);
    this._selectBetween(
      [0, column],
      [this._track(1).count - 1, column],
      SelectionFlag.ClearAndSelect | SelectionFlag.Rows,
    );
  }

  /** @internal */
  _modelChanged(change: RowChange): void {
    this._rows.follow(change);
    this.#rowsChanged = true;
    this.#header._follow(change);
  }

  /** @internal */
  override _modelSet(): void {
    applySorting(this, this.#header);
  }

  /** @internal */
  _arrange(): void {
    this._track(1);
    fitHeader(this.#header);
    this.#heights.fit(this.uniformRowHeights);
  }

  /** @internal */
  override _measureAbove(row: number): void {
    if (!this.uniformRowHeights) this.#heights.measureAbove(row);
  }

  /** @internal */
  _describe(): [string, Record<string, unknown>] {
    const isGrid = this.#isGrid;
    this.#header.ariaHidden = isGrid ? null : 'true';
    this._painter.field.style.setProperty('--step', `${this.indentation}px`);
    const rowcount = isGrid ? this._track(1).count + Number(!this.headerHidden) : undefined;
    return [isGrid ? 'treegrid' : 'tree', { rowcount, colcount: isGrid ? this._track(0).steps.length : undefined }];
  }

  /** @internal */
  _itemRole(): string {
    return this.#isGrid ? 'gridcell' : 'treeitem';
  }

  /** @internal */
  override _renderField(): unknown {
    return [this.#header, this.viewport()];
  }

  /** @internal */
  override _areaOf([row, column]: Place): Area {
    const spans = this.#hasSpans && this._rows.locate(row).node?.isSpanned;
    return spans ? [row, 0, row, this.#header.count() - 1] : [row, column, row, column];
  }

  /** @internal */
  override _spansIn(rows: number[]): Place[] {
    return this.#hasSpans && rows.length ? [[rows[0], 0]] : [];
  }

  /** @internal */
  override _indentOf(index: QModelIndex): number {
    const isIndented = this.#header.visualIndex(index.column()) === this.#branchColumn;
    return isIndented ? this.#indent(this._rows.locate(this._rows.rowOf(index)).depth) : 0;
  }

  /** @internal */
  override _focusesRows(): boolean {
    return this.allColumnsShowFocus;
  }

  /** @internal */
  override _uncover(index: QModelIndex): void {
    const root = this.rootIndex();
    for (
      let above = index.parent();
      this.itemsExpandable && above.isValid() && !above.equals(root);
      above = above.parent()
    ) {
      this.expand(above);
    }
  }

  /** @internal */
  _itemAt(row: number, column = 0): QModelIndex {
    const { index } = this._rows.locate(row);
    return column > 0 ? index.siblingAtColumn(column) : index;
  }

  get #isGrid(): boolean {
    return this._track(0).steps.length > 1;
  }

  get #branchColumn(): number {
    return this.#treeColumn < 0 ? this._track(0).at(0) : this.#header.visualIndex(this.#treeColumn);
  }

  #indent(depth: number): number {
    return (depth + Number(this.rootIsDecorated)) * this.indentation;
  }

  #rowHeight(row: number): number {
    const { indexAt, branch } = this._rowFacts(row);
    const width = (column: number): number => this._track(0).size(column) - (column === branch![0] ? branch![1] : 0);
    const heights = this._layout.visible(0).map((column) => this._heightOf(indexAt(column), width(column)));
    return heights.length ? Math.max(...heights) : this._heightOf(this._itemAt(row));
  }

  #relist(): void {
    this.#rowsChanged = true;
    this.update();
  }

  #mark(index: QModelIndex | undefined, marks: Marks): void {
    if (!index?.isValid()) return;
    this._rows.mark(index, marks);
    this.#relist();
  }

  #expandTop(depth: number, isNews = (_index: QModelIndex) => true): void {
    const opened = this.model()
      ? this._rows.openBelow(this.rootIndex(), depth, this.expanded._isConnected(), false)
      : [];
    this.#relist();
    for (const index of opened) if (isNews(index)) this.expanded.emit(index);
  }

  /** The item whose expander is at a point. */
  #branchAt(point: QPoint): QModelIndex | undefined {
    const layout = this._laidOut();
    const [row] = layout.placeAt(point);
    if (row < 0) return undefined;
    const [column, indent, state] = this._rowFacts(row).branch!;
    const short = this._track(0).position(column) + indent - layout.contentPoint(point).x();
    return state && column >= 0 && short > 0 && short <= this.indentation ? this._itemAt(row) : undefined;
  }
}
