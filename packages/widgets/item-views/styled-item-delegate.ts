import { html, nothing } from 'lit';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QSize } from '../../core/geometry.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import { QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { QWidget } from '../../kernel/index.js';
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import type { QModelIndex } from '../../models/model-index.js';
import { cssOf } from '../../models/item-roles.js';
import { textOf } from '../../models/values.js';
import { inheritFont, QFont } from '../../paint/font.js';
import { QIcon } from '../../theme/icon.js';
import { localeOf } from '../../util/element-locale.js';
import { QAbstractItemDelegate, type QStyleOptionViewItem } from './abstract-item-delegate.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { tryItem } from './cell-errors.js';
import { cellText } from './cell-text.js';
import { filterEditorEvent } from './editing/editor-events.js';
import { type EditorSupport, editorSupport } from './editing/editor-support.js';
import type { QItemEditorFactory } from './editing/item-editor-factory.js';
import { fontOf, textWidth } from './item-sizes.js';
import { contextOf } from './view-context.js';

const INDICATORS = ['indicator', 'indicator indeterminate', 'indicator checked'];
/** The room that the styles give to an item's padding, its check box, and the gap after its icon. */
export const [PADDING, INDICATOR, GAP] = [16, 22, 6];

/** The size of a cell that gives an item's content the room that its delegate asks for. */
export function cellSizeFor(view: QAbstractItemView, index: QModelIndex): QSize {
  const hint = view.sizeHintForIndex(index);
  const delegate = view.itemDelegateForIndex(index);
  const standard = QStyledItemDelegate.prototype;
  // The standard hint counts the padding, and a canvas covers it.
  const lacksPadding =
    delegate.paint !== standard.paint &&
    delegate.sizeHint !== standard.sizeHint &&
    delegate.paintItem === standard.paintItem;
  return lacksPadding && hint.width() > 0 ? new QSize(hint.width() + PADDING, hint.height()) : hint;
}

export function iconOf(value: unknown): QIcon | undefined {
  const isColor = 'rgba' in Object(value);
  if (isColor) return new QIcon([['rect', { width: 24, height: 24, stroke: 'none', fill: String(value) }]]);
  return value instanceof QIcon ? value : value ? new QIcon(value as string) : undefined;
}

export function renderItemIcon(icon: QIcon | undefined): unknown {
  return icon && !icon.isNull()
    ? html`<span part="icon" class="icon" aria-hidden="true">${icon.toElement()}</span>`
    : nothing;
}

function renderText({ text, textElideMode }: QStyleOptionViewItem): unknown {
  if (textElideMode === Qt.TextElideMode.ElideRight) return text;
  const letters = [...text];
  const head = letters.splice(0, textElideMode === Qt.TextElideMode.ElideMiddle ? letters.length >> 1 : 0);
  return html`<span class="head">${head.join('')}</span><span class="tail"><bdi>${letters.join('')}</bdi></span>`;
}

function givenSize(index: QModelIndex): unknown {
  return tryItem(index, () => index.data(Qt.ItemDataRole.SizeHintRole));
}

function loadedEditors(): EditorSupport {
  const support = editorSupport();
  if (!support) throw new Error('QStyledItemDelegate: to make editors outside a view, import QItemEditorFactory');
  return support;
}

/** The delegate that views start with. It shows the standard roles, and edits with a QItemEditorFactory. */
export class QStyledItemDelegate extends QAbstractItemDelegate {
  static {
    declareBuiltIn(this, 'QStyledItemDelegate');
  }

  #factory: QItemEditorFactory | null = null;
  /** That of the view whose item is being shown. */
  #locale: string | undefined;

  itemEditorFactory(): QItemEditorFactory | null {
    return this.#factory;
  }

  setItemEditorFactory(factory: QItemEditorFactory | null): void {
    this.#factory = factory;
  }

