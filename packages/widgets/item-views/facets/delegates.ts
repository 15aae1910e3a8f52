import type { QEvent } from '../../../core/event.js';
import { markChanged } from '../../../core/meta.js';
import type { QWidget } from '../../../kernel/index.js';
import { checkedIndex, type QModelIndex, snapshot } from '../../../models/model-index.js';
import { wrong } from '../../../util/errors.js';
import { QAbstractItemDelegate, type QStyleOptionViewItem } from '../abstract-item-delegate.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { EditTrigger, type EndEditHint } from '../enums.js';
import { QStyledItemDelegate } from '../styled-item-delegate.js';
import { ownIndex } from '../view-context.js';

const delegates = new WeakMap<QAbstractItemView, Map<string, QAbstractItemDelegate>>();

/** By 'row 3', 'column 1', or '' for the rest. */
function delegatesOf(view: QAbstractItemView): Map<string, QAbstractItemDelegate> {
  if (!delegates.has(view)) delegates.set(view, new Map());
  return delegates.get(view)!;
}

function setDelegate(view: QAbstractItemView, key: string, delegate: QAbstractItemDelegate | null): void {
  if (delegate && !(delegate instanceof QAbstractItemDelegate))
    wrong('a delegate or null', delegate, 'setItemDelegate()');
  const isNew = ![...delegatesOf(view).values()].includes(delegate!);
  const old = delegatesOf(view).get(key);
  if (delegate) delegatesOf(view).set(key, delegate);
  else delegatesOf(view).delete(key);
  if (old && ![...delegatesOf(view).values()].includes(old)) {
    for (const signal of [old.commitData, old.closeEditor, old.sizeHintChanged]) signal.disconnect(view);
  }
  if (delegate && isNew) {
    delegate.commitData.connect(view, (editor) => view.commitData(editor));
    delegate.closeEditor.connect(view, (editor, hint) => view.closeEditor(editor, hint));
    delegate.sizeHintChanged.connect(view, () => view.doItemsLayout());
  }
  markChanged(view);
}

/** QAbstractItemView's delegates, editors and index widgets. */
export class DelegatesFacet {
  /** Fills in what the options of all items have in common, before a delegate gets them. */
  initViewItemOption(this: QAbstractItemView, option: QStyleOptionViewItem): void {
    option.widget = this;
    option.enabled = this.enabled;
    option.textElideMode = this.textElideMode;
    if (this.iconSize.isValid()) option.decorationSize = this.iconSize;
  }

  itemDelegate(this: QAbstractItemView): QAbstractItemDelegate {
    return delegatesOf(this).get('')!;
  }

  itemDelegateForRow(this: QAbstractItemView, row: number): QAbstractItemDelegate | null {
    return delegatesOf(this).get(`row ${row}`) ?? null;
  }

  itemDelegateForColumn(this: QAbstractItemView, column: number): QAbstractItemDelegate | null {
    return delegatesOf(this).get(`column ${column}`) ?? null;
  }

  itemDelegateForIndex(this: QAbstractItemView, index: QModelIndex): QAbstractItemDelegate {
    const own =
      delegatesOf(this).size > 1 &&
      (this.itemDelegateForRow(index.row()) ?? this.itemDelegateForColumn(index.column()));
    return own || this.itemDelegate();
  }

  setItemDelegate(this: QAbstractItemView, delegate: QAbstractItemDelegate | null): void {
    setDelegate(this, '', delegate ?? new QStyledItemDelegate(this));
  }

  setItemDelegateForRow(this: QAbstractItemView, row: number, delegate: QAbstractItemDelegate | null): void {
    setDelegate(this, `row ${row}`, delegate);
  }

  setItemDelegateForColumn(this: QAbstractItemView, column: number, delegate: QAbstractItemDelegate | null): void {
    setDelegate(this, `column ${column}`, delegate);
  }

  /** Opens an editor if the item is editable and `trigger` is among `editTriggers`. Returns whether the event was used. */
  edit(
    this: QAbstractItemView,
    index: QModelIndex,
    trigger: number = EditTrigger.AllEditTriggers,
    event: QEvent | null = null,
  ): boolean {
    return this._context.starter.start(checkedIndex(index, 'edit()'), trigger, event);
  }

  commitData(this: QAbstractItemView, editor: QWidget): void {
    this._context.editors.commit(editor);
  }

  closeEditor(this: QAbstractItemView, editor: QWidget, hint: EndEditHint = 0): void {
    this._context.editors.close(editor, hint);
  }

  /** Opens an editor that stays until `closePersistentEditor()`. */
  openPersistentEditor(this: QAbstractItemView, index: QModelIndex): void {
    const { starter, editors } = this._context;
    starter.whenLoaded(ownIndex(this, index, 'openPersistentEditor()'), (item) => editors.open(item, true));
  }

  closePersistentEditor(this: QAbstractItemView, index: QModelIndex): void {
    const { starter, editors } = this._context;
    starter.whenLoaded(index, (item) => editors.closePersistent(item));
  }

  isPersistentEditorOpen(this: QAbstractItemView, index: QModelIndex): boolean {
    return this._context.editors.covers(index);
  }

  indexWidget(this: QAbstractItemView, index: QModelIndex): QWidget | null {
    return this._context.editors.find(index) ?? null;
  }

  /** Shows a widget over an item, and destroys the one that was there. */
  setIndexWidget(this: QAbstractItemView, index: QModelIndex, widget: QWidget | null): void {
    if (widget && !widget.isWidgetType?.()) wrong('a widget or null', widget, 'setIndexWidget()');
    if (ownIndex(this, index, 'setIndexWidget()').isValid()) this._context.editors.setWidget(snapshot(index), widget);
  }
}
