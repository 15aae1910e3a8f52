import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import type { QRect } from '../../core/geometry.js';
import { bool, int, type Members, oneOf, signal, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import { ALT, CTRL } from '../../dispatch/keys/chord.js';
import type { QWidget } from '../../kernel/index.js';
import { keepShortcutsUnder } from '../../kernel/interfaces/popups.js';
import { QAbstractItemModel } from '../../models/abstract-item-model.js';
import type { QAbstractProxyModel } from '../../models/abstract-proxy-model.js';
import { SelectionFlag } from '../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { QStringListModel } from '../../models/string-list-model.js';
import { textOf } from '../../models/values.js';
import { wrong } from '../../util/errors.js';
import type { QAbstractItemView } from '../item-views/abstract-item-view.js';
import { QListView } from '../item-views/list-view.js';
import type { QLineEdit } from '../line-edit/line-edit.js';
import { ChoiceList, gestureIn, highlight, makePopup, popUp } from './choice-list.js';
import { CompletedEdit } from './completed-edit.js';
import { CompletionMode, CompletionModel, ModelSorting } from './completion-model.js';

const FilterMode = {
  MatchStartsWith: Qt.MatchFlag.MatchStartsWith,
  MatchContains: Qt.MatchFlag.MatchContains,
  MatchEndsWith: Qt.MatchFlag.MatchEndsWith,
};

const members = {
  /** The text that is being completed. */
  completionPrefix: text(),
  completionMode: oneOf(CompletionMode, CompletionMode.PopupCompletion),
  completionColumn: int(),
  completionRole: int(Qt.ItemDataRole.EditRole),
  caseSensitivity: oneOf(Qt.CaseSensitivity, Qt.CaseSensitivity.CaseSensitive),
  /** Whether an item must start with the text, contain it, or end with it. */
  filterMode: oneOf(FilterMode, FilterMode.MatchStartsWith),
  /** A model that is sorted with the completer's case sensitivity is searched by halves. */
  modelSorting: oneOf(ModelSorting, ModelSorting.UnsortedModel),
  maxVisibleItems: int(7),
  /** Whether the arrow keys go on from one end of the list to the other. */
  wrapAround: bool(true),
  activated: signal<[text: string]>(),
  highlighted: signal<[text: string]>(),
};

export interface QCompleter extends Members<typeof members> {}

/** Offers completions from a model for what is typed in a line edit, a combo box or any other widget. */
export class QCompleter extends QObject {
  /** Whether matches pop up, all items pop up, or the best match is written into the field. */
  static readonly CompletionMode = CompletionMode;
  static readonly ModelSorting = ModelSorting;

  static {
    function search(this: QCompleter): void {
      this.#completions.invalidate();
    }
    declareBuiltIn(this, 'QCompleter', members, {
      completionPrefix: search,
      completionColumn: search,
      completionRole: search,
      completionMode: search,
      caseSensitivity: search,
      filterMode: search,
      modelSorting: search,
    });
  }

  /** @internal The item of `model()` that was last offered. */
  _offered = noIndex;
  readonly #completions = new CompletionModel(this);
  /** The line edits that share the completer. They are not kept alive by it. */
  readonly #edits = new WeakMap<QWidget, CompletedEdit>();
  #widget: WeakRef<QWidget> | undefined;
  #popup: QAbstractItemView | undefined;
  #row = 0;

  constructor(parent?: QObject | null);
  constructor(completions: readonly string[] | QAbstractItemModel, parent?: QObject | null);
  constructor(first: readonly string[] | QObject | null = null, parent: QObject | null = null) {
    const isSource = first instanceof QAbstractItemModel || Array.isArray(first);
    super(isSource ? parent : (first as QObject | null));
    this.#completions.modelReset.connect(this, () => (this.#row = 0));
    this.destroyed.connect(() => this.#popup?.deleteLater());
    if (isSource) this.setModel(first as QAbstractItemModel);
  }

  model(): QAbstractItemModel | null {
    return this.#completions.sourceModel;
  }

  setModel(model: QAbstractItemModel | readonly string[] | null): void {
    this.#completions.setSourceModel(
      Array.isArray(model) ? new QStringListModel(model, this) : (model as QAbstractItemModel),
    );
  }

  widget(): QWidget | null {
    return this.#widget?.deref() ?? null;
  }

  /** The widget under which the popup shows, and which gets the keys that the popup does not use. */
  setWidget(widget: QWidget | null): void {
    if (widget !== null && !widget?.isWidgetType?.()) wrong('a widget or null', widget, 'setWidget()');
    if (widget !== this.widget()) this._hide();
    this.#widget = widget ? new WeakRef(widget) : undefined;
  }

  popup(): QAbstractItemView {
    if (!this.#popup) this.setPopup(new ChoiceList());
    return this.#popup!;
  }

  setPopup(popup: QAbstractItemView): void {
    if (!popup?.selectionModel) wrong('an item view', popup, 'setPopup()');
    if (popup === this.#popup) return;
    this.#popup?.deleteLater();
    this.#popup = popup;
    makePopup(popup, null);
    popup.focusPolicy = Qt.FocusPolicy.NoFocus;
    keepShortcutsUnder(popup);
    popup.setModel(this.#completions);
    for (const each of [popup, popup.viewport()]) each.installEventFilter(this);
    popup.selectionModel()!.selectionChanged.connect(this, () => {
      if (popup.visible) this.#offer(popup.selectionModel()!.selectedIndexes[0] ?? noIndex, 'highlighted');
    });
  }

  // The completions

  /** A model of the items that match now. */
  completionModel(): QAbstractProxyModel {
    return this.#completions;
  }

  completionCount(): number {
    return this.#completions.matches.rows.length;
  }

  currentRow(): number {
    return this.completionCount() ? this.#row : -1;
  }

  setCurrentRow(row: number): boolean {
    const exists = row >= 0 && row < this.completionCount();
    if (exists) this.#row = row;
    return exists;
  }

  /** The current completion's index in `completionModel()`. */
  currentIndex(): QModelIndex {
    const { rows, shown } = this.#completions.matches;
    return this.#completions.index(rows === shown ? this.#row : rows[this.#row], this.completionColumn);
  }

  currentCompletion(): string {
    return this.pathFromIndex(this.#sourceIndex(this.currentIndex()));
  }

  /** For a tree of completions, override this and `pathFromIndex()`. Each part is matched on one level. */
  splitPath(path: string): string[] {
    return [path];
  }

  /** The text that an item of `model()` completes to. */
  pathFromIndex(index: QModelIndex): string {
    return textOf(index.data(this.completionRole));
  }

  /** Shows the popup under the widget, or under `rect` in it. For inline completion it emits `highlighted`. */
  complete(rect?: QRect): void {
    const current = this.currentIndex();
    if (this.completionMode === CompletionMode.InlineCompletion) {
      if (current.isValid()) this.#offer(current, 'highlighted');
      return;
    }
    const widget = this.#target();
    if (!widget?.visible || !this.#completions.rowCount()) return this._hide();
    const popup = this.popup();
    if (popup instanceof QListView) popup.modelColumn = this.completionColumn;
    if (this.completionMode === CompletionMode.UnfilteredPopupCompletion)
      highlight(popup, current, SelectionFlag.Clear);
    popUp(popup, widget, rect, this.maxVisibleItems, this.completionColumn);
    this.#edit()?.describe(popup);
  }

  override eventFilter(watched: QObject, event: QEvent): boolean {
    const popup = this.#popup;
    if (!popup || (watched !== popup && watched !== popup.viewport())) return false;
    const type = event.type();
    if (type === EventType.Hide && watched === popup) this.#edit()?.describe(null);
    if (type === EventType.ShortcutOverride) return !!this.#target()?.event(event) && event.isAccepted();
    if (type === EventType.KeyPress && watched === popup) return this.#keyPress(popup, event as QKeyEvent);
    const { outside, chosen } = gestureIn(popup, event);
    if (outside) this._hide();
    if (chosen) this.#choose(chosen);
    return !!(outside || chosen);
  }

  /** @internal */
  _attach(edit: QLineEdit | null): void {
    if (!edit) return this._hide();
    if (!this.#edits.has(edit)) this.#edits.set(edit, new CompletedEdit(edit, this));
    if (!this.widget()) this.setWidget(edit);
  }

  /** @internal */
  _shownPopup(): QAbstractItemView | undefined {
    return this.#popup?.visible ? this.#popup : undefined;
  }

  /** @internal */
  _hide(): void {
    this.#popup?.hide();
  }

  #edit(): CompletedEdit | undefined {
    return this.#edits.get(this.widget()!);
  }

  /** A combo box stands for its line edit. */
  #target(): QWidget | null {
    return this.widget()?.focusProxy() ?? this.widget();
  }

  #sourceIndex(index: QModelIndex): QModelIndex {
    return index.isValid() ? this.#completions.mapToSource(index.siblingAtColumn(this.completionColumn)) : noIndex;
  }

  /** With no item, the completion is what was typed. */
  #offer(index: QModelIndex, signal: 'highlighted' | 'activated'): void {
    this._offered = this.#sourceIndex(index);
    const text = index.isValid() ? this.pathFromIndex(this._offered) : this.completionPrefix;
    this.#edit()?.show(text);
    this[signal].emit(text);
  }

  #choose(index: QModelIndex): void {
    this._hide();
    if (index.flags() & Qt.ItemFlag.ItemIsEnabled) this.#offer(index, 'activated');
  }

  /** Returns false for the keys that the popup's view is to handle. */
  #keyPress(popup: QAbstractItemView, event: QKeyEvent): boolean {
    const key = event.key();
    const current = popup.currentIndex();
    const modifiers = event.modifiers();
    const isArrow = key === Qt.Key.Key_Up || (key === Qt.Key.Key_Down && !(modifiers & ALT));
    if (isArrow) return this.#step(popup, key === Qt.Key.Key_Down);
    if (key === Qt.Key.Key_PageUp || key === Qt.Key.Key_PageDown) return false;
    if ((key === Qt.Key.Key_Home || key === Qt.Key.Key_End) && modifiers & CTRL) return false;

    const isReturn = key === Qt.Key.Key_Return || key === Qt.Key.Key_Enter;
    const widget = this.#target()!;
    // Choosing a completion must not submit a form.
    if (isReturn && current.isValid() && (widget as QLineEdit).form) event.ignore();
    else widget.event(event);
    if (!widget.hasFocus()) this._hide();
    if (event.isAccepted()) return true;
    const chooses = isReturn || key === Qt.Key.Key_Tab;
    const closes = [Qt.Key.Key_Escape, Qt.Key.Key_Backtab, Qt.Key.Key_Down].includes(key as never);
    if (chooses) this.#choose(current);
    else if (closes || (key === Qt.Key.Key_F4 && modifiers & ALT)) this._hide();
    event.setAccepted(chooses || closes);
    return true;
  }

  /** Between the last row and the first comes what was typed. */
  #step(popup: QAbstractItemView, down: boolean): boolean {
    const current = popup.currentIndex();
    const [first, last] = [0, this.#completions.rowCount() - 1];
    if (!current.isValid()) highlight(popup, this.#completions.index(down ? first : last, this.completionColumn));
    else if (!popup.selectionModel()!.hasSelection) highlight(popup, current);
    else if (current.row() !== (down ? last : first)) return false;
    else if (this.wrapAround) highlight(popup, noIndex);
    return true;
  }
}
