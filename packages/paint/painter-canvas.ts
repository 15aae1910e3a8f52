// Keeps a canvas's context in step with a painter's state. It touches the context only to draw, and only for what
// has changed since, so that saving, restoring and setting cost next to nothing.
import { BGMode, FillRule } from '../core/qt.js';
import { brushMatrix, fillStyleOf, isPattern, type FillStyle } from './painter-brushes.js';
import { IDENTITY, isSimilar, isUpright, multiply, pixelBox, type Box, type Matrix } from './painter-matrix.js';
import { QPainterPath } from './painter-path.js';
import {
  combinedMatrix,
  CompositionMode as Mode,
  firstState,
  RenderHint,
  type Clip,
  type PainterState,
} from './painter-state.js';
import type { Ink, Stroke } from './painter-tools.js';
import type { PaintSurface } from './surface.js';
import type { Context, TextStyle } from './text-measure.js';

type Operation = GlobalCompositeOperation;
/** Fills or strokes with the context's styles. */
export type Drawing = (context: Context) => void;

/**
 * By composition mode. A canvas lacks some of Qt's modes, and applies others outside the shape too. They are null here, and are put
 * together from operations that stay inside.
 */
const OPERATIONS: (Operation | null)[] = [
  'source-over',
  'destination-over',
  null,
  null,
  null,
  null,
  null,
  null,
  'destination-out',
  'source-atop',
  null,
  'xor',
  'lighter',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  null,
  null,
  'difference',
];
/** For those modes: the canvas's own operation, and one that does the same inside the shape if the source is opaque. */
const UNBOUNDED: Record<number, [Operation, Operation | null]> = {
  [Mode.CompositionMode_SourceIn]: ['source-in', 'source-atop'],
  [Mode.CompositionMode_DestinationIn]: ['destination-in', null],
  [Mode.CompositionMode_SourceOut]: ['source-out', 'xor'],
  [Mode.CompositionMode_DestinationAtop]: ['destination-atop', 'destination-over'],
};

export const fillOddEven: Drawing = (context) => context.fill('evenodd');
export const fillWinding: Drawing = (context) => context.fill();
const strokePath: Drawing = (context) => context.stroke();

export function fillOf(rule: FillRule): Drawing {
  return rule === FillRule.WindingFill ? fillWinding : fillOddEven;
}

/** A subpath that ends where it began is closed, as in Qt. */
export function tracePath(context: CanvasPath, path: QPainterPath): void {
  let [x, y] = [0, 0];
  for (let i = 0, count = path.elementCount(); i < count; i++) {
    let element = path.elementAt(i);
    if (element.isMoveTo()) {
      context.moveTo((x = element.x), (y = element.y));
      continue;
    }
    if (element.isLineTo()) context.lineTo(element.x, element.y);
    else {
      const [first, second] = [element, path.elementAt(++i)];
      element = path.elementAt(++i);
      context.bezierCurveTo(first.x, first.y, second.x, second.y, element.x, element.y);
    }
    if (element.x === x && element.y === y && (i + 1 === count || path.elementAt(i + 1).isMoveTo()))
      context.closePath();
  }
}

/** What the context has been told. */
class Applied {
  matrix: Matrix | null = null;
  fill: FillStyle = '';
  line: FillStyle = '';
  width = 0;
  cap = '';
  join = '';
  miterLimit = 0;
  dashes: readonly number[] | null | undefined;
  opacity = -1;
  operation = '';
  direction = '';
  textStyle: TextStyle | null = null;
}

export class PainterCanvas {
  readonly surface: PaintSurface;
  readonly context: Context;
  /** From the device's coordinates to the canvas's pixels. */
  readonly device: Matrix;
  readonly saved: PainterState[] = [];
  state: PainterState;
  /** The bounds of the shape being drawn, for gradients that are relative to them. */
  bounds: Box = [0, 0, 1, 1];
  hasDrawn = false;
  #applied = new Applied();
  #clip: Clip | null = null;

  constructor(surface: PaintSurface) {
    const { context, clip, ratio } = (this.surface = surface);
    this.state = firstState(surface);
    this.context = context;
    const { a, d, e, f } = context.getTransform();
    // The context keeps the ratio with less precision.
    const scale = Math.abs(a - ratio) + Math.abs(d - ratio) < 1e-4 ? [ratio, ratio] : [a, d];
    this.device = a === 1 && d === 1 && !e && !f ? IDENTITY : [scale[0]!, 0, 0, scale[1]!, e, f];
    context.save();
    if (clip) this.#addClip({ before: null, shape: [clip.getRect()], matrix: IDENTITY, isSmooth: false });
    context.save();
  }

