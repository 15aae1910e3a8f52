// Moves values between a model and the editors of a QItemEditorFactory.
import { QDate, QDateTime, QTime } from '../../../core/date-time.js';
import { propertyOf } from '../../../core/meta.js';
import * as Qt from '../../../core/qt.js';
import type { QWidget } from '../../../kernel/index.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { textOf } from '../../../models/values.js';
import { QAbstractSpinBox } from '../../inputs/abstract-spin-box.js';
import { QDateTimeEdit } from '../../inputs/date-time-edit.js';
import { QDoubleSpinBox } from '../../inputs/double-spin-box.js';
import { QLineEdit } from '../../line-edit/line-edit.js';
import type { EditorSupport } from './editor-support.js';
import type { QItemEditorFactory } from './item-editor-factory.js';

/** An editor's value is the first of these that it has as a Qt property. */
const VALUE_PROPERTIES = ['currentText', 'dateTime', 'keySequence', 'checked', 'plainText', 'value', 'text'];
/** A whole number counts as a 'double' if one within this many rows is not whole. */
const NEIGHBOURS = 10;

const valueOf = (index: QModelIndex): unknown => index.data(Qt.ItemDataRole.EditRole) ?? index.data();
const fieldsOf = (editor: QWidget): Record<string, unknown> => editor as never;

/** How many decimals show a number in full. */
function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

export class EditorValues implements EditorSupport {
  readonly #defaultFactory: () => QItemEditorFactory;

  constructor(defaultFactory: () => QItemEditorFactory) {
    this.#defaultFactory = defaultFactory;
  }

  /** JavaScript has one type of number, so a column of prices has whole ones too. */
  create(given: QItemEditorFactory | null, index: QModelIndex, parent: QWidget): QWidget | null {
    const factory = given ?? this.#defaultFactory();
    const typeAt = (_: unknown, at: number): string =>
      factory.typeOf(valueOf(index.siblingAtRow(index.row() + at - NEIGHBOURS)));
    const type = factory.typeOf(valueOf(index));
    const isDouble = type === 'int' && Array.from({ length: 2 * NEIGHBOURS + 1 }, typeAt).includes('double');
    return factory.createEditor(isDouble ? 'double' : type, parent);
  }

  write(factory: QItemEditorFactory | null, editor: QWidget, index: QModelIndex): void {
    const value = valueOf(index);
    const name = this.#propertyOf(factory, editor, value);
    if (!name || Number.isNaN(value instanceof Date ? +value : value)) return;
    if (editor instanceof QDoubleSpinBox && typeof value === 'number' && decimalsOf(value) > editor.decimals) {
      editor.decimals = decimalsOf(value);
    }
    const fields = fieldsOf(editor);
    fields[name] = typeof fields[name] === 'string' ? textOf(value) : value;
  }

  read(factory: QItemEditorFactory | null, editor: QWidget, index: QModelIndex): unknown {
    const old = valueOf(index);
    if (editor instanceof QAbstractSpinBox) editor.interpretText();
    const value = fieldsOf(editor)[this.#propertyOf(factory, editor, old) ?? ''];
    if (old instanceof Date && value instanceof QDateTime) return value.toJSDate();
    if (typeof value !== 'string' || typeof (old ?? '') === 'string') return value;
    if (value === textOf(old)) return undefined;
    if (typeof old === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
    return typeof old === 'number' && value.trim() && !Number.isNaN(Number(value)) ? Number(value) : value;
  }

  peek(editor: QWidget): unknown {
    return fieldsOf(editor)[this.#propertyOf(null, editor, undefined) ?? ''];
  }

  #propertyOf(given: QItemEditorFactory | null, editor: QWidget, value: unknown): string | undefined {
    const factory = given ?? this.#defaultFactory();
    const registered = factory.valuePropertyName(factory.typeOf(value));
    if (registered && registered in editor) return registered;
    if (editor instanceof QDateTimeEdit)
      return value instanceof QDate ? 'date' : value instanceof QTime ? 'time' : 'dateTime';
    return editor instanceof QLineEdit ? 'text' : VALUE_PROPERTIES.find((name) => propertyOf(editor, name)?.convert);
  }
}
