// The CSS that shows each kind of format.
import * as Qt from '../../../core/qt.js';
import type { Format } from '../document/format.js';
import type { QTextLength } from '../formats/frame-format.js';
import { Property as P } from '../formats/properties.js';

export type Declarations = Record<string, string | undefined | false>;

/** The sizes of HTML's `<font size>` 1 to 7, as multiples of the text's. */
export const SIZE_STEPS = [0.7, 0.8, 1, 1.2, 1.5, 2, 2.4];
export const LIST_STYLES = [
  'none',
  'disc',
  'circle',
  'square',
  'decimal',
  'lower-alpha',
  'upper-alpha',
  'lower-roman',
  'upper-roman',
];
const BORDER_STYLES = [
  'none',
  'dotted',
  'dashed',
  'solid',
  'double',
  'dashed',
  'dotted',
  'groove',
  'ridge',
  'inset',
  'solid',
];
const UNDERLINE_STYLES = ['', '', 'dashed', 'dotted', 'dashed', 'dotted', 'wavy', 'wavy'];
const VERTICAL = ['', 'super', 'sub', 'middle', 'top', 'bottom', 'baseline'];
const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;

const number = (format: Format, key: number): number => (format.get(key) as number | undefined) ?? 0;
const pixels = (format: Format, key: number): string | false => !!format.get(key) && `${number(format, key)}px`;
const color = (format: Format, key: number): string | false => format.has(key) && `${format.get(key) as string}`;

export function lengthCss(length: unknown): string | false {
  const type = (length as QTextLength | undefined)?.type();
  return !!type && `${(length as QTextLength).rawValue()}${type === 1 ? 'px' : '%'}`;
}

export function applyCss({ style }: HTMLElement, declarations: Declarations): void {
  for (const [name, value] of Object.entries(declarations)) if (value) style.setProperty(name, value);
}

export function charCss(format: Format): Declarations {
  const families =
    (format.get(P.FontFamilies) as string[] | undefined) ?? (format.get(P.FontFixedPitch) ? ['monospace'] : []);
  const underline = number(format, P.TextUnderlineStyle);
  const lines = [
    underline && 'underline',
    format.get(P.FontOverline) && 'overline',
    format.get(P.FontStrikeOut) && 'line-through',
  ];
  const vertical = number(format, P.TextVerticalAlignment);
  const shrink = vertical === 1 || vertical === 2 ? 0.75 : 1;
  const step = SIZE_STEPS[number(format, P.FontSizeAdjustment) + 2] ?? 1;
  const [points, spacing] = [number(format, P.FontPointSize), number(format, P.FontLetterSpacing)];
  return {
    'font-family': families.map((name) => (GENERIC.test(name) ? name : JSON.stringify(name))).join(),
    'font-size': points
      ? `${points}pt`
      : pixels(format, P.FontPixelSize) || (step * shrink !== 1 && `${step * shrink}em`),
    'font-weight': format.has(P.FontWeight) && `${number(format, P.FontWeight)}`,
    'font-style': !!format.get(P.FontItalic) && 'italic',
    'font-variant': number(format, P.FontCapitalization) === 3 && 'small-caps',
    'text-transform': ['', 'uppercase', 'lowercase', '', 'capitalize'][number(format, P.FontCapitalization)],
    'text-decoration-line': lines.filter(Boolean).join(' '),
    'text-decoration-style': UNDERLINE_STYLES[underline],
    'text-decoration-color': color(format, P.TextUnderlineColor),
    'letter-spacing':
      !!spacing && (format.get(P.FontLetterSpacingType) ? `${spacing}px` : `${(spacing - 100) / 200}em`),
    'word-spacing': pixels(format, P.FontWordSpacing),
    'vertical-align': VERTICAL[vertical],
    color: color(format, P.ForegroundBrush),
    'background-color': color(format, P.BackgroundBrush),
  };
}

function horizontalCss(format: Format): string | false {
  const alignment = number(format, P.BlockAlignment);
  const { AlignRight, AlignHCenter, AlignJustify } = Qt.AlignmentFlag;
  return alignment & AlignRight
    ? 'right'
    : alignment & AlignHCenter
      ? 'center'
      : !!(alignment & AlignJustify) && 'justify';
}

export function blockCss(format: Format, indentWidth: number): Declarations {
  const [height, left] = [
    number(format, P.LineHeight),
    number(format, P.BlockLeftMargin) + number(format, P.BlockIndent) * indentWidth,
  ];
  return {
    margin: `${[number(format, P.BlockTopMargin), number(format, P.BlockRightMargin), number(format, P.BlockBottomMargin), left].join('px ')}px`,
    'text-align': horizontalCss(format),
    'text-indent': pixels(format, P.TextIndent),
    'line-height': ['', `${height}%`, `${height}px`, `max(${height}px, 1.4em)`, `calc(1.4em + ${height}px)`][
      number(format, P.LineHeightType)
    ],
    'white-space': !!format.get(P.BlockNonBreakableLines) && 'pre',
    'background-color': color(format, P.BackgroundBrush),
  };
}

export function borderCss(format: Format): string | false {
  const style = BORDER_STYLES[(format.get(P.FrameBorderStyle) as number | undefined) ?? 3];
  return (
    !!format.get(P.FrameBorder) &&
    `${number(format, P.FrameBorder)}px ${style} ${color(format, P.FrameBorderBrush) || 'gray'}`
  );
}

export function frameCss(format: Format): Declarations {
  const alignment = horizontalCss(format);
  return {
    float: ['', 'left', 'right'][number(format, P.CssFloat)],
    width: lengthCss(format.get(P.FrameWidth)),
    height: lengthCss(format.get(P.FrameHeight)),
    'margin-top': pixels(format, P.FrameTopMargin),
    'margin-bottom': pixels(format, P.FrameBottomMargin),
    'margin-left': alignment ? 'auto' : pixels(format, P.FrameLeftMargin),
    'margin-right': alignment === 'center' ? 'auto' : pixels(format, P.FrameRightMargin),
    padding: pixels(format, P.FramePadding),
    border: borderCss(format),
    'border-collapse': !!format.get(P.TableBorderCollapse) && 'collapse',
    'background-color': color(format, P.BackgroundBrush),
  };
}

const CELL_SIDES = ['Top', 'Bottom', 'Left', 'Right'] as const;

function cellBorderCss(format: Format, side: (typeof CELL_SIDES)[number]): string | false {
  const width = pixels(format, P[`TableCell${side}Border`]);
  const style = BORDER_STYLES[(format.get(P[`TableCell${side}BorderStyle`]) as number | undefined) ?? 3];
  return width && `${width} ${style} ${color(format, P[`TableCell${side}BorderBrush`]) || 'gray'}`;
}

export function cellCss(format: Format, table: Format): Declarations {
  return {
    'padding-top': pixels(format, P.TableCellTopPadding),
    'padding-bottom': pixels(format, P.TableCellBottomPadding),
    'padding-left': pixels(format, P.TableCellLeftPadding),
    'padding-right': pixels(format, P.TableCellRightPadding),
    border: borderCss(table),
    ...Object.fromEntries(CELL_SIDES.map((side) => [`border-${side.toLowerCase()}`, cellBorderCss(format, side)])),
    'vertical-align': VERTICAL[number(format, P.TextVerticalAlignment)],
    'background-color': color(format, P.BackgroundBrush),
  };
}
