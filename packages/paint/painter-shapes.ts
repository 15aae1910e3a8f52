// Fills and outlines shapes, keeping to whole pixels where antialiasing is off.
import { BGMode, FillRule } from '../core/qt.js';
import { fillOf, fillWinding, tracePath, type Drawing, type PainterCanvas } from './painter-canvas.js';
import {
  boundsOf,
  cornersOf,
  IDENTITY,
  isSimilar,
  isUpright,
  mapPoints,
  pixelBox,
  type Box,
} from './painter-matrix.js';
import { path2DOf, type QPainterPath } from './painter-path.js';
import { snapWideLines, traceThinLines } from './painter-pixels.js';
import type { Ink, Stroke } from './painter-tools.js';
import type { Context } from './text-measure.js';

/** Qt counts sixteenths of a degree, counter-clockwise. */
const SIXTEENTH = -Math.PI / 2880;

function trace(context: Context, points: readonly number[], isClosed: boolean): void {
  context.moveTo(points[0]!, points[1]!);
  for (let i = 2; i < points.length; i += 2) context.lineTo(points[i]!, points[i + 1]!);
  if (isClosed) context.closePath();
}

/** A canvas gives no caps to a line without length. */
function withLength(points: readonly number[], least: number): readonly number[] {
  const isDot = points.length === 4 && points[0] === points[2] && points[1] === points[3];
  return isDot ? [points[0]!, points[1]!, points[0]! + least, points[1]!] : points;
}

/** Starts a curved shape. Without antialiasing, a thin outline runs through the middles of pixels. */
function beginCurve(canvas: PainterCanvas, stroke: Stroke | null, hasStraightSides = false): Context {
  if (canvas.isSmooth || !stroke || stroke.isNone) return canvas.begin();
  const m = canvas.matrix;
  const shift = canvas.isThin(stroke)
    ? canvas.device[0] / 2
    : hasStraightSides
      ? (Math.round(canvas.widthOf(stroke)) % 2) / 2
      : 0;
  return canvas.begin([m[0], m[1], m[2], m[3], m[4] + shift, m[5] + shift]);
}

function finish(canvas: PainterCanvas, ink: Ink | null, stroke: Stroke | null, fill = fillWinding): void {
  if (ink && !ink.isNone) canvas.fill(ink, fill);
  if (stroke && !stroke.isNone) canvas.stroke(stroke);
}

export function fillBox(canvas: PainterCanvas, box: Box, ink: Ink): void {
  if (ink.isNone) return;
  const m = canvas.matrix;
  const snaps = !canvas.isSmooth && isUpright(m);
  const context = canvas.prepare(snaps ? IDENTITY : m);
  const [x, y, width, height] = snaps ? pixelBox(m, ...box) : box;
  canvas.bounds = box;
  if (ink.css) return canvas.paint(ink, () => context.fillRect(x, y, width, height));
  context.beginPath();
  context.rect(x, y, width, height);
  canvas.fill(ink, fillWinding);
}

export function drawBox(canvas: PainterCanvas, box: Box): void {
  const { ink, stroke } = canvas.state;
  fillBox(canvas, box, ink);
  if (stroke.isNone) return;
  if (!canvas.isSmooth) return drawLines(canvas, cornersOf(...box), true, stroke);
  canvas.bounds = box;
  const context = canvas.prepare();
  if (!stroke.isCosmetic) return canvas.stroke(stroke, () => context.strokeRect(box[0], box[1], box[2], box[3]));
  context.beginPath();
  context.rect(box[0], box[1], box[2], box[3]);
  canvas.stroke(stroke);
}

/** `points` has x and y in turn. */
export function drawLines(canvas: PainterCanvas, points: readonly number[], isClosed: boolean, stroke: Stroke): void {
  if (stroke.isNone || points.length < 4) return;
  if (!stroke.ink.css) canvas.bounds = boundsOf(points);
  const m = canvas.matrix;
  if (!canvas.isSmooth && canvas.isThin(stroke)) {
    const pixels = mapPoints(m, points);
    if (isClosed) pixels.push(pixels[0]!, pixels[1]!);
    const draw = (pattern: Stroke, ink: Ink): void => {
      traceThinLines(canvas.begin(IDENTITY), pixels, pattern, canvas.device);
      canvas.fill(ink, fillWinding);
    };
    if (stroke.dashes && canvas.state.backgroundMode === BGMode.OpaqueMode)
      draw({ ...stroke, dashes: null }, canvas.state.background);
    return draw(isClosed ? { ...stroke, cap: 'square' } : stroke, stroke.ink);
  }
  if (canvas.isSmooth || !isUpright(m) || !(stroke.isCosmetic || isSimilar(m))) {
    trace(canvas.begin(), withLength(points, 0.01 / Math.hypot(m[0], m[1])), isClosed);
    return canvas.stroke(stroke);
  }
  const exact = canvas.widthOf(stroke);
  const pixels = mapPoints(m, points);
  const isOnAxes = pixels.every(
    (value, i) => i < 2 || value === pixels[i - 2] || pixels[i ^ 1] === pixels[(i ^ 1) - 2],
  );
  const width = isOnAxes ? Math.round(exact) : exact;
  trace(canvas.begin(IDENTITY), withLength(snapWideLines(pixels, width, isClosed), 0.01), isClosed);
  canvas.stroke(stroke, undefined, width);
}

