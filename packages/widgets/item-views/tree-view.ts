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
import type { Parent } from '../kernel/widget.js';
import { QAbstractItemView } from './abstract-item-view.js';
import { CursorAction, ScrollMode, SelectionBehavior } from './enums.js';
import { QHeaderView } from './header-view.js';
import { isEnabled, typeText } from './item-keys.js';
import type { RowFacts } from './item-painter.js';
import type { RowChange } from './model-link.js';
import { RowHeights } from './row-heights.js';
import type { Area, Place, Run, Track } from './ruler.js';
import { runsWithout } from './sections.js';
import { type Marks, pathOf, TreeRows } from './tree-rows.js';
import styles from './tree-view.scss?inline';
import { applySorting, fitHeader, installHeader, sortByColumn, sortingMembers, sortKey } from './view-headers.js';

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

export interface QTreeView extends Members<typeof members> {}

function branchKey(
  keys: string,
  description: string,
  act: 'expand' | 'collapse' | 'expandRecursively',
): KeyBinding<QTreeView> {
  return {
    keys,
    description,
    anyModifiers: true,
    // With Ctrl, plus and minus zoom the page.
    when: (view, event) =>
      view.itemsExpandable &&
      view.currentIndex().isValid() &&
      !event?.nativeEvent()?.ctrlKey &&
      !event?.nativeEvent()?.metaKey,
    command(view, event) {
      view[act](view.currentIndex());
      typeText(view, event);
    },
  };
}

const firstColumn = (index: QModelIndex): QModelIndex => (index.column() > 0 ? index.siblingAtColumn(0) : index);