  /** Numbers and dates are written in the view's language, as their editors write them. */
  displayText(value: unknown): string {
    return cellText(value, this.#locale ?? localeOf());
  }

  /** Fills `option` with the item's text, icon and other roles. Override it to change how they show. */
  initStyleOption(option: QStyleOptionViewItem, index: QModelIndex): void {
    const value = index.data();
    if (typeof value !== 'string') this.#locale = localeOf(option.widget ?? undefined);
    option.text = this.displayText(value);
    option.icon = iconOf(index.data(Qt.ItemDataRole.DecorationRole));
    const font = index.data(Qt.ItemDataRole.FontRole);
    option.font = font instanceof QFont ? inheritFont(font, fontOf(option.widget)).toCss() : cssOf(font);
    option.foreground = textOf(index.data(Qt.ItemDataRole.ForegroundRole));
    option.background = textOf(index.data(Qt.ItemDataRole.BackgroundRole));
    option.displayAlignment = Number(index.data(Qt.ItemDataRole.TextAlignmentRole) ?? option.displayAlignment);
    const check = index.data(Qt.ItemDataRole.CheckStateRole) ?? undefined;
    option.checkState = (typeof check === 'boolean' ? 2 * +check : check) as Qt.CheckState | undefined;
  }

  /** `option` has been through `initStyleOption()`. */
  override paint(option: QStyleOptionViewItem, _index: QModelIndex): unknown {
    const { checkState, icon } = option;
    const box = checkState === undefined ? nothing : html`<span part=${INDICATORS[checkState]}></span>`;
    return html`${box}${renderItemIcon(icon)}<span part="text">${renderText(option)}</span>`;
  }

  override sizeHint(option: QStyleOptionViewItem, index: QModelIndex): QSize {
    const given = givenSize(index);
    if (given instanceof QSize) return new QSize(given);
    tryItem(index, () => this.initStyleOption(option, index));
    const view = option.widget;
    const { icon, decorationSize } = option;
    const font = option.font || fontOf(view);
    const widths = option.text.split('\n').map((line) => textWidth(line, font));
    const { rowHeight: row = 24, rowPadding = GAP, itemPadding = PADDING } = view ? contextOf(view).frame : {};
    const marks =
      itemPadding + (option.checkState === undefined ? 0 : INDICATOR) + (icon ? decorationSize.width() + GAP : 0);
    const room = option.rect.isEmpty() ? Infinity : Math.max(option.rect.width() - marks, 1);
    // Words do not fill a line to its end.
    const lines = widths.reduce((sum, width) => sum + (width > room ? Math.ceil((1.15 * width) / room) : 1), 0);
    const height = row + (view?.wordWrap ? (lines - 1) * (row - rowPadding) : 0);
    return new QSize(marks + Math.max(...widths), Math.max(height, icon ? decorationSize.height() + rowPadding : 0));
  }

  override createEditor(parent: QWidget, _option: QStyleOptionViewItem, index: QModelIndex): QWidget | null {
    return loadedEditors().create(this.#factory, index, parent);
  }

  override setEditorData(editor: QWidget, index: QModelIndex): void {
    loadedEditors().write(this.#factory, editor, index);
  }

  override setModelData(editor: QWidget, model: QAbstractItemModel, index: QModelIndex): void {
    const value = loadedEditors().read(this.#factory, editor, index);
    if (value !== undefined) model.setData(index, value, Qt.ItemDataRole.EditRole);
  }

  /** Space, or a click on the box, checks the item. */
  override editorEvent(
    event: QEvent,
    model: QAbstractItemModel,
    option: QStyleOptionViewItem,
    index: QModelIndex,
  ): boolean {
    const flags = index.flags();
    if (!(flags & Qt.ItemFlag.ItemIsUserCheckable) || !option.enabled) return false;
    this.initStyleOption(option, index);
    const state = option.checkState;
    if (state === undefined) return false;
    if (event instanceof QMouseEvent) {
      const element = option.widget && contextOf(option.widget).surface.elementOf(index);
      const box = element?.querySelector('[part~=indicator]')?.getBoundingClientRect();
      const x = event.globalPos().x();
      if (!box || x < box.left - 3 || x > box.right + 3 || event.button() !== Qt.MouseButton.LeftButton) return false;
      if (event.type() !== EventType.MouseButtonRelease) return true;
    } else if ((event as QKeyEvent).key() !== Qt.Key.Key_Space) return false;
    const next = flags & Qt.ItemFlag.ItemIsUserTristate ? (state + 1) % 3 : state === Qt.CheckState.Checked ? 0 : 2;
    return model.setData(index, next, Qt.ItemDataRole.CheckStateRole);
  }

  /** Commits or closes an editor on Return, Tab, Escape and the loss of the focus. */
  override eventFilter(editor: QObject, event: QEvent): boolean {
    return editor.isWidgetType() && filterEditorEvent(this, editor as QWidget, event);
  }

  /** @internal */
  override _prepare(option: QStyleOptionViewItem, index: QModelIndex): void {
    this.initStyleOption(option, index);
  }

  /** @internal One line of text needs no measuring. */
  override _height(option: QStyleOptionViewItem, index: QModelIndex): number {
    const isPlain = this.sizeHint === QStyledItemDelegate.prototype.sizeHint && !option.widget!.wordWrap;
    if (!isPlain) return super._height(option, index);
    return (givenSize(index) as QSize | undefined)?.height?.() ?? 0;
  }
}
