// Each of these makes a new raster from the bytes of another, so they need no browser.
import { QRectF } from '../core/rect.js';
import { Format } from './image-formats.js';
import { converted, maskOf, Raster } from './raster.js';
import { qAlpha, qPremultiply, qRgba } from './rgb.js';
import { QTransform } from './transform.js';

/** Takes each pixel from a column and a row of the source. Outside it, the stored value is 0. */
export function rearranged(
  source: Raster,
  width: number,
  height: number,
  column: (x: number, y: number) => number,
  row: (x: number, y: number) => number,
): Raster {
  source.bytes();
  return source.like(width, height).generate((x, y) => {
    const fromX = column(x, y);
    const fromY = row(x, y);
    return fromX >= 0 && fromY >= 0 && fromX < source.width && fromY < source.height ? source.stored(fromX, fromY) : 0;
  });
}

function premultiplied(source: Raster): Raster {
  const raster = converted(source, source.hasAlpha() ? Format.Format_ARGB32_Premultiplied : Format.Format_RGB32);
  raster.bytes();
  return raster;
}

type Weights = [first: number, weights: number[]];

// Shrinking averages all that a pixel covers. Growing blends the two nearest.
function weightsFor(from: number, to: number): Weights[] {
  const step = from / to;
  return Array.from({ length: to }, (_, index): Weights => {
    if (to >= from) {
      const at = Math.min(Math.max((index + 0.5) * step - 0.5, 0), from - 1);
      return [Math.floor(at), at % 1 ? [1 - (at % 1), at % 1] : [1]];
    }
    const [start, end] = [index * step, Math.min((index + 1) * step, from)];
    const weights = [];
    for (let at = Math.floor(start); at < end; at++) weights.push((Math.min(at + 1, end) - Math.max(at, start)) / step);
    return [Math.floor(start), weights];
  });
}

function blend(source: Raster, [left, across]: Weights, [top, down]: Weights): number {
  let [red, green, blue, alpha] = [0.5, 0.5, 0.5, 0.5];
  for (let row = 0; row < down.length; row++) {
    for (let column = 0; column < across.length; column++) {
      const weight = down[row] * across[column];
      const color = source.stored(left + column, top + row);
      alpha += weight * (color >>> 24);
      red += weight * ((color >> 16) & 255);
      green += weight * ((color >> 8) & 255);
      blue += weight * (color & 255);
    }
  }
  return qRgba(red, green, blue, alpha);
}

export function resized(source: Raster, width: number, height: number, smooth: boolean): Raster {
  if (width === source.width && height === source.height) return source;
  if (!smooth) {
    const nearest = (at: number, from: number, to: number): number => Math.ceil(((at + 0.5) * from) / to) - 1;
    const losesClearColors = source.layout.alpha && source.layout.depth === 32;
    source.bytes();
    return source.like(width, height).generate((x, y) => {
      const stored = source.stored(nearest(x, source.width, width), nearest(y, source.height, height));
      return losesClearColors && !qAlpha(stored) ? 0 : stored;
    });
  }
  const colors = premultiplied(source);
  const raster = colors.like(width, height);
  const [columns, rows] = [weightsFor(source.width, width), weightsFor(source.height, height)];
  return raster.generate((x, y) => blend(colors, columns[x], rows[y]));
}

/** The whole pixels that a picture covers under a transform. */
function coveredBy(
  transform: QTransform,
  width: number,
  height: number,
): [x: number, y: number, width: number, height: number] {
  const box = transform.mapRect(new QRectF(0, 0, width, height));
  const [left, top] = [Math.floor(box.x()), Math.floor(box.y())];
  return [left, top, Math.ceil(box.x() + box.width()) - left, Math.ceil(box.y() + box.height()) - top];
}

export function trueMatrix(transform: QTransform, width: number, height: number): QTransform {
  const [left, top] = coveredBy(transform, width, height);
  const [m13, m23, m33] = [transform.m13(), transform.m23(), transform.m33()];
  return new QTransform(
    transform.m11() - left * m13,
    transform.m12() - top * m13,
    m13,
    transform.m21() - left * m23,
    transform.m22() - top * m23,
    m23,
    transform.m31() - left * m33,
    transform.m32() - top * m33,
    m33,
  );
}

