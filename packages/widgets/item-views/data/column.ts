// One column of a view's `columns`: how its values are shown, read and checked.
import * as Qt from '../../../core/qt.js';
import { translate } from '../../../core/translate.js';
import { sameValue, textOf } from '../../../models/values.js';
import { shown, wrong } from '../../../util/errors.js';
import { usableLocale } from '../../../util/page-locale.js';
import { cellText, dateFormatOf, typable } from '../cell-text.js';
import { dateLike, dateOf, readDate, readFormattedNumber } from './column-text.js';
import type { ColumnOptions, ItemColumn } from './types.js';

/** The role of what a column is sorted by. */
export const SORT_ROLE = 0x101;

/** A column's type is judged by this many items. */
const SAMPLES = 100;

export type Declared = ColumnOptions & { key?: string | number; id?: string; value?(item: unknown): unknown };

/** A value to store, or why there is none. */
export interface Reading {
  value: unknown;
  reason?: string;
}

const WORDS = {
  type: ['text', 'number', 'boolean', 'date', 'datetime'],
  align: ['start', 'center', 'end'],
  pinned: ['start', 'end'],
  sort: ['ascending', 'descending'],
  compare: ['natural', 'locale', 'plain'],
  width: ['stretch', 'contents'],
};

export const isEmpty = (value: unknown): boolean => value === null || value === undefined || value === '';

/** Checks an entry of `columns`, and gives it its long form. */
export function declarationOf(entry: ItemColumn, at: number): Declared {
  if (typeof entry === 'string' || typeof entry === 'number') return { key: entry };
  if (typeof entry !== 'object' || !entry) wrong("a property's name or an object", entry, `column ${at}`);
  const column = entry as Declared;
  const where = (name: string): string => `${name} of column ${shown(column.key ?? at)}`;
  if ('field' in column && column.key === undefined) throw new TypeError(`column ${at}: write "key" for "field"`);
  for (const [name, words] of Object.entries(WORDS)) {
    const value = column[name as keyof typeof WORDS] ?? words[0];
    const isOther = name === 'width' ? Number(value) >= 0 : name === 'compare' && typeof value === 'function';
    if (!isOther && !words.includes(value as string))
      wrong(
        `${{ width: 'a number or ', compare: 'a function or ' }[name] ?? ''}one of ${words.join(', ')}`,
        value,
        where(name),
      );
  }
  for (const name of ['value', 'cell', 'editor', 'validate'] as const)
    if (column[name] && typeof column[name] !== 'function') wrong('a function', column[name], where(name));
  if (column.choices && !Array.isArray(column.choices)) wrong('an array', column.choices, where('choices'));
  if (column.format && Object(column.format) !== column.format)
    wrong('options for Intl or a function', column.format, where('format'));
  return { ...column };
}

export class Column {
  readonly declared: Declared;
  /** What it is known by when `columns` changes. */
  readonly id: string;
  readonly type: NonNullable<Declared['type']>;
  readonly choices: { value: unknown; label: string }[] | undefined;
  readonly #locale: () => string | undefined;
  /** The first value that is not empty. */
  readonly #sample: unknown;
  #format: [locale: string | undefined, format: Intl.NumberFormat | Intl.DateTimeFormat] | undefined;
  #labels: Map<unknown, string> | undefined;

