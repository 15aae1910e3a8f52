import { BGMode } from '../core/qt.js';
import { QRect } from '../core/rect.js';
import { QBrush } from './brush.js';
import { expected, takeBox, takePoint } from './painter-arguments.js';
import type { PainterCanvas } from './painter-canvas.js';
import { IDENTITY, isUpright, pixelBox, type Box } from './painter-matrix.js';
import { fillBox } from './painter-shapes.js';
import { RenderHint } from './painter-state.js';
import { inkOf } from './painter-tools.js';
import { canvasOf, Picture } from './picture.js';
import { QBitmap, type QPixmap } from './pixmap.js';

function takePicture(args: unknown[]): Picture {
  return args[0] instanceof Picture ? (args.shift() as Picture) : expected('a QImage or a QPixmap', args[0]);
}

/** A point has no size, which is written as -1. */
function takePlace(args: unknown[]): Box {
  return args[0] instanceof QRect || typeof args[2] === 'number' ? takeBox(args) : [...takePoint(args), -1, -1];
}

export function drawPicture(canvas: PainterCanvas, args: unknown[]): void {
  const target = takePlace(args);
  const picture = takePicture(args);
  let source = canvasOf(picture);
  if (!source) return;
  const part: Box = args[0] === undefined ? [0, 0, -1, -1] : takePlace(args);
  const sizes = [source.width, source.height];
  for (const axis of [0, 1] as const) {
    const size = (axis + 2) as 2 | 3;
    if (part[size] <= 0) part[size] = sizes[axis]! - part[axis];
    if (target[size] < 0) target[size] = part[size] / picture.devicePixelRatio();
    // What lies outside the picture is left out of the target too.
    const scale = target[size] / part[size];
    const from = Math.max(part[axis], 0);
    part[size] = Math.min(part[axis] + part[size], sizes[axis]!) - from;
    target[axis] += (from - part[axis]) * scale;
    target[size] = part[size] * scale;
    part[axis] = from;
    if (!(part[size] > 0 && target[size] > 0)) return;
  }

  const { state, matrix: m } = canvas;
  if (picture instanceof QBitmap) {
    if (state.backgroundMode === BGMode.OpaqueMode) fillBox(canvas, target, state.background);
    source = tinted(source, String(state.stroke.pen.color()));
  }
  const isUnscaled = Math.abs(m[0] * target[2] - part[2]) + Math.abs(m[3] * target[3] - part[3]) < 1e-6;
  const snaps = isUpright(m) && m[0] > 0 && m[3] > 0 && (isUnscaled || !canvas.isSmooth);
  const box = snaps ? pixelBox(m, ...target) : target;
  const context = canvas.begin(snaps ? IDENTITY : m);
  context.imageSmoothingEnabled = !!(state.hints & RenderHint.SmoothPixmapTransform);
  if (state.mode) context.rect(...box);
  canvas.compose(() => context.drawImage(source, ...part, ...box), 'nonzero');
}

/** A bitmap's set pixels, which are black, in a colour. The others are clear. */
function tinted(source: OffscreenCanvas, color: string): OffscreenCanvas {
  const { width, height } = source;
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  const pixels = source.getContext('2d')!.getImageData(0, 0, width, height);
  for (let i = 0; i < pixels.data.length; i += 4) pixels.data[i + 3] = 255 - pixels.data[i]!;
  context.putImageData(pixels, 0, 0);
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = color;
  context.fillRect(0, 0, width, height);
  return context.canvas;
}

export function drawTiles(canvas: PainterCanvas, args: unknown[]): void {
  const box = takeBox(args);
  const picture = takePicture(args);
  const [x, y] = args.length ? takePoint(args) : [0, 0];
  if (picture.isNull()) return;
  const { state } = canvas;
  const { origin } = state;
  state.origin = [1, 0, 0, 1, box[0] - x, box[1] - y];
  fillBox(canvas, box, inkOf(new QBrush(picture as QPixmap)));
  state.origin = origin;
}
