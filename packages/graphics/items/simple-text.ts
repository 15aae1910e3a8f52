import { PenStyle } from '../../core/qt.js';
import { QRectF } from '../../core/rect.js';
import { QFontMetricsF } from '../../paint/font-metrics.js';
import { QFont } from '../../paint/font.js';
import { QPainterPath } from '../../paint/painter-path.js';
import type { QPainter } from '../../paint/painter.js';
import { QPen } from '../../paint/pen.js';
import { pathOfRect } from '../item-shape.js';
import type { QGraphicsItem } from '../item.js';
import type { QStyleOptionGraphicsItem } from '../style-option.js';
import { drawSelection, inkOfItem, isBare, parentAmong, QAbstractGraphicsShapeItem } from './shape-item.js';
import { strokeOfItem, useTools } from './shape-item.js';

interface Layout {
  lines: string[];
  ascent: number;
  lineHeight: number;
  width: number;
}

/** Plain text. The brush fills the letters, and the pen outlines them: by default there is none. */
export class QGraphicsSimpleTextItem extends QAbstractGraphicsShapeItem {
  static override readonly Type: number = 9;

  #text: string;
  #font = new QFont();
  #layout: Layout | null = null;

  constructor(...args: [...([] | [text: string]), parent?: QGraphicsItem | null]) {
    const count = isBare(args) ? 0 : 1;
    super(parentAmong(args, count));
    this.#text = count ? String(args[0] as string) : '';
    super.setPen(PenStyle.NoPen);
    super.setBrush('#000');
  }

  override type(): number {
    return QGraphicsSimpleTextItem.Type;
  }

  text(): string {
    return this.#text;
  }

  setText(text: string): void {
    this.#text = String(text ?? '');
    this.#layout = null;
    this.prepareGeometryChange();
  }

  font(): QFont {
    return new QFont(this.#font);
  }

  setFont(font: QFont): void {
    this.#font = new QFont(font);
    this.#layout = null;
    this.prepareGeometryChange();
  }

  boundingRect(): QRectF {
    if (!this.#text) return new QRectF();
    const { lines, lineHeight, width } = this.#layOut();
    return new QRectF(0, 0, width, lines.length * lineHeight);
  }

  override shape(): QPainterPath {
    return pathOfRect(this.boundingRect());
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, _widget?: unknown): void {
    const { lines, ascent, lineHeight } = this.#layOut();
    if (strokeOfItem(this).isNone) {
      const { css, brush } = inkOfItem(this);
      painter.setFont(pinned(this.#font));
      painter.setPen(css || new QPen(brush, 1));
      lines.forEach((line, i) => painter.drawText(0, ascent + i * lineHeight, line));
    } else {
      const path = new QPainterPath();
      lines.forEach((line, i) => path.addText(0, ascent + i * lineHeight, this.#font, line));
      useTools(this, painter);
      painter.drawPath(path);
    }
    drawSelection(this, painter, option, 0);
  }

  #layOut(): Layout {
    if (this.#layout) return this.#layout;
    const metrics = new QFontMetricsF(this.#font);
    const lines = this.#text.split(/\r?\n|\u2028/);
    const width = lines.reduce((most, line) => Math.max(most, metrics.horizontalAdvance(line)), 0);
    return (this.#layout = { lines, width, ascent: metrics.ascent(), lineHeight: Math.ceil(metrics.height()) });
  }
}

/** Sets the family and size that the text is measured in, which a painter would otherwise take from its device. */
function pinned(given: QFont): QFont {
  const font = new QFont(given);
  font.setFamilies(font.families().length ? font.families() : [font.family()]);
  if (font.pixelSize() > 0) font.setPixelSize(font.pixelSize());
  else font.setPointSizeF(font.pointSizeF());
  return font;
}
