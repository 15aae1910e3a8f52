import { measureIn } from '../../authoring/api.js';
import type { QDate } from '../../core/date-time.js';
import * as Qt from '../../core/qt.js';
import { QRect } from '../../core/rect.js';
import type { QPaintEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import { QPainter } from '../../paint/painter.js';

/** Lies over the days of a calendar whose class paints its cells. */
export class CellCanvas extends QWidget {
  readonly #cells: () => [QDate, HTMLElement][];
  readonly #paint: (painter: QPainter, rect: QRect, date: QDate) => boolean;

  /** `paint` returns whether the cell keeps its usual look under what was painted. */
  constructor(cells: () => [QDate, HTMLElement][], paint: (painter: QPainter, rect: QRect, date: QDate) => boolean) {
    super();
    this.#cells = cells;
    this.#paint = paint;
    this.part.add('canvas');
    this.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents);
  }

  override paintEvent(_event: QPaintEvent): void {
    const painter = new QPainter(this);
    const measured = this.#cells().map(([date, cell]) => ({ date, cell, box: measureIn(this, cell) }));
    for (const { date, cell, box } of measured) {
      const [x, y, right, bottom] = [box.left, box.top, box.right, box.bottom].map(Math.round);
      painter.save();
      cell.classList.toggle('painted', !this.#paint(painter, new QRect(x, y, right - x, bottom - y), date));
      painter.restore();
    }
  }
}
