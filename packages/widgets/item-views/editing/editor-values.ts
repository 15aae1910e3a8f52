// Moves values between a model and the editors of a QItemEditorFactory.
import { QDate, QDateTime, QTime } from '../../../core/date-time.js';
import { propertyOf } from '../../../core/meta.js';
import type { QWidget } from '../../../kernel/index.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { textOf } from '../../../models/values.js';
import { QAbstractSpinBox } from '../../inputs/abstract-spin-box.js';
import { QDateTimeEdit } from '../../inputs/date-time-edit.js';
import { QDoubleSpinBox } from '../../inputs/double-spin-box.js';
import { NumberBox } from '../../inputs/number-box.js';
import { QLineEdit } from '../../line-edit/line-edit.js';
import { localeOf } from '../../../util/element-locale.js';
import { symbolsOf } from '../../../util/number-text.js';
import { readTypedNumber } from '../../shared/typed-number.js';
import { cellText, datePartsOf } from '../cell-text.js';
import { displayFormatOf } from './display-format.js';
import type { EditorSupport } from './editor-support.js';
import type { QItemEditorFactory } from './item-editor-factory.js';
import { readDateLike, valueOf, valuesAround } from './typed-values.js';

/** An editor's value is the first of these that it has as a Qt property. */
const VALUE_PROPERTIES = ['currentText', 'dateTime', 'keySequence', 'checked', 'plainText', 'value', 'text'];
const fieldsOf = (editor: QWidget): Record<string, unknown> => editor as never;

/** The text that each spin box was given, until the user edits it. */
const loadedTexts = new WeakMap<QWidget, string | undefined>();

/** The item's value or, where it is empty, those of its neighbours. */
function samplesOf(index: QModelIndex): unknown[] {
  const value = valueOf(index) ?? null;
  return value === null ? valuesAround(index) : [value];
}

/** Text that is typed over a number, or into an empty item among numbers or dates, is read as one where it can be. */
function readText(text: string, index: QModelIndex, locale: string | undefined): unknown {
  const samples = samplesOf(index);
  if (!samples.length) return text;
  if ((valueOf(index) ?? null) === null && samples.every(datePartsOf))
    return readDateLike(samples[0], text, locale) ?? text;
  if (samples.some((each) => typeof each !== 'number')) return text;
  const number = readTypedNumber(text.trim(), symbolsOf(locale))?.value;
  return Number.isFinite(number) ? number : text;
}

/** False for an empty item, an infinite number and an invalid date. */
function isShowable(value: unknown): boolean {
  return typeof value === 'number' || datePartsOf(value) ? Number.isFinite(Number(value)) : (value ?? null) !== null;
}

/** A date is not read back from a plain text field, so there it keeps the form that a model can parse. */
function textFor(editor: QWidget, value: unknown): string {
  return typeof value === 'number' && editor instanceof QLineEdit ? cellText(value, localeOf(editor)) : textOf(value);
}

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

  /** A column of prices has whole numbers too, and one of times has midnights. */
  create(given: QItemEditorFactory | null, index: QModelIndex, parent: QWidget): QWidget | null {
    const factory = given ?? this.#defaultFactory();
    const type = factory.typeOf(valueOf(index));
    const isDouble = type === 'int' && valuesAround(index).some((value) => factory.typeOf(value) === 'double');
    const editor = factory.createEditor(isDouble ? 'double' : type, parent);
    const locale = localeOf(parent);
    const isStandard = editor instanceof QDateTimeEdit && editor.displayFormat === displayFormatOf(locale, 'both');
    if (isStandard && !valuesAround(index).some((value) => datePartsOf(value) === 'both'))
      editor.displayFormat = displayFormatOf(locale, 'date');
    return editor;
  }

  createFor(type: string, parent: QWidget): QWidget | null {
    return this.#defaultFactory().createEditor(type, parent);
  }

  write(factory: QItemEditorFactory | null, editor: QWidget, index: QModelIndex): void {
    const value = valueOf(index);
    const name = this.#propertyOf(factory, editor, value);
    const fields = fieldsOf(editor);
    if (!name) return;
    if (typeof fields[name] === 'string') fields[name] = textFor(editor, value);
    else if (isShowable(value)) {
      if (editor instanceof QDoubleSpinBox && !editor._takesAnyNumber && typeof value === 'number')
        editor.decimals = Math.max(editor.decimals, decimalsOf(value));
      fields[name] = value;
    } else if (editor instanceof NumberBox) editor.clear();
    if (!(editor instanceof QAbstractSpinBox)) return;
    if (!loadedTexts.has(editor)) editor.lineEdit().textEdited.connect(() => loadedTexts.set(editor, undefined));
    loadedTexts.set(editor, editor.text);
  }

  read(factory: QItemEditorFactory | null, editor: QWidget, index: QModelIndex): unknown {
    const old = valueOf(index);
    if (editor instanceof QAbstractSpinBox) {
      if (editor instanceof NumberBox && !editor.cleanText) return undefined;
      editor.interpretText();
      // A spin box rounds, and keeps to its range. That alone must not change the item.
      if ([loadedTexts.get(editor), cellText(old, localeOf(editor))].includes(editor.text)) return old ?? undefined;
      loadedTexts.set(editor, undefined);
    }
    const value = fieldsOf(editor)[this.#propertyOf(factory, editor, old) ?? ''];
    if (old instanceof Date && value instanceof QDateTime) return value.toJSDate();
    if (typeof value !== 'string' || typeof old === 'string') return value;
    if (value === textFor(editor, old)) return undefined;
    if (typeof old === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
    return readText(value, index, localeOf(editor));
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
