import { QPoint } from '../core/point.js';
import { FillRule, SizeMode, TextFlag } from '../core/qt.js';
import { QRect, QRectF, type PointArguments, type RectArguments } from '../core/rect.js';
import type { BrushLike } from './brush.js';
import type { QImage } from './image.js';
import { QLine } from './line.js';
import { expected, takeBox, takeList, takeNumber, takePoint, takePoints } from './painter-arguments.js';
import { fillOf } from './painter-canvas.js';
import { QPainterPath } from './painter-path.js';
import { drawPicture, drawTiles } from './painter-pictures.js';
import { canvasOf, PainterSettings } from './painter-settings.js';
import { drawArc, drawBox, drawLines, drawPath, drawPolygon, drawRoundedBox, fillBox } from './painter-shapes.js';
import { drawTextBlock, drawTextLine } from './painter-text.js';
import { inkOf, strokeOf } from './painter-tools.js';
import type { PenLike } from './pen.js';
import type { QPixmap } from './pixmap.js';
import './register.js';
import { QTextOption } from './text-option.js';

type Points = [points: Iterable<QPoint>] | QPoint[];
/** Angles are sixteenths of a degree, counter-clockwise from three o'clock. */
type ArcArguments = [...RectArguments, startAngle: number, spanAngle: number];
type PictureArguments<Picture> = [
  ...(PointArguments | RectArguments),
  picture: Picture,
  ...([] | PointArguments | RectArguments),
];
type TextArguments =
  [...RectArguments, flags: number, text: string] | [rect: QRect, text: string, option?: QTextOption];

/** By QTextOption.WrapMode. */
const WRAPPING = [
  0,
  TextFlag.TextWordWrap,
  0,
  TextFlag.TextWrapAnywhere,
  TextFlag.TextWordWrap | TextFlag.TextWrapAnywhere,
];

function checked(path: QPainterPath): QPainterPath {
  return path instanceof QPainterPath ? path : expected('a QPainterPath', path);
}

/** Draws on a QImage, on a QPixmap, or on a widget during its paint event. */
export class QPainter extends PainterSettings {
  drawPoint(...point: PointArguments): void {
    const canvas = canvasOf(this);
    const { stroke } = canvas.state;
    const [x, y] = takePoint(point);
    drawLines(canvas, [x, y, x, y], false, {
      ...stroke,
      dashes: null,
      cap: stroke.cap === 'butt' ? 'square' : stroke.cap,
    });
  }

  drawPoints(...points: Points): void {
    for (const point of takeList(points)) this.drawPoint(point as QPoint);
  }

  drawLine(
    ...line: [line: QLine] | [from: QPoint, to: QPoint] | [x1: number, y1: number, x2: number, y2: number]
  ): void {
    const canvas = canvasOf(this);
    const first = line[0];
    const points =
      first instanceof QLine
        ? [first.x1(), first.y1(), first.x2(), first.y2()]
        : first instanceof QPoint
          ? takePoints(line)
          : takeBox(line);
    if (points.length !== 4) expected('a line, two points or four numbers', first);
    drawLines(canvas, points, false, canvas.state.stroke);
  }

  /** Takes lines, or points in pairs. */
  drawLines(...lines: [lines: Iterable<QLine>] | QLine[] | Points): void {
    const list = takeList(lines);
    if (list[0] instanceof QLine) for (const line of list) this.drawLine(line as QLine);
    else for (let i = 1; i < list.length; i += 2) this.drawLine(list[i - 1] as QPoint, list[i] as QPoint);
  }

  drawPolyline(...points: Points): void {
    const canvas = canvasOf(this);
    drawLines(canvas, takePoints(points), false, canvas.state.stroke);
  }

  drawPolygon(...args: [points: Iterable<QPoint>, rule?: FillRule] | QPoint[]): void {
    drawPolygon(canvasOf(this), takePoints(args), fillOf(args[0] as unknown as FillRule));
  }

  drawConvexPolygon(...points: Points): void {
    drawPolygon(canvasOf(this), takePoints(points), fillOf(FillRule.WindingFill));
  }

  /** With a pen of one pixel, the outline is one pixel wider and higher than the rectangle. */
  drawRect(...rect: RectArguments): void {
    drawBox(canvasOf(this), takeBox(rect));
  }

  drawRects(...rects: [rects: Iterable<QRect>] | QRect[]): void {
    for (const rect of takeList(rects)) this.drawRect(rect as QRect);
  }

