// The half of QPainter that draws nothing: beginning and ending, tools, transforms and clips.
import { QPoint } from '../core/point.js';
import { ClipOperation, type BGMode, type LayoutDirection } from '../core/qt.js';
import { QRect, QRectF, type PointArguments, type RectArguments } from '../core/rect.js';
import { round } from '../core/value.js';
import { warnOnce } from '../util/errors.js';
import { QBrush, type BrushLike } from './brush.js';
import { QFontInfo } from './font-database.js';
import { QFontMetrics } from './font-metrics.js';
import { toFont, type QFont } from './font.js';
import { expected, takeBox, takePoint } from './painter-arguments.js';
import { PainterCanvas } from './painter-canvas.js';
import { IDENTITY, invert, matrixOf, multiply, transformOf, type Box, type Matrix } from './painter-matrix.js';
import { QPainterPath } from './painter-path.js';
import { combinedMatrix, CompositionMode, RenderHint, type Clip, type PainterState } from './painter-state.js';
import { fontOf } from './painter-text.js';
import { inkOf, strokeOf } from './painter-tools.js';
import { QPen, type PenLike } from './pen.js';
import { QRegion } from './region.js';
import { endPainterOf, openSurface, setPainterOf } from './surface.js';
import type { QTransform } from './transform.js';

/** A QImage, a QPixmap, or a widget during its paint event. */
export type QPaintDevice = object;

/** Throws unless the painter is active. */
export let canvasOf: (painter: PainterSettings) => PainterCanvas;

function pathOf(shape: Clip['shape']): QPainterPath {
  if (shape instanceof QPainterPath) return shape;
  const path = new QPainterPath();
  for (const box of shape) path.addRect(new QRectF(...box));
  return path;
}

export class PainterSettings {
  /** Choices of quality, such as smooth edges. */
  static readonly RenderHint = RenderHint;
  /** How new paint combines with what is there. */
  static readonly CompositionMode = CompositionMode;

  static {
    canvasOf = (painter) => {
      if (painter.#canvas) return painter.#canvas;
      throw new Error(
        "QPainter: the painter is not active. It has not begun, or has ended, as a widget's does with the paint event",
      );
    };
  }

  #canvas: PainterCanvas | null = null;
  #device: QPaintDevice | null = null;

  constructor(device?: QPaintDevice) {
    if (device !== undefined) this.begin(device);
  }

  get #state(): PainterState {
    return canvasOf(this).state;
  }

