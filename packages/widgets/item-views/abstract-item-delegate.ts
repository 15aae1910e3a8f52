import type { QEvent } from '../../core/event.js';
import { QRect, QSize } from '../../core/geometry.js';
import { type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QWidget } from '../../kernel/index.js';
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import type { QModelIndex } from '../../models/model-index.js';
import type { QIcon } from '../../theme/icon.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { EndEditHint } from './enums.js';

/** How an item is to be shown. The view fills in the state, and `initStyleOption()` what the model says. */
export class QStyleOptionViewItem {
  widget: QAbstractItemView | null = null;
  /** The item's box in the viewport, for editors and events. For a size hint, the width at which text wraps. */
  rect = new QRect();
  enabled = true;
  selected = false;
  current = false;
  text = '';
  icon: QIcon | undefined;
  decorationSize = new QSize(16);
  /** Undefined where the item has no check box. */
  checkState: Qt.CheckState | undefined;
  displayAlignment: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter;
  textElideMode: Qt.TextElideMode = Qt.TextElideMode.ElideRight;
  /** CSS values, or '' for the view's own. */
  font = '';
  foreground = '';
  background = '';
}

const members = {
  commitData: signal<[editor: QWidget]>(),
  closeEditor: signal<[editor: QWidget, hint?: EndEditHint]>(),
  sizeHintChanged: signal<[index: QModelIndex]>(),
};

export interface QAbstractItemDelegate extends Members<typeof members> {}

/** Shows and edits the items of a view. Most delegates extend QStyledItemDelegate. */
export class QAbstractItemDelegate extends QObject {
  static readonly EndEditHint = EndEditHint;

  static {
    declareBuiltIn(this, 'QAbstractItemDelegate', members);
  }

  /** The content of a cell: a Lit template, a node or text. */
  paint(_option: QStyleOptionViewItem, index: QModelIndex): unknown {
    return index.data();
  }

  /** A width or height that is not positive leaves it to the view. */
  sizeHint(_option: QStyleOptionViewItem, _index: QModelIndex): QSize {
    return new QSize();
  }

  createEditor(_parent: QWidget, _option: QStyleOptionViewItem, _index: QModelIndex): QWidget | null {
    return null;
  }

  destroyEditor(editor: QWidget, _index: QModelIndex): void {
    editor.deleteLater();
  }

  setEditorData(_editor: QWidget, _index: QModelIndex): void {}

  setModelData(_editor: QWidget, _model: QAbstractItemModel, _index: QModelIndex): void {}

  updateEditorGeometry(editor: QWidget, option: QStyleOptionViewItem, _index: QModelIndex): void {
    editor.setGeometry(option.rect);
  }

  /** Sees the keys and clicks on an item before they open an editor. Returning true uses the event up. */
  editorEvent(_event: QEvent, _model: QAbstractItemModel, _option: QStyleOptionViewItem, _index: QModelIndex): boolean {
    return false;
  }

  /** @internal Completes an option before `paint()`. */
  _prepare(_option: QStyleOptionViewItem, _index: QModelIndex): void {}

  /** @internal The height that an item asks for. */
  _height(option: QStyleOptionViewItem, index: QModelIndex): number {
    return this.sizeHint(option, index).height();
  }
}
