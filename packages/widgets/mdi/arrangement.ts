// Where an area puts its sub-windows.
import { QPoint, QRect, type QSize } from '../../core/index.js';

export const TITLE_HEIGHT = 30;
const ICON_WIDTH = 196;
/** A new window avoids this many of the topmost ones, which bounds the search. */
const AVOIDED = 16;

/** A grid that is about square. Where cells are left over, the first columns have a taller window at the top. */
export function tiled(count: number, area: QSize): QRect[] {
  const columns = Math.ceil(Math.sqrt(count));
  const rows = Math.ceil(count / columns);
  const spare = columns * rows - count;
  const x = (column: number): number => Math.round((area.width() * column) / columns);
  const y = (row: number): number => Math.round((area.height() * row) / rows);
  const cells: QRect[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = row === 1 ? spare : 0; column < columns; column++) {
      const below = row + (row === 0 && column < spare ? 2 : 1);
      cells.push(new QRect(x(column), y(row), x(column + 1) - x(column), y(below) - y(row)));
    }
  }
  return cells;
}

/** Each window leaves the title bar of the one before in view. A stair that reaches the bottom starts again further on. */
export function cascaded(count: number, area: QSize): QPoint[] {
  const rows = Math.max(Math.floor((area.height() - 80) / TITLE_HEIGHT), 1);
  const stairWidth = Math.floor(Math.max(area.width() - 100, 0) / Math.ceil(count / rows));
  return Array.from({ length: count }, (_, index) => {
    const row = index % rows;
    return new QPoint(Math.floor(index / rows) * stairWidth + row * 20, row * TITLE_HEIGHT);
  });
}

/** The place of a minimised window: rows that fill from the bottom. */
export function iconPosition(index: number, area: QSize, isRightToLeft: boolean): QPoint {
  const columns = Math.max(Math.floor(area.width() / ICON_WIDTH), 1);
  const x = (index % columns) * ICON_WIDTH;
  const y = area.height() - (Math.floor(index / columns) + 1) * (TITLE_HEIGHT + 2);
  return new QPoint(isRightToLeft ? area.width() - ICON_WIDTH - x : x, y);
}

/** The first place inside the area where a window covers least of the others. */
export function freePosition(size: QSize, others: QRect[], area: QSize): QPoint {
  others = others.slice(-AVOIDED);
  const candidates = (ends: number[], last: number): number[] =>
    [...new Set([0, ...ends.filter((each) => each > 0 && each < last), Math.max(last, 0)])].sort((a, b) => a - b);
  const xs = candidates(
    others.map((each) => each.right() + 1),
    area.width() - size.width(),
  );
  const ys = candidates(
    others.map((each) => each.bottom() + 1),
    area.height() - size.height(),
  );
  let best = { position: new QPoint(), covered: Infinity };
  for (const position of ys.flatMap((y) => xs.map((x) => new QPoint(x, y)))) {
    const overlaps = others.map((each) => each.intersected(new QRect(position, size)));
    const covered = overlaps.reduce((sum, each) => sum + each.width() * each.height(), 0);
    if (covered < best.covered) best = { position, covered };
  }
  return best.position;
}
