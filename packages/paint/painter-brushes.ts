// Turns patterns, textures and gradients into a canvas's fill styles.
import { BrushStyle } from '../core/qt.js';
import type { QBrush } from './brush.js';
import { QConicalGradient, QGradient, QLinearGradient, type QRadialGradient } from './gradient.js';
import { cornersOf, IDENTITY, invert, mapPoints, matrixOf, multiply, type Box, type Matrix } from './painter-matrix.js';
import { canvasOf } from './picture.js';
import type { Ink } from './painter-tools.js';
import type { Context } from './text-measure.js';

type Stop = [position: number, css: string];
export type FillStyle = string | CanvasGradient | CanvasPattern;

/** Eight rows of eight bits for each style from Dense1Pattern on. */
const PATTERNS = [
  'ffddffffffddffff',
  'eeffbbffeeffbbff',
  'aaddaa77aaddaa77',
  '55aa55aa55aa55aa',
  '5522558855225588',
  '1100440011004400',
  '0022000000220000',
  '000000ff00000000',
  '0808080808080808',
  '080808ff08080808',
  '0102040810204080',
  '8040201008040201',
  '8142241818244281',
];
/** A gradient is repeated so often at most, each way. */
const MAX_REPEATS = 1000;

const styles = new WeakMap<Ink, FillStyle>();

export function isPattern(brush: QBrush): boolean {
  return brush.style() > BrushStyle.SolidPattern && brush.style() <= BrushStyle.DiagCrossPattern;
}

function tileOf(brush: QBrush): OffscreenCanvas {
  const tile = new OffscreenCanvas(8, 8);
  const context = tile.getContext('2d')!;
  const rows = PATTERNS[brush.style() - BrushStyle.Dense1Pattern]!;
  context.fillStyle = String(brush.color());
  for (let i = 0; i < 64; i++) if (parseInt(rows[i >> 2]!, 16) & (8 >> (i % 4))) context.fillRect(i % 8, i >> 3, 1, 1);
  return tile;
}

/** Qt weighs colours by their alpha as it blends them, and a canvas does not, so fades get stops in between. */
function stopsOf(gradient: QGradient): Stop[] {
  return gradient.stops().flatMap(([position, color], i, all): Stop[] => {
    const [end, next] = all[i + 1] ?? [position, color];
    if (next.alpha() === color.alpha()) return [[position, String(color)]];
    return Array.from({ length: 17 }, (_, step) => {
      const share = Math.min(Math.max(step / 16, 1e-4), 1 - 1e-4);
      const [from, to] = [color.alphaF() * (1 - share), next.alphaF() * share];
      const channels = (['red', 'green', 'blue'] as const).map((name) =>
        Math.round((color[name]() * from + next[name]() * to) / (from + to)),
      );
      return [position + ((end - position) * step) / 16, `rgba(${channels},${(from + to).toFixed(4)})`];
    });
  });
}

