import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { bool, type Members } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import type { QMouseEvent } from '../../dispatch/pointer-events.js';
import { QItemSelectionRange } from '../../models/item-selection-range.js';
import { QItemSelection } from '../../models/item-selection.js';
import type { QModelIndex } from '../../models/model-index.js';
import { borrow } from '../kernel/facets/facet.js';
import { setState } from '../kernel/state.js';
import type { Parent } from '../kernel/widget.js';
import { QAbstractItemView } from './abstract-item-view.js';
import { type CursorAction, EditTrigger, SelectionMode } from './enums.js';
import { ColumnsFacet } from './facets/columns.js';
import { QHeaderView } from './header-view.js';
import type { RowFacts } from './item-painter.js';
import type { RowChange } from './model-link.js';
import type { Area, Place, Track } from './ruler.js';
import { TableCursor } from './table-cursor.js';
import { LineSelector } from './table-lines.js';
import { TableSpans } from './table-spans.js';
import styles from './table-view.scss?inline';
import { applySorting, fitHeader, installHeader, sortingMembers, sortKey } from './view-headers.js';

const members = {
  ...sortingMembers,
  /** Whether a click on the corner between the headers selects all. */
  cornerButtonEnabled: bool(true, 'isCornerButtonEnabled'),
  showGrid: bool(true),
};

export interface QTableView extends Members<typeof members>, ColumnsFacet {}

/** Shows a model's items in rows and columns. */
export class QTableView extends QAbstractItemView {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [sortKey<QTableView>((view) => view.horizontalHeader())];

  static {
    borrow(this.prototype, ColumnsFacet.prototype);
    declareClass(this, 'QTableView', members, {
      sortingEnabled() {
        applySorting(this, this.horizontalHeader());
      },
    });
  }

  /** Horizontal, then vertical. */
  readonly #headers: QHeaderView[] = [];
  readonly #spans = new TableSpans();
  readonly #cursor = new TableCursor(this);
  readonly #lines = new LineSelector(this);
  /** The width of the row titles, and the painter's version when it was measured. */
  #side = [0, 0];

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

  horizontalHeader(): QHeaderView {
    return this.#headers[0];
  }

  verticalHeader(): QHeaderView {
    return this.#headers[1];
  }

  setHorizontalHeader(header: QHeaderView): void {
    this.#setHeader(0, header);
  }

  setVerticalHeader(header: QHeaderView): void {
    this.#setHeader(1, header);
  }

  // Columns

  resizeColumnsToContents(): void {
    this.#headers[0].resizeSections(QHeaderView.ResizeMode.ResizeToContents);
  }

  selectColumn(column: number): void {
    this.#lines.select(0, column, true);
  }

  // Rows

  rowAt(y: number): number {
    return this.#headers[1].logicalIndexAt(y);
  }

  rowViewportPosition(row: number): number {
    return this.#headers[1].sectionViewportPosition(row);
  }

  rowHeight(row: number): number {
    return this.#headers[1].sectionSize(row);
  }

  setRowHeight(row: number, height: number): void {
    this.#headers[1].resizeSection(row, height);
  }

  resizeRowToContents(row: number): void {
    this.#headers[1]._fitToContents(row);
  }

  resizeRowsToContents(): void {
    this.#headers[1].resizeSections(QHeaderView.ResizeMode.ResizeToContents);
  }

  isRowHidden(row: number): boolean {
    return this.#headers[1].isSectionHidden(row);
  }

  setRowHidden(row: number, hidden: boolean): void {
    this.#headers[1].setSectionHidden(row, hidden);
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
    const visual = this.#headers[1].visualIndex(row);
    if (visual < 0) return -1;
    const columns = this._track(0);
    const heightOf = (column: number): number => this._heightOf(this._indexAt([visual, column]), columns.size(column));
    return Math.max(0, ...columns.within(this._layout.offset(0), 100 * columns.unit).map(heightOf));
  }

  isIndexHidden(index: QModelIndex): boolean {
    const [top, left] = this.#spans.at(index.row(), index.column());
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
    this.#spans.set(row, column, rows, columns);
    this.update();
  }

  rowSpan(row: number, column: number): number {
    const [top, , bottom] = this.#spans.at(row, column);
    return bottom - top + 1;
  }

  columnSpan(row: number, column: number): number {
    const [, left, , right] = this.#spans.at(row, column);
    return right - left + 1;
  }

  clearSpans(): void {
    this.#spans.areas = [];
    this.update();
  }

  // Input

  moveCursor(action: CursorAction, modifiers: Qt.KeyboardModifier = 0): QModelIndex {
    return this.#cursor.move(action, modifiers);
  }

