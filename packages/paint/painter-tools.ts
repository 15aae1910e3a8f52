// Brushes and pens in the form that drawing needs. They never change, so saved states share them.
import { BrushStyle, PenCapStyle, PenJoinStyle, PenStyle } from '../core/qt.js';
import { toBrush, type BrushLike, type QBrush } from './brush.js';
import { QColor } from './color.js';
import { QPen, type PenLike } from './pen.js';

export interface Ink {
  readonly brush: QBrush;
  /** Empty unless the brush is one plain colour. */
  readonly css: string;
  readonly alpha: number;
  readonly isNone: boolean;
}

export interface Stroke {
  readonly pen: QPen;
  readonly ink: Ink;
  readonly isNone: boolean;
  readonly width: number;
  readonly isCosmetic: boolean;
  readonly cap: CanvasLineCap;
  readonly join: CanvasLineJoin;
  readonly miterLimit: number;
  /** In pen widths. */
  readonly dashes: readonly number[] | null;
  readonly dashOffset: number;
}

const MAX_KEPT = 4096;
const inks = new Map<unknown, Ink>();
const strokes = new Map<unknown, Stroke>();

/** Colours by their number, as a small integer, and styles by a fraction. A text is its own key. */
function keyOf(tool: unknown): unknown {
  if (tool instanceof QColor) return tool.rgba() | 0;
  return typeof tool === 'number' ? tool + 0.5 : typeof tool === 'string' ? tool : undefined;
}

function keep<T>(kept: Map<unknown, T>, key: unknown, tool: T): T {
  if (kept.size >= MAX_KEPT) kept.clear();
  if (key !== undefined) kept.set(key, tool);
  return tool;
}

export function inkOf(value: BrushLike): Ink {
  let key = keyOf(value);
  let known = inks.get(key);
  if (known) return known;
  const brush = toBrush(value, 'QPainter');
  const color = brush.color();
  const isPlain = brush.style() === BrushStyle.SolidPattern;
  if (isPlain && key === undefined && (known = inks.get((key = color.rgba() | 0)))) return known;
  return keep(inks, key, {
    brush,
    css: isPlain ? String(color) : '',
    alpha: isPlain ? color.alphaF() : 1,
    isNone: !brush.style(),
  });
}

export function strokeOf(value: PenLike): Stroke {
  const key = keyOf(value);
  const known = strokes.get(key);
  if (known) return known;
  if (value === undefined) throw new TypeError('QPainter: expected a pen or a colour, got undefined');
  const pen = new QPen(value);
  const ink = inkOf(pen.brush());
  const [style, cap, join] = [pen.style(), pen.capStyle(), pen.joinStyle()];
  const dashes = style > PenStyle.SolidLine ? pen.dashPattern().map((length) => Math.max(length, 0)) : null;
  return keep(strokes, key, {
    pen,
    ink,
    isNone: !style || ink.isNone,
    width: pen.widthF() || 1,
    isCosmetic: pen.isCosmetic(),
    cap: cap === PenCapStyle.FlatCap ? 'butt' : cap === PenCapStyle.RoundCap ? 'round' : 'square',
    join: join === PenJoinStyle.BevelJoin ? 'bevel' : join === PenJoinStyle.RoundJoin ? 'round' : 'miter',
    // Qt measures a mitre from the corner, and a canvas from the inner edge.
    miterLimit: pen.miterLimit() * (join === PenJoinStyle.MiterJoin ? 2 : 1),
    dashes: dashes?.some(Boolean) ? dashes : null,
    dashOffset: pen.dashOffset(),
  });
}