  constructor(declared: Declared, at: number, items: readonly unknown[], locale: () => string | undefined) {
    this.declared = declared;
    this.id = JSON.stringify(declared.key ?? [declared.id ?? declared.title ?? at]);
    this.#locale = locale;
    for (let row = 0; row < Math.min(items.length, SAMPLES) && isEmpty(this.#sample); row++)
      this.#sample = declared.value ? undefined : this.valueOf(items[row]);
    this.type =
      declared.type ?? typeOf(declared.value && items.length ? this.valueOf(items[0]) : this.#sample, declared);
    this.choices = declared.choices?.map((choice) =>
      typeof choice === 'object' && choice && 'label' in choice && 'value' in choice
        ? { value: choice.value, label: textOf(choice.label) }
        : { value: choice, label: cellText(choice, locale()) },
    );
  }

  get isDate(): boolean {
    return this.type === 'date' || this.type === 'datetime';
  }

  get isCheckBox(): boolean {
    return this.type === 'boolean' && !this.choices && !this.declared.format && !this.declared.cell;
  }

  get alignment(): Qt.AlignmentFlag | undefined {
    const align = this.declared.align ?? (this.type === 'number' && !this.choices ? 'end' : undefined);
    const across = {
      start: Qt.AlignmentFlag.AlignLeft,
      center: Qt.AlignmentFlag.AlignHCenter,
      end: Qt.AlignmentFlag.AlignRight,
    };
    return align && across[align] | Qt.AlignmentFlag.AlignVCenter;
  }

  valueOf(item: unknown): unknown {
    const { key } = this.declared;
    if (this.declared.value) return this.declared.value(item);
    return key === undefined ? item : (item as Record<string, unknown> | null | undefined)?.[key];
  }

  isEditable(item: unknown): boolean {
    const { editable, key } = this.declared;
    if (this.declared.value || (key !== undefined) !== (typeof item === 'object' && !!item)) return false;
    return !!(typeof editable === 'function' ? editable(item) : editable);
  }

  /** The text that is shown, searched and copied. */
  textOf(item: unknown): string {
    const value = this.valueOf(item);
    const label = this.#labelOf(value);
    if (label !== undefined || isEmpty(value)) return label ?? '';
    const { format } = this.declared;
    if (typeof format === 'function') return textOf(format(value!, item));
    const date = this.isDate && dateOf(value);
    if (date)
      return typable(
        (this.#intl() ?? dateFormatOf(this.#locale(), this.type === 'date' ? 'date' : 'both')).format(date as never),
      );
    if (format && this.type === 'number' && !Number.isNaN(Number(value))) return this.#intl()!.format(value as number);
    return typeof value === 'string' ? value : cellText(value, this.#locale());
  }

  /** The text in an editor: all digits, and no currency. A percentage is typed as it is shown. */
  editTextOf(item: unknown): string {
    const value = this.valueOf(item);
    const isPercent =
      typeof value === 'number' && (this.declared.format as Intl.NumberFormatOptions)?.style === 'percent';
    return this.#labelOf(value) ?? cellText(isPercent ? value * 100 : value, this.#locale());
  }

  sortValueOf(item: unknown): unknown {
    const value = this.valueOf(item);
    if (this.choices) return this.#labelOf(value) ?? value;
    if (isEmpty(value)) return undefined;
    return this.isDate ? dateOf(value) : this.type === 'number' && typeof value === 'string' ? Number(value) : value;
  }

  /** Turns what was typed, pasted or given to `setData()` into a value of the column, and checks it. */
  read(input: unknown, item: unknown): Reading {
    const old = this.valueOf(item);
    if (sameValue(input, old)) return { value: old };
    const reading = this.#convert(input, old);
    // What a format function has written cannot be read back, but the cell's own text needs no reading.
    if (reading.reason && input === this.textOf(item)) return { value: old };
    if (reading.reason || sameValue(reading.value, old)) return reading;
    return { ...reading, reason: textOf(this.declared.validate?.(reading.value, item) || '') };
  }

  #convert(input: unknown, old: unknown): Reading {
    const refuse = (reason: string): Reading => ({ value: input, reason });
    const text = typeof input === 'string' ? input.trim() : undefined;
    if (this.choices) {
      const lower = (text ?? textOf(input)).toLowerCase();
      const choice =
        this.choices.find(({ value }) => sameValue(value, input)) ??
        this.choices.find(({ label }) => label.toLowerCase() === lower) ??
        this.choices.find(({ value }) => textOf(value).toLowerCase() === lower);
      return choice
        ? { value: choice.value }
        : refuse(translate('QAbstractItemView', 'Choose one of the listed values.'));
    }
    const sample = isEmpty(old) ? this.#sample : old;
    if (this.type === 'text')
      return { value: typeof input === 'object' || this.declared.editor ? input : cellText(input, this.#locale()) };
    if (isEmpty(text ?? input)) return { value: this.type === 'boolean' ? false : null };
    if (this.type === 'boolean') {
      const word = /^(?:(true|yes|1)|false|no|0)$/i.exec(text ?? textOf(input));
      return word ? { value: !!word[1] } : refuse(translate('QAbstractItemView', 'Enter true or false.'));
    }
    if (this.isDate) {
      const date = text === undefined ? dateOf(input) : readDate(text, this.#locale());
      return date ? { value: dateLike(sample, date) } : refuse(translate('QAbstractItemView', 'Enter a date.'));
    }
    if (typeof sample === 'bigint' && /^-?\d+$/.test(text ?? textOf(input)))
      return { value: BigInt(text ?? textOf(input)) };
    const number =
      text === undefined ? input : readFormattedNumber(text, this.#locale(), this.#intl() as Intl.NumberFormat);
    if (!Number.isFinite(number)) return refuse(translate('QAbstractItemView', 'Enter a number.'));
    return { value: typeof sample === 'string' && sample ? String(number) : number };
  }

  #labelOf(value: unknown): string | undefined {
    return this.choices && (this.#labels ??= new Map(this.choices.map((each) => [each.value, each.label]))).get(value);
  }

  #intl(): Intl.NumberFormat | Intl.DateTimeFormat | undefined {
    const { format } = this.declared;
    if (typeof format !== 'object' || !format) return undefined;
    const locale = this.#locale();
    if (!this.#format || this.#format[0] !== locale) {
      // Western digits, as in the editors.
      const options = { numberingSystem: 'latn', ...format };
      this.#format = [
        locale,
        this.isDate
          ? new Intl.DateTimeFormat(
              dateFormatOf(locale, 'date').resolvedOptions().locale,
              options as Intl.DateTimeFormatOptions,
            )
          : new Intl.NumberFormat(usableLocale(locale), options as Intl.NumberFormatOptions),
      ];
    }
    return this.#format[1];
  }
}

function typeOf(sample: unknown, { format }: Declared): Column['type'] {
  if (sample instanceof Date) return sample.getHours() || sample.getMinutes() ? 'datetime' : 'date';
  if (typeof format === 'object' && format) {
    const names = Object.keys(format).join();
    return /timeStyle|hour/.test(names) ? 'datetime' : /dateStyle|year|month|day/.test(names) ? 'date' : 'number';
  }
  return typeof sample === 'number' || typeof sample === 'bigint'
    ? 'number'
    : typeof sample === 'boolean'
      ? 'boolean'
      : 'text';
}