  end(): void {
    this.context.restore();
    this.context.restore();
    this.context.beginPath();
    this.surface.end();
  }

  /** Erases the canvas, whatever the painter's clip. */
  clear(): void {
    this.#setClip(null);
    this.transform(IDENTITY);
    this.context.clearRect(0, 0, this.context.canvas.width, this.context.canvas.height);
  }

  get matrix(): Matrix {
    return (this.state.matrix ??= multiply(combinedMatrix(this.state), this.device));
  }

  get isSmooth(): boolean {
    return !!(this.state.hints & RenderHint.Antialiasing);
  }

  /** The width of a pen in the canvas's pixels, where it is widest. */
  widthOf(stroke: Stroke): number {
    const m = stroke.isCosmetic ? this.device : this.matrix;
    return stroke.width * Math.sqrt(Math.max(m[0] * m[0] + m[1] * m[1], m[2] * m[2] + m[3] * m[3]));
  }

  isThin(stroke: Stroke): boolean {
    return this.widthOf(stroke) <= this.device[0] * 1.0001;
  }

  /** Starts a path, whose coordinates `matrix` takes to the canvas's pixels. */
  begin(matrix = this.matrix): Context {
    this.prepare(matrix).beginPath();
    return this.context;
  }

  /** For drawing without a path. */
  prepare(matrix = this.matrix): Context {
    const clip = this.state.isClipping ? this.state.clip : null;
    if (clip !== this.#clip) this.#setClip(clip);
    this.transform(matrix);
    return this.context;
  }

  transform(m: Matrix): void {
    if (m !== this.#applied.matrix) this.context.setTransform(m[0], m[1], m[2], m[3], m[4], m[5]);
    this.#applied.matrix = m;
  }

  setFont(style: TextStyle, isRightToLeft: boolean): void {
    const direction = isRightToLeft ? 'rtl' : 'ltr';
    if (direction !== this.#applied.direction) {
      this.context.direction = this.#applied.direction = direction;
      this.context.textAlign = 'left';
    }
    if (style !== this.#applied.textStyle) style.applyTo(this.context);
    this.#applied.textStyle = style;
  }

  /** Fills the path that has been begun. */
  fill(ink: Ink, drawing: Drawing): void {
    if (ink.css) return this.paint(ink, drawing);
    if (this.state.backgroundMode === BGMode.OpaqueMode && isPattern(ink.brush))
      this.paint(this.state.background, drawing);
    const before = this.#applied.matrix!;
    const matrix = this.#brushMatrix(ink);
    this.transform(matrix);
    this.#setStyle(this.#styleOf(ink, matrix), false);
    this.compose(drawing, drawing === fillWinding ? 'nonzero' : 'evenodd');
    this.transform(before);
  }

  /** Strokes the path that has been begun. A `width` stands in for the pen's. */
  stroke(stroke: Stroke, drawing = strokePath, width?: number): void {
    const { context } = this;
    const applied = this.#applied;
    if (width === undefined && stroke.isCosmetic) {
      if (!isSimilar(this.matrix)) this.transform(IDENTITY);
      const m = applied.matrix!;
      width = (stroke.width * this.device[0]) / Math.sqrt(m[0] * m[0] + m[1] * m[1]);
    }
    width ??= stroke.width;
    const { dashes } = stroke;
    // Qt gives the dashes of a thin pen no caps.
    const cap = dashes && this.isThin(stroke) ? 'butt' : stroke.cap;
    if (width !== applied.width) context.lineWidth = applied.width = width;
    if (cap !== applied.cap) context.lineCap = applied.cap = cap;
    if (stroke.join !== applied.join) context.lineJoin = applied.join = stroke.join;
    if (stroke.miterLimit !== applied.miterLimit) context.miterLimit = applied.miterLimit = stroke.miterLimit;
    if (dashes && this.state.backgroundMode === BGMode.OpaqueMode) {
      context.setLineDash([]);
      this.paint(this.state.background, drawing, true);
    }
    if (dashes || dashes !== applied.dashes) {
      context.setLineDash(dashes?.map((length) => length * width) ?? []);
      context.lineDashOffset = stroke.dashOffset * width;
      applied.dashes = dashes;
    }
    this.paint(stroke.ink, drawing, true);
  }

  /** Draws with a brush, under the context's present transform. */
  paint(ink: Ink, drawing: Drawing, isLine = false): void {
    if (ink.isNone) return;
    this.#setStyle(ink.css || this.#styleOf(ink, this.#brushMatrix(ink)), isLine);
    const { mode, opacity } = this.state;
    if (!mode) return this.#draw(drawing, 'source-over', opacity);
    const bounded = UNBOUNDED[mode]?.[1];
    if (bounded === undefined) return this.compose(drawing, undefined, isLine);
    if (bounded) {
      if (ink.css) this.#setStyle(ink.brush.color().name(), isLine);
      this.#draw(drawing, bounded, opacity);
    }
    this.#erase(drawing, opacity * (1 - ink.alpha), isLine);
  }

  /** Draws in the composition mode. With `rule`, the path that has been begun is the area that is drawn on. */
  compose(drawing: Drawing, rule?: CanvasFillRule, isLine = false): void {
    const { mode, opacity } = this.state;
    const operation = OPERATIONS[mode];
    if (operation) return this.#draw(drawing, operation, opacity);
    const { context } = this;
    const unbounded = UNBOUNDED[mode]?.[0];
    if (unbounded) {
      context.save();
      context.clip(rule);
      this.#draw(drawing, unbounded, opacity);
      context.restore();
      this.#applied.operation = '';
      this.#applied.opacity = -1;
    } else if (mode !== Mode.CompositionMode_Destination) {
      const style = isLine ? this.#applied.line : this.#applied.fill;
      this.#erase(rule ? () => context.fill(rule) : drawing, opacity, isLine);
      this.#setStyle(style, isLine);
      if (mode === Mode.CompositionMode_Source) this.#draw(drawing, 'lighter', opacity);
    }
  }

  #erase(drawing: Drawing, share: number, isLine: boolean): void {
    this.#setStyle('#000', isLine);
    this.#draw(drawing, 'destination-out', share);
  }

  #draw(drawing: Drawing, operation: Operation, opacity: number): void {
    const applied = this.#applied;
    if (operation !== applied.operation) this.context.globalCompositeOperation = applied.operation = operation;
    if (opacity !== applied.opacity) this.context.globalAlpha = applied.opacity = opacity;
    this.hasDrawn = true;
    drawing(this.context);
  }

  #setStyle(style: FillStyle, isLine: boolean): void {
    const applied = this.#applied;
    // A pattern is set anew, as its transform may have changed.
    if (style === (isLine ? applied.line : applied.fill) && typeof style === 'string') return;
    if (isLine) this.context.strokeStyle = applied.line = style;
    else this.context.fillStyle = applied.fill = style;
  }

