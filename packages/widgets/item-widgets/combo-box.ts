import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import {
  addPart,
  dispatchFormEvent,
  focusElement,
  formControl,
  type FormProblem,
  type Parent,
  renderIcon,
  setClickFilter,
  setCustomState,
  setFocusElement,
  setHostAttribute,
  setHostStyle,
} from '../../authoring/api.js';
import { filtered } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import type { Members } from '../../core/members.js';
import { declareBuiltIn, describeObject, markChanged } from '../../core/meta.js';
import { destroy } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import type { QContextMenuEvent, QMouseEvent, QWheelEvent } from '../../dispatch/events/pointer-events.js';
import type { QFocusEvent } from '../../dispatch/events/widget-events.js';
import { CTRL } from '../../dispatch/keys/chord.js';
import { findKeyBinding, type KeyBinding } from '../../dispatch/keys/key-table.js';
import { isKeptFromBrowser } from '../../dispatch/shortcuts/shortcut-map.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { QAbstractItemModel } from '../../models/abstract-item-model.js';
import { type QModelIndex, snapshot } from '../../models/model-index.js';
import { QPersistentModelIndex } from '../../models/persistent-model-index.js';
import { textOf } from '../../models/values.js';
import { type IconSource, QIcon } from '../../theme/icon.js';
import { wrong } from '../../util/errors.js';
import type { QAbstractItemDelegate } from '../item-views/abstract-item-delegate.js';
import type { QAbstractItemView } from '../item-views/abstract-item-view.js';
import { iconOf } from '../item-views/styled-item-delegate.js';
import { QLineEdit } from '../line-edit/line-edit.js';
import type { QValidator } from '../line-edit/validator.js';
import { followActiveOption } from './active-option.js';
import { ChoiceList } from './choice-list.js';
import styles from './combo-box.scss?inline';
import { editingFinished, returnPressed } from './combo-editor.js';
import { ComboItems } from './combo-items.js';
import { comboKeys, stepFrom } from './combo-keys.js';
import { comboMembers, InsertPolicy, SizeAdjustPolicy } from './combo-members.js';
import { ComboOptions } from './combo-options.js';
import { ComboPopup } from './combo-popup.js';
import { QCompleter } from './completer.js';

type Icon = QIcon | Exclude<IconSource, string>;
type NewItem = [text: string, data?: unknown] | [icon: Icon, text: string, data?: unknown];

const POLICY = new QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed);
/** How many items are looked at for the box's width. */
const MEASURED = 1000;
/** How many characters stay in view where a layout is short of room. */
const LEAST = 8;

export interface QComboBox extends Members<typeof comboMembers> {}

/** Shows one item of a list that pops up. An editable one also takes typed text. */
export class QComboBox extends formControl(QWidget) {
  /** Where a text that the user has entered goes in the list. */
  static readonly InsertPolicy = InsertPolicy;
  /** When its width follows its items. */
  static readonly SizeAdjustPolicy = SizeAdjustPolicy;
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override keyBindings: readonly KeyBinding<QComboBox>[] = comboKeys;

