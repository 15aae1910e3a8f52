import { QBrush } from '../../../paint/brush.js';
import type { QColor } from '../../../paint/color.js';
import * as Qt from '../../../core/qt.js';
import { Value } from '../../../core/value.js';
import { QTextCharFormat } from './char-format.js';
import { ObjectTypes, Property } from './properties.js';
import { type Accessors, defineAccessors, defineConversion, field, FormatType, QTextFormat } from './text-format.js';

const SIDES = ['Top', 'Bottom', 'Left', 'Right'] as const;
const LengthType = { VariableLength: 0, FixedLength: 1, PercentageLength: 2 } as const;

/** A width or height: pixels, a percentage, or what the content needs. */
export class QTextLength extends Value {
  static readonly Type = LengthType;

  readonly #type: number;
  readonly #value: number;

  constructor(type: number | QTextLength = LengthType.VariableLength, value = 0) {
    super();
    [this.#type, this.#value] = typeof type === 'number' ? [type, value] : [type.#type, type.#value];
  }

  type(): number {
    return this.#type;
  }

  /** The number as it was given: pixels or percent, by `type()`. */
  rawValue(): number {
    return this.#value;
  }

  /** In pixels, given the room that there is. */
  value(room: number): number {
    return [room, this.#value, (this.#value * room) / 100][this.#type];
  }

  equals(other: QTextLength): boolean {
    return this.#type === other.#type && this.#value === other.#value;
  }
}

export const FramePosition = { InFlow: 0, FloatLeft: 1, FloatRight: 2 } as const;

export const BorderStyle = {
  BorderStyle_None: 0,
  BorderStyle_Dotted: 1,
  BorderStyle_Dashed: 2,
  BorderStyle_Solid: 3,
  BorderStyle_Double: 4,
  BorderStyle_DotDash: 5,
  BorderStyle_DotDotDash: 6,
  BorderStyle_Groove: 7,
  BorderStyle_Ridge: 8,
  BorderStyle_Inset: 9,
  BorderStyle_Outset: 10,
} as const;

const fields = {
  position: field<number>(Property.CssFloat, FramePosition.InFlow),
  border: field(Property.FrameBorder, 0),
  borderStyle: field<number>(Property.FrameBorderStyle, BorderStyle.BorderStyle_None),
  padding: field(Property.FramePadding, 0),
  topMargin: field(Property.FrameTopMargin, 0),
  bottomMargin: field(Property.FrameBottomMargin, 0),
  leftMargin: field(Property.FrameLeftMargin, 0),
  rightMargin: field(Property.FrameRightMargin, 0),
};

const toLength = (length: QTextLength | number): QTextLength =>
  typeof length === 'number' ? new QTextLength(LengthType.FixedLength, length) : length;

export interface QTextFrameFormat extends Accessors<typeof fields> {}

/** The border, margins and size of a frame in a text. */
export class QTextFrameFormat extends QTextFormat {
  static readonly Position = FramePosition;
  static readonly BorderStyle = BorderStyle;

  static {
    defineAccessors(this, fields);
    defineConversion('toFrameFormat', this);
  }

  constructor(other?: QTextFormat) {
    super(other ?? FormatType.FrameFormat);
    if (other) return;
    this.setBorderStyle(BorderStyle.BorderStyle_Outset);
    this.setBorderBrush(Qt.GlobalColor.darkGray);
  }

  margin(): number {
    return this.doubleProperty(Property.FrameMargin);
  }

  /** Sets all four. */
  setMargin(margin: number): void {
    for (const side of SIDES) this[`set${side}Margin`](margin);
    this.setProperty(Property.FrameMargin, margin);
  }

  borderBrush(): QBrush {
    return this.brushProperty(Property.FrameBorderBrush);
  }

  setBorderBrush(brush: QBrush | QColor | string): void {
    this.setProperty(Property.FrameBorderBrush, new QBrush(brush));
  }

  width(): QTextLength {
    return (this.property(Property.FrameWidth) as QTextLength | undefined) ?? new QTextLength();
  }

  setWidth(width: QTextLength | number): void {
    this.setProperty(Property.FrameWidth, toLength(width));
  }

  height(): QTextLength {
    return (this.property(Property.FrameHeight) as QTextLength | undefined) ?? new QTextLength();
  }

  setHeight(height: QTextLength | number): void {
    this.setProperty(Property.FrameHeight, toLength(height));
  }

  override isValid(): boolean {
    return this.isFrameFormat();
  }
}

const tableFields = {
  alignment: field<Qt.AlignmentFlag>(Property.BlockAlignment, 0),
  cellSpacing: field(Property.TableCellSpacing, 0),
  cellPadding: field(Property.TableCellPadding, 0),
  /** How many rows at the top are headings. */
  headerRowCount: field(Property.TableHeaderRowCount, 0),
  borderCollapse: field(Property.TableBorderCollapse, false),
  /** The width that each column asks for. */
  columnWidthConstraints: field<QTextLength[]>(Property.TableColumnWidthConstraints, []),
};

export interface QTextTableFormat extends Accessors<typeof tableFields> {}

/** The format of a table. */
export class QTextTableFormat extends QTextFrameFormat {
  static {
    defineAccessors(this, tableFields);
    defineConversion('toTableFormat', this);
  }

  constructor(other?: QTextFormat) {
    super(other);
    if (other) return;
    this.setObjectType(ObjectTypes.TableObject);
    this.setCellPadding(4);
    this.setBorderCollapse(true);
    this.setBorder(1);
  }

  columns(): number {
    return this.intProperty(Property.TableColumns) || 1;
  }

  clearColumnWidthConstraints(): void {
    this.clearProperty(Property.TableColumnWidthConstraints);
  }

  override isValid(): boolean {
    return this.isTableFormat();
  }
}

const cellFields = {
  topPadding: field(Property.TableCellTopPadding, 0),
  bottomPadding: field(Property.TableCellBottomPadding, 0),
  leftPadding: field(Property.TableCellLeftPadding, 0),
  rightPadding: field(Property.TableCellRightPadding, 0),
  topBorder: field(Property.TableCellTopBorder, 0),
  bottomBorder: field(Property.TableCellBottomBorder, 0),
  leftBorder: field(Property.TableCellLeftBorder, 0),
  rightBorder: field(Property.TableCellRightBorder, 0),
  topBorderStyle: field<number>(Property.TableCellTopBorderStyle, BorderStyle.BorderStyle_None),
  bottomBorderStyle: field<number>(Property.TableCellBottomBorderStyle, BorderStyle.BorderStyle_None),
  leftBorderStyle: field<number>(Property.TableCellLeftBorderStyle, BorderStyle.BorderStyle_None),
  rightBorderStyle: field<number>(Property.TableCellRightBorderStyle, BorderStyle.BorderStyle_None),
};

export interface QTextTableCellFormat extends Accessors<typeof cellFields> {}

/** The format of a table's cell. Its background fills the cell. */
export class QTextTableCellFormat extends QTextCharFormat {
  static {
    defineAccessors(this, cellFields);
    defineConversion('toTableCellFormat', this);
  }

  constructor(other?: QTextFormat) {
    super(other);
    if (!other) this.setObjectType(ObjectTypes.TableCellObject);
  }

  setBorder(width: number): void {
    for (const side of SIDES) this[`set${side}Border`](width);
  }

  setBorderStyle(style: number): void {
    for (const side of SIDES) this[`set${side}BorderStyle`](style);
  }

  setBorderBrush(brush: QBrush | QColor | string): void {
    for (const side of SIDES) this[`set${side}BorderBrush`](brush);
  }

  topBorderBrush(): QBrush {
    return this.brushProperty(Property.TableCellTopBorderBrush);
  }

  setTopBorderBrush(brush: QBrush | QColor | string): void {
    this.setProperty(Property.TableCellTopBorderBrush, new QBrush(brush));
  }

  bottomBorderBrush(): QBrush {
    return this.brushProperty(Property.TableCellBottomBorderBrush);
  }

  setBottomBorderBrush(brush: QBrush | QColor | string): void {
    this.setProperty(Property.TableCellBottomBorderBrush, new QBrush(brush));
  }

  leftBorderBrush(): QBrush {
    return this.brushProperty(Property.TableCellLeftBorderBrush);
  }

  setLeftBorderBrush(brush: QBrush | QColor | string): void {
    this.setProperty(Property.TableCellLeftBorderBrush, new QBrush(brush));
  }

  rightBorderBrush(): QBrush {
    return this.brushProperty(Property.TableCellRightBorderBrush);
  }

  setRightBorderBrush(brush: QBrush | QColor | string): void {
    this.setProperty(Property.TableCellRightBorderBrush, new QBrush(brush));
  }

  setPadding(padding: number): void {
    for (const side of SIDES) this[`set${side}Padding`](padding);
  }

  override isValid(): boolean {
    return this.isTableCellFormat();
  }
}
