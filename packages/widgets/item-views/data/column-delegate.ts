// Paints and edits cells as their columns declare.
import { html } from 'lit';
import * as Qt from '../../../core/qt.js';
import type { QWidget } from '../../../kernel/index.js';
import type { QAbstractItemModel } from '../../../models/abstract-item-model.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { QPersistentModelIndex } from '../../../models/persistent-model-index.js';
import { sameValue } from '../../../models/values.js';
import { report } from '../../../util/errors.js';
import { OnDemand } from '../../../util/on-demand.js';
import type { QDateTimeEdit } from '../../inputs/date-time-edit.js';
import type { QLineEdit } from '../../line-edit/line-edit.js';
import type { QStyleOptionViewItem } from '../abstract-item-delegate.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { editorChecks } from '../editing/editor-events.js';
import { editorSupport } from '../editing/editor-support.js';
import { QStyledItemDelegate } from '../styled-item-delegate.js';
import { dateOf } from './column-text.js';
import type { Column } from './column.js';
import type { ItemsModel } from './items-model.js';
import { RefusalNote } from './refusal-note.js';

/** Until it has loaded, a choice is typed. */
export const choiceEditors = new OnDemand(() => import('./choice-editor.js'));

/** An editor, and the way to and from its value. */
export interface CellEditor {
  widget: QWidget;
  write(column: Column, item: unknown): void;
  read(): unknown;
}

export class ColumnDelegate extends QStyledItemDelegate {
  readonly note: RefusalNote;
  readonly #model: ItemsModel;
  /** With the value that each was given, and what it made of that. An editor may round, and that alone must not change the item. */
  readonly #editors = new WeakMap<QWidget, CellEditor & { value?: unknown; loaded?: unknown }>();

  /** The cell that each node of `cell()` was made for, and the node that the pointer is down on. */
  readonly #cellsOfNodes = new WeakMap<EventTarget, string>();
  #pressed: EventTarget | undefined;

