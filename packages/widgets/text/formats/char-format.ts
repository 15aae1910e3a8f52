import { QColor } from '../../../paint/color.js';
import { QFont } from '../../../paint/font.js';
import { ObjectTypes, Property } from './properties.js';
import { type Accessors, defineAccessors, defineConversion, field, FormatType, QTextFormat } from './text-format.js';

export const UnderlineStyle = {
  NoUnderline: 0,
  SingleUnderline: 1,
  DashUnderline: 2,
  DotLine: 3,
  DashDotLine: 4,
  DashDotDotLine: 5,
  WaveUnderline: 6,
  SpellCheckUnderline: 7,
} as const;

export const VerticalAlignment = {
  AlignNormal: 0,
  AlignSuperScript: 1,
  AlignSubScript: 2,
  AlignMiddle: 3,
  AlignTop: 4,
  AlignBottom: 5,
  AlignBaseline: 6,
} as const;

const fields = {
  fontFamilies: field<string[]>(Property.FontFamilies, []),
  /** 0 where it is not set. */
  fontPointSize: field(Property.FontPointSize, 0),
  fontWeight: field(Property.FontWeight, 400),
  fontItalic: field(Property.FontItalic, false),
  fontOverline: field(Property.FontOverline, false),
  fontStrikeOut: field(Property.FontStrikeOut, false),
  fontFixedPitch: field(Property.FontFixedPitch, false),
  fontCapitalization: field(Property.FontCapitalization, 0),
  fontLetterSpacing: field(Property.FontLetterSpacing, 0),
  fontLetterSpacingType: field(Property.FontLetterSpacingType, 0),
  fontWordSpacing: field(Property.FontWordSpacing, 0),
  fontStretch: field(Property.FontStretch, 0),
  tableCellRowSpan: field(Property.TableCellRowSpan, 1),
  tableCellColumnSpan: field(Property.TableCellColumnSpan, 1),
  underlineStyle: field<number>(Property.TextUnderlineStyle, UnderlineStyle.NoUnderline),
  verticalAlignment: field<number>(Property.TextVerticalAlignment, VerticalAlignment.AlignNormal),
  toolTip: field(Property.TextToolTip, ''),
  anchorHref: field(Property.AnchorHref, ''),
  /** The names by which a link can reach this place. */
  anchorNames: field<string[]>(Property.AnchorName, []),
};

export interface QTextCharFormat extends Accessors<typeof fields> {}

/** How characters look: their font, colours and underline, and where they link to. */
export class QTextCharFormat extends QTextFormat {
  static readonly UnderlineStyle = UnderlineStyle;
  static readonly VerticalAlignment = VerticalAlignment;

  static {
    defineAccessors(this, fields);
    defineConversion('toCharFormat', this);
  }

  constructor(other?: QTextFormat) {
    super(other ?? FormatType.CharFormat);
  }

  fontFamily(): string {
    return this.fontFamilies()[0] ?? '';
  }

  setFontFamily(family: string): void {
    this.setFontFamilies([family]);
  }

  fontUnderline(): boolean {
    return this.underlineStyle() === UnderlineStyle.SingleUnderline;
  }

  setFontUnderline(underline: boolean): void {
    this.setUnderlineStyle(Number(underline));
  }

  underlineColor(): QColor {
    return this.colorProperty(Property.TextUnderlineColor);
  }

  setUnderlineColor(color: QColor | string): void {
    this.setProperty(Property.TextUnderlineColor, new QColor(color));
  }

  isAnchor(): boolean {
    return this.boolProperty(Property.IsAnchor);
  }

  setAnchor(isAnchor: boolean): void {
    this.setProperty(Property.IsAnchor, !!isAnchor);
  }

  /** A font that has the traits which are set here. */
  font(): QFont {
    const font = new QFont();
    const when = (key: number, apply: () => void): unknown => this.hasProperty(key) && apply();
    when(Property.FontFamilies, () => font.setFamilies(this.fontFamilies()));
    when(Property.FontPointSize, () => font.setPointSizeF(this.fontPointSize()));
    when(Property.FontPixelSize, () => font.setPixelSize(this.intProperty(Property.FontPixelSize)));
    when(Property.FontWeight, () => font.setWeight(this.fontWeight()));
    when(Property.FontItalic, () => font.setItalic(this.fontItalic()));
    when(Property.TextUnderlineStyle, () => font.setUnderline(this.fontUnderline()));
    when(Property.FontOverline, () => font.setOverline(this.fontOverline()));
    when(Property.FontStrikeOut, () => font.setStrikeOut(this.fontStrikeOut()));
    when(Property.FontFixedPitch, () => font.setFixedPitch(this.fontFixedPitch()));
    when(Property.FontCapitalization, () => font.setCapitalization(this.fontCapitalization()));
    when(Property.FontLetterSpacing, () =>
      font.setLetterSpacing(this.fontLetterSpacingType(), this.fontLetterSpacing()),
    );
    when(Property.FontWordSpacing, () => font.setWordSpacing(this.fontWordSpacing()));
    when(Property.FontStretch, () => font.setStretch(this.fontStretch()));
    return font;
  }

  setFont(font: QFont): void {
    this.setFontFamilies(font.families().length ? font.families() : [font.family()]);
    this.setProperty(Property.FontPointSize, font.pointSizeF() > 0 ? font.pointSizeF() : undefined);
    this.setProperty(Property.FontPixelSize, font.pixelSize() > 0 ? font.pixelSize() : undefined);
    this.setFontWeight(font.weight());
    this.setFontItalic(font.italic());
    this.setFontUnderline(font.underline());
    this.setFontOverline(font.overline());
    this.setFontStrikeOut(font.strikeOut());
    this.setFontFixedPitch(font.fixedPitch());
    this.setProperty(Property.FontCapitalization, font.capitalization() || undefined);
    this.setProperty(Property.FontLetterSpacing, font.letterSpacing() || undefined);
    this.setProperty(Property.FontLetterSpacingType, font.letterSpacingType() || undefined);
    this.setProperty(Property.FontWordSpacing, font.wordSpacing() || undefined);
    this.setProperty(Property.FontStretch, font.stretch() || undefined);
  }

  override isValid(): boolean {
    return this.isCharFormat();
  }
}

const imageFields = {
  /** The image's address, or the name of one of the document's resources. */
  name: field(Property.ImageName, ''),
  width: field(Property.ImageWidth, 0),
  height: field(Property.ImageHeight, 0),
};

export interface QTextImageFormat extends Accessors<typeof imageFields> {}

/** An image in a text. */
export class QTextImageFormat extends QTextCharFormat {
  static {
    defineAccessors(this, imageFields);
    defineConversion('toImageFormat', this);
  }

  constructor(other?: QTextFormat) {
    super(other);
    if (!other) this.setObjectType(ObjectTypes.ImageObject);
  }

  override isValid(): boolean {
    return this.isImageFormat();
  }
}
