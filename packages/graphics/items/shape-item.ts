import { BrushStyle, PenStyle } from '../../core/qt.js';
import type { QRectF } from '../../core/rect.js';
import { type BrushLike, QBrush, toBrush } from '../../paint/brush.js';
import type { QColor } from '../../paint/color.js';
import { QPainterPathStroker } from '../../paint/painter-path-stroker.js';
import { QPainterPath } from '../../paint/painter-path.js';
import { canvasOf } from '../../paint/painter-settings.js';
import { type Ink, inkOf, type Stroke, strokeOf } from '../../paint/painter-tools.js';
import type { QPainter } from '../../paint/painter.js';
import { QPalette } from '../../paint/palette.js';
import { type PenLike, QPen } from '../../paint/pen.js';
import { QGraphicsItem } from '../item.js';
import { type QStyleOptionGraphicsItem, SELECTED } from '../style-option.js';

/** A constructor's parent, which comes last. */
export function parentAmong(args: readonly unknown[], count: number): QGraphicsItem | null {
  return (args[count] ?? null) as QGraphicsItem | null;
}

/** Whether a constructor's arguments are at most a parent. */
export function isBare([first]: readonly unknown[]): boolean {
  return first === undefined || first === null || first instanceof QGraphicsItem;
}

let lastStroke: Stroke | undefined;

/** Items that are given equal pens in a row share one, which keeps a large scene small. */
export function sharedStroke(pen: PenLike): Stroke {
  if (!(pen instanceof QPen)) return strokeOf(pen);
  return lastStroke?.pen.equals(pen) ? lastStroke : (lastStroke = strokeOf(pen));
}

/** How far the pen reaches beyond the line. */
export function reachOf({ pen }: Stroke): number {
  return pen.style() === PenStyle.NoPen ? 0 : pen.widthF() / 2;
}

export function grown(rect: QRectF, by: number): QRectF {
  return rect.adjusted(-by, -by, by, by);
}

/** The path with its line, as if that had no dashes. */
export function outlined(path: QPainterPath, { pen }: Stroke): QPainterPath {
  if (path.isEmpty() || pen.style() === PenStyle.NoPen) return new QPainterPath(path);
  const stroker = new QPainterPathStroker(pen);
  stroker.setDashPattern(PenStyle.SolidLine);
  stroker.setWidth(pen.widthF() || 1e-8);
  const outline = stroker.createStroke(path);
  outline.addPath(path);
  return outline;
}

let frame: { color: QColor; strokes: Stroke[] } | undefined;

/** Draws the dashed frame of a selected item, `inset` inside its bounds. */
export function drawSelection(
  item: QGraphicsItem,
  painter: QPainter,
  option: QStyleOptionGraphicsItem,
  inset: number,
): void {
  if (!(option.state & SELECTED)) return;
  const rect = grown(item.boundingRect(), -inset);
  const color = option.palette.color(QPalette.ColorRole.WindowText);
  if (!frame?.color.equals(color)) {
    const pens = [new QPen(color.lightness() > 127 ? '#000' : '#fff', 0), new QPen(color, 0, PenStyle.DashLine)];
    frame = { color, strokes: pens.map(strokeOf) };
  }
  painter.setBrush(BrushStyle.NoBrush);
  for (const stroke of frame.strokes) {
    canvasOf(painter).state.stroke = stroke;
    painter.drawRect(rect);
  }
}

export let strokeOfItem: (item: QAbstractGraphicsShapeItem) => Stroke;
export let inkOfItem: (item: QAbstractGraphicsShapeItem) => Ink;

export function useTools(item: QAbstractGraphicsShapeItem, painter: QPainter): void {
  const { state } = canvasOf(painter);
  state.stroke = strokeOfItem(item);
  state.ink = inkOfItem(item);
}

let firstStroke: Stroke | undefined;
let firstInk: Ink | undefined;

/** An item with a pen and a brush. */
export abstract class QAbstractGraphicsShapeItem extends QGraphicsItem {
  static {
    strokeOfItem = (item) => item.#stroke;
    inkOfItem = (item) => item.#ink;
  }

  #stroke = (firstStroke ??= strokeOf(new QPen()));
  #ink = (firstInk ??= inkOf(new QBrush()));

  pen(): QPen {
    return new QPen(this.#stroke.pen);
  }

  setPen(pen: PenLike): void {
    this.#stroke = sharedStroke(pen);
    this.prepareGeometryChange();
  }

  brush(): QBrush {
    return new QBrush(this.#ink.brush);
  }

  setBrush(brush: BrushLike): void {
    this.#ink = inkOf(brush ?? toBrush(brush, 'setBrush()'));
    this.update();
  }

  override opaqueArea(): QPainterPath {
    if (!this.#ink.brush.isOpaque()) return super.opaqueArea();
    return this.isClipped() ? this.clipPath() : this.shape();
  }
}
