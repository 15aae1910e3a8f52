// Where a popup goes, so that it stays on the screen.
import { QPoint } from '../../core/geometry.js';

/** A point that a menu starts at, an item that it stands beside, or a button that it drops from or rises from. */
export type Side = 'point' | 'beside' | 'below' | 'above';

/** The first of two starts at which `length` fits into `room`; failing both, as near the first as fits. */
function fit([first, second]: number[], length: number, room: number): number {
  const fits = (start: number): boolean => start >= 0 && start + length <= room;
  return Math.round([first, second].find(fits) ?? Math.max(0, Math.min(first, room - length)));
}

export function place(box: DOMRect, anchor: DOMRect, side: Side, mirrored: boolean): QPoint {
  const { width, height } = box;
  const { left, top, right, bottom } = anchor;
  const { clientWidth } = document.documentElement;
  const drops = side === 'below' || side === 'above';
  const xs = drops ? [left, right - width] : [right, left - width];
  const ys = side === 'beside' ? [top] : [bottom, top - height];
  if (mirrored) xs.reverse();
  if (side === 'above') ys.reverse();
  return new QPoint(fit(xs, width, clientWidth), fit(ys, height, innerHeight));
}
