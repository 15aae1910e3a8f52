// The surface of a list view from the time that an icon is moved until the view is laid out again.
import { QPoint, QRect, QSize } from '../../core/geometry.js';
import { markChanged } from '../../core/meta.js';
import type { QModelIndex } from '../../models/model-index.js';
import { insertNode } from '../../util/dom.js';
import { CursorAction } from './enums.js';
import { FreeSurface } from './free-surface.js';
import type { ListGrid } from './grid/list-grid.js';
import { div } from './item-dom.js';
import type { Aria, ItemSurface, RubberBand } from './item-surface.js';
import { isEnabled } from './view-context.js';
import type { ViewParts } from './view-parts.js';
import type { RowChange } from './model-link.js';

export class MovedIcons extends FreeSurface {
  readonly #parts: ViewParts;
  readonly #grid: ListGrid;
  /** By row, the corners of the moved items in the content. */
  readonly #corners = new Map<number, QPoint>();
  readonly #band = div({ className: 'band' });
  #bandStart: QPoint | undefined;

  constructor(parts: ViewParts, grid: ListGrid) {
    super(parts);
    this.#parts = parts;
    this.#grid = grid;
    const offsets = [grid.offset(0), grid.offset(1)];
    this.#handTo(this);
    parts.scroller.pixelsPerValue.fill(1);
    this.updateGeometries();
    offsets.forEach((offset, axis) => (parts.scroller.bar(axis as 0 | 1).value = offset));
  }

  move(index: QModelIndex, corner: QPoint): void {
    const { frame, view } = this.#parts;
    // The bars do not reach before the start.
    const most = frame.isMirrored ? frame.size[0] - this.contentRect(index).width() : Infinity;
    const x = frame.isMirrored ? Math.min(corner.x(), most) : Math.max(corner.x(), 0);
    this.#corners.set(index.row(), new QPoint(x, Math.max(corner.y(), 0)));
    markChanged(view);
  }

  /** Puts the items back into the grid. */
  end(): void {
    this.#handTo(this.#grid);
  }

  contentRect(index: QModelIndex): QRect {
    const place = this.#grid.placeOf(index);
    if (!place) return new QRect();
    const { frame } = this.#parts;
    const [columns, rows] = [this.#grid.track(0), this.#grid.track(1)];
    const size = new QSize(columns.size(place[1]), rows.size(place[0]));
    const x = columns.position(place[1]);
    const corner = new QPoint(frame.isMirrored ? frame.size[0] - x - size.width() : x, rows.position(place[0]));
    return new QRect(this.#corners.get(index.row()) ?? corner, size);
  }

  override visualRect(index: QModelIndex): QRect {
    const rect = this.contentRect(index);
    return rect.isEmpty() ? rect : rect.translated(new QPoint().minus(this.origin()));
  }

  override describe(): [string, Aria] {
    return this.#grid.describe();
  }

  modelChanged(change: RowChange): void {
    this.end();
    this.#grid.modelChanged(change);
  }

  /** An arrow leads to the nearest item on that side. */
  moveCursor(action: CursorAction): QModelIndex {
    const { MoveUp, MoveDown, MoveLeft, MoveRight } = CursorAction;
    const [dx, dy] = [+(action === MoveRight) - +(action === MoveLeft), +(action === MoveDown) - +(action === MoveUp)];
    const current = this.#parts.view.currentIndex();
    if (!current.isValid() || !(dx || dy)) return this.#grid.moveCursor(action);
    const from = this.contentRect(current).center();
    const [count, , itemAt] = this.#grid.searchOrder();
    let [best, least] = [current, Infinity];
    for (let rank = 0; rank < count; rank++) {
      const way = this.contentRect(itemAt(rank)).center().minus(from);
      const [ahead, aside] = [way.x() * dx + way.y() * dy, Math.abs(way.x() * dy + way.y() * dx)];
      if (ahead > 0 && ahead + 3 * aside < least && isEnabled(itemAt(rank)))
        [best, least] = [itemAt(rank), ahead + 3 * aside];
    }
    return best;
  }

  rubberBand(): RubberBand | undefined {
    const { view } = this.#parts;
    const stretch = (from: QPoint, to: QPoint, command: number): void => {
      const start = (this.#bandStart ??= from.plus(this.origin())).minus(this.origin());
      const box = new QRect(start, to).normalized();
      this.#band.style.cssText = `left:${box.x()}px;top:${box.y()}px;width:${box.width()}px;height:${box.height()}px`;
      insertNode(view.viewport(), this.#band);
      view.setSelection(box, command);
    };
    const hide = (): void => {
      this.#band.remove();
      this.#bandStart = undefined;
    };
    return this.#grid.rubberBand() && { stretch, hide };
  }

  #handTo(surface: ItemSurface): void {
    this.#parts.surface = surface;
    this.#parts.frame.body.replaceChildren();
    markChanged(this.#parts.view);
  }
}
