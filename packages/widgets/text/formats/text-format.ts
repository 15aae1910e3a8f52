import * as Qt from '../../../core/qt.js';
import { copyOf, Value } from '../../../core/value.js';
import { QBrush } from '../../../paint/brush.js';
import { QColor } from '../../../paint/color.js';
import { wrong } from '../../../util/errors.js';
import { type Format, merged, objectNumbered, objectOf, PLAIN, sameFormat, withProperty } from '../document/format.js';
import type { QTextBlockFormat, QTextListFormat } from './block-format.js';
import type { QTextCharFormat, QTextImageFormat } from './char-format.js';
import type { QTextFrameFormat, QTextTableCellFormat, QTextTableFormat } from './frame-format.js';
import { CssBrush } from './css-brush.js';
import { ObjectTypes, Property } from './properties.js';

/** Text that is no fixed colour, such as `var(--ink)`, is left to the browser. */
const brushOf = (brush: QBrush | QColor | string): QBrush =>
  typeof brush === 'string' && /\b(var|light-dark)\(/.test(brush) ? new CssBrush(brush) : new QBrush(brush);

export const FormatType = {
  InvalidFormat: -1,
  BlockFormat: 1,
  CharFormat: 2,
  ListFormat: 3,
  FrameFormat: 5,
  UserFormat: 100,
} as const;

const contents = new WeakMap<QTextFormat, Format>();

/** The properties of a public format, as the document keeps them. */
export function formatOf(format: QTextFormat, where?: string): Format {
  return format instanceof QTextFormat ? (contents.get(format) ?? PLAIN) : wrong('a text format', format, where);
}

/** Gives a new public format the document's properties. */
export function filled<T extends QTextFormat>(format: T, properties: Format): T {
  contents.set(format, properties);
  return format;
}

/** Gives every format its `toXFormat()`. The subclasses do that, since this module cannot import them. */
export function defineConversion(
  name: Extract<keyof QTextFormat, `to${string}Format`>,
  type: new (other: QTextFormat) => QTextFormat,
): void {
  function value(this: QTextFormat): QTextFormat {
    return new type(this);
  }
  Object.defineProperty(QTextFormat.prototype, name, { value, writable: true, configurable: true });
}

export interface QTextFormat {
  toBlockFormat(): QTextBlockFormat;
  toCharFormat(): QTextCharFormat;
  toFrameFormat(): QTextFrameFormat;
  toImageFormat(): QTextImageFormat;
  toListFormat(): QTextListFormat;
  toTableCellFormat(): QTextTableCellFormat;
  toTableFormat(): QTextTableFormat;
}

/** The base of the formats of characters, blocks, lists, frames and tables: a set of properties. */
export class QTextFormat extends Value {
  static readonly FormatType = FormatType;
  static readonly ObjectTypes = ObjectTypes;
  static readonly Property = Property;

  readonly #type: number;

  constructor(source: number | QTextFormat = FormatType.InvalidFormat) {
    super();
    this.#type = typeof source === 'number' ? source : source.#type;
    if (typeof source !== 'number') contents.set(this, formatOf(source));
  }

  type(): number {
    return this.#type;
  }

  isValid(): boolean {
    return this.#type !== FormatType.InvalidFormat;
  }

  isEmpty(): boolean {
    return !this.propertyCount();
  }

  isCharFormat(): boolean {
    return this.#type === FormatType.CharFormat;
  }

  isBlockFormat(): boolean {
    return this.#type === FormatType.BlockFormat;
  }

  isListFormat(): boolean {
    return this.#type === FormatType.ListFormat;
  }

  isFrameFormat(): boolean {
    return this.#type === FormatType.FrameFormat;
  }

  isImageFormat(): boolean {
    return this.isCharFormat() && this.objectType() === ObjectTypes.ImageObject;
  }

  isTableFormat(): boolean {
    return this.isFrameFormat() && this.objectType() === ObjectTypes.TableObject;
  }

  isTableCellFormat(): boolean {
    return this.isCharFormat() && this.objectType() === ObjectTypes.TableCellObject;
  }

  hasProperty(key: number): boolean {
    return formatOf(this).has(key);
  }

  /** Undefined where it is not set. */
  property(key: number): unknown {
    const value = key === Property.ObjectIndex ? undefined : formatOf(this).get(key);
    return Array.isArray(value) ? value.map(copyOf) : copyOf(value);
  }

  /** Keys of your own start at `Property.UserProperty`. */
  setProperty(key: number, value: unknown): void {
    if (!Number.isInteger(key) || key <= 0) wrong('a QTextFormat.Property', key, 'setProperty()');
    contents.set(
      this,
      withProperty(formatOf(this), key, Array.isArray(value) ? value.map(copyOf) : copyOf(value ?? undefined)),
    );
  }

  clearProperty(key: number): void {
    contents.set(this, withProperty(formatOf(this), key, undefined));
  }

  properties(): Map<number, unknown> {
    return new Map([...formatOf(this).keys()].filter(Boolean).map((key) => [key, this.property(key)]));
  }

  propertyCount(): number {
    return formatOf(this).size;
  }

  boolProperty(key: number): boolean {
    return this.property(key) === true;
  }

  intProperty(key: number): number {
    return Math.trunc(this.doubleProperty(key));
  }

  doubleProperty(key: number): number {
    const value = this.property(key);
    return typeof value === 'number' ? value : 0;
  }

  stringProperty(key: number): string {
    const value = this.property(key);
    return typeof value === 'string' ? value : '';
  }

  colorProperty(key: number): QColor {
    const value = this.property(key);
    return value instanceof QColor ? value : new QColor();
  }

  brushProperty(key: number): QBrush {
    const value = this.property(key);
    return value instanceof QBrush ? value : new QBrush();
  }

  /** Takes over the properties that are set in a format of the same type. */
  merge(other: QTextFormat): void {
    if (other.#type === this.#type) contents.set(this, merged(formatOf(this), formatOf(other)));
  }

  /** The number of the list that a block with this format is in, or -1. */
  objectIndex(): number {
    return objectOf(formatOf(this))?.index ?? -1;
  }

  setObjectIndex(index: number): void {
    const object = index === -1 ? undefined : objectNumbered(index);
    if (index !== -1 && object?.kind !== 'list') wrong("-1 or a list's objectIndex()", index, 'setObjectIndex()');
    contents.set(this, withProperty(formatOf(this), Property.ObjectIndex, object));
  }

  objectType(): number {
    return this.intProperty(Property.ObjectType);
  }

  setObjectType(type: number): void {
    this.setProperty(Property.ObjectType, type);
  }

  foreground(): QBrush {
    return this.brushProperty(Property.ForegroundBrush);
  }

  setForeground(brush: QBrush | QColor | string): void {
    this.setProperty(Property.ForegroundBrush, brushOf(brush));
  }

  clearForeground(): void {
    this.clearProperty(Property.ForegroundBrush);
  }

  background(): QBrush {
    return this.brushProperty(Property.BackgroundBrush);
  }

  setBackground(brush: QBrush | QColor | string): void {
    this.setProperty(Property.BackgroundBrush, brushOf(brush));
  }

  clearBackground(): void {
    this.clearProperty(Property.BackgroundBrush);
  }

  layoutDirection(): Qt.LayoutDirection {
    return (
      (this.property(Property.LayoutDirection) as Qt.LayoutDirection | undefined) ??
      Qt.LayoutDirection.LayoutDirectionAuto
    );
  }

  setLayoutDirection(direction: Qt.LayoutDirection): void {
    this.setProperty(Property.LayoutDirection, direction);
  }

  equals(other: QTextFormat): boolean {
    return other.#type === this.#type && sameFormat(formatOf(this), formatOf(other));
  }
}

type Fields = Record<string, readonly [key: number, initial: unknown]>;

/** A getter and a setter for each field. */
export type Accessors<F extends Fields> = { [K in keyof F]: () => F[K][1] } & {
  [K in keyof F & string as `set${Capitalize<K>}`]: (value: F[K][1]) => void;
};

/** A property with a number, a text, true or false, or a list, and what its getter says while it is not set. */
export function field<T>(key: number, initial: T): readonly [number, T] {
  return [key, initial];
}

export function defineAccessors(type: { prototype: QTextFormat }, fields: Fields): void {
  const define = (name: string, value: (this: QTextFormat, given: unknown) => unknown): unknown =>
    Object.defineProperty(type.prototype, name, { value, writable: true, configurable: true });
  for (const [name, [key, initial]] of Object.entries(fields)) {
    const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
    define(name, function () {
      return this.property(key) ?? (Array.isArray(initial) ? [] : initial);
    });
    define(setter, function (value) {
      if (typeof value !== typeof initial || Number.isNaN(value))
        wrong(Array.isArray(initial) ? 'a list' : `a ${typeof initial}`, value, `${setter}()`);
      this.setProperty(key, value);
    });
  }
}
