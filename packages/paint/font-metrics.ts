import type { TextElideMode } from '../core/qt.js';
import { QRect, QRectF } from '../core/rect.js';
import type { QSize } from '../core/geometry.js';
import { toFont, type QFont } from './font.js';
import { elide, layOutText } from './text-layout.js';
import { textStyleOf, type TextStyle } from './text-measure.js';

/** The measures of a font and of texts in it, in whole pixels. */
export class QFontMetrics {
  readonly #style: TextStyle;

  constructor(font: QFont | QFontMetrics | string) {
    this.#style = font instanceof QFontMetrics ? font.#style : textStyleOf(toFont(font));
  }

  #length(length: number): number {
    return this instanceof QFontMetricsF ? length : Math.round(length) || 0;
  }

  #rect(rect: QRectF): QRect {
    return this instanceof QFontMetricsF ? rect : rect.toAlignedRect();
  }

  /** How far the font reaches above the baseline. */
  ascent(): number {
    return this.#length(this.#style.ascent);
  }

  /** How far the font reaches below the baseline. */
  descent(): number {
    return this.#length(this.#style.descent);
  }

  height(): number {
    return this.ascent() + this.descent();
  }

  /** A canvas tells of no gap between lines, and the painter leaves none. */
  leading(): number {
    return 0;
  }

  /** The distance from one baseline to the next. */
  lineSpacing(): number {
    return this.height();
  }

  capHeight(): number {
    return this.#length(this.#style.measure('H').actualBoundingBoxAscent);
  }

  xHeight(): number {
    return this.#length(this.#style.measure('x').actualBoundingBoxAscent);
  }

  averageCharWidth(): number {
    return this.#length(this.#style.width('the quick brown fox jumps over the lazy dog') / 43);
  }

  /** That of the widest Latin letters. */
  maxWidth(): number {
    return Math.max(...[...'WM@Œ'].map((letter) => this.horizontalAdvance(letter)));
  }

  /** The thickness of an underline. */
  lineWidth(): number {
    return this.#style.lineWidth;
  }

  /** How far below the baseline an underline is drawn. */
  underlinePos(): number {
    return this.#style.lineWidth;
  }

  overlinePos(): number {
    return this.ascent() + 1;
  }

  strikeOutPos(): number {
    return this.#length(this.#style.ascent / 3);
  }

  fontDpi(): number {
    return 96;
  }

  /** How far after the start of a text, or of its first `length` characters, the next text begins. */
  horizontalAdvance(text: string, length = -1): number {
    return this.#length(this.#style.width(length < 0 ? text : text.slice(0, length)));
  }

  /** The gap before a letter's ink. It is negative where the ink sticks out. */
  leftBearing(letter: string): number {
    return this.#length(-this.#style.measure(letter).actualBoundingBoxLeft);
  }

  /** The gap after a letter's ink. It is negative where the ink sticks out. */
  rightBearing(letter: string): number {
    const { width, actualBoundingBoxRight } = this.#style.measure(letter);
    return this.#length(width - actualBoundingBoxRight);
  }

  /** What a text covers when it is drawn with the start of its baseline at (0, 0). */
  boundingRect(text: string): QRect;
  /** What a text covers when it is drawn in a rectangle, with Qt.AlignmentFlag and Qt.TextFlag values. */
  boundingRect(rect: QRect, flags: number, text: string, tabStops?: number): QRect;
  boundingRect(
    x: number,
    y: number,
    width: number,
    height: number,
    flags: number,
    text: string,
    tabStops?: number,
  ): QRect;
  boundingRect(...args: unknown[]): QRect {
    const style = this.#style;
    if (args.length === 1) {
      const ink = this.tightBoundingRect(args[0] as string);
      return this.#rect(args[0] ? new QRectF(ink.x(), -this.ascent(), ink.width(), this.height()) : new QRectF());
    }
    const rect = args[0] instanceof QRect ? (args.shift() as QRect) : new QRectF(...(args.splice(0, 4) as [number]));
    const [flags, text, tabStops] = args as [number, string, number?];
    return this.#rect(layOutText(style, rect, flags, text, false, tabStops || undefined).bounds);
  }

  /** The box around the ink alone, from the start of the baseline. */
  tightBoundingRect(text: string): QRect {
    const {
      actualBoundingBoxLeft: left,
      actualBoundingBoxRight: right,
      actualBoundingBoxAscent: up,
      actualBoundingBoxDescent: down,
    } = this.#style.measure(text);
    const { stretch } = this.#style;
    return this.#rect(new QRectF(0 - left * stretch, 0 - up, (left + right) * stretch, up + down));
  }

  size(flags: number, text: string, tabStops = 0): QSize {
    return this.boundingRect(new QRect(), flags, text, tabStops).size();
  }

  /** The text, with "…" in place of what does not fit into `width`. */
  elidedText(text: string, mode: TextElideMode, width: number, flags = 0): string {
    // What horizontalAdvance() has rounded down must still fit.
    return elide(this.#style, text, mode, width + (this instanceof QFontMetricsF ? 0 : 0.499), flags);
  }

  equals(other: QFontMetrics): boolean {
    return JSON.stringify(this.#style.traits) === JSON.stringify(other.#style.traits);
  }
}

/** The measures of QFontMetrics, not rounded. */
export class QFontMetricsF extends QFontMetrics {}