export function transformed(source: Raster, transform: QTransform, smooth: boolean): Raster | null {
  const matrix = trueMatrix(transform, source.width, source.height);
  const [a, b, c, d, e, f] = [matrix.m11(), matrix.m12(), matrix.m13(), matrix.m21(), matrix.m22(), matrix.m23()];
  const [g, h, i] = [matrix.m31(), matrix.m32(), matrix.m33()];
  if (!b && !d && !c && !f) {
    const [, , width, height] = coveredBy(new QTransform(a, 0, 0, e, 0, 0), source.width, source.height);
    if (!(width > 0 && height > 0)) return null;
    const raster = resized(source, width, height, smooth);
    return a > 0 && e > 0 ? raster : mirrored(raster, a < 0, e < 0);
  }
  const [, , width, height] = coveredBy(matrix, source.width, source.height);
  if (!(width > 0 && height > 0) || !matrix.isInvertible()) return null;
  // The inverse, up to a factor that the division removes.
  const depth = (x: number, y: number): number =>
    (b * f - c * e) * (x + 0.5) + (c * d - a * f) * (y + 0.5) + (a * e - b * d);
  const column = (x: number, y: number): number =>
    ((e * i - f * h) * (x + 0.5) + (f * g - d * i) * (y + 0.5) + (d * h - e * g)) / depth(x, y);
  const row = (x: number, y: number): number =>
    ((c * h - b * i) * (x + 0.5) + (a * i - c * g) * (y + 0.5) + (b * g - a * h)) / depth(x, y);
  const isQuarterTurn = !a && !e && !c && !f && Math.abs(b) === 1 && b === -d;
  const colors =
    isQuarterTurn || (source.layout.alpha && !smooth) ? source : converted(source, Format.Format_ARGB32_Premultiplied);
  if (isQuarterTurn || !smooth)
    return rearranged(
      colors,
      width,
      height,
      (x, y) => Math.floor(column(x, y)),
      (x, y) => Math.floor(row(x, y)),
    );
  colors.bytes();
  return colors
    .like(width, height)
    .generate((x, y) => blend(colors, around(column(x, y), source.width), around(row(x, y), source.height)));
}

/** The two pixels nearest to a place. One that is outside counts as clear, which smooths the edges. */
function around(place: number, length: number): Weights {
  const first = Math.floor(place - 0.5);
  const share = place - 0.5 - first;
  if (!(first >= -1 && first < length)) return [0, []];
  return first < 0 ? [0, [share]] : [first, first + 1 < length ? [1 - share, share] : [1 - share]];
}

export function mirrored(source: Raster, horizontally: boolean, vertically: boolean): Raster {
  const { width, height } = source;
  return rearranged(
    source,
    width,
    height,
    (x) => (horizontally ? width - 1 - x : x),
    (_, y) => (vertically ? height - 1 - y : y),
  );
}

/** Clears what has the corners' colour and is joined to the edge. */
export function heuristicMask(source: Raster, tight: boolean): Raster {
  const { width, height } = source;
  source.bytes();
  const rgb = (x: number, y: number): number => source.color(x, y) & 0xffffff;
  const corners = [rgb(0, 0), rgb(width - 1, 0), rgb(width - 1, height - 1), rgb(0, height - 1)];
  const background = corners.find((color, index) => corners.includes(color, index + 1)) ?? corners[1];
  const cleared = new Uint8Array(width * height);
  const waiting: number[] = [];
  const inside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < width && y < height;
  const visit = (x: number, y: number): void => {
    if (!inside(x, y) || cleared[y * width + x] || rgb(x, y) !== background) return;
    cleared[y * width + x] = 1;
    waiting.push(y * width + x);
  };
  const neighbours = (x: number, y: number): number[][] => [
    [x - 1, y],
    [x + 1, y],
    [x, y - 1],
    [x, y + 1],
  ];
  for (let x = 0; x < width; x++) for (const y of [0, height - 1]) visit(x, y);
  for (let y = 0; y < height; y++) for (const x of [0, width - 1]) visit(x, y);
  for (let at; (at = waiting.pop()) !== undefined;)
    for (const [x, y] of neighbours(at % width, Math.floor(at / width))) visit(x, y);
  const borders = (x: number, y: number): boolean =>
    neighbours(x, y).some(([x, y]) => inside(x, y) && rgb(x, y) !== background);
  return maskOf(source, (x, y) => !cleared[y * width + x] || (!tight && borders(x, y)));
}

/** Multiplies each pixel's alpha by a value from 0 to 255. */
export function faded(source: Raster, opacity: (x: number, y: number) => number): Raster {
  source.bytes();
  return new Raster(source.width, source.height, Format.Format_ARGB32_Premultiplied).generate((x, y) => {
    const color = source.color(x, y);
    return qPremultiply((color & 0xffffff) | (Math.round((qAlpha(color) * opacity(x, y)) / 255) << 24));
  });
}
