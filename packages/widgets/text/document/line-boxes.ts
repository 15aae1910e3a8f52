// Breaks a block into lines of measured pieces, for a document that is painted rather than shown by the browser.
import { QFont } from '../../../paint/font.js';
import type { QImage } from '../../../paint/image.js';
import type { QPixmap } from '../../../paint/pixmap.js';
import { textStyleOf, type TextStyle } from '../../../paint/text-measure.js';
import { QTextCharFormat, VerticalAlignment } from '../formats/char-format.js';
import { ObjectTypes, Property as P } from '../formats/properties.js';
import { filled } from '../formats/text-format.js';
import { SIZE_STEPS } from '../html/format-css.js';
import type { Line } from './block-tree.js';
import { type Format, PLAIN } from './format.js';
import { LINE_BREAK, OBJECT, sliceRuns } from './fragment.js';

/** A word, a run of spaces or an image. */
export interface Piece {
  readonly position: number;
  readonly text: string;
  readonly format: Format;
  readonly look: Look;
  readonly picture?: QImage | QPixmap;
  readonly ascent: number;
  /** From the start of its line. */
  x: number;
  width: number;
}

export interface LineBox {
  readonly position: number;
  readonly pieces: Piece[];
  /** Without the spaces at its end. */
  width: number;
  ascent: number;
  descent: number;
}

export interface Look {
  readonly font: QFont;
  readonly style: TextStyle;
  /** How far above the baseline it stands. */
  readonly rise: number;
}

export const numberIn = (format: Format, key: number): number => (format.get(key) as number | undefined) ?? 0;

const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
const TOKEN = new RegExp(`[\\t\\u2028\\ufffc${UNSPACED}]| +|[^ \\t\\u2028\\ufffc${UNSPACED}-]+-?|-`, 'gu');
const BREAKS_AFTER = new RegExp(`[ \\t\\ufffc${UNSPACED}-]$`, 'u');
const MISSING_IMAGE = 16;

export class LineBreaker {
  readonly #font: QFont;
  readonly #tabStop: number;
  readonly #resources: ReadonlyMap<string, unknown>;
  readonly #looks = new Map<Format, Look>();

  constructor(font: QFont, tabStop: number, resources: ReadonlyMap<string, unknown>) {
    [this.#font, this.#tabStop, this.#resources] = [font, tabStop, resources];
  }

  lookOf(format: Format): Look {
    let look = this.#looks.get(format);
    if (look) return look;
    const font = filled(new QTextCharFormat(), format).font().resolve(this.#font);
    const vertical = numberIn(format, P.TextVerticalAlignment);
    const shift =
      vertical === VerticalAlignment.AlignSuperScript
        ? 1 / 2
        : vertical === VerticalAlignment.AlignSubScript
          ? -1 / 6
          : 0;
    const step = format.has(P.FontPointSize) ? 1 : (SIZE_STEPS[numberIn(format, P.FontSizeAdjustment) + 2] ?? 1);
    const scale = step * (shift ? 2 / 3 : 1);
    if (scale !== 1) font.setPointSizeF(textStyleOf(font).pixels * 0.75 * scale);
    if (numberIn(format, P.TextUnderlineStyle)) font.setUnderline(true);
    const style = textStyleOf(font);
    this.#looks.set(format, (look = { font, style, rise: shift * style.height }));
    return look;
  }

  /** The first line is shorter by `indent`. A word that is wider than `room` gets a line to itself. */
  linesOf(block: Line, room: number, indent: number): LineBox[] {
    const lines: LineBox[] = [{ position: block.from, pieces: [], width: 0, ascent: 0, descent: 0 }];
    let x = indent;
    const startLine = (position: number): void => {
      lines.push({ position, pieces: [], width: 0, ascent: 0, descent: 0 });
      x = 0;
    };
    for (const word of this.#wordsOf(block)) {
      const [{ text, position }] = word;
      const isSpace = text[0] === ' ';
      if (text === LINE_BREAK) {
        startLine(position + 1);
        continue;
      }
      const width = word.reduce((sum, piece) => sum + piece.width, 0);
      if (!isSpace && lines.at(-1)!.pieces.length && x + width > room + 0.01) startLine(position);
      const line = lines.at(-1)!;
      for (const piece of word) {
        if (text === '\t') piece.width = this.#tabStop - (x % this.#tabStop);
        piece.x = x;
        x += piece.width;
        line.pieces.push(piece);
        line.ascent = Math.max(line.ascent, piece.ascent);
        line.descent = Math.max(line.descent, piece.look.style.descent - piece.look.rise);
      }
      if (!isSpace) line.width = x;
    }
    const { ascent, descent } = this.lookOf(block.data?.start.charFormat ?? PLAIN).style;
    return lines.map((line) => (line.pieces.length ? line : { ...line, ascent, descent }));
  }

  /** The pieces that no line may end between. */
  *#wordsOf({ from, text, data }: Line): Generator<Piece[]> {
    let [word, offset]: [Piece[], number] = [[], 0];
    for (const [length, format] of sliceRuns(data?.runs, 0, text.length)) {
      for (const { 0: token, index } of text.slice(offset, (offset += length)).matchAll(TOKEN)) {
        const last = word.at(-1)?.text;
        if (last && (last === LINE_BREAK || BREAKS_AFTER.test(last) || /^[ \t\u2028\ufffc]/.test(token))) {
          yield word;
          word = [];
        }
        word.push(this.#pieceOf(token, from + offset - length + index, format));
      }
    }
    if (word.length) yield word;
  }

  #pieceOf(text: string, position: number, format: Format): Piece {
    const look = this.lookOf(format);
    const piece = { position, text, format, look, x: 0 };
    if (text !== OBJECT || format.get(P.ObjectType) !== ObjectTypes.ImageObject)
      return { ...piece, width: look.style.width(text), ascent: look.style.ascent + look.rise };
    const resource = this.#resources.get(format.get(P.ImageName) as string) as QImage | QPixmap | undefined;
    const picture = typeof resource?.cacheKey === 'function' && !resource.isNull() ? resource : undefined;
    const [ownWidth, ownHeight] = [picture?.width() ?? MISSING_IMAGE, picture?.height() ?? MISSING_IMAGE];
    const [width, height] = [numberIn(format, P.ImageWidth), numberIn(format, P.ImageHeight)];
    const scale = width ? width / ownWidth : height ? height / ownHeight : 1;
    return { ...piece, picture, width: ownWidth * scale, ascent: height || ownHeight * scale };
  }
}