/** `corners` are those of the canvas, in the gradient's coordinates. */
function gradientStyle(context: Context, gradient: QGradient, corners: number[]): FillStyle {
  const stops = stopsOf(gradient);
  const spread = gradient.spread();
  const reach = (measure: (x: number, y: number) => number): number[] =>
    spread ? [0, 2, 4, 6].map((i) => measure(corners[i]!, corners[i + 1]!)) : [];
  const limit = (values: number[]): number => Math.min(Math.ceil(Math.max(...values)), MAX_REPEATS);
  let [first, last] = [0, 1];
  let style: CanvasGradient;
  if (gradient instanceof QConicalGradient) {
    style = context.createConicGradient(
      (-gradient.angle() * Math.PI) / 180,
      gradient.center().x(),
      gradient.center().y(),
    );
    for (const [position, css] of stops.reverse()) style.addColorStop(Math.max(1 - position, 0), css);
    return style;
  }
  if (gradient instanceof QLinearGradient) {
    const [x, y] = [gradient.start().x(), gradient.start().y()];
    const [dx, dy] = [gradient.finalStop().x() - x, gradient.finalStop().y() - y];
    if (!dx && !dy) return stops[0]![1];
    const along = reach((px, py) => ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy));
    [first, last] = [-limit([0, ...along.map((t) => -t)]), limit([1, ...along])];
    style = context.createLinearGradient(x + dx * first, y + dy * first, x + dx * last, y + dy * last);
  } else {
    const radial = gradient as QRadialGradient;
    const [x, y, inner] = [radial.focalPoint().x(), radial.focalPoint().y(), Math.max(radial.focalRadius(), 0)];
    const [dx, dy, growth] = [radial.center().x() - x, radial.center().y() - y, Math.max(radial.radius(), 0) - inner];
    const slowest = growth - Math.hypot(dx, dy);
    if (slowest > 0) last = limit([1, ...reach((px, py) => Math.hypot(px - x, py - y) / slowest)]);
    style = context.createRadialGradient(x, y, inner, x + dx * last, y + dy * last, inner + growth * last);
  }
  stops.unshift([0, stops[0]![1]]);
  stops.push([1, stops.at(-1)![1]]);
  const reflected = stops.map(([position, css]): Stop => [1 - position, css]).reverse();
  for (let round = first; round < last; round++) {
    for (const [position, css] of spread === QGradient.Spread.ReflectSpread && round % 2 ? reflected : stops) {
      style.addColorStop(Math.min(Math.max((round - first + position) / (last - first), 0), 1), css);
    }
  }
  return style;
}

/** From the brush's coordinates to the canvas's pixels. `logical` starts at the brush origin. */
export function brushMatrix(brush: QBrush, logical: Matrix, device: Matrix, [x, y, width, height]: Box): Matrix {
  const transform = brush.transform();
  let own = transform.isIdentity() ? IDENTITY : matrixOf(transform);
  if (brush.style() === BrushStyle.TexturePattern) {
    const scale = 1 / brush.textureImage().devicePixelRatio();
    own = multiply([scale, 0, 0, scale, 0, 0], own);
  }
  const box: Matrix = [width || 1, 0, 0, height || 1, x, y];
  switch (brush.gradient()?.coordinateMode()) {
    case QGradient.CoordinateMode.StretchToDeviceMode:
      return multiply(own, device);
    case QGradient.CoordinateMode.ObjectBoundingMode:
      return multiply(multiply(box, own), logical);
    case QGradient.CoordinateMode.ObjectMode:
      return multiply(multiply(own, box), logical);
    default:
      return multiply(own, logical);
  }
}

/** The style that paints with a brush at `matrix`, while the context's own transform is `current`. */
export function fillStyleOf(context: Context, ink: Ink, matrix: Matrix, current: Matrix): FillStyle {
  const { brush } = ink;
  const gradient = brush.gradient();
  const { width, height } = context.canvas;
  let style = styles.get(ink);
  if (gradient) {
    style ??= gradientStyle(context, gradient, mapPoints(invert(matrix), cornersOf(0, 0, width, height)));
    if (!gradient.spread()) styles.set(ink, style);
    if (matrix === current) return style;
    // A canvas cannot transform a gradient apart from the pen or the text that it fills.
    const layer = new OffscreenCanvas(width || 1, height || 1).getContext('2d')!;
    layer.rect(0, 0, width, height);
    layer.setTransform(...matrix);
    layer.fillStyle = style;
    layer.fill();
    style = context.createPattern(layer.canvas, 'repeat')!;
    matrix = IDENTITY;
  } else if (!style) {
    const tile = isPattern(brush) ? tileOf(brush) : canvasOf(brush.textureImage());
    if (!tile) return 'transparent';
    styles.set(ink, (style = context.createPattern(tile, 'repeat')!));
  }
  const [a, b, c, d, e, f] = multiply(matrix, invert(current));
  (style as CanvasPattern).setTransform({ a, b, c, d, e, f });
  return style;
}
