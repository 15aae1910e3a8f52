import { type CSSResultGroup, unsafeCSS } from 'lit';
import { isOnPart, type Parent } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QSize } from '../../core/geometry.js';
import { bool, type Members, oneOf } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { borrow } from '../../kernel/interfaces/views.js';
import type { QItemSelection } from '../../models/item-selection.js';
import type { QModelIndex } from '../../models/model-index.js';
import { QAbstractItemView } from './abstract-item-view.js';
import { type CursorAction, EditTrigger, SelectionMode } from './enums.js';
import { ColumnsFacet } from './facets/columns.js';
import { TableGrid } from './grid/table-grid.js';
import { LineSelector } from './grid/table-lines.js';
import { QHeaderView } from './header/header-view.js';
import { applySorting, sortingMembers, sortKey, type ViewHeader } from './header/view-headers.js';
import styles from './table-view.scss?inline';

const members = {
  ...sortingMembers,
  /** Whether a click on the corner between the headers selects all. */
  cornerButtonEnabled: bool(true, 'isCornerButtonEnabled'),
  showGrid: bool(true),
  /** Lines of dashes and dots show as dashed ones. */
  gridStyle: oneOf(Qt.PenStyle, Qt.PenStyle.SolidLine),
};

export interface QTableView extends Members<typeof members>, ColumnsFacet {}

/** Shows a model's items in rows and columns. */
export class QTableView extends QAbstractItemView {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [sortKey<QTableView>((view) => view.horizontalHeader())];

  static {
    borrow(this.prototype, ColumnsFacet.prototype);
    declareBuiltIn(this, 'QTableView', members, {
      sortingEnabled() {
        applySorting(this, this.horizontalHeader());
      },
    });
  }

  readonly #grid = (this._context.surface = new TableGrid(this));
  readonly #lines = new LineSelector(this.#grid);

  constructor(parent: Parent = null) {
    super(parent);
    this.selectionMode = SelectionMode.ExtendedSelection;
    this.editTriggers |= EditTrigger.AnyKeyPressed;
    this.tabKeyNavigation = this.wordWrap = this.dragDropOverwriteMode = true;
    for (const axis of [0, 1] as const) {
      const header = new QHeaderView(axis ? Qt.Orientation.Vertical : Qt.Orientation.Horizontal);
      header.setSectionsClickable(true);
      header.highlightSections = true;
      this.#setHeader(axis, header);
    }
  }

  override viewportSizeHint(): QSize {
    const [across, down] = [this.horizontalHeader(), this.verticalHeader()];
    return new QSize(across.length() + down.offsetWidth, down.length() + across.offsetHeight);
  }

  horizontalHeader(): QHeaderView {
    return this.#grid.headers[0].widget;
  }

  verticalHeader(): QHeaderView {
    return this.#grid.headers[1].widget;
  }

  setHorizontalHeader(header: QHeaderView): void {
    this.#setHeader(0, header);
  }

  setVerticalHeader(header: QHeaderView): void {
    this.#setHeader(1, header);
  }

  // Columns

  resizeColumnsToContents(): void {
    this.#grid.headers[0].widget.resizeSections(QHeaderView.ResizeMode.ResizeToContents);
  }

  selectColumn(column: number): void {
    this.#lines.select(0, column, true);
  }

  // Rows

  /** The row at a y of the viewport, or -1. */
  rowAt(y: number): number {
    return this.#grid.headers[1].widget.logicalIndexAt(y);
  }

  /** The y of a row's top, in the viewport. */
  rowViewportPosition(row: number): number {
    return this.#grid.headers[1].widget.sectionViewportPosition(row);
  }

  rowHeight(row: number): number {
    return this.#grid.headers[1].widget.sectionSize(row);
  }

  setRowHeight(row: number, height: number): void {
    this.#grid.headers[1].widget.resizeSection(row, height);
  }

  resizeRowToContents(row: number): void {
    this.#grid.headers[1].state.fitToContents(row);
  }

  resizeRowsToContents(): void {
    this.#grid.headers[1].widget.resizeSections(QHeaderView.ResizeMode.ResizeToContents);
  }

  isRowHidden(row: number): boolean {
    return this.#grid.headers[1].widget.isSectionHidden(row);
  }

  setRowHidden(row: number, hidden: boolean): void {
    this.#grid.headers[1].widget.setSectionHidden(row, hidden);
  }

  hideRow(row: number): void {
    this.setRowHidden(row, true);
  }

  showRow(row: number): void {
    this.setRowHidden(row, false);
  }

  selectRow(row: number): void {
    this.#lines.select(1, row, true);
  }

  override sizeHintForRow(row: number): number {
    return this.#grid.sizeHintForRow(row);
  }

  isIndexHidden(index: QModelIndex): boolean {
    const [top, left] = this.#grid.spans.at(index.row(), index.column());
    return (
      this.isRowHidden(index.row()) ||
      this.isColumnHidden(index.column()) ||
      top !== index.row() ||
      left !== index.column()
    );
  }

  // Spans

  /** Lets an item cover its neighbours. A span of one by one takes that back. */
  setSpan(row: number, column: number, rows: number, columns: number): void {
    this.#grid.spans.set(row, column, rows, columns);
    markChanged(this);
  }

  /** How many rows the cell covers, where `setSpan()` has merged it with others. */
  rowSpan(row: number, column: number): number {
    const [top, , bottom] = this.#grid.spans.at(row, column);
    return bottom - top + 1;
  }

  columnSpan(row: number, column: number): number {
    const [, left, , right] = this.#grid.spans.at(row, column);
    return right - left + 1;
  }

  clearSpans(): void {
    this.#grid.spans.areas = [];
    markChanged(this);
  }

  // Input

  moveCursor(action: CursorAction, modifiers: Qt.KeyboardModifier = 0): QModelIndex {
    return this.#grid.cursor.move(action, modifiers);
  }

  override selectionChanged(selected: QItemSelection, deselected: QItemSelection): void {
    super.selectionChanged(selected, deselected);
    for (const { widget: header } of this.#grid.headers) if (header.highlightSections) header.requestUpdate();
  }

  override event(event: QEvent): boolean {
    const isCorner = event.type() === EventType.MouseButtonPress && isOnPart(event as QMouseEvent, 'corner');
    if (isCorner && this.cornerButtonEnabled && this.enabled) this.selectAll();
    return super.event(event);
  }

  /** @internal */
  get _columns(): ViewHeader {
    return this.#grid.headers[0];
  }

  #setHeader(axis: 0 | 1, header: QHeaderView): void {
    if (!this.#grid.headers[axis].replace(header)) return;
    const select = (section: number, starts: boolean): unknown =>
      (axis || !this.sortingEnabled) && this.#lines.select(axis, section, starts);
    header.sectionPressed.connect(this, (section) => select(section, true));
    header.sectionEntered.connect(this, (section) => select(section, false));
  }
}
