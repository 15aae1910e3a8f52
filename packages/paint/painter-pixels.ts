// Straight lines without antialiasing, which a canvas does not offer. Points are in the canvas's pixels.
import type { Matrix } from './painter-matrix.js';
import type { Stroke } from './painter-tools.js';
import type { Context } from './text-measure.js';

/** Keeps a whole number that has been through a transform from falling into the pixel before. */
const SLACK = 1e-6;

/**
 * Adds to the context's path the pixels of one-pixel lines through `points`. Each lies right of and below its
 * mathematical line. `device` takes the device's pixels to the canvas's.
 */
export function traceThinLines(
  context: Context,
  points: readonly number[],
  { cap, dashes, dashOffset }: Stroke,
  device: Matrix,
): void {
  const ratio = device[0];
  const period = dashes?.reduce((sum, length) => sum + length) ?? 0;
  let travelled = dashOffset;
  const isInked = (distance: number): boolean => {
    let rest = ((distance % period) + period) % period;
    return dashes!.findIndex((length) => (rest -= length) < 0) % 2 === 0;
  };

  for (let at = 2; at < points.length; at += 2) {
    const dx = points[at]! - points[at - 2]!;
    const dy = points[at + 1]! - points[at - 1]!;
    if (!Number.isFinite(dx + dy)) continue;
    // The line is walked along its longer axis, u. A slanted one uses all of the canvas's pixels.
    const u = Math.abs(dx) < Math.abs(dy) ? 1 : 0;
    const unit = dx && dy ? 1 : ratio;
    const thickness = Math.max(Math.round(ratio / unit), 1);
    const [uShift, vShift] = u ? [device[5], device[4]] : [device[4], device[5]];
    const du = (u ? dy : dx) / unit;
    const slope = du && (u ? dx : dy) / unit / du;
    const u1 = (points[at - 2 + u]! - uShift) / unit;
    const v1 = (points[at - 1 - u]! - vShift) / unit;
    const start = Math.floor(u1 + SLACK);
    const isFlatEnd = cap === 'butt' && (du < 0 ? at === 2 : at === points.length - 2);
    const size = u ? context.canvas.height : context.canvas.width;
    const from = Math.max(Math.floor(Math.min(u1, u1 + du) + SLACK), Math.floor(-uShift / unit));
    const to = Math.min(
      Math.floor(Math.max(u1, u1 + du) + SLACK) + (isFlatEnd ? 0 : thickness),
      Math.ceil((size - uShift) / unit),
    );

    const run = (first: number, end: number, v: number): void => {
      const [along, across] = [Math.round(first * unit), Math.round(v * unit)];
      const [length, width] = [Math.round(end * unit) - along, Math.round((v + thickness) * unit) - across || 1];
      if (u) context.rect(across + vShift, along + uShift, width, length);
      else context.rect(along + uShift, across + vShift, length, width);
    };
    if (!slope && !dashes) {
      if (to > from) run(from, to, Math.floor(v1 + SLACK));
      continue;
    }
    let [first, row] = [from, NaN];
    for (let i = from; i <= to; i++) {
      const isOn = i < to && (!dashes || isInked(travelled + (Math.abs(i - start) * unit) / ratio));
      const v = isOn ? Math.floor(v1 + slope * (i - u1) + SLACK) : NaN;
      if (v === row) continue;
      if (!isNaN(row)) run(first, i, row);
      first = i;
      row = v;
    }
    travelled += (Math.abs(du) * unit) / ratio;
  }
}

/** Moves the level and plumb lines through `points` so that the edges of a wide pen fall between pixels. */
export function snapWideLines(points: readonly number[], width: number, isClosed: boolean): number[] {
  const count = points.length;
  return points.map((value, i) => {
    const [before, after] = isClosed ? [(i + count - 2) % count, (i + 2) % count] : [i - 2, i + 2];
    const isOnAxis =
      value === points[before] || value === points[after] || (count === 4 && points[i ^ 1] === points[i ^ 3]);
    return isOnAxis ? Math.round(value - width / 2) + width / 2 : value;
  });
}