export function drawPolygon(canvas: PainterCanvas, points: readonly number[], fill: Drawing): void {
  const { ink, stroke } = canvas.state;
  if (points.length < 4) return;
  if (!(ink.css || ink.isNone) || !stroke.ink.css) canvas.bounds = boundsOf(points);
  trace(beginCurve(canvas, stroke), points, true);
  finish(canvas, ink, canvas.isSmooth ? stroke : null, fill);
  if (!canvas.isSmooth) drawLines(canvas, points, true, stroke);
}

function normalized(box: Box): Box {
  if (box[2] >= 0 && box[3] >= 0) return box;
  const [x, y, width, height] = box;
  return [Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height)];
}

export function drawArc(
  canvas: PainterCanvas,
  box: Box,
  kind: 'ellipse' | 'arc' | 'chord' | 'pie',
  start = 0,
  span = -5760,
): void {
  const { ink, stroke } = canvas.state;
  const [x, y, width, height] = (canvas.bounds = normalized(box));
  const context = beginCurve(canvas, stroke);
  if (kind === 'pie') context.moveTo(x + width / 2, y + height / 2);
  context.ellipse(
    x + width / 2,
    y + height / 2,
    width / 2,
    height / 2,
    0,
    start * SIXTEENTH,
    (start + span) * SIXTEENTH,
    span > 0,
  );
  if (kind !== 'arc') context.closePath();
  finish(canvas, kind === 'arc' ? null : ink, stroke);
}

export function drawRoundedBox(canvas: PainterCanvas, box: Box, xRadius: number, yRadius: number): void {
  if (!(xRadius > 0 && yRadius > 0)) return drawBox(canvas, box);
  const { ink, stroke } = canvas.state;
  const [x, y, width, height] = (canvas.bounds = normalized(box));
  const [rx, ry] = [Math.min(xRadius, width / 2), Math.min(yRadius, height / 2)];
  const context = beginCurve(canvas, stroke, true);
  if (stroke?.dashes) {
    // Dashes start at the left of the top side, which in WebKit is not where roundRect() starts.
    const [left, top, right, bottom] = [x + rx, y + ry, x + width - rx, y + height - ry];
    const quarter = Math.PI / 2;
    context.moveTo(left, y);
    context.ellipse(right, top, rx, ry, 0, -quarter, 0);
    context.ellipse(right, bottom, rx, ry, 0, 0, quarter);
    context.ellipse(left, bottom, rx, ry, 0, quarter, 2 * quarter);
    context.ellipse(left, top, rx, ry, 0, 2 * quarter, 3 * quarter);
    context.closePath();
  } else context.roundRect(x, y, width, height, rx === ry ? rx : { x: rx, y: ry });
  finish(canvas, ink, stroke);
}

/** The points of each subpath, unless the path has curves. */
function linesOf(path: QPainterPath): number[][] | null {
  const lines: number[][] = [];
  for (let i = 0; i < path.elementCount(); i++) {
    const element = path.elementAt(i);
    if (element.isCurveTo()) return null;
    if (element.isMoveTo()) lines.push([]);
    lines.at(-1)!.push(element.x, element.y);
  }
  return lines;
}

export function drawPath(canvas: PainterCanvas, path: QPainterPath, ink: Ink | null, stroke: Stroke | null): void {
  if ((ink && !ink.css && !ink.isNone) || (stroke && !stroke.ink.css)) canvas.bounds = path.boundingRect().getRect();
  const lines = stroke && !canvas.isSmooth && linesOf(path);
  const context = beginCurve(canvas, stroke);
  // The path that is kept for a canvas serves as long as the context's transform need not change.
  if ((!ink || ink.css || ink.isNone) && (!stroke?.isCosmetic || isSimilar(canvas.matrix))) {
    const kept = path2DOf(path);
    if (ink)
      canvas.paint(ink, () => context.fill(kept, path.fillRule() === FillRule.WindingFill ? 'nonzero' : 'evenodd'));
    if (stroke && !stroke.isNone && !lines) canvas.stroke(stroke, () => context.stroke(kept));
  } else {
    tracePath(context, path);
    finish(canvas, ink, lines ? null : stroke, fillOf(path.fillRule()));
  }
  for (const points of lines || []) {
    const isClosed = points.length > 4 && points[0] === points.at(-2) && points[1] === points.at(-1);
    drawLines(canvas, isClosed ? points.slice(0, -2) : points, isClosed, stroke!);
  }
}
