import { wrong } from '../../../core/errors.js';
import type { QEvent } from '../../../core/event.js';
import { checkedIndex, QModelIndex } from '../../../models/model-index.js';
import type { QWidget } from '../../kernel/widget.js';
import { QAbstractItemDelegate } from '../abstract-item-delegate.js';
import { EditTrigger, type EndEditHint } from '../enums.js';
import { QStyledItemDelegate } from '../styled-item-delegate.js';

import type { QAbstractItemView } from '../abstract-item-view.js';

/** QAbstractItemView's delegates, editors and index widgets. */
export class DelegatesFacet {
  itemDelegate(this: QAbstractItemView): QAbstractItemDelegate {
    return this._delegates.get('')!;
  }

  itemDelegateForRow(this: QAbstractItemView, row: number): QAbstractItemDelegate | null {
    return this._delegates.get(`row ${row}`) ?? null;
  }

  itemDelegateForColumn(this: QAbstractItemView, column: number): QAbstractItemDelegate | null {
    return this._delegates.get(`column ${column}`) ?? null;
  }

  itemDelegateForIndex(this: QAbstractItemView, index: QModelIndex): QAbstractItemDelegate {
    const own =
      this._delegates.size > 1 && (this.itemDelegateForRow(index.row()) ?? this.itemDelegateForColumn(index.column()));
    return own || this.itemDelegate();
  }

  setItemDelegate(this: QAbstractItemView, delegate: QAbstractItemDelegate | null): void {
    this._setDelegate('', delegate ?? new QStyledItemDelegate(this));
  }

  setItemDelegateForRow(this: QAbstractItemView, row: number, delegate: QAbstractItemDelegate | null): void {
    this._setDelegate(`row ${row}`, delegate);
  }

  setItemDelegateForColumn(this: QAbstractItemView, column: number, delegate: QAbstractItemDelegate | null): void {
    this._setDelegate(`column ${column}`, delegate);
  }

  /** Opens an editor if the item is editable and `trigger` is among `editTriggers`. Returns whether the event was used. */
  edit(
    this: QAbstractItemView,
    index: QModelIndex,
    trigger: number = EditTrigger.AllEditTriggers,
    event: QEvent | null = null,
  ): boolean {
    return this._starter.start(checkedIndex(index, 'edit()'), trigger, event);
  }

  commitData(this: QAbstractItemView, editor: QWidget): void {
    this._editors?.commit(editor);
  }

  closeEditor(this: QAbstractItemView, editor: QWidget, hint: EndEditHint = 0): void {
    this._editors?.close(editor, hint);
  }

  openPersistentEditor(this: QAbstractItemView, index: QModelIndex): void {
    this._starter.withEditors(this._own(index, 'openPersistentEditor()'), (editors, item) => editors.open(item, true));
  }

  closePersistentEditor(this: QAbstractItemView, index: QModelIndex): void {
    this._starter.withEditors(index, (editors, item) => editors.closePersistent(item));
  }

  isPersistentEditorOpen(this: QAbstractItemView, index: QModelIndex): boolean {
    return !!this._editors?.covers(index);
  }

  indexWidget(this: QAbstractItemView, index: QModelIndex): QWidget | null {
    return this._editors?.find(index) ?? null;
  }

  /** Shows a widget over an item, and destroys the one that was there. */
  setIndexWidget(this: QAbstractItemView, index: QModelIndex, widget: QWidget | null): void {
    if (widget && !widget.isWidgetType?.()) wrong('a widget or null', widget, 'setIndexWidget()');
    this._starter.withEditors(this._own(index, 'setIndexWidget()'), (editors, item) => editors.setWidget(item, widget));
  }

  /** @internal */
  _setDelegate(this: QAbstractItemView, key: string, delegate: QAbstractItemDelegate | null): void {
    if (delegate && !(delegate instanceof QAbstractItemDelegate))
      wrong('a delegate or null', delegate, 'setItemDelegate()');
    const isNew = ![...this._delegates.values()].includes(delegate!);
    const old = this._delegates.get(key);
    if (delegate) this._delegates.set(key, delegate);
    else this._delegates.delete(key);
    if (old && ![...this._delegates.values()].includes(old)) {
      for (const signal of [old.commitData, old.closeEditor, old.sizeHintChanged]) signal.disconnect(this);
    }
    if (delegate && isNew) {
      delegate.commitData.connect(this, (editor) => this.commitData(editor));
      delegate.closeEditor.connect(this, (editor, hint) => this.closeEditor(editor, hint));
      delegate.sizeHintChanged.connect(this, () => this.doItemsLayout());
    }
    this._changed();
  }
}