  constructor(view: QAbstractItemView, model: ItemsModel) {
    super(view);
    this.#model = model;
    this.note = new RefusalNote(view);
    view.addEventListener('pointerdown', (event) => this.#press(view, event), true);
  }

  override initStyleOption(option: QStyleOptionViewItem, index: QModelIndex): void {
    super.initStyleOption(option, index);
    if (this.#cellAt(index)?.[0].isCheckBox) option.text = '';
  }

  override paint(option: QStyleOptionViewItem, index: QModelIndex): unknown {
    const [column, item] = this.#cellAt(index) ?? [];
    if (!column?.declared.cell) return super.paint(option, index);
    const name = `${column.id} ${this.#model.keyAt(this.#model.fromView(index))}`;
    if (this.#pressed && this.#cellsOfNodes.get(this.#pressed) === name) return this.#pressed;
    const content = column.declared.cell(column.valueOf(item), item);
    if (content instanceof Node) this.#cellsOfNodes.set(content, name);
    return typeof content === 'object' ? content : html`<span part="text">${content}</span>`;
  }

  override createEditor(parent: QWidget, option: QStyleOptionViewItem, index: QModelIndex): QWidget | null {
    const [column, item] = this.#cellAt(index) ?? [];
    if (!column) return super.createEditor(parent, option, index);
    if (column.isCheckBox && !column.declared.editor) return null;
    const editor = this.#makeEditor(parent, column, item, index);
    const { widget } = editor;
    const held = new QPersistentModelIndex(this.#model.fromView(index));
    this.#editors.set(widget, editor);
    let refused: { input: unknown } | undefined;
    /** The view may ask several times for one click, and its listeners hear of each refused input once. */
    const check = (input: unknown): string | undefined => {
      const isRepeat = refused && sameValue(refused.input, input);
      const { reason } = isRepeat ? this.#model.read(held, input) : this.#model.check(held, input);
      refused = reason ? { input } : undefined;
      return reason;
    };
    editorChecks.set(widget, () => {
      let reason: string | undefined;
      try {
        reason = held.isValid() && this.#isChanged(widget) ? check(editor.read()) : '';
      } catch (error) {
        report(error);
        reason = String(error);
      }
      this.note.show(widget, reason);
      return !reason;
    });
    return widget;
  }

  override destroyEditor(editor: QWidget, index: QModelIndex): void {
    this.note.show(editor, '');
    super.destroyEditor(editor, index);
  }

  override updateEditorGeometry(editor: QWidget, option: QStyleOptionViewItem, index: QModelIndex): void {
    super.updateEditorGeometry(editor, option, index);
    this.note.place(editor, option.rect);
  }

  override setEditorData(widget: QWidget, index: QModelIndex): void {
    const editor = this.#editors.get(widget);
    if (!editor) return super.setEditorData(widget, index);
    const [column, item] = this.#cellAt(index)!;
    // Writing would move the caret, and a refetch seldom changes the cell that is being edited.
    if ('value' in editor && sameValue(editor.value, column.valueOf(item)) && !this.#isChanged(widget)) return;
    editor.write(column, item);
    Object.assign(editor, { value: column.valueOf(item), loaded: editor.read() });
    if (widget.hasFocus()) (widget as Partial<QLineEdit>).selectAll?.();
  }

  override setModelData(widget: QWidget, model: QAbstractItemModel, index: QModelIndex): void {
    const editor = this.#editors.get(widget);
    if (!editor) return super.setModelData(widget, model, index);
    if (!this.#isChanged(widget)) return;
    const value = editor.read();
    if (model.setData(index, value, Qt.ItemDataRole.EditRole)) editor.loaded = value;
  }

  /** A press selects the cell and so repaints it. A link or button that was replaced then would get no click. */
  #press(view: QAbstractItemView, event: Event): void {
    this.#pressed = event.composedPath().find((each) => this.#cellsOfNodes.has(each));
    const pressed = this.#pressed;
    if (!pressed) return;
    const listening = new AbortController();
    const release = (): void => {
      listening.abort();
      setTimeout(() => {
        if (this.#pressed === pressed) this.#pressed = undefined;
        view.update();
      });
    };
    for (const type of ['pointerup', 'pointercancel'])
      view.ownerDocument.addEventListener(type, release, { capture: true, signal: listening.signal });
  }

  #isChanged(widget: QWidget): boolean {
    const editor = this.#editors.get(widget)!;
    return !sameValue(editor.read(), editor.loaded);
  }

  #cellAt(index: QModelIndex): [Column, unknown] | undefined {
    const source = this.#model.fromView(index);
    return source.isValid() ? [this.#model.columns[source.column()], this.#model.itemAt(source)] : undefined;
  }

  #makeEditor(parent: QWidget, column: Column, item: unknown, index: QModelIndex): CellEditor {
    const support = editorSupport()!;
    if (column.declared.editor) {
      const widget = column.declared.editor(parent, item);
      const held = new QPersistentModelIndex(index);
      return { widget, write: () => support.write(null, widget, held), read: () => support.peek(widget) };
    }
    if (column.choices && choiceEditors.module) {
      return choiceEditors.module.choiceEditor(parent, column.choices, (widget) => {
        if (!editorChecks.get(widget)!()) return;
        this.commitData.emit(widget);
        this.closeEditor.emit(widget, QStyledItemDelegate.EndEditHint.SubmitModelCache);
      });
    }
    // A date edit cannot be empty.
    if (column.isDate && !column.choices && dateOf(column.valueOf(item))) {
      const widget = support.createFor(column.type === 'date' ? 'QDate' : 'QDateTime', parent) as QDateTimeEdit;
      const write = (now: Column, each: unknown): void => {
        const date = dateOf(now.valueOf(each));
        if (date) widget.setDateTime(date as never);
      };
      return { widget, write, read: () => widget.dateTime.toJSDate() };
    }
    const widget = support.createFor('string', parent) as QLineEdit;
    if (column.alignment) widget.alignment = column.alignment;
    return { widget, write: (now, each) => (widget.text = now.editTextOf(each)), read: () => widget.text };
  }
}
