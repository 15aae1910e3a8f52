import { QDate, QDateTime, QTime } from '../../core/date-time.js';
import { wrong } from '../../core/errors.js';
import { propertyOf } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QModelIndex } from '../../models/model-index.js';
import { textOf } from '../../models/values.js';
import { QCheckBox } from '../buttons/check-box.js';
import { QAbstractSpinBox } from '../inputs/abstract-spin-box.js';
import { QDateEdit, QDateTimeEdit, QTimeEdit } from '../inputs/date-time-edit.js';
import { QDoubleSpinBox } from '../inputs/double-spin-box.js';
import { QSpinBox } from '../inputs/spin-box.js';
import type { QWidget } from '../kernel/widget.js';
import { QLineEdit } from '../line-edit/line-edit.js';
import { editing } from './editing.js';
import { filterEditorEvent } from './editor-events.js';
import { ItemEditors } from './item-editors.js';

/** Makes an editor inside `parent`. */
export type ItemEditorCreator = (parent: QWidget) => QWidget;

/** An editor's value is the first of these that it has as a Qt property. */
const VALUE_PROPERTIES = ['currentText', 'dateTime', 'keySequence', 'checked', 'plainText', 'value', 'text'];

/** A whole number counts as a 'double' if one within this many rows is not whole. */
const NEIGHBOURS = 10;

function bare<T extends QWidget>(type: new (parent: QWidget) => T, properties: Partial<T> = {}): ItemEditorCreator {
  return (parent) => Object.assign(new type(parent), { frame: false }, properties);
}

function standardCreator(type: string): ItemEditorCreator {
  const creators: Record<string, ItemEditorCreator> = {
    boolean: (parent) => new QCheckBox('', parent),
    int: bare(QSpinBox, { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }),
    double: bare(QDoubleSpinBox, { minimum: -Number.MAX_VALUE, maximum: Number.MAX_VALUE }),
    Date: bare(QDateTimeEdit),
    QDateTime: bare(QDateTimeEdit),
    QDate: bare(QDateEdit),
    QTime: bare(QTimeEdit),
  };
  // A cell's text may be longer than a line edit's usual limit.
  return Object.hasOwn(creators, type) ? creators[type] : bare(QLineEdit, { maxLength: 2 ** 30 });
}

/** How many decimals show a number in full. */
function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

const valueOf = (index: QModelIndex): unknown => index.data(Qt.ItemDataRole.EditRole) ?? index.data();

let defaultFactory: QItemEditorFactory | undefined;

/** Chooses an editor by the type of an item's value. */
export class QItemEditorFactory {
  static {
    Object.assign(editing, { Factory: this, Editors: ItemEditors, filter: filterEditorEvent });
  }

  static defaultFactory(): QItemEditorFactory {
    return (defaultFactory ??= new QItemEditorFactory());
  }

  static setDefaultFactory(factory: QItemEditorFactory | null): void {
    if (factory && !(factory instanceof QItemEditorFactory))
      wrong('a QItemEditorFactory', factory, 'setDefaultFactory()');
    defaultFactory = factory ?? undefined;
  }

  readonly #creators = new Map<string, ItemEditorCreator>();
  readonly #properties = new Map<string, string | undefined>();

  /** `type` is what `typeOf()` gives. `valueProperty` names the editor's property that holds the value. */
  registerEditor(type: string, creator: ItemEditorCreator, valueProperty?: string): void {
    if (typeof creator !== 'function') wrong('a function that makes the editor', creator, 'registerEditor()');
    this.#creators.set(type, creator);
    this.#properties.set(type, valueProperty);
  }

  /** 'int' or 'double' for a number, the name of its class for an object, else `typeof`. An empty item is a 'string'. */
  typeOf(value: unknown): string {
    if (typeof value === 'number') return value === (value | 0) ? 'int' : 'double';
    if (value === null || typeof value !== 'object') return typeof (value ?? '');
    const known = Object.entries({ QDate, QTime, QDateTime }).find(([, type]) => value instanceof type);
    return known?.[0] ?? value.constructor?.name ?? 'Object';
  }

  createEditor(type: string, parent: QWidget): QWidget | null {
    return (this.#creators.get(type) ?? standardCreator(type))(parent);
  }

  /** The name that was registered for the type, if any. */
  valuePropertyName(type: string): string | undefined {
    return this.#properties.get(type);
  }

  /** @internal JavaScript has one type of number, so a column of prices has whole ones too. */
  _create(index: QModelIndex, parent: QWidget): QWidget | null {
    const typeAt = (_: unknown, at: number): string =>
      this.typeOf(valueOf(index.siblingAtRow(index.row() + at - NEIGHBOURS)));
    const type = this.typeOf(valueOf(index));
    const isDouble = type === 'int' && Array.from({ length: 2 * NEIGHBOURS + 1 }, typeAt).includes('double');
    return this.createEditor(isDouble ? 'double' : type, parent);
  }

  /** @internal */
  _write(editor: QWidget, index: QModelIndex): void {
    const value = valueOf(index);
    const name = this.#propertyOf(editor, value);
    if (!name || Number.isNaN(value instanceof Date ? +value : value)) return;
    if (editor instanceof QDoubleSpinBox && typeof value === 'number' && decimalsOf(value) > editor.decimals) {
      editor.decimals = decimalsOf(value);
    }
    const fields = editor as unknown as Record<string, unknown>;
    fields[name] = typeof fields[name] === 'string' ? textOf(value) : value;
  }

  /** @internal The editor's value as it stands. */
  _peek(editor: QWidget, old?: unknown): unknown {
    return (editor as unknown as Record<string, unknown>)[this.#propertyOf(editor, old) ?? ''];
  }

  /** @internal The editor's value, as the type that the item has. Undefined where there is nothing to store. */
  _read(editor: QWidget, index: QModelIndex): unknown {
    const old = valueOf(index);
    if (editor instanceof QAbstractSpinBox) editor.interpretText();
    const value = this._peek(editor, old);
    if (old instanceof Date && value instanceof QDateTime) return value.toJSDate();
    if (typeof value !== 'string' || typeof (old ?? '') === 'string') return value;
    if (value === textOf(old)) return undefined;
    if (typeof old === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
    return typeof old === 'number' && value.trim() && !Number.isNaN(Number(value)) ? Number(value) : value;
  }

  #propertyOf(editor: QWidget, value: unknown): string | undefined {
    const registered = this.valuePropertyName(this.typeOf(value));
    if (registered && registered in editor) return registered;
    if (editor instanceof QDateTimeEdit)
      return value instanceof QDate ? 'date' : value instanceof QTime ? 'time' : 'dateTime';
    return editor instanceof QLineEdit ? 'text' : VALUE_PROPERTIES.find((name) => propertyOf(editor, name)?.convert);
  }
}
