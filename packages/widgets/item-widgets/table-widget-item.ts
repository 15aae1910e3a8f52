import type { IconSource, QIcon } from '../../theme/icon.js';
import { CellItem } from './cell-item.js';
import type { QTableWidget } from './table-widget.js';

/** Selectable, editable, checkable, enabled, and open to drags and drops. */
const FLAGS = 63;

/** A cell or a header section of a QTableWidget. */
export class QTableWidgetItem extends CellItem {
  constructor(type?: number);
  constructor(text: string, type?: number);
  constructor(icon: QIcon | IconSource, text: string, type?: number);
  constructor(...args: unknown[]) {
    super(FLAGS, args);
  }

  clone(): QTableWidgetItem {
    return this._copyTo(new QTableWidgetItem());
  }

  tableWidget(): QTableWidget | null {
    return (this._model?.view ?? null) as QTableWidget | null;
  }

  row(): number {
    return this._index().row();
  }

  column(): number {
    return this._index().column();
  }
}

/** A rectangle of cells, by their numbers. */
export class QTableWidgetSelectionRange {
  readonly #edges: number[];

  constructor(top = -1, left = -1, bottom = -2, right = -2) {
    this.#edges = [top, left, bottom, right];
  }

  topRow(): number {
    return this.#edges[0];
  }

  leftColumn(): number {
    return this.#edges[1];
  }

  bottomRow(): number {
    return this.#edges[2];
  }

  rightColumn(): number {
    return this.#edges[3];
  }

  rowCount(): number {
    return this.bottomRow() - this.topRow() + 1;
  }

  columnCount(): number {
    return this.rightColumn() - this.leftColumn() + 1;
  }
}
