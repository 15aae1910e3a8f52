import { SelectionFlag } from '../../models/item-selection.js';
import type { IconSource, QIcon } from '../../theme/icon.js';
import { SelectionMode } from '../item-views/enums.js';
import { CellItem } from './cell-item.js';
import type { QListWidget } from './list-widget.js';

/** Selectable, checkable, enabled and draggable. */
const FLAGS = 53;

/** A row of a QListWidget. */
export class QListWidgetItem extends CellItem {
  constructor(list?: QListWidget | null, type?: number);
  constructor(text: string, list?: QListWidget | null, type?: number);
  constructor(icon: QIcon | IconSource, text: string, list?: QListWidget | null, type?: number);
  constructor(...args: unknown[]) {
    const list = args.find((each) => (each as QListWidget | null)?.addItem) as QListWidget | undefined;
    super(
      FLAGS,
      args.filter((each) => each !== list && each !== null && each !== undefined),
    );
    list?.addItem(this);
  }

  clone(): QListWidgetItem {
    return this._copyTo(new QListWidgetItem());
  }

  listWidget(): QListWidget | null {
    return (this._model?.view ?? null) as QListWidget | null;
  }

  isHidden(): boolean {
    return !!this.listWidget()?.isRowHidden(this._index().row());
  }

  setHidden(hidden: boolean): void {
    this.listWidget()?.setRowHidden(this._index().row(), hidden);
  }

  override setSelected(selected: boolean): void {
    const list = this.listWidget();
    if (selected && list?.selectionMode === SelectionMode.SingleSelection)
      list.selectionModel()!.select(this._index(), SelectionFlag.ClearAndSelect);
    else if (list?.selectionMode !== SelectionMode.NoSelection) super.setSelected(selected);
  }
}
