import * as Qt from '../../../core/qt.js';
import { Property } from './properties.js';
import { type Accessors, defineAccessors, defineConversion, field, FormatType, QTextFormat } from './text-format.js';

export const MarkerType = { NoMarker: 0, Unchecked: 1, Checked: 2 } as const;
export const LineHeightTypes = {
  SingleHeight: 0,
  ProportionalHeight: 1,
  FixedHeight: 2,
  MinimumHeight: 3,
  LineDistanceHeight: 4,
} as const;

const fields = {
  alignment: field<Qt.AlignmentFlag>(Property.BlockAlignment, Qt.AlignmentFlag.AlignLeft),
  topMargin: field(Property.BlockTopMargin, 0),
  bottomMargin: field(Property.BlockBottomMargin, 0),
  leftMargin: field(Property.BlockLeftMargin, 0),
  rightMargin: field(Property.BlockRightMargin, 0),
  /** Pixels before the first line. */
  textIndent: field(Property.TextIndent, 0),
  /** In steps of the document's `indentWidth`. */
  indent: field(Property.BlockIndent, 0),
  /** 1 to 6, or 0 for no heading. */
  headingLevel: field(Property.HeadingLevel, 0),
  /** The check box of a list's item. */
  marker: field<number>(Property.BlockMarker, MarkerType.NoMarker),
  /** Whether the paragraph does not wrap. */
  nonBreakableLines: field(Property.BlockNonBreakableLines, false),
};

export interface QTextBlockFormat extends Accessors<typeof fields> {}

/** How a paragraph is aligned and spaced. */
export class QTextBlockFormat extends QTextFormat {
  /** The check box of an item in a task list. */
  static readonly MarkerType = MarkerType;
  static readonly LineHeightTypes = LineHeightTypes;

  static {
    defineAccessors(this, fields);
    defineConversion('toBlockFormat', this);
  }

  constructor(other?: QTextFormat) {
    super(other ?? FormatType.BlockFormat);
  }

  lineHeight(): number {
    return this.doubleProperty(Property.LineHeight);
  }

  lineHeightType(): number {
    return this.intProperty(Property.LineHeightType);
  }

  /** A percentage for `ProportionalHeight`, and else pixels. */
  setLineHeight(height: number, type: number): void {
    this.setProperty(Property.LineHeight, height);
    this.setProperty(Property.LineHeightType, type);
  }

  override isValid(): boolean {
    return this.isBlockFormat();
  }
}

export const ListStyle = {
  ListStyleUndefined: 0,
  ListDisc: -1,
  ListCircle: -2,
  ListSquare: -3,
  ListDecimal: -4,
  ListLowerAlpha: -5,
  ListUpperAlpha: -6,
  ListLowerRoman: -7,
  ListUpperRoman: -8,
} as const;

const listFields = {
  style: field<number>(Property.ListStyle, ListStyle.ListStyleUndefined),
  /** How deeply it is nested, from 1. */
  indent: field(Property.ListIndent, 0),
  start: field(Property.ListStart, 1),
  numberPrefix: field(Property.ListNumberPrefix, ''),
  numberSuffix: field(Property.ListNumberSuffix, ''),
};

export interface QTextListFormat extends Accessors<typeof listFields> {}

/** The bullets or numbers of a list, and its indent. */
export class QTextListFormat extends QTextFormat {
  static readonly Style = ListStyle;

  static {
    defineAccessors(this, listFields);
    defineConversion('toListFormat', this);
  }

  constructor(other?: QTextFormat) {
    super(other ?? FormatType.ListFormat);
    if (!other) this.setIndent(1);
  }

  override isValid(): boolean {
    return this.isListFormat();
  }
}
