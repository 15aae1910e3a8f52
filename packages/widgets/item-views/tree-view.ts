import { QSize } from '../../core/geometry.js';
import { type CSSResultGroup, unsafeCSS } from 'lit';
import type { Parent } from '../../authoring/api.js';
import { bool, int, type Members, signal } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { borrow } from '../../kernel/interfaces/views.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { QAbstractItemView } from './abstract-item-view.js';
import { type CursorAction, ScrollMode, SelectionBehavior } from './enums.js';
import { ColumnsFacet } from './facets/columns.js';
import { TreeGrid } from './grid/tree-grid.js';
import { branchKeys, moveInTree } from './grid/tree-keys.js';
import { pathOf } from './grid/tree-rows.js';
import { QHeaderView } from './header/header-view.js';
import { applySorting, sortingMembers, sortKey, type ViewHeader } from './header/view-headers.js';
import styles from './tree-view.scss?inline';
import { ownIndex } from './view-context.js';

const members = {
  ...sortingMembers,
  /** Whether the focus mark goes round the whole row, rather than one cell. */
  allColumnsShowFocus: bool(),
  /** A hint: branches open at once. */
  animated: bool(false, 'isAnimated'),
  /** After how many milliseconds a drag opens the item under it. Negative for never. */
  autoExpandDelay: int(-1),
  expandsOnDoubleClick: bool(true),
  headerHidden: bool(false, 'isHeaderHidden'),
  indentation: int(20),
  /** Whether the user can expand and collapse rows. */
  itemsExpandable: bool(true),
  /** Whether top-level rows have an arrow to expand them. */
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
    declareBuiltIn(this, 'QTreeView', members, {
      sortingEnabled() {
        this.header().setSectionsClickable(this.sortingEnabled);
        applySorting(this, this.header());
      },
    });
  }

  readonly #grid = (this._context.surface = new TreeGrid(this));
  readonly #rows = this.#grid.rows;

  constructor(parent: Parent = null) {
    super(parent);
    this.#grid.header.replace(new QHeaderView());
    this.selectionBehavior = SelectionBehavior.SelectRows;
    this.horizontalScrollMode = ScrollMode.ScrollPerPixel;
    this.#grid.header.widget.setSectionsMovable(true);
    this.#grid.header.widget.firstSectionMovable = false;
    this.#grid.header.widget.stretchLastSection = true;
    this.#grid.header.widget.defaultAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter;
  }

  // Columns

  header(): QHeaderView {
    return this.#grid.header.widget;
  }

  setHeader(header: QHeaderView): void {
    this.#grid.header.replace(header);
  }

  get headerHidden(): boolean {
    return this.#grid.header.widget.hidden;
  }

  set headerHidden(hidden: boolean) {
    this.#grid.header.widget.hidden = hidden;
  }

  treePosition(): number {
    return this.#grid.treeColumn;
  }

  /** The column that is indented. With -1 it is whichever comes first. */
  setTreePosition(column: number): void {
    this.#grid.treeColumn = column;
    markChanged(this);
  }

  resetIndentation(): void {
    this.indentation = members.indentation.initial;
  }

  override viewportSizeHint(): QSize {
    const header = this.header();
    return new QSize(header.length(), this.#grid.track(1).length + header.offsetHeight);
  }

  // Rows

  /** 0 for a row that is not shown. */
  rowHeight(index: QModelIndex): number {
    return this.visualRect(index).height();
  }

  isRowHidden(row: number, parent: QModelIndex = noIndex): boolean {
    return !!this.#rows.nodeOf(parent)?.nodes?.get(row)?.isHidden;
  }

  setRowHidden(row: number, parent: QModelIndex, hidden: boolean): void {
    this.#grid.mark(this.model()?.index(row, 0, ownIndex(this, parent, 'setRowHidden()')), { isHidden: hidden });
  }

  isFirstColumnSpanned(row: number, parent: QModelIndex = noIndex): boolean {
    return !!this.#rows.nodeOf(parent)?.nodes?.get(row)?.isSpanned;
  }

  setFirstColumnSpanned(row: number, parent: QModelIndex, spans: boolean): void {
    this.#grid.mark(this.model()?.index(row, 0, ownIndex(this, parent, 'setFirstColumnSpanned()')), {
      isSpanned: spans,
    });
  }

  isIndexHidden(index: QModelIndex): boolean {
    return this.isColumnHidden(index.column()) || this.isRowHidden(index.row(), index.parent());
  }

  /** The item in the row that is shown above this one, at any depth. */
  indexAbove(index: QModelIndex): QModelIndex {
    return this.#grid.itemOfRow(this.#rows.rowOf(index) - 1, index.column());
  }

  indexBelow(index: QModelIndex): QModelIndex {
    return index.isValid() ? this.#grid.itemOfRow(this.#rows.rowOf(index) + 1, index.column()) : noIndex;
  }

  // Expanding

  isExpanded(index: QModelIndex): boolean {
    return this.#rows.isOpen(firstColumn(ownIndex(this, index, 'isExpanded()')));
  }

  setExpanded(index: QModelIndex, expanded: boolean): void {
    if (expanded) this.expand(index);
    else this.collapse(index);
  }

  expand(index: QModelIndex): void {
    const item = firstColumn(ownIndex(this, index, 'expand()'));
    if (!item.isValid() || item.flags() & Qt.ItemFlag.ItemNeverHasChildren || this.isExpanded(item)) return;
    this.#grid.mark(item, { isOpen: true });
    if (this.model()!.canFetchMore(item)) this.model()!.fetchMore(item);
    this.expanded.emit(item);
  }

  collapse(index: QModelIndex): void {
    if (!this.isExpanded(index)) return;
    this.#grid.mark(firstColumn(index), { isOpen: false });
    this.collapsed.emit(firstColumn(index));
  }

  /** Expands an item and `depth` levels below it, or all with -1. It fetches nothing. */
  expandRecursively(index: QModelIndex, depth = -1): void {
    const item = firstColumn(ownIndex(this, index, 'expandRecursively()'));
    if (!this.model()) return;
    const opens = item.isValid() && !this.isExpanded(item);
    this.#grid.mark(item, { isOpen: true });
    // Childless items are expanded too. They are announced only where a slot is listening.
    const opened = this.#rows.openBelow(item, depth, this.expanded._isConnected(), true);
    this.#grid.relist();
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
    this.#grid.relist();
    for (const index of closed) this.collapsed.emit(index);
  }

  // Input

  moveCursor(action: CursorAction, _modifiers?: Qt.KeyboardModifier): QModelIndex {
    return moveInTree(this.#grid, action);
  }

  override mousePressEvent(event: QMouseEvent): void {
    const branch = this.#grid.branchAt(event.pos());
    if (!branch) return super.mousePressEvent(event);
    this._context.mouse.cancel();
    if (this.itemsExpandable) this.setExpanded(branch, !this.isExpanded(branch));
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    if (this.#grid.branchAt(event.pos())) return this.mousePressEvent(event);
    const item = firstColumn(this._context.mouse.doubleClick(event) ?? noIndex);
    if (!this.itemsExpandable || !this.expandsOnDoubleClick || !item.model()?.hasChildren(item)) return;
    this.setExpanded(item, !this.isExpanded(item));
  }

  /** @internal */
  get _columns(): ViewHeader {
    return this.#grid.header;
  }

  #expandTop(depth: number, isNews = (_index: QModelIndex) => true): void {
    const opened = this.model()
      ? this.#rows.openBelow(this.rootIndex(), depth, this.expanded._isConnected(), false)
      : [];
    this.#grid.relist();
    for (const index of opened) if (isNews(index)) this.expanded.emit(index);
  }
}