  override selectionChanged(selected: QItemSelection, deselected: QItemSelection): void {
    super.selectionChanged(selected, deselected);
    for (const header of this.#headers) if (header.highlightSections) header.requestUpdate();
  }

  override event(event: QEvent): boolean {
    const isCorner = event.type() === EventType.MouseButtonPress && (event as QMouseEvent)._isOn('corner');
    if (isCorner && this.cornerButtonEnabled && this.enabled) this.selectAll();
    return super.event(event);
  }

  /** @internal */
  get _columns(): QHeaderView {
    return this.#headers[0];
  }

  /** @internal */
  _track(axis: 0 | 1): Track {
    return this.#headers[axis]._sections.track;
  }

  /** @internal */
  _placeOf(index: QModelIndex): Place | null {
    const [row, column] = [this.#headers[1].visualIndex(index.row()), this.#headers[0].visualIndex(index.column())];
    const isShown = row >= 0 && column >= 0 && this._track(1).size(row) && this._track(0).size(column);
    return isShown && index.parent().equals(this.rootIndex()) ? [row, column] : null;
  }

  /** @internal */
  _rowFacts(row: number): RowFacts {
    const [across, down] = this.#headers;
    const root = this.rootIndex();
    return {
      indexAt: (column) => this.model()!.index(down.logicalIndex(row), across.logicalIndex(column), root),
      aria: { rowindex: this._track(1).steps.position(row) + 1 + Number(!across.hidden) },
    };
  }

  /** @internal */
  _selectionIn(area: Area): QItemSelection {
    return this._cellsIn(TableSpans.widen(area, this.#shownSpans()));
  }

  /** @internal Whatever spans it cuts through. */
  _cellsIn([top, left, bottom, right]: Area): QItemSelection {
    const [model, root] = [this.model()!, this.rootIndex()];
    const selection = new QItemSelection();
    for (const rows of this.#headers[1]._sections.runs(top, bottom)) {
      for (const columns of this.#headers[0]._sections.runs(left, right)) {
        selection.append(
          new QItemSelectionRange(model.index(rows[0], columns[0], root), model.index(rows[1], columns[1], root)),
        );
      }
    }
    return selection;
  }

  /** @internal */
  _modelChanged(change: RowChange): void {
    this.#cursor.entry = undefined;
    if (change.kind === 'reset') this.#spans.areas = [];
    if ('first' in change && change.parent.equals(this.rootIndex()))
      this.#spans.shift(change.kind, change.first, change.count);
    for (const header of this.#headers) header._follow(change);
  }

  /** @internal */
  _arrange(): void {
    this.#headers.forEach(fitHeader);
    const side = this.#headers[1];
    if (side.hidden) return;
    // The row titles get the width of the longest in view. It only grows while scrolling, so that the columns keep still.
    const { field, version } = this._painter;
    const widths = this._layout.visible(1).map((row) => side._titleWidth(side.logicalIndex(row)));
    const width = Math.max(28, version === this.#side[1] ? this.#side[0] : 0, ...widths);
    const changes = width !== this.#side[0];
    this.#side = [width, version];
    if (!changes) return;
    field.style.setProperty('--side', `${width}px`);
    this._layout.measure();
    this.#headers.forEach(fitHeader);
  }

  /** @internal */
  _describe(): [string, Record<string, unknown>] {
    const [across, down] = this.#headers;
    setState(this, 'grid', this.showGrid);
    down.ariaHidden = 'true';
    return [
      'grid',
      { rowcount: this._track(1).steps.length + Number(!across.hidden), colcount: this._track(0).steps.length },
    ];
  }

  /** @internal */
  _itemRole(): string {
    return 'gridcell';
  }

  /** @internal */
  override _itemAria(_index: QModelIndex, [top, left, bottom, right]: Area): Record<string, unknown> {
    return {
      rowspan: bottom > top ? bottom - top + 1 : undefined,
      colspan: right > left ? right - left + 1 : undefined,
    };
  }

  /** @internal */
  override _renderField(): unknown {
    const [across, down] = this.#headers;
    return html`<div part="corner" ?hidden=${across.hidden || down.hidden}></div>
      ${across}${down}${this.viewport()}`;
  }

  /** @internal */
  override _areaOf([row, column]: Place): Area {
    return TableSpans.find(this.#shownSpans(), row, column);
  }

  /** @internal */
  override _spansIn(rows: number[], columns: number[]): Place[] {
    const inView: Area = [rows[0], columns[0], rows.at(-1)!, columns.at(-1)!];
    return this.#shownSpans()
      .filter((span) => TableSpans.meet(span, inView))
      .map(([top, left]) => [top, left]);
  }

  /** The spans by visual index. */
  #shownSpans(): Area[] {
    const [across, down] = this.#headers;
    if (!across.sectionsMoved() && !down.sectionsMoved()) return this.#spans.areas;
    return this.#spans.areas.map(([top, left, bottom, right]) => {
      const [row, column] = [down.visualIndex(top), across.visualIndex(left)];
      return [row, column, row + bottom - top, column + right - left];
    });
  }

  #setHeader(axis: 0 | 1, header: QHeaderView): void {
    if (header === this.#headers[axis]) return;
    this.#headers[axis] = installHeader(
      this,
      header,
      axis ? Qt.Orientation.Vertical : Qt.Orientation.Horizontal,
      this.#headers[axis],
    );
    const select = (section: number, starts: boolean): unknown =>
      (axis || !this.sortingEnabled) && this.#lines.select(axis, section, starts);
    header.sectionPressed.connect(this, (section) => select(section, true));
    header.sectionEntered.connect(this, (section) => select(section, false));
  }
}
