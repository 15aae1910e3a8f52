// The formats that an element's tag, attributes and style ask for.
import * as Qt from '../../../core/qt.js';
import { QBrush } from '../../../paint/brush.js';
import { QColor } from '../../../paint/color.js';
import { CssBrush } from '../formats/css-brush.js';
import { type Format, merged, PLAIN } from '../document/format.js';
import { QTextFrameFormat, QTextLength, QTextTableFormat } from '../formats/frame-format.js';
import { ObjectTypes, Property as P } from '../formats/properties.js';
import { formatOf } from '../formats/text-format.js';
import { LIST_STYLES, SIZE_STEPS } from './format-css.js';
import { extraNumberOf, extraOf } from './styles.js';

type Entries = [key: number, value: unknown][];

const TAG_FORMATS: [RegExp, key: number, value: unknown][] = [
  [/^(b|strong|h[1-5]|th)$/, P.FontWeight, 700],
  [/^(i|em|cite|dfn|var|address)$/, P.FontItalic, true],
  [/^(u|ins)$/, P.TextUnderlineStyle, 1],
  [/^(s|strike|del)$/, P.FontStrikeOut, true],
  [/^(code|tt|kbd|samp|pre)$/, P.FontFamilies, ['monospace']],
  [/^small$/, P.FontSizeAdjustment, -1],
  [/^big$/, P.FontSizeAdjustment, 1],
  [/^sup$/, P.TextVerticalAlignment, 1],
  [/^sub$/, P.TextVerticalAlignment, 2],
];
/** With `inherit` for one of these, a tag does not bring its usual format. */
const TAG_STYLES: Record<number, 'fontWeight' | 'fontFamily'> = {
  [P.FontWeight]: 'fontWeight',
  [P.FontFamilies]: 'fontFamily',
};
const TAG_MARGINS: Record<string, [top: number, bottom: number]> = {
  p: [12, 12],
  pre: [12, 12],
  blockquote: [12, 12],
  h1: [18, 12],
  h2: [16, 12],
  h3: [14, 12],
  h4: [12, 12],
  h5: [12, 4],
};
const SIZE_NAMES: Record<string, number> = {
  'x-small': -2,
  small: -1,
  smaller: -1,
  medium: 0,
  large: 1,
  larger: 1,
  'x-large': 2,
  'xx-large': 3,
};
const PIXELS_PER: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 13,
  rem: 13,
};
const ALIGNMENTS: Record<string, number> = {
  left: 1,
  right: 2,
  center: 4,
  justify: 8,
  '-webkit-center': 4,
  '-moz-center': 4,
};

const formatFrom = (entries: Entries): Format => new Map(entries.filter(([, value]) => value !== undefined));

function pixelsOf(length: string | null): number | undefined {
  const [, number, unit] = /^(-?[\d.]+)([a-z]*)$/.exec(length ?? '') ?? [];
  return unit in PIXELS_PER ? Number(number) * PIXELS_PER[unit] : undefined;
}

function lengthOf(element: HTMLElement, name: 'width' | 'height'): QTextLength | undefined {
  const length = element.style[name] || element.getAttribute(name);
  if (length?.endsWith('%')) return new QTextLength(QTextLength.Type.PercentageLength, parseFloat(length));
  return pixelsOf(length) ? new QTextLength(QTextLength.Type.FixedLength, pixelsOf(length)) : undefined;
}