  static {
    declareBuiltIn(this, 'QComboBox', comboMembers, {
      frame() {
        setCustomState(this, 'frameless', !this.frame);
      },
      maxCount() {
        this._items.trim();
      },
      modelColumn() {
        this.#follow();
        this.setCurrentIndex(this.currentIndex);
      },
      placeholderText() {
        if (this.#edit) this.#edit.placeholderText = this.placeholderText;
        if (!this.placeholderText && this.currentIndex < 0) this.currentIndex = 0;
      },
      sizeAdjustPolicy() {
        this.#widest = '';
      },
    });
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  /** @internal */
  readonly _items = new ComboItems(this);
  readonly #options = new ComboOptions(this);
  #popup: ComboPopup | undefined;
  #edit: QLineEdit | null = null;
  #widest = '';
  /** The value at the last `change` event, while the user has typed since. */
  #typedOver: string | undefined;

  constructor(parent: Parent = null) {
    super(parent);
    setClickFilter(this, (_click, byMouse) => {
      // A <label> clicks the element itself.
      if (!byMouse && !this.#popup?.view.visible) this.focus();
      return false;
    });
    this.focusPolicy = Qt.FocusPolicy.WheelFocus;
  }

  // The items

  get count(): number {
    return this._items.count;
  }

  addItem(...item: NewItem): void {
    this.insertItem(this.count, ...item);
  }

  addItems(texts: readonly string[]): void {
    this.insertItems(this.count, texts);
  }

  insertItem(index: number, ...item: NewItem): void {
    const hasIcon = typeof item[0] === 'object' || typeof item[0] === 'function';
    if (hasIcon && typeof item[1] !== 'string') wrong('a text, or an icon and a text', item[0], describeObject(this));
    const [icon, text, data] = hasIcon ? [iconOf(item[0]), item[1], item[2]] : [undefined, ...item];
    const values = new Map<number, unknown>([[Qt.ItemDataRole.DisplayRole, textOf(text)]]);
    if (icon) values.set(Qt.ItemDataRole.DecorationRole, icon);
    if (data !== undefined) values.set(Qt.ItemDataRole.UserRole, data);
    this._items.insert(index, [values]);
  }

  insertItems(index: number, texts: readonly string[]): void {
    if (!Array.isArray(texts)) wrong('an array of strings', texts, describeObject(this));
    this._items.insert(
      index,
      texts.map((text) => new Map([[Qt.ItemDataRole.DisplayRole, textOf(text)]])),
    );
  }

  insertSeparator(index: number): void {
    this._items.insertSeparator(index);
  }

  removeItem(index: number): void {
    this.model().removeRows(index, 1, this.rootModelIndex());
  }

  clear(): void {
    this.model().removeRows(0, this.count, this.rootModelIndex());
  }

  itemText(index: number): string {
    return this._items.textOf(this._items.at(index));
  }

  itemIcon(index: number): QIcon {
    return iconOf(this.itemData(index, Qt.ItemDataRole.DecorationRole)) ?? new QIcon();
  }

  itemData(index: number, role: Qt.ItemDataRole = Qt.ItemDataRole.UserRole): unknown {
    return this._items.at(index).data(role);
  }

  setItemText(index: number, text: string): void {
    this.setItemData(index, text, Qt.ItemDataRole.EditRole);
  }

  setItemIcon(index: number, icon: QIcon | IconSource): void {
    this.setItemData(index, iconOf(icon), Qt.ItemDataRole.DecorationRole);
  }

  setItemData(index: number, value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.UserRole): void {
    const item = this._items.at(index);
    if (item.isValid()) this.model().setData(item, value, role);
  }

  /** The first item that matches, or -1. */
  findData(
    value: unknown,
    role: Qt.ItemDataRole = Qt.ItemDataRole.UserRole,
    flags: Qt.MatchFlag = Qt.MatchFlag.MatchCaseSensitive,
  ): number {
    return this.model().match(this._items.at(0), role, value, 1, flags)[0]?.row() ?? -1;
  }

  findText(text: string, flags?: Qt.MatchFlag): number {
    return this.findData(text, Qt.ItemDataRole.DisplayRole, flags);
  }

  // The current item

  get currentIndex(): number {
    return this._items.current.row();
  }

  set currentIndex(index: number) {
    this.#options.catchUp();
    this.#options.wanted = undefined;
    this._items.setCurrent(this._items.at(index));
  }

  get currentText(): string {
    return this.#edit?.text ?? this._items.textOf(this._items.current);
  }

  set currentText(text: string) {
    this.#options.catchUp();
    if (this.#edit) this.setEditText(text);
    else if (this.findText(text) >= 0) this.currentIndex = this.findText(text);
  }

  /** The value that was added with the current item. */
  get currentData(): unknown {
    return this._items.current.data(Qt.ItemDataRole.UserRole);
  }

  get value(): string {
    const { current } = this._items;
    return this.currentText === this._items.textOf(current) ? this.#valueOf(current) : this.currentText;
  }

  set value(value: string) {
    if (value === this.value && this.currentIndex >= 0) return;
    const row = this._rowOfValue(value);
    if (row >= 0 || !this.#edit) this.currentIndex = row;
    else this.#edit.value = value;
    if (row < 0 && value) this.#options.wanted = value;
  }

  // The model and the view

  model(): QAbstractItemModel {
    return this._items.model;
  }

  setModel(model: QAbstractItemModel): void {
    if (!(model instanceof QAbstractItemModel))
      wrong('a QAbstractItemModel', model, `${describeObject(this)}.setModel()`);
    if (model === this.model()) return;
    this._items.setModel(model);
    this.#follow();
  }

  /** The item of the model whose children are listed. */
  rootModelIndex(): QModelIndex {
    return snapshot(this._items.root);
  }

  setRootModelIndex(index: QModelIndex): void {
    this._items.root = new QPersistentModelIndex(index);
    this.#follow();
  }

  view(): QAbstractItemView {
    return (this.#popup ??= new ComboPopup(this, new ChoiceList())).view;
  }

  setView(view: QAbstractItemView): void {
    if (!view?.selectionModel) wrong('an item view', view, `${describeObject(this)}.setView()`);
    if (view === this.#popup?.view) return;
    if (this.#popup) destroy(this.#popup.view);
    this.#popup = new ComboPopup(this, view);
  }

  itemDelegate(): QAbstractItemDelegate {
    return this.view().itemDelegate();
  }

  setItemDelegate(delegate: QAbstractItemDelegate): void {
    this.view().setItemDelegate(delegate);
  }

  showPopup(): void {
    if (this.count && this.visible && this.view()) this.#popup!.show();
  }

  hidePopup(): void {
    this.#popup?.view.hide();
    this.#popup?.view.keyboardSearch('');
  }

  // The line edit

  get editable(): boolean {
    return !!this.#edit;
  }

  set editable(editable: boolean) {
    if (editable !== this.editable) this.#setEdit(editable ? new QLineEdit() : null);
  }

  lineEdit(): QLineEdit | null {
    return this.#edit;
  }

  setLineEdit(edit: QLineEdit): void {
    if (!(edit instanceof QLineEdit)) wrong('a QLineEdit', edit, `${describeObject(this)}.setLineEdit()`);
    if (edit !== this.#edit) this.#setEdit(edit);
  }

  setEditText(text: string): void {
    this.#edit?.setText(text);
  }

  clearEditText(): void {
    this.setEditText('');
  }

  validator(): QValidator | null {
    return this.#edit?.validator() ?? null;
  }

  setValidator(validator: QValidator | null): void {
    this.#editFor('setValidator()').setValidator(validator);
  }

  completer(): QCompleter | null {
    return (this.#edit?.completer() ?? null) as QCompleter | null;
  }

  setCompleter(completer: QCompleter | null): void {
    const edit = this.#editFor('setCompleter()');
    this.completer()?.activated.disconnect(this);
    edit.setCompleter(completer);
    completer?.activated.connect(this, (text) => {
      const offered = completer._offered;
      const row = offered.model() === this.model() ? offered.row() : this.findText(text);
      if (row >= 0) this._choose(this._items.at(row));
    });
  }

  // Events

  override event(event: QEvent): boolean {
    if (event.type() === EventType.ShortcutOverride && this.#edit) return this.#edit.event(event);
    if (event.type() === EventType.Hide || event.type() === EventType.EnabledChange) this.hidePopup();
    return super.event(event);
  }

  override keyPressEvent(event: QKeyEvent): void {
    if (this.#edit && !findKeyBinding(this, event)) this._toEditor(event);
    else super.keyPressEvent(event);
    // Qt's search takes a control character too, so it does not propagate. The browser's own keys must still work.
    if (!this.#edit && event.modifiers() & CTRL && event.key() >= Qt.Key.Key_A && event.key() <= Qt.Key.Key_Z)
      event[isKeptFromBrowser([[event.keyCombination()]]) ? 'accept' : 'acceptForBrowser']();
  }

  override keyReleaseEvent(event: QKeyEvent): void {
    if (this.#edit) this.#edit.keyReleaseEvent(event);
    else event.ignore();
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (event.button() === Qt.MouseButton.LeftButton) this.showPopup();
    else event.ignore();
  }

  /** Only with the focus, so that a box does not change as the page scrolls past. */
  override wheelEvent(event: QWheelEvent): void {
    const step = -Math.sign(event.angleDelta().y());
    if (step && this.hasFocus()) stepFrom(this, this.currentIndex + step, step);
    else event.ignore();
  }

  override focusInEvent(event: QFocusEvent): void {
    this.#edit?.focusInEvent(event);
  }

  override focusOutEvent(event: QFocusEvent): void {
    this.#edit?.focusOutEvent(event);
  }

  override contextMenuEvent(event: QContextMenuEvent): void {
    if (this.#edit) this.#edit.contextMenuEvent(event);
    else event.ignore();
  }

  // The element

  override formResetCallback(): void {
    this.#options.reset();
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const [field, enabled] = [focusElement(this), this.enabled];
    const list = [this.#popup?.view, this.completer()?._shownPopup()].find((view) => view?.visible);
    const aria = {
      role: 'combobox',
      'aria-haspopup': 'listbox',
      'aria-expanded': `${!!list}`,
      'aria-required': this.required ? 'true' : null,
      'aria-disabled': enabled || field ? null : 'true',
    };
    for (const [name, value] of Object.entries(aria)) {
      setHostAttribute(this, name, field ? null : value);
      if (value) field?.setAttribute(name, value);
    }
    (field ?? this).ariaControlsElements = list ? [list] : null;
    if (field) followActiveOption(field, list);
  }

  protected override render(): unknown {
    const { current } = this._items;
    const icon = iconOf(current.data(Qt.ItemDataRole.DecorationRole));
    const shown = current.isValid() ? this.currentText : this.placeholderText;
    const text = this.#edit ?? html`<span part=${current.isValid() ? 'text' : 'text placeholder'}>${shown}</span>`;
    const widest = this.#widestTexts();
    const least = this.#edit ? LEAST : Math.min(widest.search(/\n|$/), LEAST);
    setHostStyle(this, '--least', `${this.minimumContentsLength || least}ch`);
    const content = html`<span class="content"><span class="widest">${widest}</span>${text}</span>`;
    return html`${icon && renderIcon(this, icon, this.iconSize)}${content}<span part="drop-down"
        ><span part="down-arrow"></span
      ></span>`;
  }

  /** @internal The user has chosen an item. */
  _choose(index: QModelIndex): void {
    const before = this.#typedOver ?? this.value;
    this.#typedOver = this.#options.wanted = undefined;
    this._items.setCurrent(index);
    // A slot may have chosen another item.
    const text = this._items.textOf(this._items.current);
    this.activated.emit(this.currentIndex);
    this.textActivated.emit(text);
    if (this.value === before) return;
    dispatchFormEvent(this, 'input');
    dispatchFormEvent(this, 'change');
  }

  /** @internal */
  _search(text: string): void {
    this.view();
    const row = this.#popup!.search(text);
    if (row >= 0 && row !== this.currentIndex) this._choose(this._items.at(row));
  }

  /** @internal Gives the line edit a key, without letting it propagate from there. */
  _toEditor(event: QKeyEvent): void {
    const edit = this.#edit;
    if (edit && !filtered(edit, edit, event)) edit.keyPressEvent(event);
  }

  /** @internal */
  _rowOfValue(value: string): number {
    for (let row = 0; row < this.count; row++) if (this.#valueOf(this._items.at(row)) === value) return row;
    return -1;
  }

  override formValueCallback(): string | null {
    return this.#edit || this.currentIndex >= 0 ? this.value : null;
  }

  override formValidityCallback(): FormProblem | undefined {
    return this.#edit?.formValidityCallback();
  }

  #valueOf(index: QModelIndex): string {
    const data = index.data(Qt.ItemDataRole.UserRole) ?? {};
    return typeof data === 'object' ? this._items.textOf(index) : textOf(data);
  }

  #follow(): void {
    this.#popup?.follow();
    const completer = this.completer();
    if (completer?.parent() === this.#edit && completer) {
      completer.setModel(this.model());
      completer.completionColumn = this.modelColumn;
    }
    markChanged(this);
  }

  #editFor(method: string): QLineEdit {
    if (!this.#edit) throw new Error(`${describeObject(this)}.${method} needs a line edit. Set editable first`);
    return this.#edit;
  }

  #setEdit(edit: QLineEdit | null): void {
    const old = this.#edit;
    edit?.setText(this.currentText);
    this.#edit = edit;
    setCustomState(this, 'editable', edit);
    if (old) {
      old.setFocusProxy(null);
      destroy(old);
    }
    if (edit) this.#adopt(edit);
    markChanged(this);
    setFocusElement(this, edit ? focusElement(edit) : undefined);
  }

  #adopt(edit: QLineEdit): void {
    addPart(this, edit);
    Object.assign(edit, { frame: false, part: 'editor', contextMenuPolicy: Qt.ContextMenuPolicy.NoContextMenu });
    edit.placeholderText ||= this.placeholderText;
    edit.setFocusProxy(this);
    edit.textChanged.connect(this, (text) => {
      markChanged(this);
      this.editTextChanged.emit(text);
      this.currentTextChanged.emit(text);
    });
    edit.textEdited.connect(this, () => (this.#typedOver ??= this.#valueOf(this._items.current)));
    edit.returnPressed.connect(this, () => returnPressed(this));
    edit.editingFinished.connect(this, () => editingFinished(this));
    edit.addEventListener('change', () => {
      if (this.#typedOver !== undefined) dispatchFormEvent(this, 'change');
      this.#typedOver = undefined;
    });
    // Both describe the one field, and the combo box must have the last word.
    edit.addController({ hostUpdated: () => this.requestUpdate() });
    if (edit.completer()) return;
    const completer = new QCompleter(this.model(), edit);
    completer.caseSensitivity = Qt.CaseSensitivity.CaseInsensitive;
    completer.completionMode = QCompleter.CompletionMode.InlineCompletion;
    completer.completionColumn = this.modelColumn;
    this.setCompleter(completer);
  }

  /** The longest texts, one a line. By default they stay as they were when the box first showed any. */
  #widestTexts(): string {
    const policy = this.sizeAdjustPolicy;
    if (policy === SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon) return '';
    if (policy === SizeAdjustPolicy.AdjustToContents || !this.#widest) {
      const texts = Array.from({ length: Math.min(this.count, MEASURED) }, (_, row) => this.itemText(row));
      this.#widest = texts
        .sort((a, b) => b.length - a.length)
        .slice(0, 8)
        .join('\n');
    }
    return `${this.#widest}\n${this.placeholderText}`;
  }
}