/** Shows a model's rows under their parents, in columns. */
export class QTreeView extends QAbstractItemView {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    branchKey('+', 'Expand', 'expand'),
    branchKey('-', 'Collapse', 'collapse'),
    branchKey('*', 'Expand all below', 'expandRecursively'),
    sortKey<QTreeView>((view) => view.header()),
  ];

  static {
    declareClass(this, 'QTreeView', members, {
      sortingEnabled() {
        this.header().setSectionsClickable(this.sortingEnabled);
        applySorting(this, this.header());
      },
    });
  }

  readonly #rows = new TreeRows(this);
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

  columnAt(x: number): number {
    return this.#header.logicalIndexAt(x);
  }

  columnViewportPosition(column: number): number {
    return this.#header.sectionViewportPosition(column);
  }

  columnWidth(column: number): number {
    return this.#header.sectionSize(column);
  }

  setColumnWidth(column: number, width: number): void {
    this.#header.resizeSection(column, width);
  }

  resizeColumnToContents(column: number): void {
    this.#header._fitToContents(column);
  }

  isColumnHidden(column: number): boolean {
    return this.#header.isSectionHidden(column);
  }

  setColumnHidden(column: number, hidden: boolean): void {
    this.#header.setSectionHidden(column, hidden);
  }

  hideColumn(column: number): void {
    this.setColumnHidden(column, true);
  }

  showColumn(column: number): void {
    this.setColumnHidden(column, false);
  }

  sortByColumn(column: number, order: Qt.SortOrder): void {
    sortByColumn(this, this.#header, column, order);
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
    return !!this.#rows.nodeOf(parent)?.nodes?.get(row)?.isHidden;
  }

  setRowHidden(row: number, parent: QModelIndex, hidden: boolean): void {
    this.#mark(this.model()?.index(row, 0, this._own(parent, 'setRowHidden()')), { isHidden: hidden });
  }

  isFirstColumnSpanned(row: number, parent: QModelIndex = noIndex): boolean {
    return !!this.#rows.nodeOf(parent)?.nodes?.get(row)?.isSpanned;
  }

  setFirstColumnSpanned(row: number, parent: QModelIndex, spans: boolean): void {
    this.#hasSpans ||= spans;
    this.#mark(this.model()?.index(row, 0, this._own(parent, 'setFirstColumnSpanned()')), { isSpanned: spans });
  }

  isIndexHidden(index: QModelIndex): boolean {
    return this.isColumnHidden(index.column()) || this.isRowHidden(index.row(), index.parent());
  }

  indexAbove(index: QModelIndex): QModelIndex {
    return this.#itemAt(this.#rows.rowOf(index) - 1, index.column());
  }

  indexBelow(index: QModelIndex): QModelIndex {
    return index.isValid() ? this.#itemAt(this.#rows.rowOf(index) + 1, index.column()) : noIndex;
  }

  // Expanding

  isExpanded(index: QModelIndex): boolean {
    return this.#rows.isOpen(firstColumn(this._own(index, 'isExpanded()')));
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
    if (opens) this.#mark(item, { isOpen: true });
    // Childless items are expanded too, as in Qt. They are announced only where a slot is listening.
    const opened = this.#rows.openBelow(item, depth, this.expanded._isConnected(), true);
    this.#relist();
    if (opens) this.expanded.emit(item);
    for (const each of opened) this.expanded.emit(each);
  }

  expandAll(): void {
    this.#expandTop(-1);
  }

  /** Expands the levels from 0 to `depth`, and collapses the others. */
  expandToDepth(depth: number): void {
    const wereOpen = this.#rows.closeAll();
    const known = new Set(wereOpen.map(pathOf));
    this.#expandTop(depth + 1, (index) => !known.has(pathOf(index)));
    for (const index of wereOpen) if (!this.isExpanded(index)) this.collapsed.emit(index);
  }

  collapseAll(): void {
    const closed = this.#rows.closeAll();
    this.#relist();
    for (const index of closed) this.collapsed.emit(index);
  }

  // Input

  moveCursor(action: CursorAction, _modifiers?: Qt.KeyboardModifier): QModelIndex {
    const layout = this._laidOut();
    const rows = this._track(1);
    const current = this.currentIndex();
    const column = current.isValid() ? current.column() : this.#header.logicalIndex(this._track(0).at(0));
    const row = Math.max(this.#rows.rowOf(current), 0);
    const seek = (from: number, step: number): QModelIndex | undefined => {
      while (from >= 0 && from < rows.count && !isEnabled(this.#itemAt(from))) from += step;
      return from >= 0 && from < rows.count ? this.#itemAt(from, column) : undefined;
    };
    const page = (step: number): QModelIndex => {
      const far = rows.nearest(rows.position(row) + step * (layout.size[1] - (step < 0 ? rows.unit - 1 : 0)));
      return seek(far, step) ?? seek(far, -step) ?? current;
    };
    if (!current.isValid()) return seek(0, 1) ?? noIndex;
    switch (action) {
      case CursorAction.MoveDown:
      case CursorAction.MoveNext:
        return seek(row + 1, 1) ?? this.#itemAt(row, column);
      case CursorAction.MoveUp:
      case CursorAction.MovePrevious:
        return seek(row - 1, -1) ?? this.#itemAt(row, column);
      case CursorAction.MoveHome:
        return seek(0, 1) ?? current;
      case CursorAction.MoveEnd:
        return seek(rows.count - 1, -1) ?? current;
      case CursorAction.MovePageUp:
        return page(-1);
      case CursorAction.MovePageDown:
        return page(1);
      default:
        return this.#moveSideways(
          current,
          row,
          (action === CursorAction.MoveRight) === layout.isMirrored ? -1 : 1,
          seek(row + 1, 1),
        );
    }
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
  _track(axis: 0 | 1): Track {
    if (!axis) return this.#header._sections.track;
    if (this.#rowsChanged) this.#heights.track.reset(this.#rows.count);
    this.#rowsChanged = false;
    return this.#heights.track;
  }

  /** @internal */
  _placeOf(index: QModelIndex): Place | null {
    const [row, column] = [this.#rows.rowOf(index), this.#header.visualIndex(index.column())];
    return row < 0 || column < 0 || !this._track(0).size(column) ? null : [row, column];
  }

  /** @internal */
  _rowFacts(row: number): RowFacts {
    const { index, depth, parent, above, node } = this.#rows.locate(row);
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
    for (const [parent, first, last] of this.#rows.runs(top, bottom)) {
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
    this.#rows.follow(change);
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
    const spans = this.#hasSpans && this.#rows.locate(row).node?.isSpanned;
    return spans ? [row, 0, row, this.#header.count() - 1] : [row, column, row, column];
  }

  /** @internal */
  override _spansIn(rows: number[]): Place[] {
    return this.#hasSpans && rows.length ? [[rows[0], 0]] : [];
  }

  /** @internal */
  override _indentOf(index: QModelIndex): number {
    const isIndented = this.#header.visualIndex(index.column()) === this.#branchColumn;
    return isIndented ? this.#indent(this.#rows.locate(this.#rows.rowOf(index)).depth) : 0;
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

  get #isGrid(): boolean {
    return this._track(0).steps.length > 1;
  }

  get #branchColumn(): number {
    return this.#treeColumn < 0 ? this._track(0).at(0) : this.#header.visualIndex(this.#treeColumn);
  }

  #indent(depth: number): number {
    return (depth + Number(this.rootIsDecorated)) * this.indentation;
  }

  #itemAt(row: number, column = 0): QModelIndex {
    const { index } = this.#rows.locate(row);
    return column > 0 ? index.siblingAtColumn(column) : index;
  }

  #rowHeight(row: number): number {
    const { indexAt, branch } = this._rowFacts(row);
    const width = (column: number): number => this._track(0).size(column) - (column === branch![0] ? branch![1] : 0);
    const heights = this._layout.visible(0).map((column) => this._heightOf(indexAt(column), width(column)));
    return heights.length ? Math.max(...heights) : this._heightOf(this.#itemAt(row));
  }

  #relist(): void {
    this.#rowsChanged = true;
    this.update();
  }

  #mark(index: QModelIndex | undefined, marks: Marks): void {
    if (!index?.isValid()) return;
    this.#rows.mark(index, marks);
    this.#relist();
  }

  #expandTop(depth: number, isNews = (_index: QModelIndex) => true): void {
    const opened = this.model()
      ? this.#rows.openBelow(this.rootIndex(), depth, this.expanded._isConnected(), false)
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
    return state && column >= 0 && short > 0 && short <= this.indentation ? this.#itemAt(row) : undefined;
  }

  /** Opens or closes the item, else goes to its first child or its parent, else to the next column, else scrolls. */
  #moveSideways(current: QModelIndex, row: number, step: number, below?: QModelIndex): QModelIndex {
    const item = this.#itemAt(row);
    const bar = this._bar(0);
    const toggles =
      step > 0 ? !this.isExpanded(item) && item.model()?.hasChildren(item) : this.isExpanded(item) && !bar.value;
    if (toggles && this.itemsExpandable) {
      this.setExpanded(item, step > 0);
      this._cursorActed = true;
      return current;
    }
    const parent = current.parent();
    if (step < 0 && parent.isValid() && !parent.equals(this.rootIndex())) return parent;
    if (step > 0 && below?.parent().equals(current)) return below;
    const column = this.#header.logicalIndex(this._track(0).step(this.#header.visualIndex(current.column()), step));
    const next =
      this.selectionBehavior !== SelectionBehavior.SelectRows && column >= 0 && current.siblingAtColumn(column);
    if (next && next.isValid()) return next;
    const { value } = bar;
    bar.value += step * bar.singleStep;
    this._cursorActed = bar.value !== value;
    return current;
  }
}