function brushOf(text: string | null): QBrush | undefined {
  const color = new QColor(text ?? '');
  const isName =
    !!text && !/^(#|rgb|transparent$|inherit$|initial$|unset$|revert)/i.test(text) && CSS.supports('color', text);
  if (isName) return new CssBrush(text);
  return color.isValid() && color.alpha() ? new QBrush(color) : undefined;
}

const backgroundOf = (element: HTMLElement): QBrush | undefined =>
  brushOf(element.style.backgroundColor || element.getAttribute('bgcolor'));
const alignmentOf = (element: HTMLElement): number | undefined =>
  ALIGNMENTS[
    element.style.textAlign ||
      element.getAttribute('align')?.toLowerCase() ||
      (element.localName === 'th' ? 'center' : element.localName)
  ];

function sizeEntries(
  { style: { fontSize, verticalAlign }, localName }: HTMLElement,
  attribute: string | null,
  outer: Format,
): Entries {
  const number = parseFloat(fontSize);
  // Raised and lowered text is drawn smaller anyway.
  const shrink = /^(super|sub)$/.test(verticalAlign) ? 0.75 : 1;
  const share = (fontSize.endsWith('%') ? number / 100 : fontSize.endsWith('em') ? number : NaN) / shrink;
  const points = outer.get(P.FontPointSize) as number | undefined;
  if (share === 1 || (share && points && shrink < 1)) return [[P.FontSizeAdjustment, undefined]];
  if (share && points) return [[P.FontPointSize, points * share]];
  const nearest = SIZE_STEPS.findIndex((step, at) => share < (step + (SIZE_STEPS[at + 1] ?? Infinity)) / 2) - 2;
  const fromTag = /^h[1-6]$/.test(localName) ? 4 - Number(localName[1]) : undefined;
  const fromAttribute = attribute
    ? Math.max(-2, Math.min(Number(attribute) - (/^[+-]/.test(attribute) ? 0 : 3), 4)) || 0
    : undefined;
  const step = SIZE_NAMES[fontSize] ?? (share ? nearest : (fromAttribute ?? fromTag));
  if (fontSize.endsWith('pt') && number) return [[P.FontPointSize, number]];
  return fontSize.endsWith('px') && number ? [[P.FontPixelSize, Math.round(number)]] : [[P.FontSizeAdjustment, step]];
}

/** The format of an element's text. */
export function charFormatIn(element: HTMLElement, outer: Format, isBlock: boolean): Format {
  const { localName: tag, style } = element;
  const attribute = (name: string): string | null => (tag === 'font' ? element.getAttribute(name) : null);
  const href = tag === 'a' ? (element.getAttribute('href') ?? undefined) : undefined;
  const families = (style.fontFamily === 'inherit' ? null : style.fontFamily || attribute('face'))
    ?.split(',')
    .map((name) => name.trim().replace(/^["']|["']$/g, ''));
  const has = (line: string): boolean | undefined => style.textDecorationLine.includes(line) || undefined;
  const sizes = sizeEntries(element, attribute('size'), outer);
  const own = formatFrom([
    ...TAG_FORMATS.filter(([tags, key]) => tags.test(tag) && style[TAG_STYLES[key]] !== 'inherit').map(
      ([, key, value]): [number, unknown] => [key, value],
    ),
    ...sizes,
    [P.FontFamilies, families],
    [
      P.FontWeight,
      { normal: 400, bold: 700, bolder: 700, lighter: 300 }[style.fontWeight] ??
        (Number(style.fontWeight) || undefined),
    ],
    [P.FontItalic, style.fontStyle ? style.fontStyle !== 'normal' : undefined],
    [
      P.FontCapitalization,
      style.fontVariant === 'small-caps' ? 3 : { uppercase: 1, lowercase: 2, capitalize: 4 }[style.textTransform],
    ],
    [
      P.TextUnderlineStyle,
      has('underline')
        ? ({ dashed: 2, dotted: 3, wavy: 6 }[style.textDecorationStyle] ?? 1)
        : href === undefined || has('none')
          ? undefined
          : 1,
    ],
    [P.TextUnderlineColor, brushOf(style.textDecorationColor)?.color()],
    [P.FontOverline, has('overline')],
    [P.FontStrikeOut, has('line-through')],
    [P.FontLetterSpacing, pixelsOf(style.letterSpacing)],
    [P.FontLetterSpacingType, pixelsOf(style.letterSpacing) === undefined ? undefined : 1],
    [P.FontWordSpacing, pixelsOf(style.wordSpacing)],
    [P.TextVerticalAlignment, isBlock ? undefined : { super: 1, sub: 2 }[style.verticalAlign]],
    [P.ForegroundBrush, brushOf(style.color || attribute('color'))],
    [P.BackgroundBrush, isBlock ? undefined : brushOf(style.backgroundColor || (tag === 'mark' ? '#ff08' : ''))],
    [P.TextToolTip, (tag !== 'img' && element.title) || undefined],
    [P.IsAnchor, href === undefined ? undefined : true],
    [P.AnchorHref, href],
  ]);
  if (sizes[0][1] === undefined) return merged(outer, own);
  const sizeKeys: number[] = [P.FontPointSize, P.FontPixelSize, P.FontSizeAdjustment];
  return merged(new Map([...outer].filter(([key]) => !sizeKeys.includes(key))), own);
}

/** What a block hands down to the blocks in it: all but its upper and lower margins. */
export function inheritedFormatIn(element: HTMLElement, outer: Format): Format {
  const { localName: tag, style } = element;
  const isQuote = tag === 'blockquote';
  const sum = (key: number, length: string, usual: number): number | undefined =>
    ((outer.get(key) as number | undefined) ?? 0) + (pixelsOf(length) ?? usual) || undefined;
  const height = style.lineHeight;
  const share = height.endsWith('%') ? parseFloat(height) : Number(height) * 100 || undefined;
  const isBox = /^(t[dh]|[ou]l|li)$/.test(tag);
  return merged(
    outer,
    formatFrom([
      [P.BlockAlignment, alignmentOf(element)],
      [
        P.BlockLeftMargin,
        isBox ? undefined : sum(P.BlockLeftMargin, style.marginLeft, isQuote ? 40 : tag === 'dd' ? 30 : 0),
      ],
      [P.BlockRightMargin, isBox ? undefined : sum(P.BlockRightMargin, style.marginRight, isQuote ? 40 : 0)],
      [P.BlockQuoteLevel, isQuote ? sum(P.BlockQuoteLevel, '', 1) : undefined],
      [P.BlockQuoteLevel, extraNumberOf(element, '--qt-quote-level')],
      [P.BlockIndent, extraNumberOf(element, '-qt-block-indent') || undefined],
      [P.BlockCodeLanguage, extraOf(element, '--qt-code-language')],
      [P.BlockCodeFence, extraOf(element, '--qt-code-fence')],
      [P.TextIndent, pixelsOf(style.textIndent) || undefined],
      [P.LineHeight, share ?? pixelsOf(height)],
      [
        P.LineHeightType,
        share
          ? 1
          : pixelsOf(height) && ({ fixed: 2, 'line-distance': 4 }[extraOf(element, '-qt-line-height-type') ?? ''] ?? 3),
      ],
      [P.HeadingLevel, /^h[1-6]$/.test(tag) ? Number(tag[1]) : undefined],
      [P.BlockNonBreakableLines, tag === 'pre' || (style.whiteSpace === 'pre' && !isBox) || undefined],
      [P.BackgroundBrush, /^t[dh]$/.test(tag) ? undefined : backgroundOf(element)],
      [P.LayoutDirection, { ltr: Qt.LayoutDirection.LeftToRight, rtl: Qt.LayoutDirection.RightToLeft }[element.dir]],
    ]),
  );
}

export function marginsOf(
  { localName: tag, style }: HTMLElement,
  isOutermostList: boolean,
): [top: number, bottom: number] {
  const [top, bottom] = isOutermostList ? [12, 12] : (TAG_MARGINS[tag] ?? [0, 0]);
  return [pixelsOf(style.marginTop) ?? top, pixelsOf(style.marginBottom) ?? bottom];
}

export function listFormatOf(element: HTMLElement, indent: number): Format {
  const start = parseInt(element.getAttribute('start') ?? '');
  const named =
    element.style.listStyleType ||
    (element.firstElementChild as HTMLElement | null)?.style.listStyleType ||
    { 1: 'decimal', a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman' }[
      element.getAttribute('type') ?? ''
    ];
  const style =
    Math.max(LIST_STYLES.indexOf(named ?? element.getAttribute('type') ?? ''), 0) ||
    (element.localName === 'ol' ? 4 : 1);
  return formatFrom([
    [P.ListStyle, -style],
    [P.ListIndent, indent],
    [P.ListNumberPrefix, extraOf(element, '-qt-list-number-prefix')],
    [P.ListNumberSuffix, extraOf(element, '-qt-list-number-suffix')],
    [P.ListStart, Number.isFinite(start) ? start : 1],
  ]);
}

export function imageFormatOf(image: HTMLElement): Format {
  const size = (name: 'width' | 'height'): number | undefined =>
    pixelsOf(image.style[name] || image.getAttribute(name));
  return formatFrom([
    [P.ObjectType, ObjectTypes.ImageObject],
    [P.ImageName, image.getAttribute('src') ?? ''],
    [P.ImageAltText, image.getAttribute('alt') || undefined],
    [P.ImageTitle, image.title || undefined],
    [P.ImageWidth, size('width')],
    [P.ImageHeight, size('height')],
  ]);
}

function boxEntries(element: HTMLElement): Entries {
  const { style } = element;
  return [
    [P.FrameWidth, lengthOf(element, 'width')],
    [P.FrameTopMargin, pixelsOf(style.marginTop) || undefined],
    [P.FrameBottomMargin, pixelsOf(style.marginBottom) || undefined],
    [P.FrameLeftMargin, pixelsOf(style.marginLeft) || undefined],
    [P.FrameRightMargin, pixelsOf(style.marginRight) || undefined],
    [P.CssFloat, { left: 1, right: 2 }[extraOf(element, 'float') ?? '']],
    [P.BackgroundBrush, backgroundOf(element)],
  ];
}

export function frameFormatOf(element: HTMLElement): Format {
  const { style } = element;
  return merged(
    formatOf(new QTextFrameFormat()),
    formatFrom([
      ...boxEntries(element),
      [P.FrameHeight, lengthOf(element, 'height')],
      [P.FrameBorder, pixelsOf(element.getAttribute('border') ?? style.borderTopWidth)],
      [P.FrameBorderBrush, brushOf(style.borderTopColor)],
      [P.FramePadding, pixelsOf(style.paddingTop)],
    ]),
  );
}

export function tableFormatOf(table: HTMLTableElement, columns: number): Format {
  const rows = [...table.rows];
  const bordered = [table, rows[0].cells[0]].find((each) => pixelsOf(each?.style.borderTopWidth));
  const plainRow = rows.find((row) => row.cells.length === columns);
  const cols = [...table.querySelectorAll<HTMLTableColElement>(':scope > colgroup > col')].slice(0, columns);
  const sized = cols.length
    ? cols.flatMap((col) => Array<HTMLElement>(col.span).fill(col)).slice(0, columns)
    : [...(plainRow?.cells ?? [])];
  const widths = sized.map((each) => lengthOf(each, 'width'));
  const headers = rows.findIndex(
    (row) => row.parentElement !== table.tHead && [...row.cells].some((cell) => cell.localName === 'td'),
  );
  const border = table.getAttribute('border');
  return merged(
    formatOf(new QTextTableFormat()),
    formatFrom([
      [P.TableColumns, columns],
      [
        P.FrameBorder,
        border === null || border === '0'
          ? (pixelsOf(bordered?.style.borderTopWidth ?? null) ?? 0)
          : (pixelsOf(border) ?? 1),
      ],
      [P.FrameBorderBrush, brushOf(bordered?.style.borderTopColor ?? null)],
      [P.TableCellSpacing, pixelsOf(table.getAttribute('cellspacing')) || undefined],
      [
        P.TableBorderCollapse,
        table.style.borderCollapse === 'collapse' || !pixelsOf(table.getAttribute('cellspacing')),
      ],
      [P.TableCellPadding, pixelsOf(table.getAttribute('cellpadding'))],
      [P.TableHeaderRowCount, headers > 0 ? headers : undefined],
      [
        P.TableColumnWidthConstraints,
        widths.some(Boolean) ? widths.map((width) => width ?? new QTextLength()) : undefined,
      ],
      ...boxEntries(table),
      [
        P.BlockAlignment,
        ALIGNMENTS[
          table.getAttribute('align') ??
            (table.style.marginLeft === 'auto' ? (table.style.marginRight === 'auto' ? 'center' : 'right') : '')
        ],
      ],
    ]),
  );
}

export function cellFormatOf(cell: HTMLElement | undefined, rows: number, columns: number): Format {
  if (!cell) return PLAIN;
  const { style } = cell;
  return formatFrom([
    [P.TableCellRowSpan, rows > 1 ? rows : undefined],
    [P.TableCellColumnSpan, columns > 1 ? columns : undefined],
    [P.TableCellTopPadding, pixelsOf(style.paddingTop)],
    [P.TableCellBottomPadding, pixelsOf(style.paddingBottom)],
    [P.TableCellLeftPadding, pixelsOf(style.paddingLeft)],
    [P.TableCellRightPadding, pixelsOf(style.paddingRight)],
    [
      P.TextVerticalAlignment,
      { middle: 3, top: 4, bottom: 5 }[style.verticalAlign || (cell.getAttribute('valign') ?? '')],
    ],
    [P.BackgroundBrush, backgroundOf(cell) ?? backgroundOf(cell.parentElement!)],
  ]);
}
