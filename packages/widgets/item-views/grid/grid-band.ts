import type { QPoint } from '../../../core/geometry.js';
import { QItemSelection } from '../../../models/item-selection.js';
import { insertNode } from '../../../util/dom.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { div } from '../item-dom.js';
import type { RubberBand } from '../item-surface.js';
import type { Grid } from './grid.js';
import type { Area } from './ruler.js';

/** A rubber band over a grid. Its fixed corner scrolls with the content. */
export class GridBand implements RubberBand {
  readonly #grid: Grid<QAbstractItemView>;
  readonly #element = div({ className: 'band' });
  #start: QPoint | undefined;

  constructor(grid: Grid<QAbstractItemView>) {
    this.#grid = grid;
  }

  stretch(from: QPoint, to: QPoint, command: number): void {
    const { view, geometry, context } = this.#grid;
    const [start, end] = [(this.#start ??= geometry.contentPoint(from)), geometry.contentPoint(to)];
    const [left, right] = [start.x(), end.x()].sort((a, b) => a - b);
    const [top, bottom] = [start.y(), end.y()].sort((a, b) => a - b);
    const [x, y] = [left - geometry.offset(0), Math.max(top - geometry.offset(1), -2)];
    const height = Math.min(bottom - geometry.offset(1), context.frame.size[1] + 2) - y;
    this.#element.style.cssText = `inset-inline-start:${x}px;top:${y}px;width:${right - left}px;height:${height}px`;
    insertNode(view.viewport(), this.#element);
    const [rows, columns] = [geometry.track(1), geometry.track(0)];
    const area: Area = [
      rows.at(Math.max(top, 0)),
      columns.at(Math.max(left, 0)),
      rows.nearest(bottom),
      columns.nearest(right),
    ];
    view.selectionModel()!.select(Math.min(...area) < 0 ? new QItemSelection() : this.#grid.selectionIn(area), command);
  }

  hide(): void {
    this.#element.remove();
    this.#start = undefined;
  }
}