  drawRoundedRect(...args: [...RectArguments, xRadius: number, yRadius: number, mode?: SizeMode]): void {
    const box = takeBox(args);
    const [x, y] = [takeNumber(args, 'two radii'), takeNumber(args, 'two radii')];
    if (args[0] !== SizeMode.RelativeSize) drawRoundedBox(canvasOf(this), box, x, y);
    else drawRoundedBox(canvasOf(this), box, Math.abs(box[2] / 200) * x, Math.abs(box[3] / 200) * y);
  }

  drawEllipse(...args: RectArguments | [center: QPoint, xRadius: number, yRadius: number]): void {
    if (!(args[0] instanceof QPoint)) return drawArc(canvasOf(this), takeBox(args), 'ellipse');
    const [[x, y], rx, ry] = [takePoint(args), takeNumber(args, 'two radii'), takeNumber(args, 'two radii')];
    drawArc(canvasOf(this), [x - rx, y - ry, 2 * rx, 2 * ry], 'ellipse');
  }

  /** A part of the ellipse in a rectangle. The start and the span are in sixteenths of a degree, counter-clockwise. */
  drawArc(...args: ArcArguments): void {
    drawArc(canvasOf(this), takeBox(args), 'arc', takeNumber(args), takeNumber(args));
  }

  /** An arc as in `drawArc()`, closed by a straight line and filled. */
  drawChord(...args: ArcArguments): void {
    drawArc(canvasOf(this), takeBox(args), 'chord', takeNumber(args), takeNumber(args));
  }

  /** An arc as in `drawArc()`, joined to the centre and filled. */
  drawPie(...args: ArcArguments): void {
    drawArc(canvasOf(this), takeBox(args), 'pie', takeNumber(args), takeNumber(args));
  }

  drawPath(path: QPainterPath): void {
    const canvas = canvasOf(this);
    drawPath(canvas, checked(path), canvas.state.ink, canvas.state.stroke);
  }

  fillPath(path: QPainterPath, brush: BrushLike): void {
    drawPath(canvasOf(this), checked(path), inkOf(brush), null);
  }

  strokePath(path: QPainterPath, pen: PenLike): void {
    drawPath(canvasOf(this), checked(path), null, strokeOf(pen));
  }

  fillRect(...args: [...RectArguments, brush: BrushLike]): void {
    fillBox(canvasOf(this), takeBox(args), inkOf(args[0] as BrushLike));
  }

  /** Fills with the background. */
  eraseRect(...rect: RectArguments): void {
    const canvas = canvasOf(this);
    fillBox(canvas, takeBox(rect), canvas.state.background);
  }

  /** Draws one line, whose baseline starts at the point. */
  drawText(...args: [...PointArguments, text: string]): void;
  /** Draws in a rectangle, with Qt.AlignmentFlag and Qt.TextFlag values. Returns what the text covers. */
  drawText(...args: TextArguments): QRect;
  drawText(...args: unknown[]): QRect | void {
    if (args[0] instanceof QRect || args.length > 3) return this.#layOut(args, 0);
    const [x, y] = takePoint(args);
    drawTextLine(canvasOf(this), x, y, String(args[0] ?? expected('a text', args[0])).replace(/[\r\n]/g, ''));
  }

  /** What `drawText()` would cover. */
  boundingRect(...args: TextArguments): QRect {
    return this.#layOut(args, TextFlag.TextDontPrint);
  }

  #layOut(args: unknown[], flags: number): QRect {
    const isExact = args[0] instanceof QRectF;
    const rect = new QRectF(...takeBox(args));
    let tabStop;
    if (typeof args[0] === 'number') flags |= takeNumber(args);
    else {
      const option = new QTextOption(args[1] as QTextOption | undefined);
      flags |= option.alignment() | WRAPPING[option.wrapMode()]! | TextFlag.TextExpandTabs;
      tabStop = option.tabStopDistance();
    }
    const bounds = drawTextBlock(canvasOf(this), rect, flags, String(args[0] ?? expected('a text', args[0])), tabStop);
    return isExact ? bounds : bounds.toAlignedRect();
  }

  /** Draws at a point or scaled into a rectangle. After the picture may come the part of it to take, in its pixels. */
  drawImage(...args: PictureArguments<QImage>): void {
    drawPicture(canvasOf(this), args);
  }

  drawPixmap(...args: PictureArguments<QPixmap>): void {
    drawPicture(canvasOf(this), args);
  }

  /** `offset` is the point of the pixmap that comes to lie in the top left corner. */
  drawTiledPixmap(...args: [...RectArguments, pixmap: QPixmap, ...offset: [] | PointArguments]): void {
    drawTiles(canvasOf(this), args);
  }
}
