import type { QColor, QImage, QPoint } from 'cutelit';

/**
 * Recolours the pixels that have the colour of `start` and are joined to it, and returns whether any changed.
 * The image must be in Format_ARGB32.
 */
export function floodFill(image: QImage, start: QPoint, color: QColor): boolean {
  const [width, height] = [image.width(), image.height()];
  const bytes = image.bits();
  const pixels = new Uint32Array(bytes.buffer, bytes.byteOffset, width * height);
  const [from, to] = [pixels[start.y() * width + start.x()], color.rgba()];
  if (from === to) return false;
  const matches = (x: number, y: number): boolean => x >= 0 && x < width && pixels[y * width + x] === from;

  const seeds = [[start.x(), start.y()]];
  for (let seed = seeds.pop(); seed; seed = seeds.pop()) {
    const y = seed[1];
    let [left, right] = [seed[0], seed[0]];
    if (!matches(left, y)) continue;
    while (matches(left - 1, y)) left--;
    while (matches(right + 1, y)) right++;
    pixels.fill(to, y * width + left, y * width + right + 1);
    for (const row of [y - 1, y + 1]) {
      for (let x = left; x <= right; x++)
        if (matches(x, row) && (x === left || !matches(x - 1, row))) seeds.push([x, row]);
    }
  }
  return true;
}