  #styleOf(ink: Ink, matrix: Matrix): FillStyle {
    this.context.imageSmoothingEnabled =
      !!(this.state.hints & RenderHint.SmoothPixmapTransform) && !isPattern(ink.brush);
    return fillStyleOf(this.context, ink, matrix, this.#applied.matrix!);
  }

  #brushMatrix({ brush }: Ink): Matrix {
    const { origin, hints } = this.state;
    const isCosmetic = isPattern(brush) && !(hints & RenderHint.NonCosmeticBrushPatterns);
    const whole = multiply([this.surface.width, 0, 0, this.surface.height, 0, 0], this.device);
    return brushMatrix(brush, multiply(origin, isCosmetic ? this.device : this.matrix), whole, this.bounds);
  }

  #setClip(clip: Clip | null): void {
    const missing: Clip[] = [];
    let known = clip;
    for (; known && known !== this.#clip; known = known.before) missing.push(known);
    // A canvas's clip only ever shrinks.
    if (known !== this.#clip) {
      this.context.restore();
      this.context.save();
      this.#applied = new Applied();
    }
    for (const each of missing.reverse()) this.#addClip(each);
    this.#clip = clip;
  }

  #addClip({ shape, matrix, isSmooth }: Clip): void {
    const { context } = this;
    const m = multiply(matrix, this.device);
    const isPath = shape instanceof QPainterPath;
    const snaps = !isPath && !isSmooth && isUpright(m);
    this.transform(snaps ? IDENTITY : m);
    context.beginPath();
    if (isPath) tracePath(context, shape);
    else for (const box of shape) context.rect(...(snaps ? pixelBox(m, ...box) : box));
    context.clip(isPath && shape.fillRule() === FillRule.OddEvenFill ? 'evenodd' : 'nonzero');
  }
}