  /** Throws if the device cannot be painted on. A painter that is still active on the device ends. */
  begin(device: QPaintDevice): boolean {
    if (this.#canvas) throw new Error('QPainter: begin() on a painter that is already active');
    if (typeof device !== 'object' || !device) expected('a widget, a QImage or a QPixmap', device);
    // No destructor ends a painter that has gone out of scope.
    endPainterOf(device);
    const surface = openSurface(device);
    if (!surface) {
      if ('isWidgetType' in device)
        throw new Error(
          'QPainter: a widget can be painted on only inside its paintEvent(). Call update() to get one. In a scroll area, paint on viewport()',
        );
      if ('isNull' in device && 'devicePixelRatio' in device)
        throw new Error('QPainter: cannot paint on a null picture. Give it a size, or wait until it has loaded');
      expected('a widget, a QImage or a QPixmap', device);
    }
    this.#canvas = new PainterCanvas(surface);
    this.#device = device;
    setPainterOf(device, this);
    return true;
  }

  /** Finishes painting, and frees the device for another painter. */
  end(): boolean {
    const canvas = this.#canvas;
    if (!canvas) return false;
    setPainterOf(this.#device!, null);
    this.#canvas = this.#device = null;
    canvas.end();
    return true;
  }

  isActive(): boolean {
    return !!this.#canvas;
  }

  device(): QPaintDevice | null {
    return this.#device;
  }

  /** Remembers the pen, brush, font, transform and clip, until `restore()`. */
  save(): void {
    const canvas = canvasOf(this);
    canvas.saved.push(canvas.state);
    canvas.state = { ...canvas.state };
  }

  restore(): void {
    const canvas = canvasOf(this);
    const state = canvas.saved.pop();
    if (state) canvas.state = state;
    else warnOnce('QPainter ignores a restore() without a save().');
  }

  pen(): QPen {
    return new QPen(this.#state.stroke.pen);
  }

  setPen(pen: PenLike): void {
    this.#state.stroke = strokeOf(pen);
  }

  brush(): QBrush {
    return new QBrush(this.#state.ink.brush);
  }

  setBrush(brush: BrushLike): void {
    this.#state.ink = inkOf(brush);
  }

  /** The point from which a brush's pattern is laid out. */
  brushOrigin(): QPoint {
    return new QPoint(round(this.#state.origin[4]), round(this.#state.origin[5]));
  }

  setBrushOrigin(...point: PointArguments): void {
    this.#state.origin = [1, 0, 0, 1, ...takePoint(point)];
  }

  /** The brush behind text and in the gaps of patterns, while the background mode is opaque. */
  background(): QBrush {
    return new QBrush(this.#state.background.brush);
  }

  setBackground(brush: BrushLike): void {
    this.#state.background = inkOf(brush);
  }

  /** Whether `background()` is painted. */
  backgroundMode(): BGMode {
    return this.#state.backgroundMode;
  }

  setBackgroundMode(mode: BGMode): void {
    this.#state.backgroundMode = mode;
  }

  font(): QFont {
    return fontOf(canvasOf(this));
  }

  /** What the font leaves unset comes from the device's. A text is a CSS `font` shorthand. */
  setFont(font: QFont | string): void {
    this.#state.font = font === '' ? null : toFont(font);
    this.#state.textStyle = null;
  }

  fontMetrics(): QFontMetrics {
    return new QFontMetrics(this.font());
  }

  fontInfo(): QFontInfo {
    return new QFontInfo(this.font());
  }

  layoutDirection(): LayoutDirection {
    return this.#state.direction;
  }

  setLayoutDirection(direction: LayoutDirection): void {
    this.#state.direction = direction;
  }

  opacity(): number {
    return this.#state.opacity;
  }

  setOpacity(opacity: number): void {
    this.#state.opacity = opacity > 0 ? Math.min(opacity, 1) : 0;
  }

  compositionMode(): number {
    return this.#state.mode;
  }

  setCompositionMode(mode: number): void {
    if (!Object.values<number>(CompositionMode).includes(mode)) expected('a QPainter.CompositionMode', mode);
    this.#state.mode = mode;
  }

  renderHints(): number {
    return this.#state.hints;
  }

  testRenderHint(hint: number): boolean {
    return !!(this.#state.hints & hint);
  }

  setRenderHint(hint: number, on = true): void {
    if (typeof hint !== 'number') expected('a QPainter.RenderHint', hint);
    this.#state.hints = on ? this.#state.hints | hint : this.#state.hints & ~hint;
  }

  setRenderHints(hints: number, on = true): void {
    this.setRenderHint(hints, on);
  }

  worldTransform(): QTransform {
    return transformOf(this.#state.world);
  }

  setWorldTransform(transform: QTransform, combine = false): void {
    this.#setWorld(matrixOf(transform), combine);
  }

  transform(): QTransform {
    return this.worldTransform();
  }

  setTransform(transform: QTransform, combine = false): void {
    this.#setWorld(matrixOf(transform), combine);
  }

  /** The world transform, followed by that from the window to the viewport. */
  combinedTransform(): QTransform {
    return transformOf(combinedMatrix(this.#state));
  }

  /** From the painter's coordinates to the canvas's pixels. */
  deviceTransform(): QTransform {
    return transformOf(canvasOf(this).matrix);
  }

  /** Resets the window and the viewport too. */
  resetTransform(): void {
    const { width, height } = canvasOf(this).surface;
    this.#setWorld(IDENTITY, false);
    this.#setView(new QRect(0, 0, width, height), new QRect(0, 0, width, height));
    this.#state.hasView = false;
  }

  translate(...offset: PointArguments): void {
    const [x, y] = takePoint(offset);
    this.#setWorld([1, 0, 0, 1, x, y], true);
  }

  scale(x: number, y: number): void {
    this.#setWorld([x, 0, 0, typeof y === 'number' ? y : expected('two factors', y), 0, 0], true);
  }

  shear(horizontal: number, vertical: number): void {
    this.#setWorld([1, vertical, horizontal, 1, 0, 0], true);
  }

  /** In degrees, clockwise. */
  rotate(angle: number): void {
    let [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    if (angle % 90 === 0) [sin, cos] = [round(sin), round(cos)];
    this.#setWorld([cos, sin, 0 - sin, cos, 0, 0], true);
  }

  #setWorld(matrix: Matrix, combine: boolean): void {
    // As in Qt, a step with a NaN is left out.
    if (isNaN(matrix[0] + matrix[1] + matrix[2] + matrix[3] + matrix[4] + matrix[5]))
      return warnOnce('QPainter ignores a transform with a value that is not a number.');
    const state = this.#state;
    state.world = combine ? multiply(matrix, state.world) : matrix;
    state.hasWorld = true;
    state.matrix = null;
  }

  /** Whether the transform of `translate()`, `scale()` and the like is applied. */
  worldMatrixEnabled(): boolean {
    return this.#state.hasWorld;
  }

  setWorldMatrixEnabled(enabled: boolean): void {
    Object.assign(this.#state, { hasWorld: enabled, matrix: null });
  }

  window(): QRect {
    return new QRect(this.#state.window);
  }

  /** The rectangle, in the painter's coordinates, that fills the viewport. */
  setWindow(...rect: RectArguments): void {
    this.#setView(new QRect(...takeBox(rect)), this.#state.viewport);
  }

  /** The rectangle of the device onto which `window()` is mapped. */
  viewport(): QRect {
    return new QRect(this.#state.viewport);
  }

  setViewport(...rect: RectArguments): void {
    this.#setView(this.#state.window, new QRect(...takeBox(rect)));
  }

  #setView(window: QRect, viewport: QRect): void {
    const [x, y] = [viewport.width() / window.width(), viewport.height() / window.height()];
    const view: Matrix = Number.isFinite(x + y)
      ? [x, 0, 0, y, viewport.x() - window.x() * x, viewport.y() - window.y() * y]
      : [0, 0, 0, 0, 0, 0];
    Object.assign(this.#state, { window, viewport, view, hasView: true, matrix: null });
  }

  /** Whether `window()` is mapped onto `viewport()`. */
  viewTransformEnabled(): boolean {
    return this.#state.hasView;
  }

  setViewTransformEnabled(enabled: boolean): void {
    Object.assign(this.#state, { hasView: enabled, matrix: null });
  }

  hasClipping(): boolean {
    return this.#state.isClipping;
  }

  setClipping(enabled: boolean): void {
    this.#state.isClipping = enabled && !!this.#state.clip;
  }

  setClipRect(...args: [...RectArguments, operation?: ClipOperation]): void {
    const box = takeBox(args);
    this.#clipTo(
      box[2] > 0 && box[3] > 0 ? [box] : [],
      args[0] as ClipOperation,
      canvasOf(this).isSmooth && !box.every(Number.isInteger),
    );
  }

  setClipRegion(region: QRegion | QRect, operation?: ClipOperation): void {
    this.#clipTo(
      Array.from<QRect, Box>(
        region instanceof QRect ? [region] : region instanceof QRegion ? region : expected('a QRegion', region),
        (rect): Box => rect.getRect(),
      ),
      operation,
      false,
    );
  }

  setClipPath(path: QPainterPath, operation?: ClipOperation): void {
    this.#clipTo(
      path instanceof QPainterPath ? new QPainterPath(path) : expected('a QPainterPath', path),
      operation,
      true,
    );
  }

  #clipTo(shape: Clip['shape'], operation: ClipOperation | undefined, isSmooth: boolean): void {
    const state = this.#state;
    const before = operation === ClipOperation.IntersectClip && state.isClipping ? state.clip : null;
    state.isClipping = operation !== ClipOperation.NoClip;
    state.clip = state.isClipping ? { before, shape, matrix: combinedMatrix(state), isSmooth } : null;
  }

  /** What the clips have in common, each given with its transform to the painter's present coordinates. */
  #commonClip<T extends { intersected(other: T): T }>(
    convert: (shape: Clip['shape'], transform: QTransform) => T,
  ): T | undefined {
    const back = invert(combinedMatrix(this.#state));
    let common: T | undefined;
    for (let clip = this.#state.clip; clip; clip = clip.before) {
      const area = convert(clip.shape, transformOf(multiply(clip.matrix, back)));
      common = common?.intersected(area) ?? area;
    }
    return common;
  }

  clipBoundingRect(): QRectF {
    return this.#commonClip((shape, transform) => transform.mapRect(pathOf(shape).boundingRect())) ?? new QRectF();
  }

  clipPath(): QPainterPath {
    return this.#commonClip((shape, transform) => transform.map(pathOf(shape))) ?? new QPainterPath();
  }

  clipRegion(): QRegion {
    const regionOf = (shape: Clip['shape'], transform: QTransform): QRegion => {
      const path = pathOf(shape);
      return new QRegion(path.toFillPolygon(transform).toPolygon(), path.fillRule());
    };
    return this.#commonClip(regionOf) ?? new QRegion();
  }
}
