// Browsers do not give out the outlines of glyphs, so text is drawn large and traced.
import type { QFont } from './font.js';
import type { Pair, Ring } from './outline.js';

/** The font size at which text is traced, unless that would be wider than a canvas may be. */
const TRACED_SIZE = 192;
const WIDEST = 16_000;
/** How far, in traced pixels, an outline may stray so as to need fewer points. */
const TOLERANCE = 0.15;

/** Closed outlines, relative to the left end of the baseline. */
export function traceText(font: QFont | string, text: string): Ring[] {
  if (typeof OffscreenCanvas === 'undefined') throw new Error('QPainterPath.addText() needs a browser, for its fonts');
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const css = (context.font = typeof font === 'string' ? font : font.toCss());
  const box = context.measureText(text);
  const [left, top] = [box.actualBoundingBoxLeft + 2, box.actualBoundingBoxAscent + 2];
  const [width, height] = [left + box.actualBoundingBoxRight + 2, top + box.actualBoundingBoxDescent + 2];
  const scale = Math.min(TRACED_SIZE / (box.fontBoundingBoxAscent + box.fontBoundingBoxDescent || 1), WIDEST / width);
  canvas.width = Math.ceil(width * scale) + 1;
  canvas.height = Math.ceil(height * scale) + 1;
  context.font = css;
  context.scale(scale, scale);
  context.fillText(text, left, top);
  return contoursOf(context.getImageData(0, 0, canvas.width, canvas.height)).map((ring) =>
    thinned(ring).map(([x, y]) => [(x + 0.5) / scale - left, (y + 0.5) / scale - top]),
  );
}

/** Marching squares. An edge between two pixels is numbered twice its first pixel, plus one if it goes down. */
function contoursOf({ data, width, height }: ImageData): Ring[] {
  const level = (pixel: number): number => data[pixel * 4 + 3] - 127.5;
  const following = new Map<number, number>();
  for (let pixel = 0; pixel < width * (height - 1) - 1; pixel++) {
    const isInk = level(pixel) > 0;
    if (level(pixel + 1) > 0 === isInk && level(pixel + width) > 0 === isInk && level(pixel + width + 1) > 0 === isInk)
      continue;
    const inks = [pixel, pixel + 1, pixel + width + 1, pixel + width].map((corner) => level(corner) > 0);
    const edges = [2 * pixel, 2 * pixel + 3, 2 * (pixel + width), 2 * pixel + 1];
    edges.forEach((edge, side) => {
      if (!inks[side] || inks[(side + 1) % 4]) return;
      let exit = side + 1;
      while (!inks[(exit + 1) % 4]) exit++;
      following.set(edge, edges[exit % 4]);
    });
  }
  const crossing = (edge: number): Pair => {
    const [pixel, goesDown] = [edge >> 1, edge & 1];
    const share = level(pixel) / (level(pixel) - level(pixel + (goesDown ? width : 1)));
    return [(pixel % width) + (goesDown ? 0 : share), Math.floor(pixel / width) + (goesDown ? share : 0)];
  };
  const rings: Ring[] = [];
  for (const start of following.keys()) {
    const ring: Ring = [];
    for (let edge: number | undefined = start; edge !== undefined;) {
      ring.push(crossing(edge));
      const next = following.get(edge);
      following.delete(edge);
      edge = next;
    }
    rings.push(ring);
  }
  return rings;
}

/** Douglas and Peucker's method. */
function thinned(line: Ring): Ring {
  const [[x, y], last] = [line[0], line[line.length - 1]];
  const [dx, dy] = [last[0] - x, last[1] - y];
  const chord = Math.hypot(dx, dy);
  let [farthest, most] = [0, TOLERANCE];
  line.forEach(([u, v], index) => {
    const offset = chord ? Math.abs(dx * (v - y) - dy * (u - x)) / chord : Math.hypot(u - x, v - y);
    if (offset > most) [farthest, most] = [index, offset];
  });
  return farthest
    ? [...thinned(line.slice(0, farthest + 1)), ...thinned(line.slice(farthest)).slice(1)]
    : [line[0], last];
}
