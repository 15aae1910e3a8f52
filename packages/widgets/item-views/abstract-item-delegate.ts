import type { QEvent } from '../../core/event.js';
import { QRect, QSize } from '../../core/geometry.js';
import { type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QWidget } from '../../kernel/index.js';
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import type { QModelIndex } from '../../models/model-index.js';
import { QFontMetrics } from '../../paint/font-metrics.js';
import type { QPainter } from '../../paint/painter.js';
import type { QPalette } from '../../paint/palette.js';
import type { QIcon } from '../../theme/icon.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { EndEditHint } from './enums.js';

/** For the painter of a cell, what shows the standard content there. */
export const standardPainters = new WeakMap<QPainter, (option: QStyleOptionViewItem, index: QModelIndex) => void>();

const [ENABLED, HAS_FOCUS, SELECTED] = [0x1, 0x100, 0x8000];

/** How an item is to be shown. The view fills in the state, and `initStyleOption()` what the model says. */
export class QStyleOptionViewItem {
  widget: QAbstractItemView | null = null;
  /** The item's box in the viewport, for painting, editors and events. For a size hint, the width at which text wraps. */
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
  #state = 0;

  constructor(other?: QStyleOptionViewItem) {
    if (!other) return;
    Object.assign(this, other, { rect: new QRect(other.rect) });
    this.#state = other.#state;
  }

  /** QStyle.StateFlag values. */
  get state(): number {
    const hasFocus = this.current && this.widget?.hasFocus();
    return this.#state | (this.enabled ? ENABLED : 0) | (this.selected ? SELECTED : 0) | (hasFocus ? HAS_FOCUS : 0);
  }

  set state(state: number) {
    if ((state ^ this.state) & HAS_FOCUS) this.current = !!(state & HAS_FOCUS);
    this.enabled = !!(state & ENABLED);
    this.selected = !!(state & SELECTED);
    this.#state = state & ~(ENABLED | SELECTED | HAS_FOCUS);
  }

  /** That of the view. */
  get palette(): QPalette {
    return this.widget!.palette;
  }

  get fontMetrics(): QFontMetrics {
    return new QFontMetrics(this.font || this.widget!.font);
  }
}

const members = {
  /** Emit it to have the view store the editor's value. */
  commitData: signal<[editor: QWidget]>(),
  /** Emit it to have the view close the editor. */
  closeEditor: signal<[editor: QWidget, hint?: EndEditHint]>(),
  sizeHintChanged: signal<[index: QModelIndex]>(),
};

export interface QAbstractItemDelegate extends Members<typeof members> {}

/** Shows and edits the items of a view. Most delegates extend QStyledItemDelegate. */
export class QAbstractItemDelegate extends QObject {
  /** What the view does once an editor has closed, such as editing the next item. */
  static readonly EndEditHint = EndEditHint;

  static {
    declareBuiltIn(this, 'QAbstractItemDelegate', members);
  }

  /** The content of a cell: a Lit template, a node or text. */
  paint(_option: QStyleOptionViewItem, index: QModelIndex): unknown {
    return index.data();
  }

  /** Override it to draw a cell as in Qt, inside `option.rect`. Here it shows what `paint()` returns. */
  paintItem(painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex): void {
    standardPainters.get(painter)?.(option, index);
  }

  /** A width or height that is not positive leaves it to the view. */
  sizeHint(_option: QStyleOptionViewItem, _index: QModelIndex): QSize {
    return new QSize();
  }

  /** Override it to make the widget that edits an item. Null means that it cannot be edited. */
  createEditor(_parent: QWidget, _option: QStyleOptionViewItem, _index: QModelIndex): QWidget | null {
    return null;
  }

  destroyEditor(editor: QWidget, _index: QModelIndex): void {
    editor.deleteLater();
  }

  /** Override it to copy the item's value into the editor. */
  setEditorData(_editor: QWidget, _index: QModelIndex): void {}

  /** Override it to write the editor's value to the model. */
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
