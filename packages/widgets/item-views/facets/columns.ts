import type * as Qt from '../../../core/qt.js';
import type { PinnedSide } from '../grid/pins.js';
import { sortByColumn } from '../header/view-headers.js';
import type { QTableView } from '../table-view.js';
import type { QTreeView } from '../tree-view.js';

type WithColumns = QTreeView | QTableView;

/** The columns of a tree or a table. */
export class ColumnsFacet {
  columnAt(this: WithColumns, x: number): number {
    return this._columns.widget.logicalIndexAt(x);
  }

  columnViewportPosition(this: WithColumns, column: number): number {
    return this._columns.widget.sectionViewportPosition(column);
  }

  columnWidth(this: WithColumns, column: number): number {
    return this._columns.widget.sectionSize(column);
  }

  setColumnWidth(this: WithColumns, column: number, width: number): void {
    this._columns.widget.resizeSection(column, width);
  }

  resizeColumnToContents(this: WithColumns, column: number): void {
    this._columns.state.fitToContents(column);
  }

  isColumnHidden(this: WithColumns, column: number): boolean {
    return this._columns.widget.isSectionHidden(column);
  }

  setColumnHidden(this: WithColumns, column: number, hidden: boolean): void {
    this._columns.widget.setSectionHidden(column, hidden);
  }

  hideColumn(this: WithColumns, column: number): void {
    this.setColumnHidden(column, true);
  }

  showColumn(this: WithColumns, column: number): void {
    this.setColumnHidden(column, false);
  }

  columnPinned(this: WithColumns, column: number): PinnedSide {
    return this._columns.widget.sectionPinned(column);
  }

  /** Moves a column to one side, where it stays while the others scroll. Null lets it scroll again. */
  setColumnPinned(this: WithColumns, column: number, side: PinnedSide): void {
    this._columns.widget.setSectionPinned(column, side);
  }

  sortByColumn(this: WithColumns, column: number, order: Qt.SortOrder): void {
    sortByColumn(this, this._columns.widget, column, order);
  }
}
