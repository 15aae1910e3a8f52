import { type QPoint, type QRect, QRectF, QSizeF } from '../../../core/geometry.js';
import { QBrush } from '../../../paint/brush.js';
import type { QPainter } from '../../../paint/painter.js';
import type { QPalette } from '../../../paint/palette.js';
import { ListStyle } from '../formats/block-format.js';
import { Property as P } from '../formats/properties.js';
import { type BlockBox, type Box, Boxes, type FrameBox } from './boxes.js';
import { objectOf, PLAIN } from './format.js';
import { numberIn, type Piece } from './line-boxes.js';
import type { QTextBlock } from './text-block.js';
import { bufferOf } from './text-buffer.js';
import type { QTextDocument } from './text-document.js';
import { frameFor, type QTextFrame } from './text-frame.js';

/** How `draw()` paints. */
class PaintContext {
  /** What lies outside it may be left out. An empty one stands for everything. */
  clip: QRect = new QRectF();
  /** Colours the text and links that have no colour. Without one, text has that of the painter's pen and links are blue. */
  palette: QPalette | null = null;
}

const BULLETS: Record<number, string> = {
  [ListStyle.ListDisc]: '•',
  [ListStyle.ListCircle]: '◦',
  [ListStyle.ListSquare]: '▪',
};

const rectOf = (box?: Box): QRectF => (box ? new QRectF(box.x, box.y, box.width, box.height) : new QRectF());

const known = new WeakMap<QTextDocument, { key?: string; boxes?: Boxes }>();

/** The boxes are worked out when they are first asked for after a change. */
export function boxesOf(document: QTextDocument): Boxes {
  let kept = known.get(document);
  if (!kept) {
    const fresh: { boxes?: Boxes } = {};
    const { edited, restyled } = bufferOf(document);
    edited.connect(() => delete fresh.boxes);
    restyled.connect(() => delete fresh.boxes);
    known.set(document, (kept = fresh));
  }
  const { textWidth, defaultFont } = document;
  const key = `${textWidth} ${defaultFont.key()}`;
  if (!kept.boxes || kept.key !== key) Object.assign(kept, { key, boxes: new Boxes(document, textWidth) });
  return kept.boxes!;
}

function fillBackground(painter: QPainter, box: Box): void {
  if (box.format.has(P.BackgroundBrush)) painter.fillRect(rectOf(box), box.format.get(P.BackgroundBrush) as QBrush);
}

function drawFrame(painter: QPainter, box: FrameBox): void {
  const { format } = box.frame;
  const border = format.get(P.FrameBorderStyle) === 0 ? 0 : numberIn(format, P.FrameBorder);
  fillBackground(painter, box);
  if (!border) return;
  // The lines of neighbours that share their borders lie on each other.
  const shared = format.get(P.TableBorderCollapse) ? border : 0;
  const [x, y, right, bottom] = [box.x, box.y, box.x + box.width + shared, box.y + box.height + shared].map(Math.round);
  const brush = (format.get(P.FrameBorderBrush) as QBrush | undefined) ?? 'gray';
  for (const top of [y, bottom - border]) painter.fillRect(x, top, right - x, border, brush);
  for (const left of [x, right - border]) painter.fillRect(left, y, border, bottom - y, brush);
}

function drawPiece(painter: QPainter, piece: Piece, x: number, baseline: number, ink: QBrush): void {
  const { text, format, look, picture, width, ascent } = piece;
  const [left, top] = [x + piece.x, baseline - ascent];
  fillBackground(painter, { x: left, y: top, width, height: ascent + look.style.descent, format });
  if (picture && 'toImage' in picture) painter.drawPixmap(new QRectF(left, top, width, ascent), picture);
  else if (picture) painter.drawImage(new QRectF(left, top, width, ascent), picture);
  if (format.has(P.ObjectType) || text === '\t') return;
  painter.setFont(look.font);
  painter.setPen(((format.get(P.ForegroundBrush) as QBrush | undefined) ?? ink).color());
  painter.drawText(left, baseline - look.rise, text);
}

/** Where a document's parts lie when it is painted. `QTextDocument.documentLayout()` gives it. */
export class QAbstractTextDocumentLayout {
  static readonly PaintContext = PaintContext;

  readonly #document: QTextDocument;

  constructor(document: QTextDocument) {
    this.#document = document;
  }

  document(): QTextDocument {
    return this.#document;
  }

  documentSize(): QSizeF {
    const { width, height } = boxesOf(this.#document);
    return new QSizeF(width, height);
  }

  blockBoundingRect(block: QTextBlock): QRectF {
    return rectOf(boxesOf(this.#document).blocks.get(block.blockNumber()));
  }

  frameBoundingRect(frame: QTextFrame): QRectF {
    const { frames, width, height } = boxesOf(this.#document);
    if (frame === this.#document.rootFrame()) return new QRectF(0, 0, width, height);
    return rectOf(frames.find((box) => frameFor(this.#document, box.frame) === frame));
  }

  /** The address of the link at a point, or ''. */
  anchorAt(point: QPoint): string {
    const [x, y] = [point.x(), point.y()];
    for (const { lines } of boxesOf(this.#document).blocks.values()) {
      const line = lines.find((each) => y >= each.y && y < each.y + each.ascent + each.descent);
      const piece = line?.pieces.find((each) => x >= line.x + each.x && x < line.x + each.x + each.width);
      if (piece) return (piece.format.get(P.AnchorHref) as string | undefined) ?? '';
    }
    return '';
  }

  draw(painter: QPainter, { clip, palette }: PaintContext = new PaintContext()): void {
    const boxes = boxesOf(this.#document);
    const isInSight = ({ y, height }: Box): boolean =>
      clip.isEmpty() || (y + height >= clip.y() && y <= clip.y() + clip.height());
    const ink = palette?.text() ?? painter.pen().brush();
    const link = palette?.link() ?? new QBrush('blue');
    painter.save();
    for (const box of boxes.frames) if (isInSight(box)) drawFrame(painter, box);
    for (const box of boxes.blocks.values()) {
      if (!isInSight(box)) continue;
      fillBackground(painter, box);
      if (box.format.has(P.BlockTrailingHorizontalRulerWidth))
        painter.fillRect(box.x, Math.round(box.y + box.height / 2), box.width, 1, ink);
      this.#drawMarker(painter, box, ink);
      for (const { x, y, ascent, pieces } of box.lines)
        for (const piece of pieces)
          drawPiece(painter, piece, x, y + ascent, piece.format.has(P.AnchorHref) ? link : ink);
    }
    painter.restore();
  }

  #drawMarker(painter: QPainter, { format, block: { from }, lines: [first] }: BlockBox, ink: QBrush): void {
    const list = objectOf(format);
    if (!list) return;
    const block = this.#document.findBlock(from);
    const text =
      ['', '☐', '☒'][numberIn(format, P.BlockMarker)] ||
      (BULLETS[numberIn(list.format, P.ListStyle)] ?? block.textList()!.itemText(block));
    const { font, style } = boxesOf(this.#document).breaker.lookOf(PLAIN);
    painter.setFont(font);
    painter.setPen(ink.color());
    painter.drawText(first.x - style.width(`${text} `), first.y + first.ascent, text);
  }
}
